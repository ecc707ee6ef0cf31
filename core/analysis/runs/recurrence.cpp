#include "core/analysis/runs/recurrence.hpp"

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/grammar/symbol_values.hpp"
#include "core/analysis/runs/group_test.hpp"
#include "core/base/bits.hpp"
#include "core/deciding/word/word_verdict.hpp"

namespace sadic {
namespace {

using StateSet = Bits;

StateSet stateSetOf(const std::vector<State>& states, const Automaton& automaton) {
  StateSet set(widthFor(automaton.size()));
  for (const State state : states) setBit(set.data(), state);
  return set;
}

bool isSubset(const StateSet& set, const StateSet& whole) {
  return hasAllBits(whole.data(), set.data(), set.size());
}

/// Where a stretch of a run ends, and the states from which it has read a letter.
struct Walk {
  State end = noState;
  StateSet visited;
  bool operator==(const Walk&) const = default;
};

Walk continued(Walk walk, const std::vector<Walk>& next) {
  if (walk.end == noState || next[walk.end].end == noState) return {};
  addBits(walk.visited.data(), next[walk.end].visited.data(), walk.visited.size());
  walk.end = next[walk.end].end;
  return walk;
}

/// A word's walk from each state.
struct WalkMonoid {
  using Value = std::vector<Walk>;
  const Automaton* automaton;

  Walk still(State state) const { return {state, stateSetOf({}, *automaton)}; }
  Value one() const {
    Value walks(automaton->size());
    for (State q = 0; q < walks.size(); ++q) walks[q] = still(q);
    return walks;
  }
  Value letter(Letter a) const {
    Value walks(automaton->size());
    for (const Transition& t : automaton->transitions()) {
      if (t.letter == a) walks[t.source] = {t.target, stateSetOf({t.source}, *automaton)};
    }
    return walks;
  }
  static Value product(Value left, const Value& right) {
    for (Walk& walk : left) walk = continued(std::move(walk), right);
    return left;
  }
};

class WalkedWord {
 public:
  WalkedWord(const Automaton& automaton, const InfiniteWord& word, Budget& budget)
      : monoid_{reserved(&automaton, budget)}, grammar_(word, budget), walks_(grammar_, monoid_) {}

  /// At a checkpoint, a transition is a whole walk. So a recurring transition shows many recurring states
  /// at once, and on a uniformly recurrent word, at a high enough checkpoint, all of them.
  StateSet recurring() {
    constexpr int mostClimbs = 4;
    StateSet found = stateSetOf({}, *monoid_.automaton);
    Integer level = 0;
    for (int round = 0;; ++round) {
      if (round < mostClimbs) level = grammar_.checkpointAfter(level);
      const Walk* walk = recurringWalkOutside(found, level);
      if (walk == nullptr) return found;
      addBits(found.data(), walk->visited.data(), found.size());
    }
  }

  Least window(const StateSet& recurring) {
    const Integer checkpoint = grammar_.checkpointAfter(0);
    const Integer farthest = parseNatural("10^30") * grammar_.length({GrammarSymbol::Kind::Blocks,
                                                                      grammar_.seed(checkpoint), checkpoint});
    for (Integer start = 1;;) {
      if (grammar_.morphic() != nullptr && start > farthest) return {farthest, false};
      const Integer next = nextCandidate(start, recurring);
      if (next == start) return {start, true};
      start = next;
    }
  }

 private:
  static const Automaton* reserved(const Automaton* automaton, Budget& budget) {
    budget.reserve(automaton->alphabet().size() * automaton->size() * automaton->size());
    return automaton;
  }

  Walk along(Walk walk, const std::vector<GrammarSymbol>& symbols) {
    for (const GrammarSymbol& symbol : symbols) walk = continued(std::move(walk), walks_(symbol));
    return walk;
  }

  const Walk* recurringWalkOutside(const StateSet& found, const Integer& level) {
    const InfiniteWord above = grammar_.wordAt(level);
    std::vector<Transition> transitions;
    std::vector<const Walk*> walks;
    std::vector<std::size_t> candidates;
    for (Letter a = 0; a < alphabetOf(above).size(); ++a) {
      const std::vector<Walk>& block = walks_({GrammarSymbol::Kind::Blocks, a, level});
      for (State q = 0; q < block.size(); ++q) {
        if (block[q].end == noState) continue;
        if (!isSubset(block[q].visited, found)) candidates.push_back(transitions.size());
        transitions.push_back({q, a, block[q].end, 1});
        walks.push_back(&block[q]);
      }
    }
    const auto chosen = firstGoodOne(candidates, [&](std::span<const std::size_t> group) {
      std::vector<Transition> marked = transitions;
      for (const std::size_t index : group) marked[index].priority = 2;
      const Automaton buchi(alphabetOf(above), monoid_.automaton->size(), monoid_.automaton->initial(),
                            std::move(marked));
      return verdictOn(buchi, above, grammar_.budget()) == Verdict::Accept;
    });
    return chosen ? walks[*chosen] : nullptr;
  }

  /// `start` if the window can start there, and otherwise the first later time that is not ruled out.
  Integer nextCandidate(const Integer& start, const StateSet& recurring) {
    SymbolReader reader(grammar_);
    const State first = along(monoid_.still(monoid_.automaton->initial().front()), reader.take(start)).end;
    const std::vector<GrammarSymbol> inside = reader.take(start);
    const Walk walk = along(monoid_.still(first), inside);
    if (walk.visited == recurring) return start;
    if (!isSubset(walk.visited, recurring)) return start + lastStray(first, inside, recurring) + 1;
    const std::optional<Integer> more = reader.readUntil(
        walk,
        [this](const Walk& before, const GrammarSymbol& symbol) { return continued(before, walks_(symbol)); },
        [&](const Walk& after) { return isSubset(recurring, after.visited); });
    return start + (more.value_or(1) + 1) / 2;
  }

  /// The last place in `symbols` where the run from `state` is outside `recurring`. There is one.
  Integer lastStray(State state, std::vector<GrammarSymbol> symbols, const StateSet& recurring) {
    for (Integer offset = 0;;) {
      std::size_t last = 0;
      State current = state;
      for (std::size_t i = 0; i < symbols.size(); ++i) {
        const Walk& walk = walks_(symbols[i])[current];
        if (!isSubset(walk.visited, recurring)) {
          last = i;
          state = current;
        }
        current = walk.end;
      }
      for (std::size_t i = 0; i < last; ++i) offset += grammar_.length(symbols[i]);
      if (symbols[last].isLetter()) return offset;
      symbols = grammar_.parts(symbols[last]);
    }
  }

  WalkMonoid monoid_;
  Grammar grammar_;
  SymbolValues<WalkMonoid> walks_;
};

}  // namespace

std::vector<State> recurringStates(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  const StateSet recurring = WalkedWord(automaton, word, budget).recurring();
  std::vector<State> states;
  forEachBit(recurring.data(), recurring.size(), [&](State q) { states.push_back(q); });
  return states;
}

Least semenovWindow(const Automaton& automaton, const InfiniteWord& word, const std::vector<State>& recurring,
                    Budget& budget) {
  return WalkedWord(automaton, word, budget).window(stateSetOf(recurring, automaton));
}

}  // namespace sadic
