#pragma once

#include "core/addition/engine/calculus.hpp"
#include "core/addition/sturmian/tails.hpp"

namespace sadic::addition::sturmian {

/// A numeration for a family of words that the shared track spells. The variables' digits end but that track
/// does not, so a colour is a set of its tails.
class TailNumeration : public Numeration {
 public:
  explicit TailNumeration(std::size_t symbols) : tails_(symbols) {}

  const Tails& tails() const { return tails_; }

  Layout layout() const final { return {static_cast<unsigned>(tails_.symbols()), 0}; }
  std::size_t alphabetSize() const final { return 2; }
  void close(Nfa& automaton, Calculus& calculus) final;
  Colour meet(Colour left, Colour right, Budget&) final { return tails_.sets().intersect(left, right); }
  Colour join(Colour left, Colour right, Budget&) final { return tails_.sets().unite(left, right); }
  Colour without(Colour left, Colour right, Budget&) final { return tails_.sets().subtract(left, right); }
  std::vector<Colour> atoms(const std::vector<Colour>& colours, Calculus& calculus) final {
    return tails_.sets().atoms(colours, calculus.budget());
  }
  bool holds(Colour colour, Colour atom, Calculus&) final { return tails_.sets().includes(colour, atom); }

 private:
  Tails tails_;
};

/// The marked states, and those that lead to one by these letters.
std::vector<bool> withAncestors(const Dfa& automaton, const std::vector<std::size_t>& letters,
                                const std::vector<bool>& marked);

/// All characteristic words.
class SlopeNumeration final : public TailNumeration {
 public:
  SlopeNumeration() : TailNumeration(slopeSymbols) {}

  Dfa valid(bool withTrack, Calculus& calculus) override;
  Dfa zero(const Term& term, Calculus& calculus) override;
  Dfa natural(const Term& term, Calculus& calculus) override;
  Dfa letterIn(const std::vector<bool>& allowed, Calculus& calculus) override;
  std::optional<Dfa> factors(const FactorRelation& relation, Calculus& calculus) override;
};

}  // namespace sadic::addition::sturmian
