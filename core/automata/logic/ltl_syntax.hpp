#pragma once

#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// A formula of linear temporal logic whose atoms are letters.
struct LtlFormula {
  enum class Kind {
    True,
    False,
    Atom,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Next,
    Eventually,
    Always,
    Until,
    Release,
    WeakUntil
  };
  Kind kind = Kind::True;
  Letter letter = 0;                 ///< Of an atom.
  std::vector<LtlFormula> operands;  ///< `And` and `Or` have two or more.
  TextSpan span;
};

LtlFormula parseLtl(std::string_view text, const Alphabet& alphabet);

}  // namespace sadic
