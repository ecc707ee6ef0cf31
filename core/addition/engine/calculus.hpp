#pragma once

#include <map>
#include <unordered_map>

#include "core/addition/engine/numeration.hpp"

namespace sadic::addition {

/// What is known of one numeration, whatever the formula. It stays sound when a computation is cut short.
struct NumerationMemory {
  std::map<std::size_t, Dfa> valid;  ///< By the number of tracks.
  std::map<std::string, Dfa> atoms;  ///< Over the tracks 0, 1, ….
  std::map<FactorRelation, Dfa> factors;
  std::unordered_map<std::uint64_t, Colour> meets;
  std::unordered_map<std::uint64_t, Colour> joins;
  std::unordered_map<std::uint64_t, Colour> differences;
};

/// The logical operations on automata, for one computation. Operands and results are minimal, and accept only
/// valid numerals. An automaton says nothing of a variable for which it has no track.
class Calculus {
 public:
  Calculus(Numeration& numeration, NumerationMemory& memory, Budget& budget);

  Layout layout() const { return layout_; }
  Budget& budget() const { return budget_; }
  Numeration& numeration() const { return numeration_; }

  Dfa valid(const std::vector<Variable>& tracks);
  Dfa truth(bool value);
  Dfa zero(const Term& term);
  Dfa natural(const Term& term);
  /// As `Formula::Kind::Letters`.
  Dfa letters(const std::vector<bool>& allowed, const std::vector<Term>& positions);
  /// Over i, j, n = 0, 1, 2.
  const Dfa& factors(const FactorRelation& relation);

  /// The operands need not be minimal, and only one need reject what is not valid.
  Dfa both(const Dfa& left, const Dfa& right);
  Dfa either(const Dfa& left, const Dfa& right);
  Dfa equivalent(const Dfa& left, const Dfa& right);
  Dfa opposite(const Dfa& automaton);
  /// With tracks for these variables too.
  Dfa widened(const Dfa& automaton, const std::vector<Variable>& variables);
  Dfa exists(const std::vector<Variable>& variables, const Dfa& automaton);
  /// ∃ variables, of a conjunction. Each variable goes as soon as the conjuncts that have it are joined.
  Dfa exists(std::vector<Variable> variables, std::vector<Dfa> conjuncts);
  /// Puts arguments[v] for each track v. False where any argument is negative.
  Dfa applied(const Dfa& automaton, const std::vector<Term>& arguments);
  /// By subsets, forwards or backwards, whichever ends first. It does not call `Numeration::close`.
  Dfa determinised(Nfa automaton);
  /// The same with a start for each state, and not minimised.
  SubsetAutomaton determinisedFromEachState(Nfa automaton);

  Colour meet(Colour left, Colour right);
  Colour join(Colour left, Colour right);
  Colour without(Colour left, Colour right);

 private:
  Dfa compared(const Term& term, bool isEquation);
  Dfa factorsByDefinition(const FactorRelation& relation);

  Numeration& numeration_;
  NumerationMemory& memory_;
  Budget& budget_;
  Layout layout_;
};

}  // namespace sadic::addition
