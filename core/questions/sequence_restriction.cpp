#include "core/questions/sequence_restriction.hpp"

#include <algorithm>

#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"

namespace sadic {
namespace {

Automaton restrictionInHoa(std::string_view text, const Alphabet& names, Budget& budget) {
  const Automaton automaton = automatonOf(readAutomaton(text, budget).diagram);
  const auto isForeign = [&](const Transition& t) {
    return !names.find(automaton.alphabet().name(t.letter));
  };
  const auto foreign = std::ranges::find_if(automaton.transitions(), isForeign);
  if (foreign != automaton.transitions().end()) {
    throw InputError("the automaton reads " + inQuotes(automaton.alphabet().name(foreign->letter)) +
                     ", which is not one of the substitutions " + names.listed());
  }
  return overAlphabet(automaton, names);
}

}  // namespace

bool isHoaRestriction(std::string_view text) { return trimmed(text).starts_with("HOA:"); }

std::optional<Automaton> restrictionOf(std::string_view text, const Alphabet& names, Budget& budget) {
  if (trimmed(text).empty()) return std::nullopt;
  return readingFrom("restriction", [&] {
    if (isHoaRestriction(text)) return restrictionInHoa(text, names, budget);
    return automatonOfFormula(text.find('^') == std::string_view::npos ? "ltl" : "regex", text, names,
                              budget);
  });
}

}  // namespace sadic
