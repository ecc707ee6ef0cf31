#pragma once

#include <span>

#include "core/addition/sturmian/symbols.hpp"
#include "core/base/bits.hpp"
#include "core/base/budget.hpp"
#include "core/base/interner.hpp"

namespace sadic::addition::sturmian {

/// A class of tails that none of the sets met so far tells apart.
using Type = std::uint32_t;
/// The number of a set of types. Equal sets have equal numbers.
using TailSet = std::uint32_t;
inline constexpr TailSet noTails = 0;
inline constexpr TailSet allTails = 1;

/// Sets of types, each kept once. A set keeps its number when types are split.
class TailSets {
 public:
  TailSets();

  std::size_t types() const { return types_; }
  std::size_t size() const { return sets_.size(); }
  bool contains(TailSet set, Type type) const { return hasBit(sets_[set].data(), type); }
  bool includes(TailSet larger, TailSet smaller) const;
  TailSet numberOf(const Bits& members) { return sets_.intern(members).number; }

  TailSet unite(TailSet left, TailSet right);
  TailSet intersect(TailSet left, TailSet right);
  TailSet subtract(TailSet left, TailSet right);
  /// The least sets that the given ones cut out of their union.
  std::vector<TailSet> atoms(const std::vector<TailSet>& sets, Budget& budget);

  /// Adds one type for each of `parents`, in the sets that hold its parent.
  void split(const std::vector<Type>& parents);

 private:
  template <class Operation>
  TailSet combine(TailSet left, TailSet right, Operation operation);

  std::size_t types_ = 1;
  Interner<std::uint64_t> sets_;
  Bits result_;
};

}  // namespace sadic::addition::sturmian
