#pragma once

#include "core/automata/matrix.hpp"

namespace sadic {

/// The states from which the word that `prefix` stands for leads into `goal`.
std::vector<bool> statesLeadingInto(const Matrix& prefix, const std::vector<bool>& goal);

/// The states from which prefix · h(β) is accepted, if that is provably the same for all β over `letters`.
/// With a large group in A, this holds long before the tables h ∘ σ^n repeat. Given `initial`, the proof and
/// the result are only for those states taken together.
std::optional<std::vector<bool>> acceptingWhateverFollows(const Matrix& prefix, const TransitionTable& table,
                                                          const std::vector<bool>& letters,
                                                          const std::vector<State>* initial, Budget& budget);

}  // namespace sadic
