// The shapes of an UnfoldedTree.
#include <algorithm>

#include "widgets/derived/unfolded_tree.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {
namespace {

constexpr double treeRowPitch = 36;
constexpr double treeNodeHeight = 28;

}  // namespace

void UnfoldedTree::addState(DiagramPicture& picture, std::size_t node) const {
  const Node& at = nodes_[node];
  const Column& column = columns_[at.column];
  Diagram& diagram = picture.part.diagram;
  DiagramState& copy = diagram.states.emplace_back(source_->diagram->states[at.state]);
  if (copy.tone == Tone::Plain) copy.name = source_->diagram->stateName(at.state);
  if (source_->isSink(at.state)) copy.name = leafName(copy.tone);
  copy.initial = !at.parent;
  StateShape shape = stateShape(diagram, node, source_->ruler);
  if (!shape.leaf) shape.box.setSize({column.width, treeNodeHeight});
  shape.box.moveCenter({column.left + shape.box.width() / 2, at.row * treeRowPitch});
  copy.position = pointOf(shape.centre());
  if (shape.badge) shape.badge->box.moveCenter(shape.box.bottomRight() - QPointF(4, 3));
  if (copy.initial) shape.startArrow = QLineF(shape.rimAt(180) - QPointF(24, 0), shape.rimAt(180));
  shape.dashed = canUnfold(node);
  if (shape.dashed) {
    picture.part.border.push_back(node);
    copy.name += "…";
  }
  picture.part.states.push_back(at.state);
  picture.shapes.states.push_back(std::move(shape));
}

void UnfoldedTree::addEdge(DiagramPicture& picture, std::size_t node,
                           std::vector<std::string>& labels) const {
  constexpr double fanEnd = 30;
  const Node& at = nodes_[node];
  const DiagramEdge& first = source_->diagram->edges[at.steps[0]];
  DiagramEdge edge{static_cast<State>(*at.parent), static_cast<State>(node), first.letters, first.mark};
  EdgeShape shape{.source = edge.source, .target = edge.target};
  shape.text = labelOf(at.steps);
  if (at.steps.size() > 1) {
    const std::string power = shape.text.toStdString();
    edge.letters = {static_cast<Letter>(std::ranges::find(labels, power) - labels.begin())};
    if (edge.letters[0] == labels.size()) labels.push_back(power);
    picture.hasPowers = true;
  }
  // It fans out to its row, and then runs straight under its label.
  const QPointF from = picture.shapes.states[edge.source].rimAt(0);
  const QPointF to = picture.shapes.states[node].rimAt(180);
  const QPointF knee(from.x() + fanEnd, to.y());
  const QPointF handle(fanEnd * 0.6, 0);
  shape.curve = lineBetween(knee, to);
  shape.curve.points.insert(shape.curve.points.begin(), {from, from + handle, knee - handle});
  shape.place = {0.71, graphLineHeight / 2 + 1};
  shape.label = boxAround(shape.pointAt(shape.place), labelSize(shape.text, source_->ruler));
  shape.badge = edgeBadge(*source_->diagram, first, knee);
  picture.part.edges.push_back(at.steps[0]);
  picture.part.diagram.edges.push_back(std::move(edge));
  picture.shapes.edges.push_back(std::move(shape));
}

DiagramPicture UnfoldedTree::picture() const {
  const Diagram& whole = *source_->diagram;
  DiagramPicture picture{source_->diagram};
  picture.part.diagram = {whole.title, whole.alphabet, whole.acceptance, whole.marksOn};
  std::vector<std::string> labels = whole.alphabet.names();
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    addState(picture, node);
    if (nodes_[node].parent) addEdge(picture, node, labels);
  }
  picture.part.diagram.alphabet = Alphabet(std::move(labels));
  picture.shapes.measure();
  return picture;
}

}  // namespace sadic
