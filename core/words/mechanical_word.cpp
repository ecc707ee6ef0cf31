#include "core/words/mechanical_word.hpp"

#include <array>
#include <mutex>

#include "core/base/error.hpp"
#include "core/numbers/digits.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {
namespace {

PackedWord leftThenRight(Letter index, const Integer& steps, const Integer& rightSteps) {
  PackedWord powers;
  if (steps > rightSteps) powers.push_back({index, steps - rightSteps});
  if (rightSteps > 0) powers.push_back({2 + index, rightSteps});
  return powers;
}

struct KnownPowers {
  std::mutex mutex;
  PackedWord powers;
  std::size_t terms = 0;
};

}  // namespace

PackedWord powersOfTerm(const OstrowskiTerm& term, std::size_t index) {
  return leftThenRight(index % 2, term.quotient - (index == 0 ? 1 : 0), term.digit);
}

SturmianWord sturmianWordOf(const Expansion& expansion, const Alphabet& alphabet) {
  const auto power = [expansion, known = std::make_shared<KnownPowers>()](std::size_t index, Budget& budget) {
    for (;;) {
      const std::scoped_lock lock(known->mutex);
      if (index < known->powers.size()) return known->powers[index];
      if (const std::optional<IllegalDigit> illegal = checkDigit(expansion, known->terms, budget)) {
        throw InputError(illegal->rule, {.source = "digits"});
      }
      const PackedWord powers = powersOfTerm(*expansion.term(known->terms, budget), known->terms);
      known->powers.insert(known->powers.end(), powers.begin(), powers.end());
      ++known->terms;
    }
  };
  return {.alphabet = alphabet, .power = power};
}

MorphicWord periodicWordOf(const Rational& slope, const Integer& k, const Alphabet& alphabet,
                           Budget& budget) {
  // Euclid's algorithm on the lengths of the two arcs. λ_i applies while the point is in arc i; ρ_i then
  // moves it back by the other arc's length. The point is measured from the outer end of arc i.
  std::array<Integer, 2> arcs{slope.get_den() - slope.get_num(), slope.get_num()};
  Integer point = k;
  MorphicWord word{.alphabet = alphabet, .loop = {packed(Substitution{{{0, 0}, {1, 1}}})}};
  for (Letter i = 0; arcs[1 - i] > 0; i = 1 - i) {
    budget.poll();
    const Integer& other = arcs[1 - i];
    const Integer steps = arcs[i] / other;
    arcs[i] -= steps * other;
    const Integer rightSteps = point < arcs[i] ? Integer(0) : Integer((point - arcs[i]) / other);
    for (const LetterPower& power : leftThenRight(i, steps, rightSteps))
      word.stem.push_back(elementaryPower(power, 2));
    point = arcs[0] + arcs[1] - 1 - (point - rightSteps * other);
    word.seed = 1 - i;
  }
  return word;
}

}  // namespace sadic
