#pragma once

#include "core/addition/sturmian/tails.hpp"

namespace sadic::addition::sturmian {

/// Büchi automata over the symbols, for the tails in a set and for the others.
struct TailAutomata {
  Automaton inside;
  Automaton outside;
};

/// They guess the types, and check those of the promises that they need.
TailAutomata automataFor(TailSet set, const Tails& tails, Budget& budget);

}  // namespace sadic::addition::sturmian
