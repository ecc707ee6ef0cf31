#pragma once

#include "core/automata/logic/scanner.hpp"
#include "core/base/budget.hpp"
#include "core/base/error.hpp"

namespace sadic {

/// A limit was reached on one part of a formula. `what()` names both.
class FormulaBlowUp : public LimitReached {
 public:
  FormulaBlowUp(std::string_view text, TextSpan span, const LimitReached& limit);
  const Place& place() const { return place_; }

 private:
  Place place_;
};

/// Refuses at once an automaton that is known to need more states, or more memory for them, than the limits
/// give.
void admitStates(Budget& budget, std::size_t states, std::size_t letters);

/// Calls `translate`, and blames that part of `text` for any limit that no smaller part is blamed for.
template <class Translate>
auto blaming(std::string_view text, TextSpan span, Translate translate) {
  try {
    return translate();
  } catch (const FormulaBlowUp&) {
    throw;
  } catch (const LimitReached& limit) {
    throw FormulaBlowUp(text, span, limit);
  }
}

}  // namespace sadic
