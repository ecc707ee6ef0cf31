// Which nodes an UnfoldedTree has, and where they stand.
#include "widgets/derived/unfolded_tree.hpp"

#include <algorithm>
#include <cmath>

#include "core/formats/state_names.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/power_edges.hpp"

namespace sadic {
namespace {

/// Beside the room for their labels, edges need this much to fan out.
constexpr double fanWidth = 46;

/// The top of `size` free rows in a run, as near to `wanted` as there are.
int freeRowsNear(const std::set<int>& taken, int wanted, int size) {
  for (int step = 0;; ++step) {
    const int top = wanted + (step % 2 == 1 ? (step + 1) / 2 : -step / 2);
    const auto below = taken.lower_bound(top);
    if (below == taken.end() || *below >= top + size) return top;
  }
}

}  // namespace

TreeSource::TreeSource(std::shared_ptr<const Diagram> whole, const TextRuler& textRuler, Budget& budget)
    : diagram(std::move(whole)), ruler(textRuler), index(*diagram) {
  for (State state = 0; state < diagram->states.size(); ++state) {
    budget.poll();
    if (diagram->states[state].initial) initial.push_back(state);
    widestName = std::max(widestName, nameWidth(state));
  }
  std::set<std::vector<Letter>> measured;
  for (std::size_t edge = 0; edge < diagram->edges.size(); ++edge) {
    budget.poll();
    if (measured.insert(diagram->edges[edge].letters).second)
      widestLabel = std::max(widestLabel, labelSize(labelOf(edge), ruler).width());
  }
}

bool TreeSource::isSink(State state) const {
  return diagram->states[state].tone != Tone::Plain &&
         std::ranges::all_of(index.from(state),
                             [&](std::size_t i) { return diagram->edges[i].target == state; });
}

double TreeSource::nameWidth(State state) const {
  return isSink(state) ? 0 : std::max(2 * stateRadius, stateShape(*diagram, state, ruler).box.width() - 4);
}

QString TreeSource::labelOf(std::size_t edge) const {
  const QString text = edgeText(*diagram, diagram->edges[edge]);
  return text.contains('\n') ? text.section('\n', 0, 0) + " …" : text;
}

UnfoldedTree::UnfoldedTree(std::shared_ptr<const TreeSource> source, const GraphHighlight& path, bool powers)
    : source_(std::move(source)), columns_(1) {
  // The roots that the path starts from come first.
  std::vector<State> roots = source_->initial;
  std::stable_partition(roots.begin(), roots.end(),
                        [&](State root) { return std::ranges::count(path.states, root) > 0; });
  columns_[0].possible.emplace(roots.begin(), roots.end());
  for (const State root : roots) {
    columns_[0].width = std::max(columns_[0].width, source_->nameWidth(root));
    nodes_.push_back({root, 0, static_cast<int>(nodes_.size())});
  }
  unfoldAlong(path, powers);
  if (!nodes_.empty() && canUnfold(0)) unfold(0);
}

bool UnfoldedTree::canUnfold(std::size_t node) const {
  const State state = nodes_[node].state;
  return !nodes_[node].unfolded && !source_->isSink(state) && !source_->index.from(state).empty();
}

std::vector<std::size_t> UnfoldedTree::powerFrom(std::size_t edge, const std::set<std::size_t>& lit) const {
  const std::vector<DiagramEdge>& edges = source_->diagram->edges;
  std::vector<std::size_t> steps;
  std::set<State> passed;
  for (State at = edges[edge].source; passed.insert(at).second; at = edges[steps.back()].target) {
    const auto leaving = source_->index.from(at);
    const auto isLit = [&](std::size_t i) { return lit.contains(i); };
    if (std::ranges::count_if(leaving, isLit) != 1) break;
    const std::size_t next = *std::ranges::find_if(leaving, isLit);
    if (edges[next].letters != edges[edge].letters || edges[next].target == at) break;
    steps.push_back(next);
  }
  if (steps.size() < shortestPowerEdge) steps.clear();
  return steps;
}

/// Told the nodes in their order, it says which lie on a path.
struct UnfoldedTree::PathWalk {
  const std::set<std::size_t>& lit;
  std::vector<bool> leadsOn;

