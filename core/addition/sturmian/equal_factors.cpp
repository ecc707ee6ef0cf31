#include "core/addition/sturmian/equal_factors.hpp"

#include "core/addition/sturmian/register_machine.hpp"

namespace sadic::addition::sturmian {

namespace {

/// Track 0 holds a denominator q_k with k ≥ 1: one digit 1, which is not the first.
Dfa denominators(Calculus& calculus) {
  enum Phase : std::uint8_t { Within, Between, Past };
  const auto step = [](const Registers& registers, std::size_t letter, const auto& emit) {
    const int phase = registers[0];
    if (digitIn(letter, 0) == 0) {
      emit(Registers{phase == Past ? Past : endsQuotient(symbolIn(letter)) ? Between : Within, 0, 0});
    } else if (phase == Between) {
      emit(Registers{Past, 0, 0});
    }
  };
  return onValidNumerals(
      {0}, {Registers{Within, 0, 0}}, step, [](const Registers& registers) { return registers[0] == Past; },
      calculus);
}

/// Over i, j, z, p: the lowest digit in which i and j differ is that of q_k, and it is larger in i. Then
/// p = q_(k+1), and z + q_k is what the digits of i up to that one are worth.
Dfa firstDifference(Calculus& calculus) {
  enum Phase : std::uint8_t { Common, Differing, JustPast, Past };
  // While they differ, the other registers are the borrow of z, and whether the digit of i is larger so far.
  const Registers differing{Differing, 1, 0};
  const auto step = [&](const Registers& registers, std::size_t letter, const auto& emit) {
    const auto [phase, borrow, wasLarger] = registers;
    const int i = digitIn(letter, 0);
    const int j = digitIn(letter, 1);
    const int z = digitIn(letter, 2);
    const bool ends = endsQuotient(symbolIn(letter));
    if (digitIn(letter, 3) != (phase == JustPast ? 1 : 0)) return;
    if (phase == Common && i == j && i == z) {
      emit(registers);
      if (ends) emit(differing);
    } else if (phase == Differing && z == (i ^ borrow)) {
      const int isLarger = i == j ? wasLarger : i;
      if (!ends) emit(Registers{Differing, i < borrow ? 1 : 0, isLarger});
      if (ends && isLarger == 1) emit(Registers{JustPast, 0, 0});
    } else if (phase >= JustPast && z == 0) {
      emit(Registers{Past, 0, 0});
    }
  };
  return onValidNumerals(
      {0, 1, 2, 3}, {Registers{Common, 0, 0}, differing}, step,
      [](const Registers& registers) { return registers[0] == Past; }, calculus);
}

}  // namespace

// Let s_k be the standard word of length q_k. Below their first difference, i and j stand at the same place
// of a block s_k. The larger digit is the first to come to the end of s_(k+1) = s_k … s_k s_(k−1). There it
// reads s_(k−1) s_k where the other reads s_k s_(k−1), and these two words differ in just their last two
// letters. So the suffixes at i and j have exactly p − z − 2 letters in common.
Dfa equalFactors(Calculus& calculus) {
  const Term i = Term::of(0);
  const Term j = Term::of(1);
  const Term n = Term::of(2);
  const Term z = Term::of(3);
  const Term p = Term::of(4);
  const Term end = Term::of(5);
  const Dfa reaches =
      calculus.exists({6}, {calculus.zero(end + 2 - Term::of(6)), calculus.natural(p - Term::of(6)),
                            calculus.applied(denominators(calculus), {p})});
  const Dfa fits = calculus.exists({5}, {reaches, calculus.zero(n + z - end)});
  const Dfa larger =
      calculus.exists({3, 4}, {fits, calculus.applied(firstDifference(calculus), {i, j, z, p})});
  return calculus.either(calculus.either(larger, calculus.applied(larger, {j, i, n})), calculus.zero(i - j));
}

// The first q_k − 2 letters are a palindrome. So the mirror image of a factor that ends before position e
// starts at q_k − 2 − e, for every k that is large enough.
Dfa mirroredFactors(Calculus& calculus) {
  const Term n = Term::of(2);
  const Term image = Term::of(3);
  const Term end = Term::of(4);
  const Dfa central = calculus.applied(denominators(calculus), {Term::of(0) + 2});
  const Dfa facing = calculus.applied(calculus.applied(central, {image + end}),
                                      {Term(), Term(), Term(), image, Term::of(0) + n});
  return calculus.exists(
      {3}, {facing, calculus.applied(calculus.factors({equalLetters(), false}), {image, Term::of(1), n})});
}

// One of 00 and 11 is not a factor, so both factors have neither.
Dfa oppositeFactors(bool isMirrored, Calculus& calculus) {
  const Term i = Term::of(0);
  const Term j = Term::of(1);
  const Term n = Term::of(2);
  const Dfa periodic = calculus.applied(calculus.factors({equalLetters(), false}), {i, i + 2, n - 2});
  const Dfa alternates = calculus.either(
      calculus.zero(n - 1), calculus.both(periodic, calculus.letters(differentLetters(), {i, i + 1})));
  const Dfa both = calculus.both(alternates, calculus.applied(alternates, {j, Term(), n}));
  return calculus.either(
      calculus.zero(n),
      calculus.both(both, calculus.letters(differentLetters(), {i, isMirrored ? j + n - 1 : j})));
}

}  // namespace sadic::addition::sturmian
