#pragma once

#include "core/addition/syntax/formula.hpp"

namespace sadic::addition {

/// An equivalent formula that is cheaper to build. It has no → or ∀, and ¬ stands only before ∃, ↔ and atoms.
/// A quantifier that compares two factors letter by letter becomes an atom `Factors` or `Mirrored`, and a
/// call of a predicate without quantifiers or calls is written out. The bodies of other predicates are left
/// as they are.
Formula rewritten(const Formula& formula);

}  // namespace sadic::addition