  bool takes(const Node& node, bool ifRoot) {
    const auto isLit = [&](std::size_t edge) { return lit.contains(edge); };
    const bool taken = node.parent ? leadsOn[*node.parent] && std::ranges::all_of(node.steps, isLit) : ifRoot;
    // A path that takes a shortcut is not shown on the single step beside it too.
    if (taken && node.steps.size() > 1) leadsOn[*node.parent] = false;
    leadsOn.push_back(taken);
    return taken;
  }
};

void UnfoldedTree::unfoldAlong(const GraphHighlight& path, bool powers) {
  constexpr std::size_t mostStatesUnfolded = 200;
  const std::set<std::size_t> lit(path.edges.begin(), path.edges.end());
  const auto isLit = [&](std::size_t edge) { return lit.contains(edge); };
  std::set<State> passed;
  PathWalk walk{lit};
  for (std::size_t node = 0; node < nodes_.size() && passed.size() < mostStatesUnfolded; ++node) {
    const Node& at = nodes_[node];
    const bool onPath = walk.takes(at, true);
    const auto leaving = source_->index.from(at.state);
    const auto ahead = std::ranges::find_if(leaving, isLit);
    const bool wanted = ahead != leaving.end() || (path.states.empty() && path.current == at.state);
    if (!onPath || !wanted || !passed.insert(at.state).second || !canUnfold(node)) continue;
    // Only a column that is still to be made has room for a shortcut.
    const bool shortcut = powers && ahead != leaving.end() && at.column + 1 == columns_.size();
    unfold(node, ahead == leaving.end() ? std::nullopt : std::optional(*ahead),
           shortcut ? powerFrom(*ahead, lit) : std::vector<std::size_t>());
  }
}

void UnfoldedTree::addColumn(const std::vector<std::size_t>& power) {
  constexpr std::size_t mostStatesFollowed = 200;
  const Column& last = columns_.back();
  Column column{.width = source_->widestName};
  double label = source_->widestLabel;
  if (last.possible && last.possible->size() <= mostStatesFollowed) {
    column.possible.emplace();
    column.width = label = 0;
    for (const State state : *last.possible) {
      if (source_->isSink(state)) continue;
      for (const std::size_t edge : source_->index.from(state)) {
        column.possible->insert(source_->diagram->edges[edge].target);
        label = std::max(label, labelSize(source_->labelOf(edge), source_->ruler).width());
      }
    }
    if (!power.empty()) column.possible->insert(source_->diagram->edges[power.back()].target);
    for (const State state : *column.possible)
      column.width = std::max(column.width, source_->nameWidth(state));
  }
  if (!power.empty()) label = std::max(label, labelSize(labelOf(power), source_->ruler).width());
  column.left = std::ceil(last.left + last.width + fanWidth + label);
  columns_.push_back(std::move(column));
}

void UnfoldedTree::unfold(std::size_t node, std::optional<std::size_t> ahead,
                          const std::vector<std::size_t>& power) {
  const std::size_t column = nodes_[node].column + 1;
  if (column == columns_.size()) addColumn(power);
  const auto leaving = source_->index.from(nodes_[node].state);
  const int size = static_cast<int>(leaving.size()) + (power.empty() ? 0 : 1);
  const int straight =
      ahead ? static_cast<int>(std::ranges::find(leaving, *ahead) - leaving.begin()) : (size - 1) / 2;
  int row = freeRowsNear(columns_[column].rows, nodes_[node].row - straight, size);
  const auto addChild = [&](std::vector<std::size_t> steps, int childRow) {
    columns_[column].rows.insert(childRow);
    const State state = source_->diagram->edges[steps.back()].target;
    nodes_.push_back({state, column, childRow, node, std::move(steps)});
  };
  // A shortcut is the first child, so that a path finds it before the single step.
  if (!power.empty()) addChild(power, row + straight);
  for (const std::size_t edge : leaving) {
    if (!power.empty() && edge == ahead) ++row;
    addChild({edge}, row++);
  }
  nodes_[node].unfolded = true;
}

void UnfoldedTree::fold(std::size_t node) {
  std::vector<Node> kept;
  std::vector<std::optional<std::size_t>> places;
  for (Node& next : nodes_) {
    if (next.parent && (*next.parent == node || !places[*next.parent])) {
      columns_[next.column].rows.erase(next.row);
      places.emplace_back();
      continue;
    }
    if (next.parent) next.parent = places[*next.parent];
    places.emplace_back(kept.size());
    kept.push_back(std::move(next));
  }
  nodes_ = std::move(kept);
  nodes_[node].unfolded = false;
}

QString UnfoldedTree::labelOf(const std::vector<std::size_t>& steps) const {
  const QString letters = source_->labelOf(steps[0]);
  return qt(powerName({letters.toStdString()}, std::to_string(steps.size())));
}

GraphHighlight UnfoldedTree::placesOf(const GraphHighlight& path) const {
  const std::set<std::size_t> lit(path.edges.begin(), path.edges.end());
  const std::set<std::size_t> states(path.states.begin(), path.states.end());
  const auto isLit = [&](std::size_t edge) { return lit.contains(edge); };
  GraphHighlight places;
  PathWalk walk{lit};
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    const Node& at = nodes_[node];
    const bool starts = !at.parent && (states.contains(at.state) ||
                                       std::ranges::any_of(source_->index.from(at.state), isLit));
    if (!walk.takes(at, starts)) continue;
    places.states.push_back(node);
    if (at.parent) places.edges.push_back(node - source_->initial.size());
  }
  return places;
}

}  // namespace sadic
