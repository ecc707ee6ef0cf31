#include "core/analysis/slopes/slope_set.hpp"

#include <algorithm>
#include <map>

#include "core/base/error.hpp"

namespace sadic {
namespace {

struct SlopeNode {
  FareyInterval slopes;
  State state = 0;
};

/// Peels off open nodes that nothing open leads to any more; only a cycle keeps some from being peeled.
bool reachesOpenCycle(const ShadingGraph& graph) {
  std::vector<std::uint32_t> entries(graph.next.size());
  std::size_t edges = 0;
  const auto walk = [&graph](auto follows) {
    for (std::vector<State> pending{0}; !pending.empty();) {
      const State node = pending.back();
      pending.pop_back();
      for (const State target : graph.next[node]) {
        if (graph.isOpen(target) && follows(target)) pending.push_back(target);
      }
    }
  };
  walk([&](State target) { return ++edges, entries[target]++ == 0 && target != 0; });
  if (entries[0] > 0) return true;
  walk([&](State target) { return --edges, --entries[target] == 0; });
  return edges > 0;
}

constexpr std::uint64_t wholeLine = std::uint64_t{1} << 62;

/// Lower bounds on the accepted and the rejected measure, in units of 1 / `wholeLine`.
struct MeasureRound {
  std::uint64_t accepted = 0;
  std::uint64_t rejected = 0;
  std::size_t intervals = 0;
};

/// Splits every open interval that is at least `narrowest` wide. Going depth first needs no memory.
MeasureRound measureDownTo(const ShadingGraph& graph, std::uint64_t narrowest, Budget& budget) {
  struct Node {
    std::array<std::uint64_t, 2> denominators;
    State state;
  };
  MeasureRound round;
  for (std::vector<Node> pending{{{1, 1}, 0}}; !pending.empty();) {
    const auto [q, state] = pending.back();
    pending.pop_back();
    if (++round.intervals % 4096 == 0) budget.report("intervals of slopes", round.intervals);
    const std::uint64_t width = wholeLine / q[0] / q[1];
    if (!graph.isOpen(state)) {
      (graph.shades[state] == Accepted ? round.accepted : round.rejected) += width;
    } else if (width >= narrowest) {
      pending.push_back({{q[0], q[0] + q[1]}, graph.next[state][0]});
      pending.push_back({{q[0] + q[1], q[1]}, graph.next[state][1]});
      // The narrower half first, or a long power would pile up all that branches off it.
      if (q[0] > q[1]) std::swap(pending.back(), pending[pending.size() - 2]);
    }
  }
  return round;
}

}  // namespace

SlopeSet acceptedSlopes(const ShadingGraph& graph, Budget& budget) {
  const bool isInfinite = reachesOpenCycle(graph);
  std::vector<Range> leaves;
  std::multimap<Integer, SlopeNode> open;
  const auto add = [&](const FareyInterval& slopes, State state) {
    if (graph.isOpen(state)) open.emplace(slopes.inverseWidth(), SlopeNode{slopes, state});
    if (graph.shades[state] == Accepted) leaves.push_back(slopes.range());
  };
  add({}, 0);
  for (int splits = isInfinite ? 500 : 100'000; splits > 0 && !open.empty(); --splits) {
    budget.poll();
    const SlopeNode widest = std::move(open.extract(open.begin()).mapped());
    for (const Letter i : {0, 1}) add(widest.slopes.descended(i), graph.next[widest.state][i]);
  }
  return {joinedIntervals(std::move(leaves)), isInfinite ? IntervalCount::Infinite : IntervalCount::Finite,
          open.empty()};
}

std::vector<Range> joinedIntervals(std::vector<Range> intervals) {
  std::ranges::sort(intervals, {}, &Range::low);
  std::vector<Range> joined;
  for (const Range& interval : intervals) {
    if (joined.empty() || joined.back().high != interval.low) joined.push_back(interval);
    joined.back().high = interval.high;
  }
  return joined;
}

Rational measureOf(const SlopeSet& set) {
  Rational measure;
  for (const Range& interval : set.intervals) measure += interval.width();
  return measure;
}

Range encloseMeasure(const ShadingGraph& graph, const Rational& precision, Budget& budget,
                     std::size_t mostIntervals) {
  for (std::uint64_t narrowest = wholeLine; narrowest > 1; narrowest /= 2) {
    const MeasureRound round = measureDownTo(graph, narrowest, budget);
    Range enclosure{ratio(round.accepted, wholeLine), ratio(wholeLine - round.rejected, wholeLine)};
    if (enclosure.width() <= precision || round.intervals > mostIntervals) return enclosure;
    budget.explored("intervals of slopes", round.intervals / 16);  // They take time, but no memory.
  }
  throw LimitReached("the measure needs intervals of slopes narrower than the limit of 2^-61");
}

MeasuredSlopes measuredSlopes(const ShadingGraph& graph, const Rational& precision, Budget& budget,
                              std::size_t mostIntervals) {
  constexpr std::size_t mostRules = 1000;
  MeasuredSlopes slopes;
  slopes.set = acceptedSlopes(graph, budget);
  if (slopes.set.isComplete) {
    slopes.measure.low = slopes.measure.high = measureOf(slopes.set);
  } else {
    slopes.measure = encloseMeasure(graph, precision, budget, mostIntervals);
    slopes.rules = quotientRulesOf(graph, mostRules, budget);
  }
  return slopes;
}

std::vector<Shade> shadeLine(const ShadingGraph& graph, const Range& range, int pixels, Budget& budget) {
  const PixelAxis axis(range, pixels);
  std::vector<Shade> shades(pixels, NoShade);
  for (std::vector<SlopeNode> pending(1); !pending.empty();) {
    budget.poll();
    const auto [slopes, state] = std::move(pending.back());
    pending.pop_back();
    const auto& [left, right] = slopes.ends;
    const int first = axis.before(left.p, left.q);
    const int last = axis.after(right.p, right.q);
    if (first >= last) continue;

    // An open node has both verdicts, and so has each period of a power that stays open.
    const Letter power = left.q < right.q ? 0 : 1;
    const double period = graph.periods[state][power];
    const double denominator = slopes.ends[1 - power].q.get_d();
    const Fraction mediant = slopes.mediant();
    const bool goesLeft = axis.before(mediant.p, mediant.q) == pixels;
    const bool goesRight = axis.after(mediant.p, mediant.q) == 0;
    if (graph.isOpen(state) && (goesLeft || goesRight)) {
      const Letter i = goesLeft ? 0 : 1;
      const Integer steps = slopes.stepsBefore(i, goesLeft ? range.high : range.low);
      pending.push_back({slopes.descended(i, steps), graph.after(state, i, steps)});
    } else if (!graph.isOpen(state) || last == first + 1 ||
               slopes.inverseWidth().get_d() * axis.pixelSize() > 64 ||
               (period > 0 && 4 * period < denominator * denominator * axis.pixelSize())) {
      for (int x = first; x < last; ++x) shades[x] = static_cast<Shade>(shades[x] | graph.shades[state]);
    } else {
      for (const Letter i : {0, 1}) pending.push_back({slopes.descended(i), graph.next[state][i]});
    }
  }
  return shades;
}

}  // namespace sadic
