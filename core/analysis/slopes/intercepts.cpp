#include "core/analysis/slopes/intercepts.hpp"

#include <algorithm>
#include <map>

#include "core/analysis/slopes/map_cell.hpp"
#include "core/base/error.hpp"
#include "core/base/interner.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

/// Follows the line χ = r + s·η through the cells of the square, widest piece first.
class LineThroughCells {
 public:
  LineThroughCells(const ShadingGraph& square, const LinearForm& line, Rounding rounding, Budget& budget)
      : square_(square), line_(line), rounding_(rounding) {
    const Rational atOne = line.r + line.s + 1;
    const Integer last = floorOf(std::max(line.r, atOne));
    for (Integer k = floorOf(std::min(line.r, atOne)) - 1; k <= last; ++k) {
      budget.explored("pieces of the line", open_.size() + accepted_.size());
      add({}, MapCell{FareyInterval(), Fraction{k, 1}, 0});
      add({}, MapCell{FareyInterval(), Fraction{k + 1, 1}, 1});
    }
  }

  std::size_t openPieces() const { return open_.size(); }
  Range measure() const { return {ratio(measures_[Accepted], unit_), 1 - ratio(measures_[Rejected], unit_)}; }

  void splitWidest() {
    const Piece piece = std::move(open_.extract(open_.begin()).mapped());
    for (const Letter index : {0, 1}) {
      for (const MapCell& cell : piece.cell.below(index, square_)) add(piece.slopes, cell);
    }
  }

  SlopeSet found() const {
    return {joinedIntervals(accepted_), open_.empty() ? IntervalCount::Finite : IntervalCount::Unknown,
            open_.empty()};
  }
  void stopListing() { isListing_ = false; }

 private:
  struct Piece {
    Range slopes;
    MapCell cell;
  };

  /// Keeps the slopes at which the line is above `side`, or below it. A floor word is that of the cell above.
  void keep(Range& slopes, const Fraction& side, bool above) const {
    const Rational gap = line_.r - side.p;
    const Rational growth = line_.s + side.q;
    if (growth == 0) {
      if ((gap == 0 ? rounding_ == Rounding::Floor : gap > 0) != above) slopes.high = slopes.low;
    } else if (const Rational crossing = -gap / growth; (growth > 0) == above) {
      slopes.low = std::max(slopes.low, crossing);
    } else {
      slopes.high = std::min(slopes.high, crossing);
    }
  }

  void add(const Range& within, const MapCell& cell) {
    Range slopes = cell.slopes.range();
    slopes.low = std::max(slopes.low, within.low);
    slopes.high = std::min(slopes.high, within.high);
    keep(slopes, cell.lower(), true);
    keep(slopes, cell.upper(), false);
    if (slopes.low >= slopes.high) return;
    const Shade shade = square_.shades[cell.node];
    if (shade == Unresolved) {
      open_.emplace(-slopes.width().get_d(), Piece{slopes, cell});
      return;
    }
    measures_[shade] += floorOf(Rational(slopes.width() * unit_));
    if (shade == Accepted && isListing_) accepted_.push_back(std::move(slopes));
  }

  const ShadingGraph& square_;
  const LinearForm& line_;
  Rounding rounding_;
  Integer unit_ = Integer(1) << 64;
  std::array<Integer, 3> measures_;  ///< By shade, rounded down.
  std::multimap<double, Piece> open_;
  std::vector<Range> accepted_;
  bool isListing_ = true;
};

}  // namespace

// A node is the set of the open cells over a node of the Stern–Brocot tree. Each slope has a depth at which
// all its cells have settled, by König's lemma.
ShadingGraph quantifiedGraph(const ShadingGraph& square, Intercepts intercepts, Budget& budget) {
  const Shade decisive = intercepts == Intercepts::All ? Rejected : Accepted;
  const std::vector<State> decided{noState};
  Interner<State> sets;
  const auto numberOf = [&](std::vector<State> nodes) {
    if (std::ranges::any_of(nodes, [&](State node) { return square.shades[node] == decisive; }))
      return sets.intern(decided).number;
    std::erase_if(nodes, [&](State node) { return !square.isOpen(node); });
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return sets.intern(nodes).number;
  };
  numberOf({0, 1});
  std::vector<std::array<State, 2>> next;
  std::vector<Shade> shades;
  for (State set = 0; set < sets.size(); ++set) {
    budget.explored("sets of states of B", sets.size());
    const std::vector<State> nodes(sets[set].begin(), sets[set].end());
    next.push_back({set, set});
    shades.push_back(nodes == decided ? decisive
                     : nodes.empty()  ? static_cast<Shade>(Unresolved ^ decisive)
                                      : NoShade);
    for (Letter index = 0; index < 2 && shades.back() == NoShade; ++index) {
      std::vector<State> below;
      for (const State node : nodes) {
        below.push_back(square.next[node][index]);
        if (node % 2 == index) below.push_back(below.back() ^ 1);
      }
      next.back()[index] = numberOf(std::move(below));
    }
  }
  return shadingGraphOf(std::move(next), std::move(shades));
}

LinearForm parseInterceptLine(std::string_view text, Budget& budget) {
  // The arithmetic takes a transcendental slope for an indeterminate. Only `frac` looks at its value.
  const Real eta = parseNumber("exp(1/8191)-1", budget);
  const bool jumps = text.find("frac") != std::string_view::npos &&
                     (text.find("eta") != std::string_view::npos || text.find("η") != std::string_view::npos);
  const std::optional<LinearForm> form = linearFormOf(parseNumber(text, budget, eta), eta);
  if (!form || jumps) {
    throw InputError("the slopes can be told only for an intercept r + s*eta, with rational r and s");
  }
  return *form;
}

MeasuredSlopes slopesAtIntercept(const ShadingGraph& square, const LinearForm& intercept, Rounding rounding,
                                 const Rational& precision, Budget& budget, std::size_t mostIntervals) {
  constexpr std::size_t listedSplits = 5000;
  LineThroughCells line(square, intercept, rounding, budget);
  std::size_t splits = 0;
  const auto split = [&] {
    budget.explored("pieces of the line", ++splits);
    line.splitWidest();
  };
  while (line.openPieces() > 0 && splits < listedSplits) split();
  SlopeSet set = line.found();
  if (set.isComplete) {
    const Rational measure = measureOf(set);
    return {std::move(set), Range{measure, measure}};
  }
  line.stopListing();
  while (line.openPieces() > 0 && splits < mostIntervals && line.measure().width() > precision) split();
  return {std::move(set), line.measure()};
}

}  // namespace sadic
