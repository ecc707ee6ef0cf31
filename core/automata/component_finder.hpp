#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/base/pacer.hpp"

namespace sadic {

/// Tarjan's algorithm without recursion. It keeps its memory between searches, for callers that make
/// millions.
class ComponentFinder {
 public:
  static constexpr std::uint32_t none = UINT32_MAX;

  /// Makes all of that many vertices unvisited, or with `none` skipped.
  void reset(std::size_t vertices, std::uint32_t height = 0) {
    height_.assign(vertices, height);
    if (stack_.size() >= vertices) return;
    stack_.resize(vertices);
    visits_.resize(vertices);
  }
  void forget(std::uint32_t vertex) { height_[vertex] = 0; }
  void skip(std::uint32_t vertex) { height_[vertex] = none; }

  /// Calls `found` with the members of each unvisited component that `root` reaches, after all those that it
  /// leads to. `target(v, k)`, for k < `degree(v)`, is the end of the k-th edge from v, or `none`.
  template <class Degree, class Target, class Found>
  void search(std::uint32_t root, Degree degree, Target target, Found found, Pacer* pacer = nullptr) {
    if (height_[root] != 0) return;
    std::uint32_t depth = 0;
    std::uint32_t stacked = 1;
    stack_[0] = root;
    Visit visit{root, 0, height_[root] = 1};
    for (;;) {
      while (visit.edge < degree(visit.vertex)) {
        const std::uint32_t next = target(visit.vertex, visit.edge++);
        const std::uint32_t height = next == none ? none : height_[next];
        if (height != 0) {
          visit.low = std::min(visit.low, height);
          continue;
        }
        if (pacer != nullptr) pacer->step();
        visits_[depth++] = visit;
        stack_[stacked++] = next;
        visit = {next, 0, height_[next] = stacked};
      }
      if (pacer != nullptr) pacer->step();
      const std::uint32_t low = visit.low;
      if (low == height_[visit.vertex]) {
        const std::span<const std::uint32_t> members(stack_.data() + low - 1, stacked - low + 1);
        for (const std::uint32_t member : members) height_[member] = none;
        stacked = low - 1;
        found(members);
      }
      if (depth == 0) return;
      visit = visits_[--depth];
      visit.low = std::min(visit.low, low);
    }
  }

 private:
  struct Visit {
    std::uint32_t vertex;
    std::uint32_t edge;
    std::uint32_t low;
  };

  /// 0 before a visit, the place on the stack plus 1 during it, and `none` once the component is known.
  std::vector<std::uint32_t> height_;
  std::vector<std::uint32_t> stack_;
  std::vector<Visit> visits_;
};

}  // namespace sadic
