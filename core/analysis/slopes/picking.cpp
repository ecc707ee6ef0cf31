#include "core/analysis/slopes/picking.hpp"

#include <algorithm>

#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

/// The powers of indices 0, 1, 0, … that lead from the root to a fraction; the first may be empty.
std::vector<Integer> powersDownTo(const Rational& fraction) {
  Budget budget;
  std::vector<Integer> powers = quotientsOf(fraction, budget);
  --powers.front();
  --powers.back();
  return powers;
}

}  // namespace

std::string slopeInside(const Range& range) {
  FareyInterval node = nodeAround(range);
  const Rational simplest = node.mediant().value();
  const Letter side = range.high - simplest >= simplest - range.low ? 1 : 0;
  const Rational& edge = side == 1 ? range.high : range.low;
  node = node.descended(side);
  if (node.ends[side].value() != edge) node = node.descended(1 - side, node.stepsBefore(1 - side, edge) + 1);
  Budget budget;
  return continuedFractionText(Terms{quotientsOf(node.mediant().value(), budget), {1}}.shortened());
}

std::string decimalInside(const Range& range) {
  Integer scale = 1;
  for (std::size_t places = 0;; ++places, scale *= 10) {
    const Rational least = ratio(ceilingOf(range.low.get_num() * scale, range.low.get_den()), scale);
    if (least < range.high) return decimalText(least, places);
  }
}

State stateAt(const VerdictAutomaton& machine, const Rational& fraction) {
  State state = 0;
  Letter index = 0;
  for (const Integer& count : powersDownTo(fraction)) {
    if (count > 0) state = machine.next(state, LetterPower{index, count});
    index = 1 - index;
  }
  return state;
}

std::vector<TreeNode> treeIn(const ShadingGraph& graph, const Range& view, int levels, Budget& budget) {
  std::vector<TreeNode> tree;
  const auto add = [&](const Range& part, int level, std::size_t parent, const Range& child) {
    budget.poll();
    const FareyInterval node = nodeAround(part);
    State state = 0;
    Letter index = 1;
    for (const Integer& count : powersDownTo(node.mediant().value())) {
      state = graph.after(state, index = 1 - index, count);
    }
    tree.push_back(
        {node.range(), node.mediant().value(), graph.shades[state], level, parent, node.range() != child});
  };
  add(view, 0, 0, {});
  for (std::size_t at = 0; at < tree.size() && tree[at].level + 1 < levels; ++at) {
    const TreeNode parent = tree[at];
    for (const Range& child :
         {Range{parent.slopes.low, parent.fraction}, Range{parent.fraction, parent.slopes.high}}) {
      const Range part{std::max(child.low, view.low), std::min(child.high, view.high)};
      if (part.width() * 200 > view.width()) add(part, parent.level + 1, at, child);
    }
  }
  return tree;
}

}  // namespace sadic
