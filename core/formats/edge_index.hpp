#pragma once

#include <numeric>
#include <span>

#include "core/formats/diagram.hpp"

namespace sadic {

/// The edges of a diagram by their source.
class EdgeIndex {
 public:
  explicit EdgeIndex(const Diagram& diagram)
      : starts_(diagram.states.size() + 1), edges_(diagram.edges.size()) {
    for (const DiagramEdge& edge : diagram.edges) ++starts_[edge.source];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::size_t i = edges_.size(); i-- > 0;) edges_[--starts_[diagram.edges[i].source]] = i;
  }

  /// Their numbers, in order.
  std::span<const std::size_t> from(State state) const {
    return {edges_.data() + starts_[state], starts_[state + 1] - starts_[state]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> edges_;
};

}  // namespace sadic
