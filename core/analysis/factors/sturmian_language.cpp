#include "core/analysis/factors/sturmian_language.hpp"

#include <algorithm>
#include <array>

#include "core/words/substitution_set.hpp"

namespace sadic {
namespace {

/// Reads a directive sequence a quotient at a time, taking each ρ_i for λ_i.
class QuotientReader {
 public:
  explicit QuotientReader(const SturmianWord& word) : word_(word) {}

  LetterPower next(Budget& budget) {
    LetterPower quotient{word_.power(powersRead_, budget).letter % 2, 0};
    for (;; ++powersRead_) {
      budget.poll();
      const LetterPower power = word_.power(powersRead_, budget);
      if (power.letter % 2 != quotient.letter) break;
      quotient.count += power.count;
    }
    lengths_[1 - quotient.letter] += quotient.count * lengths_[quotient.letter];
    return quotient;
  }

  /// The denominators of the last two convergents.
  const Integer& smaller() const { return std::min(lengths_[0], lengths_[1]); }
  const Integer& larger() const { return std::max(lengths_[0], lengths_[1]); }

 private:
  const SturmianWord& word_;
  std::size_t powersRead_ = 0;
  std::array<Integer, 2> lengths_{1, 1};
};

}  // namespace

Integer sturmianRecurrence(const SturmianWord& word, const Integer& length, Budget& budget) {
  QuotientReader reader(word);
  while (reader.larger() <= length) reader.next(budget);
  return length - 1 + reader.smaller() + reader.larger();
}

MorphicWord morphicStandIn(const InfiniteWord& word, std::size_t length, Budget& budget) {
  const auto* sturmian = std::get_if<SturmianWord>(&word);
  if (sturmian == nullptr) return std::get<MorphicWord>(word);
  MorphicWord standIn{sturmian->alphabet, {}, {}, 0};
  for (QuotientReader reader(*sturmian); reader.smaller() <= length;) {
    const LetterPower quotient = reader.next(budget);
    standIn.stem.push_back(elementaryPower(quotient, 2));
    standIn.seed = 1 - quotient.letter;
  }
  standIn.loop = {elementaryPower({standIn.seed}, 2), elementaryPower({1 - standIn.seed}, 2)};
  return standIn;
}

}  // namespace sadic
