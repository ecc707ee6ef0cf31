#pragma once

#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// A formula of linear temporal logic whose atoms are letters or propositions.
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
  std::vector<Letter> letters;       ///< On which an atom is true, in order.
  std::vector<LtlFormula> operands;  ///< `And` and `Or` have two or more.
  TextSpan span;
};

LtlFormula parseLtl(std::string_view text, const Alphabet& alphabet);

}  // namespace sadic
