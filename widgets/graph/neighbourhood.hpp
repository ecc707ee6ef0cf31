#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "core/base/budget.hpp"
#include "core/formats/diagram.hpp"

namespace sadic {

/// Some states of a diagram, with their names, and the edges between them.
struct DiagramPart {
  Diagram diagram;
  std::vector<std::size_t> states;  ///< For each state here, its number in the whole.
  std::vector<std::size_t> edges;   ///< Likewise.
  /// The states here that have an edge out which is not shown. Their names end in "…", so that an exported
  /// part is not taken for a whole automaton.
  std::vector<std::size_t> border;
  /// For an edge of the whole that is not here, the edge of the whole that is shown for it, if one is.
  std::map<std::size_t, std::size_t> standIns;
};

DiagramPart wholeOf(const Diagram& diagram);

/// At most `size` states: the first seed and its successors, then the other seeds, then what follows them
/// all, nearest first. Without seeds, the initial states are taken. Linear in the size of the diagram.
DiagramPart neighbourhoodOf(const Diagram& diagram, const std::vector<std::size_t>& seeds, std::size_t size,
                            Budget& budget);

}  // namespace sadic
