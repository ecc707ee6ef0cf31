#include "core/questions/settled_sentence.hpp"

#include <algorithm>
#include <span>

#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/text.hpp"
#include "core/questions/sequence_outline.hpp"

namespace sadic {

std::string settledSentence(Verdict verdict, const PackedWord& powers, const std::string& words) {
  const std::string claim = (verdict == Verdict::Accept ? "A accepts every " : "A rejects every ") + words;
  if (powers.empty()) return claim + ".";
  constexpr std::size_t shown = 8;
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).displayNames();
  std::string start;
  for (const LetterPower& power : std::span(powers).first(std::min(shown, powers.size()))) {
    start += " " + names.name(power.letter) + (power.count == 1 ? "" : "^" + abbreviated(power.count));
  }
  if (powers.size() > shown) start += " … (" + counted(powers.size(), "power") + ")";
  return claim + " whose directive sequence starts with" + start + ", as this one does.";
}

std::string reasonWithin(const VerdictAutomaton& machine, const Answer& answer) {
  if (!answer.settled || !judges(machine, answer)) return answer.reason;
  Budget budget;
  std::optional<Integer> steps = stepsToSettle(machine, answer.settled->powers, budget);
  if (!steps) return answer.reason;
  PackedWord shortest;
  for (const LetterPower& power : answer.settled->powers) {
    if (*steps == 0) break;
    shortest.push_back({power.letter, std::min(power.count, *steps)});
    *steps -= shortest.back().count;
  }
  if (shortest == answer.settled->powers) return answer.reason;
  const bool isCharacteristic = machine.set.wordClass == WordClass::Characteristic;
  return answer.settled->reasonBefore + " " +
         settledSentence(answer.verdict, shortest,
                         isCharacteristic ? "characteristic word" : "Sturmian word");
}

}  // namespace sadic
