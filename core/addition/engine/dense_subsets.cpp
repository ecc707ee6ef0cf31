#include "core/addition/engine/dense_subsets.hpp"

#include <bit>

#include "core/addition/engine/subsets.hpp"

namespace sadic::addition {
namespace {

/// Transposes `width` matrices of 64 by 64 bits, whose rows are interleaved.
void transposeBits(std::uint64_t* rows, std::size_t width) {
  std::uint64_t mask = UINT32_MAX;
  for (std::size_t shift = 32; shift != 0; shift /= 2, mask ^= mask << shift) {
    for (std::size_t row = 0; row < 64; row += 2 * shift) {
      std::uint64_t* const upper = rows + row * width;
      std::uint64_t* const lower = upper + shift * width;
      for (std::size_t at = 0; at < shift * width; ++at) {
        const std::uint64_t swapped = (upper[at] >> shift ^ lower[at]) & mask;
        upper[at] ^= swapped << shift;
        lower[at] ^= swapped;
      }
    }
  }
}

}  // namespace

DenseSubsets::DenseSubsets(std::size_t states) : words_((states + 63) / 64), sources_(64 * words_) {
  add({});
}

State DenseSubsets::add(std::span<const State> states) {
  std::vector<std::uint64_t> row(words_);
  for (const State state : states) row[state / 64] |= std::uint64_t{1} << state % 64;
  return rows_.intern(row).number;
}

void DenseSubsets::membersOf(std::size_t subset, std::vector<State>& members) const {
  members.clear();
  for (std::size_t word = 0; word < words_; ++word) {
    for (std::uint64_t bits = rows_[subset][word]; bits != 0; bits &= bits - 1) {
      members.push_back(static_cast<State>(64 * word) + static_cast<State>(std::countr_zero(bits)));
    }
  }
}

void DenseSubsets::step(const EdgeTable& table, std::size_t first, std::vector<State>& successors,
                        Budget& budget) {
  const std::size_t count = std::min(batch, size() - first);
  const std::size_t letters = table.letters;
  for (std::size_t word = 0; word < words_; ++word) {
    for (std::size_t one = 0; one < batch; ++one)
      sources_[64 * word + one] = one < count ? rows_[first + one][word] : 0;
    transposeBits(&sources_[64 * word], 1);
  }
  if (targets_.empty()) budget.reserve(sources_.size() * letters * sizeof(std::uint64_t));
  targets_.assign(sources_.size() * letters, 0);
  for (State state = 0; state < table.size(); ++state) {
    const std::uint64_t holders = sources_[state];
    if (holders == 0) continue;
    for (const Nfa::Edge edge : table.from(state)) targets_[edge.target * letters + edge.letter] |= holders;
  }
  budget.poll();
  for (std::size_t word = 0; word < words_; ++word) transposeBits(&targets_[64 * word * letters], letters);

  images_.resize(words_ * letters);
  for (std::size_t one = 0; one < count; ++one) {
    budget.explored("subsets", size());
    for (std::size_t word = 0; word < words_; ++word) {
      const std::uint64_t* const found = &targets_[(64 * word + one) * letters];
      for (std::size_t letter = 0; letter < letters; ++letter)
        images_[letter * words_ + word] = found[letter];
    }
    for (std::size_t letter = 0; letter < letters; ++letter) {
      const std::span<const std::uint64_t> image(&images_[letter * words_], words_);
      const bool isEmpty = std::ranges::all_of(image, [](std::uint64_t bits) { return bits == 0; });
      successors.push_back(isEmpty ? 0 : rows_.intern(image).number);
    }
  }
}

}  // namespace sadic::addition
