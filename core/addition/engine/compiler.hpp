#pragma once

#include <functional>
#include <memory>

#include "core/addition/engine/calculus.hpp"
#include "core/addition/syntax/formula.hpp"

namespace sadic::addition {

/// Told the part of a statement's text whose automaton is being built.
using SubformulaListener = std::function<void(TextSpan)>;

/// Turns formulas into automata in one numeration. It keeps those of subformulas and predicates, under any
/// names of their variables, and stays usable after a stop or a limit. For one thread at a time.
class Compiler {
 public:
  explicit Compiler(std::shared_ptr<Numeration> numeration);
  Compiler(Compiler&&) noexcept;
  Compiler& operator=(Compiler&&) noexcept;
  ~Compiler();

  /// The minimal automaton. It has tracks for no other variables than the free ones, and may lack some of
  /// those. A limit is a `FormulaBlowUp` that names a part of `source`, in which the formula's spans lie.
  Dfa compile(const Formula& formula, std::string_view source, Budget& budget,
              const SubformulaListener& listener = {});

  /// For further work on the automata.
  Calculus calculus(Budget& budget);

 private:
  struct Memory;
  class Translation;
  std::shared_ptr<Numeration> numeration_;
  std::unique_ptr<Memory> memory_;
};

}  // namespace sadic::addition
