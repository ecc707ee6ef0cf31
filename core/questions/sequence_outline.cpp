#include "core/questions/sequence_outline.hpp"

#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

constexpr std::size_t outlinedPowers = 100;

const SturmianWord* sturmianWordIn(const Answer& answer) {
  return answer.word ? std::get_if<SturmianWord>(&*answer.word) : nullptr;
}

PackedWord firstPowersOf(const Answer& answer, Budget& budget) {
  PackedWord powers;
  try {
    for (std::size_t index = 0; index < outlinedPowers; ++index) {
      powers.push_back(directivePower(answer, index, budget));
    }
  } catch (const LimitReached&) {
    if (powers.empty()) throw;  // Otherwise the powers that the precision allows are worth showing.
  }
  return powers;
}

}  // namespace

LetterPower directivePower(const Answer& answer, std::size_t index, Budget& budget) {
  return answer.sequence() != nullptr ? answer.sequence()->sequence.power(index)
                                      : sturmianWordIn(answer)->power(index, budget);
}

bool judges(const VerdictAutomaton& machine, const Answer& answer) {
  if (const SequenceChoice* chosen = answer.sequence()) {
    return chosen->set.wordClass && chosen->set.substitutions == machine.set.substitutions &&
           !chosen->fault && isValid(chosen->sequence, machine.set.alphabet.size());
  }
  const SturmianWord* sturmian = sturmianWordIn(answer);
  return sturmian != nullptr && machine.set.alphabet.size() == 2 &&
         (machine.set.size() == 4 || sturmian->isCharacteristic);
}

std::optional<PackedWord> shortestSettlingStart(const VerdictAutomaton& machine, const Answer& answer,
                                                Budget& budget) {
  if (!answer.settlingStart || !judges(machine, answer)) return std::nullopt;
  std::optional<Integer> steps = stepsToSettle(machine, *answer.settlingStart, budget);
  if (!steps) return std::nullopt;
  PackedWord shortest;
  for (const LetterPower& power : *answer.settlingStart) {
    if (*steps == 0) break;
    shortest.push_back({power.letter, std::min(power.count, *steps)});
    *steps -= shortest.back().count;
  }
  return shortest;
}

std::optional<SequenceOutline> outlineOf(const Answer& answer, const VerdictAutomaton* machine,
                                         Budget& budget) {
  if (answer.sequence() == nullptr && sturmianWordIn(answer) == nullptr) return std::nullopt;
  if (machine != nullptr && !judges(*machine, answer)) machine = nullptr;
  const SubstitutionSet set = answer.sequence() != nullptr
                                  ? answer.sequence()->set
                                  : substitutionsOf(WordClass::Sturmian, answer.chosen->alphabet);
  const PackedWord powers = firstPowersOf(answer, budget);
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
