#pragma once

#include <algorithm>

#include "core/algebra/class_automata.hpp"
#include "core/automata/automaton.hpp"
#include "core/words/substitution_set.hpp"

// Parts of the automata whose states are made on demand, as ordinary automata.
namespace sadic {

struct ExploredPart {
  Automaton automaton;  ///< Büchi, numbered as they are found.
  std::vector<std::string> stateNames;
  std::vector<bool> expanded;  ///< Whether the transitions of each state have been asked for.
  /// Whether every state but the initial one is known to lie on an accepting run.
  bool isTrimmed = true;

  bool isComplete() const { return std::ranges::find(expanded, false) == expanded.end(); }
};

/// How far to explore.
struct ExplorationBounds {
  std::size_t states = SIZE_MAX;  ///< The search is breadth first until it has found this many.
  std::vector<State> thenExpand;  ///< Adding to these leaves the numbers of earlier states as they were.
};

/// B and B_x are trimmed on this many states, or on as many as are asked for.
inline constexpr std::size_t statesLookedAhead = 20'000;

/// The classes to read, out of the huge alphabet Ξ_L.
struct NamedClasses {
  Alphabet names;
  std::vector<SubstitutionClass> classes;
};

NamedClasses classesOf(const SubstitutionSet& set, const Morphisms& morphisms, Budget& budget);

/// A_x. Its letters are the finite elements, `neutral` first.
ExploredPart exploreProductAutomaton(const WilkeAlgebra& algebra, WordValue x,
                                     const ExplorationBounds& bounds, Budget& budget);

/// B_x, or B over Ξ_L × Σ. Class s with letter a is the letter s · |Σ| + a.
ExploredPart exploreGeneratedWords(const Morphisms& morphisms, const std::vector<WordValue>& targets,
                                   const NamedClasses& read, const ExplorationBounds& bounds, Budget& budget);

/// B over Ξ_L.
ExploredPart exploreDirectedWords(const Morphisms& morphisms, const NamedClasses& read,
                                  const ExplorationBounds& bounds, Budget& budget);

}  // namespace sadic
