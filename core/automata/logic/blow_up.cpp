#include "core/automata/logic/blow_up.hpp"

#include "core/automata/automaton.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

std::string blowUpMessage(std::string_view text, TextSpan span, const LimitReached& limit) {
  const Place place = placeIn(text, span.begin);
  return "the subformula " + inQuotes(text.substr(span.begin, span.end - span.begin)) + " at line " +
         std::to_string(place.line) + ", column " + std::to_string(place.column) +
         " blows up: " + limit.what();
}

}  // namespace

void admitStates(Budget& budget, std::size_t states, std::size_t letters) {
  // The transitions are held at least twice, and a state has a name while it is being found.
  constexpr std::size_t bytesOfState = 32;
  budget.explored("states of the automaton", states);
  budget.reserve(states * (bytesOfState + 2 * letters * sizeof(Transition)));
}

FormulaBlowUp::FormulaBlowUp(std::string_view text, TextSpan span, const LimitReached& limit)
    : LimitReached(blowUpMessage(text, span, limit), limit.resource()),
      place_(placeIn(text, span.begin, span.end - span.begin)) {}

}  // namespace sadic
