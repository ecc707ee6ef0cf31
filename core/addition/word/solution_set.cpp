#include "core/addition/word/solution_set.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/pacer.hpp"

namespace sadic::addition {
namespace {

constexpr std::size_t endlessDistance = std::numeric_limits<std::size_t>::max();

std::vector<std::size_t> distancesToAcceptance(const Nfa& automaton, Budget& budget) {
  std::vector<std::vector<State>> sources(automaton.size());
  std::vector<std::size_t> distances(automaton.size(), endlessDistance);
  std::vector<State> queue;
  Pacer pacer(budget);
  for (State state = 0; state < automaton.size(); ++state) {
    pacer.step();
    for (const Nfa::Edge edge : automaton.edges[state]) sources[edge.target].push_back(state);
    if (automaton.colours[state] == never) continue;
    distances[state] = 0;
    queue.push_back(state);
  }
  for (std::size_t at = 0; at < queue.size(); ++at) {
    for (const State source : sources[queue[at]]) {
      if (distances[source] != endlessDistance) continue;
      distances[source] = distances[queue[at]] + 1;
      queue.push_back(source);
    }
  }
  return distances;
}

/// The least value on one track of an automaton that accepts something: the least of the shortest numerals.
Integer leastValue(const Dfa& automaton, Variable track, PositionTree& tree, Calculus& calculus) {
  std::vector<Variable> others = automaton.tracks;
  std::erase(others, track);
  Nfa values = projected(automaton, others, calculus.layout());
  calculus.numeration().close(values, calculus);
  const std::vector<std::size_t> distances = distancesToAcceptance(values, calculus.budget());
  std::vector<State> states = values.initial;
  PositionTree::Numeral numeral;
  for (std::size_t left = distances[std::ranges::min(states, {}, [&](State one) { return distances[one]; })];
       left > 0; --left) {
    std::map<std::uint32_t, std::vector<State>> onward;
    for (const State state : states) {
      for (const Nfa::Edge edge : values.edges[state]) {
        if (distances[edge.target] == left - 1) onward[edge.letter].push_back(edge.target);
      }
    }
    numeral.push_back(static_cast<std::uint8_t>(onward.begin()->first));
    states = std::move(onward.begin()->second);
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
  }
  return tree.valueOf(numeral);
}

/// For each n up to `length`, the states that accept some word of n letters.
std::vector<std::vector<bool>> acceptingAfter(const Dfa& automaton, std::size_t length, Budget& budget) {
  std::vector<std::vector<bool>> accepts(length + 1, std::vector<bool>(automaton.size()));
  for (State state = 0; state < automaton.size(); ++state)
    accepts[0][state] = automaton.colours[state] != never;
  Pacer pacer(budget);
  for (std::size_t n = 1; n <= length; ++n) {
    for (State state = 0; state < automaton.size(); ++state) {
      pacer.step();
      for (std::size_t letter = 0; letter < automaton.letters && !accepts[n][state]; ++letter) {
        accepts[n][state] = accepts[n - 1][automaton.to(state, letter)];
      }
    }
  }
  return accepts;
}

Tuple tupleOf(const std::vector<std::uint32_t>& word, std::size_t tracks, std::size_t width,
              PositionTree& tree) {
  Tuple tuple(width);
  PositionTree::Numeral numeral(word.size());
  for (std::size_t track = 0; track < width; ++track) {
    std::ranges::transform(word, numeral.begin(), [&](std::uint32_t letter) {
      return static_cast<std::uint8_t>(letter >> tracks != 0 ? PositionTree::separator : letter >> track & 1);
    });
    tuple[track] = tree.valueOf(numeral);
  }
  return tuple;
}

/// Adds the tuples that go on from `start`, which is all that the automaton allows on those tracks.
void addFirstTuples(const Dfa& automaton, std::size_t width, std::size_t count, Tuple& start,
                    std::vector<Tuple>& tuples, PositionTree& tree, Calculus& calculus) {
  if (start.size() == width) {
    tuples.push_back(start);
    return;
  }
  const Variable track = automaton.tracks[start.size()];
  for (Dfa rest = automaton; rest.initial != Dfa::dead && tuples.size() < count;) {
    const Term excess = Term::of(track) - start.emplace_back(leastValue(rest, track, tree, calculus));
    addFirstTuples(start.size() == width ? automaton : calculus.both(automaton, calculus.zero(excess)), width,
                   count, start, tuples, tree, calculus);
    start.pop_back();
    if (tuples.size() < count) rest = calculus.both(automaton, calculus.natural(excess - 1));
  }
}

}  // namespace

std::vector<Tuple> firstTuples(const Dfa& automaton, std::size_t width, std::size_t count, PositionTree& tree,
                               Calculus& calculus) {
  std::vector<Tuple> tuples;
  Tuple start;
  if (automaton.initial != Dfa::dead && count > 0)
    addFirstTuples(automaton, width, count, start, tuples, tree, calculus);
  return tuples;
}

std::vector<Tuple> tuplesBelow(const Dfa& automaton, std::size_t width, const Integer& bound,
                               PositionTree& tree, Calculus& calculus) {
  if (bound <= 0) return {};
  Dfa bounded = automaton;
  for (std::size_t i = 0; i < width; ++i) {
    bounded =
        calculus.both(bounded, calculus.natural(Term::number(bound - 1) - Term::of(automaton.tracks[i])));
  }
  if (bounded.initial == Dfa::dead) return {};
  const std::size_t shortest =
      distancesToAcceptance(projected(bounded, {}, calculus.layout()), calculus.budget())[bounded.initial];
  const std::size_t length = std::max(shortest, tree.numeralOf(bound - 1, calculus.budget()).size());
  const std::vector<std::vector<bool>> accepts = acceptingAfter(bounded, length, calculus.budget());
  std::vector<Tuple> tuples;
  // A depth-first search, in which every branch that is entered ends in a tuple.
  std::vector<std::uint32_t> word;
  std::vector<State> path{bounded.initial};
  for (std::uint32_t letter = 0;;) {
    if (word.size() == length) {
      tuples.push_back(tupleOf(word, bounded.tracks.size(), width, tree));
      calculus.budget().explored("solutions", tuples.size());
    } else if (letter < bounded.letters) {
      const State target = bounded.to(path.back(), letter++);
      if (!accepts[length - word.size() - 1][target]) continue;
      word.push_back(std::exchange(letter, 0) - 1);
      path.push_back(target);
      continue;
    }
    if (word.empty()) break;
    letter = word.back() + 1;
    word.pop_back();
    path.pop_back();
  }
  std::ranges::sort(tuples);
  return tuples;
}

// A round of zeros leads back to the initial state. So the tuples are the paths that leave those zeros, and
// there are infinitely many if such a path meets a cycle.
std::optional<Integer> tupleCount(const Dfa& automaton, const PositionTree& tree, Budget& budget) {
  std::vector<State> starts;
  State onZeros = automaton.initial;
  for (unsigned bit = 0; bit < tree.roundBits(); ++bit, onZeros = automaton.to(onZeros, 0)) {
    for (std::size_t letter = 1; letter < automaton.letters; ++letter)
      starts.push_back(automaton.to(onZeros, letter));
  }
  std::vector<std::optional<Integer>> counts(automaton.size());
  std::vector<bool> isOpen(automaton.size());
  counts[Dfa::dead] = 0;
  Pacer pacer(budget);
  for (std::vector<State> pending = starts; !pending.empty(); pacer.step()) {
    const State state = pending.back();
    if (counts[state]) {
      pending.pop_back();
    } else if (isOpen[state]) {
      Integer& count = counts[state].emplace(automaton.colours[state] == never ? 0 : 1);
      for (std::size_t letter = 0; letter < automaton.letters; ++letter)
        count += *counts[automaton.to(state, letter)];
    } else {
      isOpen[state] = true;
      for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
        const State target = automaton.to(state, letter);
        if (counts[target]) continue;
        if (isOpen[target]) return std::nullopt;
        pending.push_back(target);
      }
    }
  }
  Integer total = automaton.colours[automaton.initial] == never ? 0 : 1;
  for (const State start : starts) total += *counts[start];
  return total;
}

