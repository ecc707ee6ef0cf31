#include "core/analysis/factors/avoidance.hpp"

#include <algorithm>
#include <climits>
#include <exception>
#include <tuple>
#include <type_traits>

#include "core/analysis/factors/loop_tables.hpp"

namespace sadic {
namespace {

struct TooLongForAMachineWord : std::exception {};

/// For each avoided factor, how far a word goes without it from either end.
template <class Number>
struct Margins {
  Ends ends;
  Number length;
  std::vector<Number> left;
  std::vector<Number> right;
  bool has(std::size_t slot) const { return left[slot] < length; }
};

/// Multiplies margins, and takes note of the longest stretch without an avoided factor that it sees.
template <class Number>
class MarginMonoid {
 public:
  using Value = Margins<Number>;

  MarginMonoid(FactorIndex& index, const std::vector<std::uint32_t>& avoided, Budget& budget)
      : index_(index), budget_(budget), slots_(index.size(), unwatched), watched_(avoided.size()) {
    for (std::size_t slot = 0; slot < avoided.size(); ++slot) slots_[avoided[slot]] = slot;
  }

  const Number& longest() const { return longest_; }

  Value letter(Letter a) {
    std::vector<Number> margins(watched_, 1);
    for (const std::uint32_t number : index_.numbersIn({a})) {
      if (slots_[number] != unwatched) margins[slots_[number]] = 0;
    }
    return {index_.letter(a), 1, margins, margins};
  }

  Value product(const Value& x, const Value& y) {
    if (std::is_integral_v<Number> && std::max(x.length, y.length) > LONG_MAX / 4)
      throw TooLongForAMachineWord();
    // Until the last loop, `z` is x followed by the occurrences seen so far, measured from the end of x.
    Value z{index_.product(x.ends, y.ends), x.length + y.length, x.left, x.right};
    std::vector<bool> isMet(watched_);
    const auto n = static_cast<long>(index_.length());
    long start = -static_cast<long>(x.ends.suffix.size());
    for (const std::uint32_t number : index_.numbersIn(x.ends.suffix, y.ends.prefix)) {
      if (const std::size_t slot = slots_[number]; slot != unwatched) {
        note(z.right[slot] + (start + n - 1));
        if (!x.has(slot) && !isMet[slot]) z.left[slot] += start + n - 1;
        isMet[slot] = true;
        z.right[slot] = -(start + 1);
      }
      ++start;
    }
    for (std::size_t slot = 0; slot < watched_; ++slot) {
      if (slot % 1024 == 0) budget_.poll();
      z.right[slot] += y.left[slot];
      note(z.right[slot]);
      if (!x.has(slot) && !isMet[slot]) z.left[slot] += y.left[slot];
      if (y.has(slot)) z.right[slot] = y.right[slot];
    }
    return z;
  }

 private:
  static constexpr std::size_t unwatched = SIZE_MAX;
  void note(const Number& stretch) {
    if (stretch > longest_) longest_ = stretch;
  }

  FactorIndex& index_;
  Budget& budget_;
  std::vector<std::size_t> slots_;
  std::size_t watched_;
  Number longest_ = 0;
};

template <class Number>
using MarginTable = std::vector<Margins<Number>>;

/// What is eventually periodic in any case: ends, contents, and the lengths of letters that do not grow.
template <class Number>
auto outlineOf(const MarginTable<Number>& table, const std::vector<bool>& isGrowing) {
  std::vector<std::tuple<Ends, Number, std::vector<bool>>> outline;
  outline.reserve(table.size());
  for (std::size_t a = 0; a < table.size(); ++a) {
    std::vector<bool> contents(table[a].left.size());
    for (std::size_t slot = 0; slot < contents.size(); ++slot) contents[slot] = table[a].has(slot);
    outline.emplace_back(table[a].ends, isGrowing[a] ? Number(0) : table[a].length, std::move(contents));
  }
  return outline;
}

template <class Number>
std::vector<Number> allMarginsOf(const MarginTable<Number>& table) {
  std::vector<Number> all;
  for (const Margins<Number>& margins : table) {
    all.insert(all.end(), margins.left.begin(), margins.left.end());
    all.insert(all.end(), margins.right.begin(), margins.right.end());
  }
  return all;
}

/// Over one period of the outline, each margin becomes a constant, or a constant plus a margin of another
/// letter. So with d letters, from step d on a margin either has a period of at most d steps or gains in
/// every d steps, which its maxima over [d, 2d) and [2d, 3d) tell apart.
template <class Number>
bool turnUntilMarginsRepeat(LoopTables<MarginMonoid<Number>>& tables, std::size_t period) {
  const std::size_t d = tables.table().size();
  std::vector<Number> earlier = allMarginsOf(tables.table());
  std::vector<Number> highest(earlier.size());
  for (std::size_t step = 1;; ++step) {
    for (std::size_t turn = 0; turn < period; ++turn) tables.turn();
    std::vector<Number> margins = allMarginsOf(tables.table());
    if (margins == earlier) return true;
    for (std::size_t i = 0; step >= d && step < 3 * d && i < margins.size(); ++i) {
      if (margins[i] <= highest[i]) continue;
      if (step >= 2 * d) return false;
      highest[i] = margins[i];
    }
    if ((step & (step - 1)) == 0) earlier = std::move(margins);
  }
}

template <class Number>
std::optional<Integer> longestCountedIn(const MorphicWord& word, FactorIndex& index,
                                        const std::vector<std::uint32_t>& avoided, Budget& budget) {
  const MorphicWord reachable = reachablePart(word);
  const Growth growth = growthOf(reachable.loop);
  const std::vector<bool> isGrowing(
      growth.isGrowing.begin() + static_cast<std::ptrdiff_t>(growth.first.back()), growth.isGrowing.end());
  MarginMonoid<Number> monoid(index, avoided, budget);
  LoopTables tables(reachable, monoid, budget);
  const std::size_t period =
      tables.turnUntilPeriodic([&](const MarginTable<Number>& table) { return outlineOf(table, isGrowing); });
  for (std::size_t a = 0; a < isGrowing.size(); ++a) {
    for (std::size_t slot = 0; isGrowing[a] && slot < avoided.size(); ++slot) {
      if (!tables.table()[a].has(slot)) return std::nullopt;
    }
  }
  if (!turnUntilMarginsRepeat(tables, period)) return std::nullopt;
  return Integer(monoid.longest());
}

}  // namespace

std::optional<Integer> longestAvoiding(const MorphicWord& word, FactorIndex& index,
                                       const std::vector<std::uint32_t>& avoided, Budget& budget) {
  try {
    return longestCountedIn<long>(word, index, avoided, budget);
  } catch (const TooLongForAMachineWord&) {
    return longestCountedIn<Integer>(word, index, avoided, budget);
  }
}

}  // namespace sadic
