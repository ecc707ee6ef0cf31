#include "core/words/tower.hpp"

#include <algorithm>

#include "core/base/error.hpp"

namespace sadic {
namespace {

/// Σ count · length over the powers of `image`. Most counts are 1, and then no number is copied or
/// multiplied.
void sumOver(const PackedWord& image, const std::vector<Integer>& lengths, Integer& sum) {
  const Integer* sofar = &lengths[image.front().letter];
  if (image.front().count > 1) sofar = &(sum = *sofar * image.front().count);
  for (std::size_t i = 1; i < image.size(); ++i, sofar = &sum) {
    const auto& [letter, count] = image[i];
    if (count == 1) {
      sum = *sofar + lengths[letter];
    } else {
      sum = *sofar + count * lengths[letter];
    }
  }
  if (sofar != &sum) sum = *sofar;
}

bool areShort(const std::vector<Integer>& lengths) {
  return std::ranges::all_of(lengths,
                             [](const Integer& length) { return mpz_size(length.get_mpz_t()) <= 64; });
}

}  // namespace

std::size_t ordinaryLevel(const Integer& level) {
  if (level > 1'000'000)
    throw LimitReached("that part of the word is past the limit of 1,000,000 substitutions");
  return level.get_ui();
}

BlockLengths::BlockLengths(Tower tower, Budget& budget) : tower_(std::move(tower)), budget_(&budget) {
  Letter largest = 0;
  for (const PackedWord& image : tower_(0, budget).substitution.images) {
    for (const LetterPower& power : image) largest = std::max(largest, power.letter);
  }
  short_.emplace_back(largest + 1, 1);
}

const std::vector<Integer>& BlockLengths::at(std::size_t level) {
  std::size_t known = level;
  while (find(known) == nullptr) --known;
  for (; known < level; ++known) addLevel(known + 1);
  return *find(level);
}

std::size_t BlockLengths::levelCovering(const Integer& length) {
  std::size_t level = 1;
  while (at(level)[tower_(level - 1, *budget_).seed] < length) level = ordinaryLevel(level + 1);
  return level;
}

BlockLengths::Row& BlockLengths::rowFor(std::size_t level) {
  std::size_t tier = 0;
  for (; level % radix == 0; level /= radix) ++tier;
  rows_.resize(std::max(rows_.size(), (tier + 1) * radix));
  return rows_[tier * radix + level % radix];
}

const std::vector<Integer>* BlockLengths::find(std::size_t level) {
  if (level < short_.size()) return &short_[level];
  const Row& row = rowFor(level);
  return row.level == level ? &row.lengths : nullptr;
}

void BlockLengths::addLevel(std::size_t level) {
  budget_->report("substitutions applied", level);
  const std::vector<PackedWord> images = tower_(level - 1, *budget_).substitution.images;
  const std::vector<Integer>& below = *find(level - 1);
  Row& row = rowFor(level);
  row.level = 0;
  row.lengths.resize(images.size());
  for (Letter a = 0; a < images.size(); ++a) sumOver(images[a], below, row.lengths[a]);
  if (level == short_.size() && areShort(row.lengths)) {
    short_.push_back(std::move(row.lengths));
  } else {
    row.level = level;
  }
}

}  // namespace sadic
