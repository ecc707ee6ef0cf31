#pragma once

#include "core/automata/operations/pair_graph.hpp"

namespace sadic {

/// The verdict on a run of a product, from the verdicts on its two halves.
using Connective = bool (*)(bool, bool);

/// Turns a Boolean combination of two parity conditions into one, copying states only where the cycles of
/// the graph demand it: the alternating cycle decomposition of Casares, Colcombet and Fijalkow (2021). Runs
/// correspond one to one. The first `starts` states are initial.
Automaton parityAutomatonOf(const PairGraph& graph, std::size_t starts, Connective connective,
                            const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
