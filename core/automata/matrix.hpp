#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"
#include "core/words/substitution.hpp"

namespace sadic {

/// How a finite word acts on an automaton: entry (p, q) is the best of the largest priorities on the paths
/// from p to q. Sparse, so that a deterministic automaton costs one entry a state.
class Matrix {
 public:
  struct Entry {
    State target;
    Priority priority;
    bool operator==(const Entry&) const = default;
  };

  /// The matrix of the empty word.
  static Matrix identity(std::size_t states);

  std::size_t size() const { return starts_.size() - 1; }
  /// Sorted by target.
  std::span<const Entry> row(State source) const {
    return {entries_.data() + starts_[source], entries_.data() + starts_[source + 1]};
  }
  /// A matrix is built row by row, each by increasing target.
  void append(Entry entry) { entries_.push_back(entry); }
  void endRow() { starts_.push_back(static_cast<std::uint32_t>(entries_.size())); }
  bool operator==(const Matrix&) const = default;

 private:
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> starts_{0};
};

Matrix product(const Matrix& left, const Matrix& right, Budget& budget);
/// `exponent` ≥ 1.
Matrix power(const Matrix& matrix, const Integer& exponent, Budget& budget);
/// The sorted states that the word leads to from any of `states`.
std::vector<State> successors(const Matrix& matrix, const std::vector<State>& states);
/// For each state, whether the word, repeated for ever, is accepted from it.
std::vector<bool> statesAcceptingLoop(const Matrix& loop, Budget& budget);

/// The table of the automaton A_h, which is the paper's morphism h: a matrix for each letter.
using TransitionTable = std::vector<Matrix>;

TransitionTable tableOf(const Automaton& automaton);
/// The automaton A_h.
Automaton automatonOf(const TransitionTable& table, const Alphabet& alphabet, std::vector<State> initial);
Matrix matrixOf(const TransitionTable& table, std::span<const LetterPower> word, Budget& budget);

/// h ∘ σ.
TransitionTable desubstitute(const TransitionTable& table, const PackedSubstitution& substitution,
                             Budget& budget);
/// The automaton, on the same states and over `letters`, that accepts β exactly when `automaton` accepts
/// σ(β).
Automaton desubstitute(const Automaton& automaton, const PackedSubstitution& substitution,
                       const Alphabet& letters, Budget& budget);

}  // namespace sadic
