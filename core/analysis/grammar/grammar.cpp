#include "core/analysis/grammar/grammar.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "core/base/error.hpp"

namespace sadic {
namespace {

using Kind = Phrase::Kind;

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

std::vector<Phrase> blocksOf(std::span<const Run> runs, const Integer& level) {
  std::vector<Phrase> blocks;
  blocks.reserve(runs.size());
  for (const Run& run : runs) blocks.push_back({Kind::Blocks, run.letter, level, run.count});
  return blocks;
}

}  // namespace

bool Phrase::operator<(const Phrase& other) const {
  return std::tie(kind, letter, level, count) < std::tie(other.kind, other.letter, other.level, other.count);
}

SturmianWord withoutRuns(SturmianWord word, std::size_t skipped) {
  word.run = [run = word.run, skipped](std::size_t index, Budget& budget) {
    return run(skipped + index, budget);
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
  const std::size_t start = morphic()->stem.size() + growth.spines.size();
  slow_ = Slow{std::move(growth), start, period};
}

const Storey& Grammar::storey(const Integer& level) {
  const MorphicWord* word = morphic();
  const std::size_t index =
      word != nullptr && level > word->stem.size()
          ? word->stem.size() + remainderOf(level - word->stem.size(), word->loop.size())
          : ordinaryLevel(level);
  while (storeys_.size() <= index) storeys_.push_back(tower_(storeys_.size(), *budget_));
  return storeys_[index];
}

Letter Grammar::seed(const Integer& level) {
  const Storey& above = storey(level);
  return above.substitution.images[above.seed].front().letter;
}

const Growth::Spine* Grammar::spineOf(Letter letter, const Integer& level) const {
  if (!slow_ || level <= morphic()->stem.size()) return nullptr;
  const std::size_t phase = remainderOf(level - 1 - morphic()->stem.size(), morphic()->loop.size());
  const std::optional<Growth::Spine>& spine = slow_->growth.spines[slow_->growth.first[phase] + letter];
  return spine ? &*spine : nullptr;
}

Letter Grammar::downSpine(Letter letter, const Integer& level, const Integer& steps) const {
  const Growth::Spine* spine = spineOf(letter, level);
  if (!slow_ || spine == nullptr) return letter;
  const Word& cycle = slow_->growth.cycles[spine->cycle];
  return cycle[remainderOf(steps + spine->place, cycle.size())];
}

const Grammar::Measure& Grammar::tabulated(Letter letter, std::size_t level) {
  if (measures_.empty()) measures_.emplace_back(letters(), Measure{1, 0});
  while (measures_.size() <= level) {
    budget_->report("substitutions applied", measures_.size());
    const std::vector<Measure>& below = measures_.back();
    const std::vector<PackedWord>& images = substitution(measures_.size() - 1).images;
    std::vector<Measure> row(images.size());
    for (Letter a = 0; a < images.size(); ++a) {
      const Growth::Spine* spine = spineOf(a, measures_.size());
      for (std::size_t i = 0; i < images[a].size(); ++i) {
        const Measure& part = below[images[a][i].letter];
        if (spine != nullptr && spine->run == i) row[a].leftOfSpine = row[a].length + part.leftOfSpine;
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

Integer Grammar::length(const Phrase& phrase) {
  const auto blockLength = [this](Letter letter, const Integer& level) {
    return measured(&Measure::length, letter, level);
  };
  if (phrase.kind == Kind::Blocks) return phrase.count * blockLength(phrase.letter, phrase.level);
  const Integer top = phrase.level + phrase.count;
  if (phrase.kind == Kind::Tail) {
    return blockLength(seed(top), top) - blockLength(seed(phrase.level), phrase.level);
  }
  const Letter inner = downSpine(phrase.letter, top, phrase.count);
  Integer left = measured(&Measure::leftOfSpine, phrase.letter, top) -
                 measured(&Measure::leftOfSpine, inner, phrase.level);
  if (phrase.kind == Kind::LeftOfSpine) return left;
  return blockLength(phrase.letter, top) - left - blockLength(inner, phrase.level);
}

std::vector<Phrase> Grammar::halves(const Phrase& phrase) const {
  Phrase lower = phrase;
  Phrase upper = phrase;
  lower.count = phrase.count / 2;
  upper.count -= lower.count;
  if (phrase.kind != Kind::Blocks) upper.level += lower.count;
  if (phrase.kind == Kind::LeftOfSpine || phrase.kind == Kind::RightOfSpine) {
    lower.letter = downSpine(phrase.letter, phrase.level + phrase.count, upper.count);
  }
  if (phrase.kind == Kind::LeftOfSpine) std::swap(lower, upper);
  return {lower, upper};
}

std::vector<Phrase> Grammar::parts(const Phrase& phrase) {
  budget_->poll();
  if (phrase.count > 1) return halves(phrase);
  const Letter letter = phrase.letter;
  const Integer& level = phrase.level;
  if (phrase.kind == Kind::Blocks) {
    if (spineOf(letter, level) == nullptr) return blocksOf(substitution(level - 1).images[letter], level - 1);
    const Integer bottom = morphic()->stem.size();
    const Integer steps = level - bottom;
    return {{Kind::LeftOfSpine, letter, bottom, steps},
            {Kind::Blocks, downSpine(letter, level, steps), bottom, 1},
            {Kind::RightOfSpine, letter, bottom, steps}};
  }
  if (phrase.kind == Kind::Tail) {
    std::vector<Phrase> blocks = blocksOf(substitution(level).images[storey(level).seed], level);
    if (--blocks.front().count == 0) blocks.erase(blocks.begin());
    return blocks;
  }
  const std::span<const Run> image = substitution(level).images[letter];
  const std::size_t run = spineOf(letter, level + 1)->run;
  return blocksOf(phrase.kind == Kind::LeftOfSpine ? image.first(run) : image.subspan(run + 1), level);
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
  return withoutRuns(std::get<SturmianWord>(word_), ordinaryLevel(checkpoint));
}

}  // namespace sadic
