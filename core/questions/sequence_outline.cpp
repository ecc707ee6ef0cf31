#include "core/questions/sequence_outline.hpp"

#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

constexpr std::size_t outlinedRuns = 100;

PackedWord firstRunsOf(const Answer& answer, const SturmianWord* sturmian, Budget& budget) {
  PackedWord runs;
  try {
    for (std::size_t index = 0; index < outlinedRuns; ++index) {
      runs.push_back(answer.sequence ? answer.sequence->run(index) : sturmian->run(index, budget));
    }
  } catch (const LimitReached&) {
    if (runs.empty()) throw;  // Otherwise the runs that the precision allows are worth showing.
  }
  return runs;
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
  const PackedWord runs = firstRunsOf(answer, sturmian, budget);
  const Integer settling =
      machine != nullptr ? stepsToSettle(*machine, runs, budget).value_or(-1) : Integer(-1);

  SequenceOutline outline{.names = set.displayNames(),
                          .hues = set.wordClass ? set.alphabet.size() : set.size()};
  if (settling == 0) outline.settled = {0, answer.verdict};
  Integer steps = 0;
  State state = 0;
  const auto add = [&](const Run& run) {
    if (machine != nullptr) state = machine->next(state, run);
    outline.terms.push_back(
        {run, steps, outline.completeQuotients, machine != nullptr ? std::optional(state) : std::nullopt});
    steps += run.count;
    if (steps == settling) outline.settled = {outline.terms.size(), answer.verdict};
  };
  for (const PartialQuotient& quotient : partialQuotientsOf(set, runs, outlinedRuns, budget)) {
    for (Run run : quotient.runs) {
      if (const Integer before = settling - steps; before > 0 && before < run.count) {
        add({run.letter, before});
        run.count -= before;
      }
      add(run);
    }
    if (quotient.isComplete) ++outline.completeQuotients;
  }
  return outline;
}

}  // namespace sadic
