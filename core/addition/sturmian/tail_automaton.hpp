#pragma once

#include "core/addition/sturmian/tails.hpp"

namespace sadic::addition::sturmian {

/// A Büchi automaton over the symbols that accepts the tails in `set`. It guesses the types, and checks those
/// of the promises that it needs.
Automaton automatonFor(TailSet set, const Tails& tails, Budget& budget);

}  // namespace sadic::addition::sturmian
