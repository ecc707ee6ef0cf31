#include "core/questions/settled_sentence.hpp"

#include <algorithm>
#include <span>

#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/text.hpp"
#include "core/questions/sequence_outline.hpp"

namespace sadic {

std::string settledSentence(Verdict verdict, const PackedWord& runs, const std::string& words) {
  const std::string claim = (verdict == Verdict::Accept ? "A accepts every " : "A rejects every ") + words;
  if (runs.empty()) return claim + ".";
  constexpr std::size_t shown = 8;
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).displayNames();
  std::string start;
  for (const Run& run : std::span(runs).first(std::min(shown, runs.size()))) {
    start += " " + names.name(run.letter) + (run.count == 1 ? "" : "^" + abbreviated(run.count));
  }
  if (runs.size() > shown) start += " … (" + counted(runs.size(), "run") + ")";
  return claim + " whose directive sequence starts with" + start + ", as this one does.";
}

std::string reasonWithin(const VerdictAutomaton& machine, const Answer& answer) {
  if (!answer.settled || !judges(machine, answer)) return answer.reason;
  Budget budget;
  std::optional<Integer> steps = stepsToSettle(machine, answer.settled->runs, budget);
  if (!steps) return answer.reason;
  PackedWord shortest;
  for (const Run& run : answer.settled->runs) {
    if (*steps == 0) break;
    shortest.push_back({run.letter, std::min(run.count, *steps)});
    *steps -= shortest.back().count;
  }
  if (shortest == answer.settled->runs) return answer.reason;
  const bool isCharacteristic = machine.set.wordClass == WordClass::Characteristic;
  return answer.settled->reasonBefore + " " +
         settledSentence(answer.verdict, shortest,
                         isCharacteristic ? "characteristic word" : "Sturmian word");
}

}  // namespace sadic
