#include "app/explorer/logic/formula_job.hpp"

#include "core/automata/logic/blow_up.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

bool readsAsPattern(const std::string& text, const Alphabet& alphabet, Budget& budget) {
  try {
    automatonOfFormula("pattern", text, alphabet, budget);
    return true;
  } catch (const InputError&) {
    return false;
  } catch (const LimitReached&) {
    return false;
  }
}

}  // namespace

Automaton automatonOfTyped(const Formula& formula, const Alphabet& alphabet, Budget& budget) {
  try {
    return automatonOfFormula(formula.language, formula.text, alphabet, budget);
  } catch (const FormulaBlowUp& blowUp) {
    throw InputError(blowUp.what(), blowUp.place());
  } catch (const InputError& error) {
    if (formula.language == "pattern" || !readsAsPattern(formula.text, alphabet, budget)) throw;
    throw InputError("this is a pattern: choose Pattern in the list above", error.place());
  }
}

}  // namespace sadic
