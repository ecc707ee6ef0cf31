#pragma once

#include "widgets/graph/neighbourhood.hpp"

namespace sadic {

/// Gives each edge into an accepting or rejecting sink a small copy of that sink, a leaf, and leaves out the
/// sink's loops. Half the edges of a verdict automaton end in a sink, and they cause most of its crossings.
/// In `states`, the number of a sink is repeated for each of its leaves.
DiagramPart withLeaves(const DiagramPart& part);

inline const char* leafName(Tone tone) { return tone == Tone::Accept ? "✓" : "✗"; }
bool isLeaf(const DiagramState& state);

}  // namespace sadic
