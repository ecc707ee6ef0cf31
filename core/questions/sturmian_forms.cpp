#include "core/questions/sturmian_forms.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace sadic {
namespace {

Letter indexOfPower(const LetterPower& power) { return power.letter % 2; }

/// The lengths of the blocks of one index each, starting with `index`.
std::vector<Integer> blockLengths(const PackedWord& powers, Letter index) {
  std::vector<Integer> lengths(1);
  for (const LetterPower& power : powers) {
    if (indexOfPower(power) != std::exchange(index, indexOfPower(power))) lengths.emplace_back(0);
    lengths.back() += power.count;
  }
  return lengths;
}

/// The quotients are the lengths of the blocks, the first being one more.
Terms quotientsDirectedBy(DirectiveSequence sequence) {
  PackedWord& loop = sequence.loop;
  while (indexOfPower(loop.front()) == indexOfPower(loop.back())) {
    sequence.stem.push_back(loop.front());
    std::rotate(loop.begin(), loop.begin() + 1, loop.end());
  }
  sequence.stem.insert(sequence.stem.end(), loop.begin(), loop.end());
  Terms quotients{blockLengths(sequence.stem, 0), blockLengths(loop, indexOfPower(loop.front()))};
  quotients.stem.front() += 1;
  return quotients.shortened();
}

/// A word codes a point under the exchange of two intervals. Undoing a substitution cuts a piece off one end.
bool cutsLeftEnd(const LetterPower& power) { return (power.letter >= 2) == (indexOfPower(power) == 0); }

/// Shortens the intervals by each power, and gives the sum of the pieces cut off on the left.
Real cutAlong(const PackedWord& powers, std::array<Real, 2>& lengths, Budget& budget) {
  Real left = 0;
  for (const LetterPower& power : powers) {
    budget.poll();
    const Real piece = Real(power.count) * lengths[1 - indexOfPower(power)];
    lengths[indexOfPower(power)] = lengths[indexOfPower(power)] - piece;
    if (cutsLeftEnd(power)) left = left + piece;
  }
  return left;
}

/// The σ′ with σ = τ∘σ′ for τ number `elementary` of L0, L1, R0, R1, if there is one and it is shorter.
std::optional<Substitution> withoutOuter(const Substitution& sigma, Letter elementary) {
  const Letter inserted = elementary % 2;
  Substitution inner = sigma;
  for (Word& image : inner.images) {
    if (elementary >= 2) std::ranges::reverse(image);
    Word shorter;
    Letter before = 1 - inserted;
    for (const Letter letter : image) {
      if (letter != inserted && before != inserted) return std::nullopt;
      if (letter != inserted) shorter.pop_back();
      shorter.push_back(before = letter);
    }
    if (elementary >= 2) std::ranges::reverse(shorter);
    image = std::move(shorter);
  }
  return inner == sigma ? std::nullopt : std::optional(inner);
}

/// Appends the factors of each σ. An exchange moves inwards, as E∘L0 = L1∘E, and is kept in `exchanged`.
bool appendFactors(const std::vector<Substitution>& sigmas, bool& exchanged, Word& factors, Budget& budget) {
  for (Substitution sigma : sigmas) {
    if (sigma.size() != 2) return false;
    for (Letter elementary = 0; elementary < 4;) {
      budget.poll();
      std::optional<Substitution> inner = withoutOuter(sigma, elementary);
      if (inner) {
        sigma = std::move(*inner);
        factors.push_back(elementary ^ (exchanged ? 1 : 0));
      }
      elementary = inner ? 0 : elementary + 1;
    }
    if (sigma(0).size() != 1 || sigma(1).size() != 1 || sigma(0) == sigma(1)) return false;
    exchanged = exchanged != (sigma(0).front() == 1);
  }
  return true;
}

SlopeChoice slopeWith(const Real& slope, const Real& intercept, Rounding rounding, Budget& budget) {
  return {.expansion = Expansion(slope, intercept, rounding, budget),
          .intercept = intercept,
          .rounding = rounding};
}

}  // namespace

SlopeChoice slopeDirectedBy(const DirectiveSequence& sequence, Budget& budget) {
  const Real slope = valueOf(quotientsDirectedBy(sequence), budget);
  std::array<Real, 2> lengths{1 - slope, slope};
  const Real inStem = cutAlong(sequence.stem, lengths, budget);
  const Real before = lengths[0] + lengths[1];
  const Real inLoop = cutAlong(sequence.loop, lengths, budget);
  // Each pass through the loop shrinks the picture by the same factor, so the pieces are a geometric series.
  const Real point = inStem + divide(inLoop * before, before - lengths[0] - lengths[1], budget);
  // A point that stays at the right end is reached from the left, as in the ceiling word.
  const bool isCeiling = std::ranges::all_of(sequence.loop, cutsLeftEnd);
  return slopeWith(slope, fractionalPart(point - slope, budget),
                   isCeiling ? Rounding::Ceiling : Rounding::Floor, budget);
}

std::optional<DirectiveSequence> sturmianSequenceOf(const std::vector<Substitution>& stem,
                                                    const std::vector<Substitution>& loop, Budget& budget) {
  Lasso factors;
  bool exchanged = false;
  if (!appendFactors(stem, exchanged, factors.stem, budget)) return std::nullopt;
  const bool atLoop = exchanged;
  do {
    if (!appendFactors(loop, exchanged, factors.loop, budget)) return std::nullopt;
  } while (exchanged != atLoop);
  if (factors.loop.empty() || !isValid(packed(factors), 2)) return std::nullopt;
  return packed(factors);
}

std::optional<SlopeChoice> slopeOfLasso(const Lasso& word, Budget& budget) {
  const std::int64_t q = std::ssize(word.loop);
  const std::int64_t p = std::ranges::count(word.loop, 1);
  if (p == 0 || p == q) return std::nullopt;
  // The first n letters have ⌊nη + x⌋ ones, for x = η + χ. So each q·(ones − nη) lies in (qx − q, qx].
  std::int64_t excess = 0;
  std::int64_t least = 0;
  std::int64_t most = 0;
  for (std::size_t n = 0; n < word.stem.size() + word.loop.size(); ++n) {
    excess += q * word.at(n) - p;
    least = std::min(least, excess);
    most = std::max(most, excess);
  }
  if (most - least >= q) return std::nullopt;
  const auto over = [q](std::int64_t numerator) {
    return Real(Rational(Rational(static_cast<long>(numerator)) / static_cast<long>(q)));
  };
  return slopeWith(over(p), over((most - p + q) % q), Rounding::Floor, budget);
}

}  // namespace sadic
