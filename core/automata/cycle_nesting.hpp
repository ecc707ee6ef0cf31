#pragma once

#include "core/automata/component_finder.hpp"
#include "core/automata/matrix.hpp"
#include "core/base/pacer.hpp"

namespace sadic {

/// A strongly connected set of edges. The outermost parts are the components. A run that takes an edge above
/// a part's `ceiling` again and again has the verdict of its `top`. The other runs end up in the parts that
/// remain without those edges, which are its children.
struct CyclePart {
  static constexpr std::uint32_t none = UINT32_MAX;

  std::uint32_t parent;  ///< An earlier part, or `none`.
  Priority top;          ///< The largest priority.
  std::int64_t ceiling;  ///< The largest priority of the other parity, or −1.
  bool hasFullVertex;    ///< Whether all the edges of some vertex are in the part.
};

/// For each part, the least priority from `floor` on that has its verdict and is as large as its children's.
inline void findLeastPriorities(std::span<const CyclePart> parts, Priority floor,
                                std::vector<Priority>& least) {
  least.assign(parts.size(), floor);
  for (std::size_t i = parts.size(); i-- > 0;) {
    least[i] += (least[i] + parts[i].top) % 2;
    if (parts[i].parent != CyclePart::none)
      least[parts[i].parent] = std::max(least[parts[i].parent], least[i]);
  }
}

/// The usual `Graph`. The edges of vertex v start at `starts[v · stride]`.
struct EdgeLists {
  const Matrix::Entry* edges;
  const std::uint32_t* starts;
  State vertices;
  std::size_t stride = 1;

  State size() const { return vertices; }
  std::uint32_t firstEdge(State vertex) const { return starts[vertex * stride]; }
  std::uint32_t degree(State vertex) const { return firstEdge(vertex + 1) - firstEdge(vertex); }
  Matrix::Entry edge(std::uint32_t e) const { return edges[e]; }
};

/// With `WithFullVertex`, a part that has no full vertex may be missed, and gets no children.
enum class WantedParts : std::uint8_t { All, WithFullVertex };

/// Finds how the accepting and the rejecting cycles of a graph lie inside each other (Carton and Maceiras,
/// 1999). Every reduction of priorities starts from this. It keeps its memory from one graph to the next.
///
/// A `Graph` is a view with `size()` vertices. The edges of v are `edge(e)`, for `degree(v)` numbers e from
/// `firstEdge(v)` on. Each has a `priority` and a `target`, and is left out if that is no vertex.
template <class Graph, WantedParts wanted = WantedParts::All>
class CycleNesting {
 public:
  using Vertices = std::span<const State>;

  explicit CycleNesting(Budget& budget) : pacer_(budget) {}

  /// Calls `found` with the vertices of each component, after those of the components that it leads to.
  template <class Found>
  void forEachComponent(Graph graph, Found found) {
    reset(graph);
    const auto target = [graph](State vertex, std::uint32_t k) {
      const State next = graph.edge(graph.firstEdge(vertex) + k).target;
      return next < graph.size() ? next : ComponentFinder::none;
    };
    for (State root = 0; root < graph.size(); ++root)
      outerFinder_.search(root, degree(), target, found, &pacer_);
  }

  /// The parts inside a component that has just been found, the outermost first, until the next call.
  std::span<const CyclePart> partsOf(Vertices component) {
    parts_.clear();
    addPart(component, CyclePart::none, INT64_MAX);
    while (!pending_.empty()) {
      const auto [part, count] = pending_.back();
      pending_.pop_back();
      vertices_.assign(pendingVertices_.end() - count, pendingVertices_.end());
      pendingVertices_.resize(pendingVertices_.size() - count);
      addChildren(part, vertices_);
    }
    return parts_;
  }

  /// For an edge from that component, the innermost part that holds it, or `none` if it leaves.
  std::uint32_t partOf(std::size_t edge) const { return partOf_[edge]; }

 private:
  /// A part whose children are still to be found. Its vertices are the last of `pendingVertices_`.
  struct Pending {
    std::uint32_t part;
    std::uint32_t vertices;
  };

  auto degree() const {
    return [graph = graph_](State vertex) { return graph.degree(vertex); };
  }

