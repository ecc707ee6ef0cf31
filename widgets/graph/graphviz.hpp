#pragma once

#include <QString>
#include <stdexcept>

#include "core/base/budget.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

/// Graphviz is missing, failed, or was too slow; the message says which.
class GraphvizFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class GraphvizEngine { Dot, Neato, Sfdp };

struct GraphvizLayout {
  std::vector<QPointF> centres;
  std::vector<Curve> splines;  ///< For each edge; without points where there is none.
};

/// Runs Graphviz as a child process, which gets only numbers and sizes. The program is `dot`, or what the
/// environment variable SADIC_GRAPHVIZ names.
GraphvizLayout runGraphviz(const Diagram& diagram, const TextRuler& ruler, GraphvizEngine engine,
                           double seconds, Budget& budget);

}  // namespace sadic
