#include <algorithm>
#include <set>

#include "core/addition/engine/calculus.hpp"
#include "core/addition/engine/subsets.hpp"

namespace sadic::addition {
namespace {

/// An automaton whose every state lies on a path from an initial state to a coloured one.
struct TrimNfa {
  EdgeTable table;
  std::vector<State> initial;
  std::vector<Colour> colours;
};

std::vector<bool> statesReached(const EdgeTable& table, std::vector<State> pending) {
  std::vector<bool> isReached(table.size());
  for (const State state : pending) isReached[state] = true;
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const Nfa::Edge edge : table.from(state)) {
      if (!isReached[edge.target]) pending.push_back(edge.target);
      isReached[edge.target] = true;
    }
  }
  return isReached;
}

TrimNfa trimmedNfa(Nfa automaton, std::size_t letters) {
  EdgeTable all;
  std::vector<State> coloured;
  for (State state = 0; state < automaton.size(); ++state) {
    all.edges.insert(all.edges.end(), automaton.edges[state].begin(), automaton.edges[state].end());
    all.endState();
    if (automaton.colours[state] != never) coloured.push_back(state);
  }
  automaton.edges = {};
  const std::vector<bool> isReached = statesReached(all, automaton.initial);
  const std::vector<bool> isUseful = statesReached(reversed(all), std::move(coloured));
  TrimNfa result;
  result.table.letters = letters;
  std::vector<State> numbers(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    numbers[state] = static_cast<State>(result.colours.size());
    if (isReached[state] && isUseful[state]) result.colours.push_back(automaton.colours[state]);
  }
  for (State state = 0; state < automaton.size(); ++state) {
    if (!isReached[state] || !isUseful[state]) continue;
    for (const Nfa::Edge edge : all.from(state)) {
      if (isUseful[edge.target]) result.table.edges.push_back({edge.letter, numbers[edge.target]});
    }
    result.table.endState();
  }
  for (const State state : automaton.initial) {
    if (isUseful[state]) result.initial.push_back(numbers[state]);
  }
  return result;
}

/// The plain subset construction.
class Forwards {
 public:
  explicit Forwards(TrimNfa automaton)
      : subsets_(std::move(automaton.table)),
        colours_(std::move(automaton.colours)),
        initial_(subsets_.add(automaton.initial)) {}

  bool exploreUntil(std::size_t work, Budget& budget) { return subsets_.exploreUntil(work, budget); }

  Dfa result(const std::vector<Variable>& tracks, Calculus& calculus) && {
    Dfa dfa(tracks, calculus.layout());
    Subsets subsets = std::move(subsets_);
    dfa.initial = initial_;
    dfa.next = std::move(subsets.rows());
    dfa.colours.resize(subsets.size(), never);
    for (std::size_t subset = 0; subset < subsets.size(); ++subset) {
      if (subset % 1024 == 0) calculus.budget().poll();
      Colour& colour = dfa.colours[subset];
      for (const State state : subsets[subset]) {
        if (colours_[state] != never && colours_[state] != colour)
          colour = calculus.join(colour, colours_[state]);
      }
    }
    return dfa;
  }

 private:
  Subsets subsets_;
  std::vector<Colour> colours_;
  State initial_;
};

/// Brzozowski's way: subsets of the reversed automaton, from each atom of the colours, and then subsets of
/// those.
class Backwards {
 public:
  Backwards(const TrimNfa& automaton, Calculus& calculus)
      : first_(std::in_place, reversed(automaton.table)),
        letters_(automaton.table.letters),
        isInitial_(automaton.colours.size()) {
    for (const State state : automaton.initial) isInitial_[state] = true;
    std::set<Colour> used(automaton.colours.begin(), automaton.colours.end());
    used.erase(never);
    const std::vector<Colour> colours(used.begin(), used.end());
    std::vector<std::uint8_t> holds(colours.empty() ? 1 : colours.back() + 1);
    for (const Colour atom : calculus.numeration().atoms(colours, calculus)) {
      calculus.budget().poll();
      for (const Colour colour : colours)
        holds[colour] = calculus.numeration().holds(colour, atom, calculus) ? 1 : 0;
      std::vector<State> holders;
      for (State state = 0; state < automaton.colours.size(); ++state) {
        if (holds[automaton.colours[state]] != 0) holders.push_back(state);
      }
      starts_.emplace_back(first_->add(holders), atom);
    }
  }

