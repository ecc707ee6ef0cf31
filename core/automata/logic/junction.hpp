#pragma once

#include <vector>

namespace sadic {

/// A formula, or its negation.
template <class Tree>
struct Signed {
  const Tree* formula;
  bool positive;

  Signed operand(std::size_t index) const { return {&formula->operands[index], positive}; }
  Signed negated() const { return {formula, !positive}; }
  Signed withoutLeadingNegations() const {
    return formula->kind == Tree::Kind::Not ? operand(0).negated().withoutLeadingNegations() : *this;
  }
};

/// The parts of which `whole` is the conjunction, by De Morgan's laws: itself alone if it is none.
template <class Tree>
std::vector<Signed<Tree>> conjunctsOf(Signed<Tree> whole) {
  using Kind = typename Tree::Kind;
  std::vector<Signed<Tree>> conjuncts;
  for (std::vector pending{whole}; !pending.empty();) {
    const Signed<Tree> part = pending.back().withoutLeadingNegations();
    pending.pop_back();
    const Kind kind = part.formula->kind;
    if (kind == Kind::Implies && !part.positive) {
      pending.insert(pending.end(), {part.operand(1), part.operand(0).negated()});
    } else if (kind == (part.positive ? Kind::And : Kind::Or)) {
      for (std::size_t i = part.formula->operands.size(); i-- > 0;) pending.push_back(part.operand(i));
    } else {
      conjuncts.push_back(part);
    }
  }
  return conjuncts;
}

template <class Tree>
std::vector<Signed<Tree>> disjunctsOf(Signed<Tree> whole) {
  std::vector<Signed<Tree>> disjuncts = conjunctsOf(whole.negated());
  for (Signed<Tree>& disjunct : disjuncts) disjunct = disjunct.negated();
  return disjuncts;
}

}  // namespace sadic
