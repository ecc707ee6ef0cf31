#include "core/analysis/slopes/map_cell.hpp"

#include <algorithm>

#include "core/base/error.hpp"

namespace sadic {
namespace {

constexpr std::uint64_t wholeSquare = std::uint64_t{1} << 62;
using Denominators = std::array<std::uint64_t, 2>;

/// Cells over one interval of slopes that have one node, and so one shape and one future.
struct LikeCells {
  State node;
  std::uint64_t count;
};

/// Rounded down, in units of 1 / `wholeSquare`. A cell of the letter a is 1 / (q₀q₁) wide and 1 / q_a high.
std::uint64_t areaOfCells(const Denominators& q, const LikeCells& cells) {
  return wholeSquare / q[0] / q[1] * cells.count / (2 * q[cells.node % 2]);
}

std::vector<LikeCells> cellsBelow(const ShadingGraph& square, const std::vector<LikeCells>& cells,
                                  Letter index) {
  std::vector<LikeCells> all;
  all.reserve(2 * cells.size());
  for (const auto& [node, count] : cells) {
    all.push_back({square.next[node][index], count});
    if (node % 2 == index) all.push_back({square.next[node][index] ^ 1, count});
  }
  std::ranges::sort(all, {}, &LikeCells::node);
  std::size_t kept = 0;
  for (const LikeCells& like : all) {
    if (kept > 0 && all[kept - 1].node == like.node) {
      all[kept - 1].count += like.count;
    } else {
      all[kept++] = like;
    }
  }
  all.resize(kept);
  return all;
}

struct AreaRound {
  std::size_t intervals = 0;
  bool isWhole = true;  ///< Whether no open cell was left.
};

/// Hands the settled cells to `settled`. Splits an interval while its open cells have the area `least` ≥ 1.
template <class Settled>
AreaRound walkCells(const ShadingGraph& square, std::uint64_t least, std::size_t mostIntervals,
                    Budget& budget, Settled settled) {
  using Interval = std::pair<Denominators, std::vector<LikeCells>>;
  AreaRound round;
  std::vector<Interval> pending{Interval{Denominators{1, 1}, {LikeCells{0, 1}, LikeCells{1, 1}}}};
  while (!pending.empty() && round.intervals < mostIntervals) {
    const Denominators q = pending.back().first;
    std::vector<LikeCells> cells = std::move(pending.back().second);
    pending.pop_back();
    if (++round.intervals % 256 == 0) budget.report("intervals of slopes", round.intervals);
    std::uint64_t open = 0;
    std::erase_if(cells, [&](const LikeCells& like) {
      if (square.isOpen(like.node)) {
        open += areaOfCells(q, like);
        return false;
      }
      settled(q, like);
      return true;
    });
    if (open < least) {
      round.isWhole = round.isWhole && cells.empty();
      continue;
    }
    pending.emplace_back(Denominators{q[0], q[0] + q[1]}, cellsBelow(square, cells, 0));
    pending.emplace_back(Denominators{q[0] + q[1], q[1]}, cellsBelow(square, cells, 1));
    // The narrower half first, or a long run would pile up all that branches off it.
    if (q[0] > q[1]) std::swap(pending.back(), pending[pending.size() - 2]);
  }
  round.isWhole = round.isWhole && pending.empty();
  return round;
}

std::optional<Rational> exactArea(const ShadingGraph& square, Budget& budget) {
  constexpr std::size_t mostIntervals = 20'000;
  if (!walkCells(square, 1, mostIntervals, budget, [](const Denominators&, const LikeCells&) {}).isWhole)
    return std::nullopt;
  Rational area;
  walkCells(square, 1, mostIntervals, budget, [&](const Denominators& q, const LikeCells& like) {
    if (square.shades[like.node] == Accepted)
      area += ratio(like.count, Integer(q[0]) * q[1] * q[like.node % 2] * 2);
  });
  return area;
}

}  // namespace

std::vector<MapCell> MapCell::below(Letter index, const ShadingGraph& square) const {
  std::vector<MapCell> cells{MapCell{slopes.descended(index), outer, square.next[node][index]}};
  if (letter() == index) cells.push_back(MapCell{cells[0].slopes, inner(), cells[0].node ^ 1});
  return cells;
}

std::optional<MapCell> settledCellAt(const ShadingGraph& square, const WordPoint& point, Budget& budget) {
  const Rational& eta = point.slope;
  const auto heightOver = [&](const Fraction& line) -> Rational {
    return point.intercept - line.p + line.q * eta;
  };
  if (sgn(eta) <= 0 || eta >= 1) return std::nullopt;
  const Integer turn = floorOf(Rational(point.intercept + eta));
  std::vector<MapCell> candidates{MapCell{FareyInterval(), Fraction{turn, 1}, 0},
                                  MapCell{FareyInterval(), Fraction{turn + 1, 1}, 1}};
  for (;;) {
    budget.poll();
    const auto found = std::ranges::find_if(candidates, [&](const MapCell& cell) {
      return heightOver(cell.lower()) > 0 && heightOver(cell.upper()) < 0;
    });
    if (found == candidates.end()) return std::nullopt;
    MapCell cell = *found;
    if (!square.isOpen(cell.node)) return cell;

    const Letter index = eta < cell.slopes.mediant().value() ? 0 : 1;
    if (square.periods[cell.node][index] > 0) {
      // The run never settles, so the steps that cut off nothing at the point are taken at once.
      const Fraction end = cell.slopes.ends[index];
      Integer steps = cell.slopes.stepsBefore(index, eta);
      if (cell.letter() == index)
        steps = std::min(steps, floorOf(Rational(heightOver(cell.inner()) / (end.p - end.q * eta))));
      if (--steps > 0) {
        cell =
            MapCell{cell.slopes.descended(index, steps), cell.outer, square.after(cell.node, index, steps)};
      }
    }
    if (eta == cell.slopes.mediant().value()) return std::nullopt;
    candidates = cell.below(index, square);
  }
}

Range encloseArea(const ShadingGraph& square, const Rational& precision, Budget& budget,
                  std::size_t mostIntervals) {
  if (const std::optional<Rational> area = exactArea(square, budget)) return {*area, *area};
  for (std::uint64_t least = wholeSquare; least > 1; least /= 2) {
    std::array<std::uint64_t, 3> areas{};
    const AreaRound round =
        walkCells(square, least, SIZE_MAX, budget, [&](const Denominators& q, const LikeCells& like) {
          areas[square.shades[like.node]] += areaOfCells(q, like);
        });
    Range enclosure{ratio(areas[Accepted], wholeSquare), ratio(wholeSquare - areas[Rejected], wholeSquare)};
    if (enclosure.width() <= precision || round.intervals > mostIntervals) return enclosure;
    budget.explored("intervals of slopes", round.intervals / 16);  // They take time, but no memory.
  }
  throw LimitReached("the area needs cells smaller than the limit of 2^-61");
}

}  // namespace sadic
