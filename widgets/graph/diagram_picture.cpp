#include "widgets/graph/diagram_picture.hpp"

#include "widgets/graph/graph_geometry.hpp"
#include "widgets/graph/leaves.hpp"
#include "widgets/graph/power_edges.hpp"

namespace sadic {

DiagramPicture diagramPicture(std::shared_ptr<const Diagram> source, DiagramPart part, PictureOptions options,
                              const TextRuler& ruler, Budget& budget) {
  const bool large = source->states.size() >= fewestStatesToSimplify;
  const std::size_t states = part.states.size();
  if (large && options.powers) part = withPowerEdges(part);
  const bool hasPowers = part.states.size() < states;
  if (large && options.leaves) part = withLeaves(part);
  GraphLayout layout{std::move(part.diagram), {}};
  if (!isLaidOut(layout.diagram)) layout = layOut(std::move(layout.diagram), options.style, ruler, budget);
  part.diagram = std::move(layout.diagram);
  GraphShapes shapes = shapesOf(part.diagram, ruler, budget);
  for (const std::size_t state : part.border) shapes.states[state].dashed = true;
  return {std::move(source), std::move(part), std::move(shapes), layout.message, hasPowers};
}

}  // namespace sadic
