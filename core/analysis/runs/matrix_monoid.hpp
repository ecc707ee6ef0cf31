#pragma once

#include "core/automata/matrix.hpp"

namespace sadic {

/// The matrices of an automaton, in the form that `SymbolValues` takes.
class MatrixMonoid {
 public:
  using Value = Matrix;

  MatrixMonoid(const Automaton& automaton, Budget& budget)
      : table_(tableOf(automaton)), states_(automaton.size()), budget_(&budget) {}

  Matrix one() const { return Matrix::identity(states_); }
  const Matrix& letter(Letter a) const { return table_[a]; }
  Matrix product(const Matrix& left, const Matrix& right) const {
    return sadic::product(left, right, *budget_);
  }

 private:
  TransitionTable table_;
  std::size_t states_;
  Budget* budget_;
};

}  // namespace sadic