  void reset(Graph graph) {
    graph_ = graph;
    pending_.clear();
    pendingVertices_.clear();
    partOf_.assign(graph.firstEdge(graph.size()), CyclePart::none);
    outerFinder_.reset(graph.size());
    if (graph.size() < visitOf_.size() && visits_ < INT32_MAX) return;
    innerFinder_.reset(graph.size());
    visitOf_.assign(graph.size() + 1, visits_ = 0);  // The last stands for every target that is no vertex.
  }

  /// Makes a part of the edges up to `ceiling` between `vertices`, if there are any.
  void addPart(Vertices vertices, std::uint32_t parent, std::int64_t ceiling) {
    const Graph graph = graph_;
    const auto part = static_cast<std::uint32_t>(parts_.size());
    const std::uint32_t visit = ++visits_;
    for (const State vertex : vertices) visitOf_[vertex] = visit;

    std::int64_t evenTop = -1;
    std::int64_t oddTop = -1;
    bool hasFullVertex = false;
    for (const State vertex : vertices) {
      pacer_.step();
      bool isFull = true;
      for (std::uint32_t k = 0, degree = graph.degree(vertex); k < degree; ++k) {
        // Masks of all ones stand in for branches here, which the processor could not predict.
        const std::uint32_t e = graph.firstEdge(vertex) + k;
        const Priority priority = graph.edge(e).priority;
        const bool isInside =
            (visitOf_[std::min(graph.edge(e).target, graph.size())] == visit) & (priority <= ceiling);
        const std::int64_t ifOutside = std::int64_t{isInside} - 1;
        const std::int64_t ifOdd = -std::int64_t{priority % 2};
        evenTop = std::max(evenTop, priority | ifOutside | ifOdd);
        oddTop = std::max(oddTop, priority | ifOutside | ~ifOdd);
        partOf_[e] = (partOf_[e] & ifOutside) | (part & ~ifOutside);
        isFull &= isInside;
      }
      hasFullVertex |= isFull;
    }

    const std::int64_t top = std::max(evenTop, oddTop);
    const std::int64_t otherTop = std::min(evenTop, oddTop);
    if (top < 0) return;
    parts_.push_back({parent, static_cast<Priority>(top), otherTop, hasFullVertex});
    if (otherTop < 0 || (wanted == WantedParts::WithFullVertex && !hasFullVertex)) return;
    pending_.push_back({part, static_cast<std::uint32_t>(vertices.size())});
    pendingVertices_.insert(pendingVertices_.end(), vertices.begin(), vertices.end());
  }

  void addChildren(std::uint32_t part, std::vector<State>& vertices) {
    const std::int64_t ceiling = parts_[part].ceiling;
    const auto target = [graph = graph_, partOf = partOf_.data(), part, ceiling](State vertex,
                                                                                 std::uint32_t k) {
      const std::uint32_t e = graph.firstEdge(vertex) + k;
      const bool remains = (partOf[e] == part) & (graph.edge(e).priority <= ceiling);
      return graph.edge(e).target | (State{remains} - 1);
    };
    std::size_t roots = 0;
    for (const State vertex : vertices) {
      innerFinder_.forget(vertex);
      bool isRoot = true;
      for (std::uint32_t k = 0; wanted == WantedParts::WithFullVertex && k < graph_.degree(vertex); ++k)
        isRoot &= target(vertex, k) != ComponentFinder::none;
      vertices[roots] = vertex;
      roots += isRoot ? 1 : 0;
    }
    // A vertex of a larger part has an edge to another one, so alone it is never full.
    const auto found = [&](Vertices child) {
      if (wanted == WantedParts::All || child.size() > 1) addPart(child, part, ceiling);
    };
    for (const State root : std::span(vertices).first(roots))
      innerFinder_.search(root, degree(), target, found, &pacer_);
  }

  Pacer pacer_;
  Graph graph_{};
  std::vector<CyclePart> parts_;
  std::vector<std::uint32_t> partOf_;
  ComponentFinder outerFinder_;
  ComponentFinder innerFinder_;
  std::vector<std::uint32_t> visitOf_;  ///< For each vertex, the last call of `addPart` that had it.
  std::uint32_t visits_ = 0;
  std::vector<Pending> pending_;
  std::vector<State> pendingVertices_;
  std::vector<State> vertices_;
};

}  // namespace sadic