  bool exploreUntil(std::size_t work, Calculus& calculus) {
    if (first_) {
      if (!first_->exploreUntil(work, calculus.budget())) return false;
      firstWork_ = first_->work();
      second_.emplace(turnedRound(calculus));
    }
    return work > firstWork_ && second_->exploreUntil(work - firstWork_, calculus.budget());
  }

  Dfa result(const std::vector<Variable>& tracks, Calculus& calculus) && {
    return std::move(*second_).result(tracks, calculus);
  }

 private:
  /// Minimises the backward automaton, which costs less than to carry its equivalent states in every subset.
  TrimNfa turnedRound(Calculus& calculus) {
    constexpr Colour holdsInitial = 1;
    Dfa backward;
    backward.letters = letters_;
    backward.next = std::move(first_->rows());
    for (std::size_t subset = 0; subset < first_->size(); ++subset) {
      const bool holds =
          std::ranges::any_of((*first_)[subset], [&](State state) { return isInitial_[state]; });
      backward.colours.push_back(holds ? holdsInitial : never);
    }
    first_.reset();
    const std::vector<std::uint32_t> blockOf = equivalentStates(backward, calculus.budget());
    std::vector<State> members(*std::ranges::max_element(blockOf) + 1, Dfa::dead);
    for (State state = 0; state < backward.size(); ++state) members[blockOf[state]] = state;

    TrimNfa turned;
    EdgeTable table;
    table.letters = letters_;
    for (const State member : members) {
      if (backward.colours[member] == holdsInitial) turned.initial.push_back(blockOf[member]);
      for (std::uint32_t letter = 0; letter < letters_; ++letter) {
        if (const State target = blockOf[backward.to(member, letter)])
          table.edges.push_back({letter, target});
      }
      table.endState();
    }
    turned.table = reversed(table);
    turned.colours.resize(members.size(), never);
    for (const auto& [subset, atom] : starts_) {
      turned.colours[blockOf[subset]] = calculus.join(turned.colours[blockOf[subset]], atom);
    }
    return turned;
  }

  std::optional<Subsets> first_;
  std::optional<Forwards> second_;
  std::size_t letters_;
  std::size_t firstWork_ = 0;
  std::vector<bool> isInitial_;
  std::vector<std::pair<State, Colour>> starts_;
};

Dfa racedSubsets(Nfa automaton, Calculus& calculus) {
  const std::vector<Variable> tracks = automaton.tracks;
  const TrimNfa trim = trimmedNfa(std::move(automaton), calculus.layout().letters(tracks.size()));
  Forwards forwards(trim);
  std::size_t work = 20'000 + 8 * trim.table.edges.size();
  if (forwards.exploreUntil(work, calculus.budget())) return std::move(forwards).result(tracks, calculus);
  Backwards backwards(trim, calculus);
  for (;; work += work / 8) {
    if (backwards.exploreUntil(work, calculus)) return std::move(backwards).result(tracks, calculus);
    if (forwards.exploreUntil(work, calculus.budget())) return std::move(forwards).result(tracks, calculus);
  }
}

}  // namespace

Dfa Calculus::determinised(Nfa automaton) {
  return minimised(racedSubsets(std::move(automaton), *this), budget_);
}

Dfa Numeration::determinised(Nfa automaton, Calculus& calculus) {
  return calculus.determinised(std::move(automaton));
}

bool Numeration::holds(Colour colour, Colour atom, Calculus& calculus) {
  return calculus.meet(colour, atom) == atom;
}

std::vector<Colour> Numeration::atoms(const std::vector<Colour>& colours, Calculus& calculus) {
  std::vector<Colour> parts;
  for (const Colour colour : colours) {
    std::vector<Colour> finer;
    Colour rest = colour;
    for (const Colour part : parts) {
      finer.push_back(calculus.meet(part, colour));
      finer.push_back(calculus.without(part, colour));
      rest = calculus.without(rest, part);
    }
    finer.push_back(rest);
    std::erase(finer, never);
    parts = std::move(finer);
  }
  return parts;
}

}  // namespace sadic::addition
