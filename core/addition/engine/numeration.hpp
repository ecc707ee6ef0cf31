#pragma once

#include <optional>
#include <stdexcept>

#include "core/addition/engine/dfa.hpp"

namespace sadic::addition {

class Calculus;
struct Formula;

/// A relation between the factors of length n at i and at j, letter by letter: for each t < n,
/// allowed[w[i+t]·|alphabet| + w[j+t]], or with w[j+n−1−t] if it is mirrored.
struct FactorRelation {
  std::vector<bool> allowed;
  bool isMirrored = false;

  /// Whether just equal letters are allowed.
  bool isEquality(std::size_t letters) const;
  auto operator<=>(const FactorRelation&) const = default;
};

/// A way to write numbers that fits a word, or a family of words. The engine does not know which digits come
/// first. Every automaton here is minimal and gives the colour `never` to whatever is not valid; its answer
/// does not depend on the zeros that pad the numerals. The engine keeps what it is given. Any call may be cut
/// short by its budget, and must leave the numeration usable.
class Numeration {
 public:
  virtual ~Numeration() = default;

  virtual Layout layout() const = 0;
  virtual std::size_t alphabetSize() const = 0;

  /// The valid words without tracks, or with the one track 0.
  virtual Dfa valid(bool withTrack, Calculus& calculus) = 0;
  /// term = 0, for a term with the variables 0, 1, …, k − 1, where k ≥ 1. Its constant is of any size.
  virtual Dfa zero(const Term& term, Calculus& calculus) = 0;
  /// term ≥ 0, for such a term.
  virtual Dfa natural(const Term& term, Calculus& calculus) = 0;
  /// allowed[w[x]], for the variable x = 0.
  virtual Dfa letterIn(const std::vector<bool>& allowed, Calculus& calculus) = 0;
  /// As `Formula::Kind::Letters`, over the variables 0, 1, …, if the numeration knows a better way than by
  /// `letterIn`.
  virtual std::optional<Dfa> letters(const std::vector<bool>& /*allowed*/,
                                     const std::vector<Term>& /*positions*/, Calculus&) {
    return std::nullopt;
  }
  /// The relation over i, j, n = 0, 1, 2, if the numeration knows a better way than by its definition.
  virtual std::optional<Dfa> factors(const FactorRelation&, Calculus&) { return std::nullopt; }
  /// An atom of the kind `Native`, over its own variables.
  virtual Dfa native(const Formula&, Calculus&) {
    throw std::logic_error("this numeration has no atoms of its own");
  }

  /// After tracks were forgotten, makes up for their numerals being longer than those that remain: by more
  /// initial states if the highest digits come first, or else by larger colours.
  virtual void close(Nfa& automaton, Calculus& calculus) = 0;
  /// What follows `close`. As given here, `Calculus::determinised`.
  virtual Dfa determinised(Nfa automaton, Calculus& calculus);

  // The algebra of colours. As given here, it has only the colours 0 and 1. The engine remembers results.
  virtual Colour meet(Colour left, Colour right, Budget&) { return left & right; }
  virtual Colour join(Colour left, Colour right, Budget&) { return left | right; }
  virtual Colour without(Colour left, Colour right, Budget&) { return left & ~right; }
  /// Colours other than `never` such that each of the given ones is a join of some. A backward subset
  /// construction starts from each. As given here, the atoms of the algebra that the given ones generate.
  virtual std::vector<Colour> atoms(const std::vector<Colour>& colours, Calculus& calculus);
  /// Whether one of those colours includes one of their atoms.
  virtual bool holds(Colour colour, Colour atom, Calculus& calculus);
};

}  // namespace sadic::addition
