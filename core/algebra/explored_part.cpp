#include "core/algebra/explored_part.hpp"

#include "core/automata/emptiness.hpp"

namespace sadic {
namespace {

template <class Position>
std::span<const std::byte> bytesOfPosition(const Position& position) {
  static_assert(std::has_unique_object_representations_v<Position>);
  return std::as_bytes(std::span(&position, 1));
}

/// `movesOf(position, letter)` gives the moves. `positions` has the initial one, and receives the others.
template <class Position, class Moves>
ExploredPart exploreMoves(std::vector<Position>& positions, const Alphabet& alphabet, Moves movesOf,
                          const ExplorationBounds& bounds, Budget& budget) {
  Interner<std::byte> numbers;
  const auto numberOf = [&](const Position& position) {
    const auto [number, isNew] = numbers.intern(bytesOfPosition(position));
    if (isNew) positions.push_back(position);
    return number;
  };
  numbers.intern(bytesOfPosition(positions[0]));

  ExploredPart exploration;
  std::vector<Transition> transitions;
  exploration.expanded = {false};
  const auto expand = [&](State state) {
    if (state >= positions.size() || exploration.expanded[state]) return;
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      budget.explored("states", positions.size());
      for (const auto& move : movesOf(positions[state], letter)) {
        transitions.push_back({state, letter, numberOf(move.target), move.isAccepting ? 2U : 1U});
      }
    }
    exploration.expanded.resize(positions.size());
    exploration.expanded[state] = true;
  };
  for (State state = 0; state < positions.size() && positions.size() < bounds.states; ++state) expand(state);
  for (const State state : bounds.thenExpand) expand(state);

  exploration.automaton = Automaton(alphabet, positions.size(), {0}, std::move(transitions));
  return exploration;
}

template <class Machine, class Moves>
ExploredPart exploreMachine(const Machine& machine, const typename Machine::Position& initial,
                            const Alphabet& alphabet, Moves movesOf, const ExplorationBounds& bounds,
                            Budget& budget) {
  std::vector positions(1, initial);
  ExploredPart exploration = exploreMoves(positions, alphabet, movesOf, bounds, budget);
  exploration.stateNames.reserve(positions.size());
  for (const auto& position : positions) {
    budget.poll();
    exploration.stateNames.push_back(machine.nameOf(position));
  }
  return exploration;
}

/// Looks far ahead first, and then leaves out the states from which nothing is accepted.
template <class Machine, class Moves>
ExploredPart exploreTrimmed(const Machine& machine, const Alphabet& alphabet, Moves movesOf,
                            const ExplorationBounds& bounds, Budget& budget) {
  std::vector positions(1, machine.initial());
  const ExploredPart ahead =
      exploreMoves(positions, alphabet, movesOf, {std::max(bounds.states, statesLookedAhead), {}}, budget);
  std::vector<Transition> hopeful = ahead.automaton.transitions();
  for (State state = 0; state < positions.size(); ++state) {
    if (!ahead.expanded[state]) hopeful.push_back({state, 0, state, 2});
  }
  const std::vector<bool> productive =
      productiveStates({alphabet, positions.size(), {0}, std::move(hopeful)}, budget);
  Interner<std::byte> numbers;
  for (State state = 0; state < positions.size(); ++state) {
    if (!productive[state]) numbers.intern(bytesOfPosition(positions[state]));
  }
  const std::size_t useless = numbers.size();
  const auto usefulMoves = [&](const typename Machine::Position& from, Letter letter) {
    auto moves = movesOf(from, letter);
    std::erase_if(moves, [&](const auto& move) {
      return numbers.intern(bytesOfPosition(move.target)).number < useless;
    });
    return moves;
  };
  ExploredPart exploration =
      exploreMachine(machine, machine.initial(), alphabet, usefulMoves, bounds, budget);
  exploration.isTrimmed = ahead.isComplete();
  return exploration;
}

}  // namespace

NamedClasses classesOf(const SubstitutionSet& set, const Morphisms& morphisms, Budget& budget) {
  NamedClasses named{set.displayNames(), {}};
  named.classes.reserve(set.size());
  for (const Substitution& sigma : set.substitutions)
    named.classes.push_back(classOf(sigma, morphisms, budget));
  return named;
}

ExploredPart exploreProductAutomaton(const WilkeAlgebra& algebra, WordValue x,
                                     const ExplorationBounds& bounds, Budget& budget) {
  std::vector<std::string> names(algebra.finite.size() + 1);
  for (Element y = 0; y < names.size(); ++y) {
    budget.poll();
    names[y] = algebra.nameOf(y);
  }
  const ProductAutomaton machine(algebra, {x}, budget);
  const auto moves = [&](const ProductAutomaton::Position& from, Letter y) { return machine.moves(from, y); };
  return exploreMachine(machine, {}, Alphabet(std::move(names)), moves, bounds, budget);
}

ExploredPart exploreGeneratedWords(const Morphisms& morphisms, const std::vector<WordValue>& targets,
                                   const NamedClasses& read, const ExplorationBounds& bounds,
                                   Budget& budget) {
  std::vector<std::string> names;
  for (const std::string& name : read.names.names()) {
    const std::string prefix = name + "/";
    for (const std::string& letter : morphisms.algebra().alphabet.names()) names.push_back(prefix + letter);
  }
  const GeneratedWordAutomaton machine(morphisms, targets, budget);
  const auto moves = [&](const GeneratedWordAutomaton::Position& from, Letter pair) {
    const auto letters = static_cast<Letter>(morphisms.letters());
    return machine.moves(from, read.classes[pair / letters], pair % letters);
  };
  return exploreTrimmed(machine, Alphabet(std::move(names)), moves, bounds, budget);
}

ExploredPart exploreDirectedWords(const Morphisms& morphisms, const NamedClasses& read,
                                  const ExplorationBounds& bounds, Budget& budget) {
  const DirectedWordAutomaton machine(morphisms, budget);
  const auto moves = [&](const DirectedWordAutomaton::Position& from, Letter xi) {
    return machine.moves(from, read.classes[xi], budget);
  };
  return exploreTrimmed(machine, read.names, moves, bounds, budget);
}

}  // namespace sadic
