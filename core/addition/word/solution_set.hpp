#pragma once

#include "core/addition/engine/calculus.hpp"
#include "core/addition/word/position_tree.hpp"

// Reads the tuples of numbers that an automaton for one word accepts. A tuple has a value for each of the
// first `width` tracks. Each further track allows one value only: to forget a long numeral would need many
// subsets.
namespace sadic::addition {

using Tuple = std::vector<Integer>;

/// The first `count` tuples in lexicographic order, or all if there are fewer.
std::vector<Tuple> firstTuples(const Dfa& automaton, std::size_t width, std::size_t count, PositionTree& tree,
                               Calculus& calculus);

/// Those whose values are all below `bound`, in lexicographic order.
std::vector<Tuple> tuplesBelow(const Dfa& automaton, std::size_t width, const Integer& bound,
                               PositionTree& tree, Calculus& calculus);

/// Nothing if there are infinitely many.
std::optional<Integer> tupleCount(const Dfa& automaton, const PositionTree& tree, Budget& budget);

/// A minimal automaton on finite words whose letters are whole digits, one for each track, and not their
/// bits. It has no dead state, and starts in state 0 if it has any.
struct DigitAutomaton {
  struct Edge {
    State source;
    Tuple digits;  ///< Empty for the separator, which stands before the digits of the stem.
    State target;
  };
  std::vector<bool> isAccepting;
  std::vector<Edge> edges;
};

DigitAutomaton inWholeDigits(const Dfa& automaton, const PositionTree& tree, Budget& budget);

}  // namespace sadic::addition
