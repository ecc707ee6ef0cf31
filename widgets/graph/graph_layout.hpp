#pragma once

#include "core/base/budget.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

enum class LayoutStyle {
  Layers,    ///< From left to right; suits automata.
  Springs,   ///< Spread evenly; suits graphs made of cycles.
  Editable,  ///< As `Layers`, with edges that follow when their states are moved.
};

struct GraphLayout {
  Diagram diagram;
  QString message;  ///< Why a simple layout was used, if it was.
};

bool isLaidOut(const Diagram& diagram);

/// Gives every state a new position, and edges new bends. A large graph gets a faster engine.
GraphLayout layOut(Diagram diagram, LayoutStyle style, const TextRuler& ruler, Budget& budget);

/// Columns by distance from the initial states. Needs no Graphviz.
Diagram withSimpleLayout(Diagram diagram, const TextRuler& ruler);

}  // namespace sadic
