#include "core/analysis/grammar/grammar.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "core/base/error.hpp"

namespace sadic {
namespace {

using Kind = GrammarSymbol::Kind;

std::size_t remainderOf(const Integer& number, std::size_t modulus) {
  return mpz_fdiv_ui(number.get_mpz_t(), modulus);
}

std::size_t ordinaryLevel(const Integer& level) {
  if (level > 1'000'000) {
    throw LimitReached("that part of the word is past the limit of 1,000,000 substitutions");
  }
  return level.get_ui();
}

/// The value at t of the polynomial of least degree whose values at 0, 1, … are `samples` (Newton).
Integer extrapolated(std::vector<Integer> samples, const Integer& t) {
  Integer value = 0;
  Integer binomial = 1;
  for (std::size_t k = 0; k < samples.size(); ++k) {
    value += binomial * samples[k];
    binomial = binomial * (t - k) / (k + 1);
    for (std::size_t i = samples.size() - 1; i > k; --i) samples[i] -= samples[i - 1];
  }
  return value;
}

std::vector<GrammarSymbol> blocksOf(std::span<const LetterPower> powers, const Integer& level) {
  std::vector<GrammarSymbol> blocks;
  blocks.reserve(powers.size());
  for (const LetterPower& power : powers) blocks.push_back({Kind::Blocks, power.letter, level, power.count});
  return blocks;
}

}  // namespace

bool GrammarSymbol::operator<(const GrammarSymbol& other) const {
  return std::tie(kind, letter, level, count) < std::tie(other.kind, other.letter, other.level, other.count);
}

SturmianWord withoutPowers(SturmianWord word, std::size_t skipped) {
  word.power = [power = word.power, skipped](std::size_t index, Budget& budget) {
    return power(skipped + index, budget);
  };
  return word;
}

Grammar::Grammar(const InfiniteWord& word, Budget& budget) : word_(word), budget_(&budget) {
  if (morphic() != nullptr) word_ = reachablePart(*morphic());
  tower_ = towerOf(word_);
  if (morphic() == nullptr) return;

  Growth growth = growthOf(morphic()->loop);
  if (!growth.isPolynomial) return;
  constexpr std::size_t longestPeriod = 100'000;
  std::size_t period = 1;
  for (const Word& cycle : growth.cycles) {
    period = std::lcm(period, cycle.size());
    if (period > longestPeriod) return;
  }
  const std::size_t start = morphic()->stem.size() + growth.recursions.size();
  slow_ = Slow{std::move(growth), start, period};
}

const CongenialTerm& Grammar::term(const Integer& level) {
  const MorphicWord* word = morphic();
  const std::size_t index =
      word != nullptr && level > word->stem.size()
          ? word->stem.size() + remainderOf(level - word->stem.size(), word->loop.size())
          : ordinaryLevel(level);
  while (terms_.size() <= index) terms_.push_back(tower_(terms_.size(), *budget_));
  return terms_[index];
}

Letter Grammar::seed(const Integer& level) {
  const CongenialTerm& above = term(level);
  return above.substitution.images[above.seed].front().letter;
}

const Growth::Recursion* Grammar::recursionOf(Letter letter, const Integer& level) const {
  if (!slow_ || level <= morphic()->stem.size()) return nullptr;
  const std::size_t phase = remainderOf(level - 1 - morphic()->stem.size(), morphic()->loop.size());
  const std::optional<Growth::Recursion>& recursion =
      slow_->growth.recursions[slow_->growth.first[phase] + letter];
  return recursion ? &*recursion : nullptr;
}

Letter Grammar::innerLetter(Letter letter, const Integer& level, const Integer& steps) const {
  const Growth::Recursion* recursion = recursionOf(letter, level);
  if (!slow_ || recursion == nullptr) return letter;
  const Word& cycle = slow_->growth.cycles[recursion->cycle];
  return cycle[remainderOf(steps + recursion->place, cycle.size())];
}

const Grammar::Measure& Grammar::tabulated(Letter letter, std::size_t level) {
  if (measures_.empty()) measures_.emplace_back(letters(), Measure{1, 0});
  while (measures_.size() <= level) {
    budget_->report("substitutions applied", measures_.size());
    const std::vector<Measure>& below = measures_.back();
    const std::vector<PackedWord>& images = substitution(measures_.size() - 1).images;
    std::vector<Measure> row(images.size());
    for (Letter a = 0; a < images.size(); ++a) {
      const Growth::Recursion* recursion = recursionOf(a, measures_.size());
      for (std::size_t i = 0; i < images[a].size(); ++i) {
        const Measure& part = below[images[a][i].letter];
        if (recursion != nullptr && recursion->power == i)
          row[a].leftContext = row[a].length + part.leftContext;
        row[a].length += images[a][i].count * part.length;
      }
    }
    measures_.push_back(std::move(row));
  }
  return measures_[level][letter];
}

Integer Grammar::measured(Integer Measure::* what, Letter letter, const Integer& level) {
  if (!slow_ || level < slow_->start) return tabulated(letter, ordinaryLevel(level)).*what;
  const std::size_t period = slow_->period;
  const Integer above = level - slow_->start;
  const std::size_t first = slow_->start + remainderOf(above, period);
  std::vector<Integer> samples(slow_->growth.degree + 1);
  for (std::size_t k = 0; k < samples.size(); ++k) samples[k] = tabulated(letter, first + k * period).*what;
  return extrapolated(std::move(samples), above / period);
}

Integer Grammar::length(const GrammarSymbol& symbol) {
  const auto blockLength = [this](Letter letter, const Integer& level) {
    return measured(&Measure::length, letter, level);
  };
  if (symbol.kind == Kind::Blocks) return symbol.count * blockLength(symbol.letter, symbol.level);
  const Integer top = symbol.level + symbol.count;
  if (symbol.kind == Kind::Tail) {
    return blockLength(seed(top), top) - blockLength(seed(symbol.level), symbol.level);
  }
  const Letter inner = innerLetter(symbol.letter, top, symbol.count);
  Integer left = measured(&Measure::leftContext, symbol.letter, top) -
                 measured(&Measure::leftContext, inner, symbol.level);
  if (symbol.kind == Kind::LeftContext) return left;
  return blockLength(symbol.letter, top) - left - blockLength(inner, symbol.level);
}

std::vector<GrammarSymbol> Grammar::halves(const GrammarSymbol& symbol) const {
  GrammarSymbol lower = symbol;
  GrammarSymbol upper = symbol;
  lower.count = symbol.count / 2;
  upper.count -= lower.count;
  if (symbol.kind != Kind::Blocks) upper.level += lower.count;
  if (symbol.kind == Kind::LeftContext || symbol.kind == Kind::RightContext) {
    lower.letter = innerLetter(symbol.letter, symbol.level + symbol.count, upper.count);
  }
  if (symbol.kind == Kind::LeftContext) std::swap(lower, upper);
  return {lower, upper};
}

std::vector<GrammarSymbol> Grammar::parts(const GrammarSymbol& symbol) {
  budget_->poll();
  if (symbol.count > 1) return halves(symbol);
  const Letter letter = symbol.letter;
  const Integer& level = symbol.level;
  if (symbol.kind == Kind::Blocks) {
    if (recursionOf(letter, level) == nullptr)
      return blocksOf(substitution(level - 1).images[letter], level - 1);
    const Integer bottom = morphic()->stem.size();
    const Integer steps = level - bottom;
    return {{Kind::LeftContext, letter, bottom, steps},
            {Kind::Blocks, innerLetter(letter, level, steps), bottom, 1},
            {Kind::RightContext, letter, bottom, steps}};
  }
  if (symbol.kind == Kind::Tail) {
    std::vector<GrammarSymbol> blocks = blocksOf(substitution(level).images[term(level).seed], level);
    if (--blocks.front().count == 0) blocks.erase(blocks.begin());
    return blocks;
  }
  const std::span<const LetterPower> image = substitution(level).images[letter];
  const std::size_t power = recursionOf(letter, level + 1)->power;
  return blocksOf(symbol.kind == Kind::LeftContext ? image.first(power) : image.subspan(power + 1), level);
}

Integer Grammar::checkpointAfter(const Integer& level) const {
  const MorphicWord* word = morphic();
  if (word == nullptr) return level + level / 2 + 8;
  const std::size_t stem = word->stem.size();
  return level < stem ? Integer(stem + 4 * word->loop.size()) : Integer(2 * level - stem);
}

InfiniteWord Grammar::wordAt(const Integer& checkpoint) const {
  if (const MorphicWord* word = morphic()) {
    return MorphicWord{Alphabet::numbered(word->loop.back().images.size()), {}, word->loop, word->seed};
  }
  return withoutPowers(std::get<SturmianWord>(word_), ordinaryLevel(checkpoint));
}

}  // namespace sadic
