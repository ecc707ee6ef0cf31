#include "core/automata/logic/formula.hpp"

#include "core/automata/logic/ltl.hpp"
#include "core/automata/logic/mso.hpp"
#include "core/automata/logic/pattern.hpp"
#include "core/automata/logic/regex.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {

Automaton automatonOfFormula(std::string_view language, std::string_view text, const Alphabet& alphabet,
                             Budget& budget) {
  if (language == "ltl") return automatonOfLtl(text, alphabet, budget);
  if (language == "mso") return automatonOfMso(text, alphabet, budget);
  if (language == "regex") return automatonOfRegex(text, alphabet, budget);
  if (language == "pattern") return automatonOfPattern(text, alphabet, budget);
  if (language == "gaps") return automatonOfGaps(text, alphabet, budget);
  throw InputError(inQuotes(language) +
                   " is not a language of formulas: expected ltl, mso, regex or pattern");
}

}  // namespace sadic
