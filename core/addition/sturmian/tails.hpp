#pragma once

#include <optional>

#include "core/addition/sturmian/circuit.hpp"

namespace sadic::addition::sturmian {

/// What a type claims and no finite part of a tail can refute: on a tail in `owed[q]`, the run of `machine`
/// from q succeeds sooner or later, in the sense of `Walk`.
struct Promise {
  TailMachine machine;
  std::vector<TailSet> owed;
};

/// Exact ω-regular sets of tails, a tail being an endless sequence of symbols that ends infinitely many
/// quotients.
///
/// The tails fall into finitely many types, none of them empty, such that a symbol and the type of a tail
/// give the type of the two together. So this is an automaton that is deterministic backwards (Carton and
/// Michel, 2003). Of the paths of types that spell a tail, the true one is the one that keeps all promises.
/// A set of tails is a set of types, and types are split when a new set needs it.
class Tails {
 public:
  explicit Tails(std::size_t symbols) : symbols_(symbols), before_(symbols, 0) {}

  std::size_t symbols() const { return symbols_; }
  std::size_t types() const { return sets_.types(); }
  TailSets& sets() { return sets_; }
  const TailSets& sets() const { return sets_; }
  const std::vector<Promise>& promises() const { return promises_; }

  /// The type of `symbol` followed by a tail of that type.
  Type before(Symbol symbol, Type type) const { return before_[type * symbols_ + symbol]; }
  Type typeOf(const Tail& tail) const;
  /// Node t is type t.
  TypeGraph graph() const;
  /// A loop from node 0 of a circuit whose repetition truly has the types on its way. Nothing if no tail
  /// stays in the circuit.
  std::optional<Symbols> trueLoopIn(const TypeGraph& circuit, Budget& budget) const;
  /// Some tail of a set that is not empty.
  Tail exampleOf(TailSet set, Budget& budget) const;

  /// For each state, the tails on which the run from there comes to a state whose set holds the rest. If this
  /// throws, nothing has changed.
  std::vector<TailSet> eventually(const TailMachine& machine, Budget& budget);

 private:
  bool keepsPromises(const Symbols& loop, Type type) const;
  /// A tail of the set with one of these loops and a shortest stem.
  std::optional<Tail> endingIn(const std::vector<Symbols>& loops, TailSet set) const;
  bool isClosed(const TailMachine& machine) const;

  std::size_t symbols_;
  std::vector<Type> before_;
  TailSets sets_;
  std::vector<Promise> promises_;
};

}  // namespace sadic::addition::sturmian