// What a state accepts shows where in a numeral it is, so each is met at one digit only.
DigitAutomaton inWholeDigits(const Dfa& automaton, const PositionTree& tree, Budget& budget) {
  constexpr std::size_t mostEdges = 1'000'000;
  std::vector<unsigned> widths = tree.loopWidths();
  const std::size_t loopDigits = widths.size();
  widths.insert(widths.end(), tree.stemWidths().begin(), tree.stemWidths().end());
  const std::size_t tracks = automaton.tracks.size();
  DigitAutomaton result;
  std::map<State, State> numbers;
  std::vector<std::pair<State, std::size_t>> found;
  const auto numberOf = [&](State state, std::size_t digit) {
    const auto [entry, isNew] = numbers.try_emplace(state, static_cast<State>(found.size()));
    if (isNew) found.emplace_back(state, digit);
    return entry->second;
  };
  if (automaton.initial != Dfa::dead) numberOf(automaton.initial, 0);
  for (State source = 0; source < found.size(); ++source) {
    const auto [state, digit] = found[source];
    result.isAccepting.push_back(automaton.colours[state] != never);
    if (digit == widths.size()) continue;
    std::vector<std::pair<State, Tuple>> reached{{state, Tuple(tracks)}};
    for (unsigned bit = 0; bit < widths[digit]; ++bit) {
      for (const auto& [from, digits] : std::exchange(reached, {})) {
        budget.poll();
        for (std::size_t letter = 0; letter >> tracks == 0; ++letter) {
          if (automaton.to(from, letter) == Dfa::dead) continue;
          Tuple& longer = reached.emplace_back(automaton.to(from, letter), digits).second;
          for (std::size_t track = 0; track < tracks; ++track)
            longer[track] = 2 * longer[track] + (letter >> track & 1);
        }
        if (result.edges.size() + reached.size() > mostEdges) {
          throw LimitReached("this automaton is past the limit of 1,000,000 transitions for an export");
        }
      }
    }
    for (auto& [target, digits] : reached) {
      result.edges.push_back(
          {source, std::move(digits), numberOf(target, digit + 1 == loopDigits ? 0 : digit + 1)});
    }
    if (tree.stemWidths().empty()) continue;
    if (const State target = automaton.to(state, automaton.letters - 1)) {
      result.edges.push_back({source, Tuple(), numberOf(target, loopDigits)});
    }
  }
  return result;
}

}  // namespace sadic::addition
