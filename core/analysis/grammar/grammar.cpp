#include "core/analysis/grammar/grammar.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

namespace sadic {
namespace {

using Kind = GrammarSymbol::Kind;

std::size_t remainderOf(const Integer& number, std::size_t modulus) {
  return mpz_fdiv_ui(number.get_mpz_t(), modulus);
}

InfiniteWord withoutUnreachableLetters(const InfiniteWord& word) {
  const auto* morphic = std::get_if<MorphicWord>(&word);
  return morphic != nullptr ? InfiniteWord(reachablePart(*morphic)) : word;
}

/// 2^k copies of a block.
GrammarSymbol doubled(const GrammarSymbol& blocks, std::size_t k) {
  return {k == 0 ? Kind::Blocks : Kind::Doubled, blocks.letter, blocks.level, std::max<std::size_t>(k, 1)};
}

/// One part for each 1 in the binary digits of the count, the shortest first.
std::vector<GrammarSymbol> binaryParts(const GrammarSymbol& blocks) {
  std::vector<GrammarSymbol> parts;
  const mpz_srcptr count = blocks.count.get_mpz_t();
  for (mp_bitcnt_t k = mpz_scan1(count, 0); k != ~mp_bitcnt_t{0}; k = mpz_scan1(count, k + 1))
    parts.push_back(doubled(blocks, k));
  return parts;
}

/// The value at t of the polynomial of least degree whose values at 0, 1, … are `samples` (Newton).
Integer extrapolated(std::vector<Integer> samples, const Integer& t) {
  Integer value = 0;
  Integer binomial = 1;
  for (std::size_t k = 0; k < samples.size(); ++k) {
    value += binomial * samples[k];
    if (k + 1 == samples.size()) break;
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

Grammar::Grammar(const InfiniteWord& word, Budget& budget)
    : word_(withoutUnreachableLetters(word)),
      budget_(&budget),
      tower_(towerOf(word_)),
      lengths_(tower_, budget) {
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

const Integer& Grammar::tabulatedLeftContext(Letter letter, std::size_t level) {
  if (leftContexts_.empty()) leftContexts_.emplace_back(letters());
  while (leftContexts_.size() <= level) {
    const std::size_t below = leftContexts_.size() - 1;
    budget_->report("substitutions applied", below);
    const std::vector<PackedWord>& images = substitution(below).images;
    std::vector<Integer> row(images.size());
    for (Letter a = 0; a < images.size(); ++a) {
      const Growth::Recursion* recursion = recursionOf(a, below + 1);
      if (recursion == nullptr) continue;
      row[a] = leftContexts_.back()[images[a][recursion->power].letter];
      for (const LetterPower& power : std::span(images[a]).first(recursion->power))
        row[a] += power.count * lengths_.at(below)[power.letter];
    }
    leftContexts_.push_back(std::move(row));
  }
  return leftContexts_[level][letter];
}

/// `tabulated(level)`, or for a high level of a slow word, the value of the polynomial that it follows.
template <class Tabulated>
Integer Grammar::measured(const Integer& level, Tabulated tabulated) {
  if (!slow_ || level < slow_->start) return tabulated(ordinaryLevel(level));
  const std::size_t period = slow_->period;
  const Integer above = level - slow_->start;
  const std::size_t first = slow_->start + remainderOf(above, period);
  std::vector<Integer> samples(slow_->growth.degree + 1);
  for (std::size_t k = 0; k < samples.size(); ++k) samples[k] = tabulated(first + k * period);
  return extrapolated(std::move(samples), above / period);
}

Integer Grammar::blockLength(Letter letter, const Integer& level) {
  return measured(level, [&](std::size_t n) -> Integer { return n == 0 ? 1 : lengths_.at(n)[letter]; });
}

Integer Grammar::leftContextLength(Letter letter, const Integer& level) {
  return measured(level, [&](std::size_t n) { return tabulatedLeftContext(letter, n); });
}

Integer Grammar::length(const GrammarSymbol& symbol) {
  if (symbol.isBlock()) return blockLength(symbol.letter, symbol.level);
  if (symbol.kind == Kind::Blocks) return symbol.count * blockLength(symbol.letter, symbol.level);
  if (symbol.kind == Kind::Doubled) return blockLength(symbol.letter, symbol.level) << symbol.count.get_ui();
  const Integer top = symbol.level + symbol.count;
  if (symbol.kind == Kind::Tail) {
    return blockLength(seed(top), top) - blockLength(seed(symbol.level), symbol.level);
  }
  const Letter inner = innerLetter(symbol.letter, top, symbol.count);
  Integer left = leftContextLength(symbol.letter, top) - leftContextLength(inner, symbol.level);
  if (symbol.kind == Kind::LeftContext) return left;
  return blockLength(symbol.letter, top) - left - blockLength(inner, symbol.level);
}

/// For a symbol that spans several levels.
std::vector<GrammarSymbol> Grammar::halves(const GrammarSymbol& symbol) const {
  GrammarSymbol lower = symbol;
  GrammarSymbol upper = symbol;
  lower.count = symbol.count / 2;
  upper.count -= lower.count;
  upper.level += lower.count;
  if (symbol.kind == Kind::LeftContext || symbol.kind == Kind::RightContext) {
    lower.letter = innerLetter(symbol.letter, symbol.level + symbol.count, upper.count);
  }
  if (symbol.kind == Kind::LeftContext) std::swap(lower, upper);
  return {lower, upper};
}

std::vector<GrammarSymbol> Grammar::parts(const GrammarSymbol& symbol) {
  budget_->poll();
  if (symbol.kind == Kind::Doubled) return std::vector(2, doubled(symbol, symbol.count.get_ui() - 1));
  if (symbol.count > 1) return symbol.kind == Kind::Blocks ? binaryParts(symbol) : halves(symbol);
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
