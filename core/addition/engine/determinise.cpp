#include <algorithm>
#include <set>

#include "core/addition/engine/calculus.hpp"
#include "core/addition/engine/subsets.hpp"
#include "core/base/interner.hpp"

namespace sadic::addition {
namespace {

/// The sets of states that a subset construction begins with.
using Starts = std::vector<std::vector<State>>;

/// An automaton whose every state lies on a path from a start to a coloured state.
struct TrimNfa {
  EdgeTable table;
  Starts starts;
  std::vector<Colour> colours;
};

TrimNfa trimmedNfa(Nfa automaton, Starts starts, std::size_t letters) {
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
  for (std::vector<State>& start : starts) {
    std::erase_if(start, [&](State state) { return !isUseful[state]; });
    for (State& state : start) state = numbers[state];
  }
  result.starts = std::move(starts);
  return result;
}

/// The plain subset construction.
class Forwards {
 public:
  Forwards(TrimNfa automaton, Budget& budget)
      : subsets_(std::move(automaton.table)), colours_(std::move(automaton.colours)) {
    for (const std::vector<State>& start : automaton.starts) {
      budget.poll();
      starts_.push_back(subsets_.add(start));
    }
  }

  bool exploreUntil(std::size_t work, Budget& budget) { return subsets_.exploreUntil(work, budget); }

  SubsetAutomaton result(const std::vector<Variable>& tracks, Calculus& calculus) && {
    Dfa dfa(tracks, calculus.layout());
    Subsets subsets = std::move(subsets_);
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
    return {std::move(dfa), std::move(starts_)};
  }

 private:
  Subsets subsets_;
  std::vector<Colour> colours_;
  std::vector<State> starts_;
};

/// Brzozowski's way: subsets of the reversed automaton, from each atom of the colours, and then subsets of
/// those.
class Backwards {
 public:
  Backwards(const TrimNfa& automaton, Calculus& calculus)
      : first_(std::in_place, reversed(automaton.table)),
        letters_(automaton.table.letters),
        startOf_(automaton.colours.size(), noStart),
        starts_(automaton.starts.size()) {
    for (std::uint32_t start = 0; start < starts_; ++start) {
      for (const State state : automaton.starts[start]) startOf_[state] = start;
    }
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
      atoms_.emplace_back(first_->add(holders), atom);
    }
  }

  bool exploreUntil(std::size_t work, Calculus& calculus) {
    if (first_) {
      if (!first_->exploreUntil(work, calculus.budget())) return false;
      if (firstWork_ == 0) firstWork_ = first_->work() + workOfTurning(calculus.budget());
      if (work < firstWork_) return false;
      second_.emplace(turnedRound(calculus), calculus.budget());
    }
    return work > firstWork_ && second_->exploreUntil(work - firstWork_, calculus.budget());
  }

  SubsetAutomaton result(const std::vector<Variable>& tracks, Calculus& calculus) && {
    return std::move(*second_).result(tracks, calculus);
  }

 private:
  static constexpr std::uint32_t noStart = UINT32_MAX;

  /// With many starts, each member of a backward subset is copied a few times.
  std::size_t workOfTurning(Budget& budget) {
    std::size_t members = 0;
    for (std::size_t subset = 0; starts_ > 1 && subset < first_->size(); ++subset) {
      budget.poll();
      members += (*first_)[subset].size();
    }
    return 4 * members;
  }

  /// The starts that have a state in a backward subset, in ascending order.
  void findStartsMet(std::size_t subset, std::vector<std::uint32_t>& met) {
    met.clear();
    for (const State state : (*first_)[subset]) {
      const std::uint32_t start = startOf_[state];
      if (start != noStart && (met.empty() || met.back() != start)) met.push_back(start);
    }
    if (!std::ranges::is_sorted(met)) std::ranges::sort(met);
    met.erase(std::unique(met.begin(), met.end()), met.end());
  }

  /// Minimises the backward automaton, which costs less than to carry its equivalent states in every subset.
  TrimNfa turnedRound(Calculus& calculus) {
    Interner<std::uint32_t> startsMet;  // The first subset is empty, so none is the colour `never`.
    std::vector<std::uint32_t> met;
    Dfa backward;
    backward.letters = letters_;
    backward.next = std::move(first_->rows());
    for (std::size_t subset = 0; subset < first_->size(); ++subset) {
      calculus.budget().poll();
      findStartsMet(subset, met);
      backward.colours.push_back(startsMet.intern(met).number);
    }
    first_.reset();
    const std::vector<std::uint32_t> blockOf = equivalentStates(backward, calculus.budget());
    std::vector<State> members(*std::ranges::max_element(blockOf) + 1, Dfa::dead);
    for (State state = 0; state < backward.size(); ++state) members[blockOf[state]] = state;

    TrimNfa turned;
    turned.starts.resize(starts_);
    EdgeTable table;
    table.letters = letters_;
    for (const State member : members) {
      calculus.budget().poll();
      for (const std::uint32_t start : startsMet[backward.colours[member]])
        turned.starts[start].push_back(blockOf[member]);
      for (std::uint32_t letter = 0; letter < letters_; ++letter) {
        if (const State target = blockOf[backward.to(member, letter)])
          table.edges.push_back({letter, target});
      }
      table.endState();
    }
    turned.table = reversed(table);
    turned.colours.resize(members.size(), never);
    for (const auto& [subset, atom] : atoms_) {
      turned.colours[blockOf[subset]] = calculus.join(turned.colours[blockOf[subset]], atom);
    }
    return turned;
  }

  std::optional<Subsets> first_;
  std::optional<Forwards> second_;
  std::size_t letters_;
  std::size_t firstWork_ = 0;
  std::vector<std::uint32_t> startOf_;
  std::size_t starts_;
  std::vector<std::pair<State, Colour>> atoms_;  ///< Each with the subset of the states that hold it.
};

/// The starts share the initial states among them.
SubsetAutomaton racedSubsets(Nfa automaton, Starts starts, Calculus& calculus) {
  const std::vector<Variable> tracks = automaton.tracks;
  const TrimNfa trim =
      trimmedNfa(std::move(automaton), std::move(starts), calculus.layout().letters(tracks.size()));
  Forwards forwards(trim, calculus.budget());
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
  Starts starts{automaton.initial};
  SubsetAutomaton subsets = racedSubsets(std::move(automaton), std::move(starts), *this);
  subsets.automaton.initial = subsets.starts.front();
  return minimised(subsets.automaton, budget_);
}

SubsetAutomaton Calculus::determinisedFromEachState(Nfa automaton) {
  automaton.initial.clear();
  Starts starts;
  for (State state = 0; state < automaton.size(); ++state) {
    automaton.initial.push_back(state);
    starts.push_back({state});
  }
  return racedSubsets(std::move(automaton), std::move(starts), *this);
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
