#include "core/questions/sequence_outline.hpp"

#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

constexpr std::size_t outlinedPowers = 100;

PackedWord firstPowersOf(const Answer& answer, const SturmianWord* sturmian, Budget& budget) {
  PackedWord powers;
  try {
    for (std::size_t index = 0; index < outlinedPowers; ++index) {
      powers.push_back(answer.sequence ? answer.sequence->power(index) : sturmian->power(index, budget));
    }
  } catch (const LimitReached&) {
    if (powers.empty()) throw;  // Otherwise the powers that the precision allows are worth showing.
  }
  return powers;
}

}  // namespace

bool judges(const VerdictAutomaton& machine, const Answer& answer) {
  if (!answer.sequence || !answer.set) {
    const SturmianWord* sturmian = answer.word ? std::get_if<SturmianWord>(&*answer.word) : nullptr;
    return sturmian != nullptr && machine.set.alphabet.size() == 2 &&
           (machine.set.size() == 4 || sturmian->isCharacteristic);
  }
  return answer.set->wordClass && answer.set->substitutions == machine.set.substitutions &&
         isValid(*answer.sequence, machine.set.alphabet.size());
}

std::optional<SequenceOutline> outlineOf(const Answer& answer, const VerdictAutomaton* machine,
                                         Budget& budget) {
  const SturmianWord* sturmian = answer.word ? std::get_if<SturmianWord>(&*answer.word) : nullptr;
  if (answer.sequence ? !answer.set : sturmian == nullptr) return std::nullopt;
  if (machine != nullptr && !judges(*machine, answer)) machine = nullptr;
  const SubstitutionSet set =
      answer.set ? *answer.set : substitutionsOf(WordClass::Sturmian, sturmian->alphabet);
  const PackedWord powers = firstPowersOf(answer, sturmian, budget);
  const Integer settling =
      machine != nullptr ? stepsToSettle(*machine, powers, budget).value_or(-1) : Integer(-1);

  SequenceOutline outline{.names = set.displayNames(),
                          .hues = set.wordClass ? set.alphabet.size() : set.size()};
  if (settling == 0) outline.settled = {0, answer.verdict};
  Integer steps = 0;
  State state = 0;
  const auto add = [&](const LetterPower& power) {
    if (machine != nullptr) state = machine->next(state, power);
    outline.terms.push_back(
        {power, steps, outline.completeQuotients, machine != nullptr ? std::optional(state) : std::nullopt});
    steps += power.count;
    if (steps == settling) outline.settled = {outline.terms.size(), answer.verdict};
  };
  for (const PartialQuotient& quotient : partialQuotientsOf(set, powers, outlinedPowers, budget)) {
    for (LetterPower power : quotient.powers) {
      if (const Integer before = settling - steps; before > 0 && before < power.count) {
        add({power.letter, before});
        power.count -= before;
      }
      add(power);
    }
    if (quotient.isComplete) ++outline.completeQuotients;
  }
  return outline;
}

}  // namespace sadic
