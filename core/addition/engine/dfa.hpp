#pragma once

#include <vector>

#include "core/addition/syntax/term.hpp"
#include "core/base/budget.hpp"

namespace sadic::addition {

/// What a state accepts once the variables' digits have ended. The numeration numbers the colours, each once.
using Colour = std::uint32_t;
inline constexpr Colour never = 0;

using State = std::uint32_t;

/// The letters of automata with k tracks. A letter is symbol + symbols · digits, where the symbol belongs to
/// the numeration and bit i of `digits` to track i. After these come the separators, which have no digits.
struct Layout {
  unsigned symbols = 1;
  unsigned separators = 0;

  /// Reports a limit if there are too many tracks for a table.
  std::size_t digitLetters(std::size_t tracks) const;
  std::size_t letters(std::size_t tracks) const { return digitLetters(tracks) + separators; }
};

/// A complete automaton with one track for each of its variables. State 0 is dead: it has the colour `never`,
/// and leads only to itself.
struct Dfa {
  static constexpr State dead = 0;

  std::vector<Variable> tracks;  ///< In ascending order.
  std::size_t letters = 0;
  State initial = dead;
  std::vector<State> next;  ///< One row of `letters` for each state.
  std::vector<Colour> colours;

  Dfa() = default;
  /// With only the dead state.
  Dfa(std::vector<Variable> variables, Layout layout);

  std::size_t size() const { return colours.size(); }
  State to(State state, std::size_t letter) const { return next[state * letters + letter]; }
  State& to(State state, std::size_t letter) { return next[state * letters + letter]; }
  /// Adds a state whose letters all lead to the dead one.
  State add(Colour colour);
  bool operator==(const Dfa&) const = default;
};

/// A word's colour is the join of those of the states that it may reach. No state is special.
struct Nfa {
  struct Edge {
    std::uint32_t letter;
    State target;
  };

  std::vector<Variable> tracks;  ///< In ascending order.
  std::vector<State> initial;
  std::vector<std::vector<Edge>> edges;  ///< By their source.
  std::vector<Colour> colours;

  std::size_t size() const { return colours.size(); }
};

/// What a subset construction gives, and its state for each of the sets that it began with.
struct SubsetAutomaton {
  Dfa automaton;
  std::vector<State> starts;
};

/// The minimal automaton, with its states in the order of a breadth-first search: equal ones compare equal.
Dfa minimised(const Dfa& automaton, Budget& budget);

/// Numbers the classes of equivalent states 0, 1, …, that of the dead state being 0.
std::vector<std::uint32_t> equivalentStates(const Dfa& automaton, Budget& budget);

/// For each letter over the tracks `all`, the letter that shows the tracks `some`, in that order, repeats
/// allowed.
std::vector<std::uint32_t> letterMap(const std::vector<Variable>& all, const std::vector<Variable>& some,
                                     Layout layout);

/// Track i becomes that of names[i]. Tracks that get one name must have the same digits. It is minimal if
/// `automaton` is and the names differ.
Dfa renamed(const Dfa& automaton, const std::vector<Variable>& names, Layout layout);

/// Forgets the digits of these variables, and leaves out the dead state's edges. States keep their numbers.
Nfa projected(const Dfa& automaton, const std::vector<Variable>& forgotten, Layout layout);

}  // namespace sadic::addition
