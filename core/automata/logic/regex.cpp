#include "core/automata/logic/regex.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "core/automata/logic/blow_up.hpp"
#include "core/automata/logic/regex_syntax.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// Thompson's construction. A run accepts when it takes the silent way back of a `^w` infinitely often.
class ThompsonGraph {
 public:
  ThompsonGraph(std::string_view text, const Regex& regex, Budget& budget) : text_(text), budget_(budget) {
    append(regex, newNode());
  }

  /// Each transition is a silent path and then one letter.
  Automaton automaton(const Alphabet& alphabet) const {
    Interner<> states;
    const auto stateOf = [&](std::uint32_t node) { return states.intern(std::array{node}).number; };
    std::vector<State> initial{stateOf(0)};
    std::vector<Transition> transitions;
    std::vector<std::array<State, 2>> visitor(edges_.size(), {noState, noState});
    for (State source = 0; source < states.size(); ++source) {
      for (std::vector pending{std::pair(states[source][0], Priority{1})}; !pending.empty();) {
        budget_.poll();
        const auto [node, priority] = pending.back();
        pending.pop_back();
        if (std::exchange(visitor[node][priority - 1], source) == source) continue;
        for (const auto [label, target] : edges_[node]) {
          if (label == silent || label == wayBack) {
            pending.emplace_back(target, label == wayBack ? 2 : priority);
          } else if (label != anyLetter) {
            transitions.push_back({source, label, stateOf(target), priority});
          } else {
            for (Letter a = 0; a < alphabet.size(); ++a)
              transitions.push_back({source, a, stateOf(target), priority});
          }
        }
      }
    }
    return {alphabet, states.size(), std::move(initial), std::move(transitions)};
  }

 private:
  static constexpr Letter silent = UINT32_MAX;
  static constexpr Letter wayBack = UINT32_MAX - 1;
  static constexpr Letter anyLetter = UINT32_MAX - 2;
  struct Edge {
    Letter label;
    std::uint32_t target;
  };

  std::uint32_t newNode() {
    edges_.emplace_back();
    budget_.explored("states of the automaton", edges_.size());
    return static_cast<std::uint32_t>(edges_.size() - 1);
  }

  void link(std::uint32_t source, Letter label, std::uint32_t target) {
    edges_[source].push_back({label, target});
  }

  std::uint32_t linkToNew(std::uint32_t source, Letter label) {
    const std::uint32_t target = newNode();
    link(source, label, target);
    return target;
  }

  /// Adds the paths of `regex` from `start`, with no edge into `start`, and returns where they end.
  std::uint32_t append(const Regex& regex, std::uint32_t start) {
    using Kind = Regex::Kind;
    if (regex.kind == Kind::Single) return linkToNew(start, regex.letter);
    if (regex.kind == Kind::Any) return linkToNew(start, anyLetter);
    if (regex.kind == Kind::Repeat) {
      return blaming(text_, regex.span, [&] {
        if (const std::size_t rounds = regex.most.value_or(regex.least); rounds > 100)
          admitStates(budget_, rounds, 2);
        return appendRepeat(regex, start);
      });
    }
    if (regex.kind == Kind::Concatenation) {
      for (const Regex& operand : regex.operands) start = append(operand, start);
      return start;
    }
    const std::uint32_t end = newNode();
    if (regex.kind == Kind::Omega) {
      const std::uint32_t hub = linkToNew(start, silent);
      link(append(regex.operands.front(), hub), wayBack, hub);
    } else {
      for (const Regex& operand : regex.operands) link(append(operand, start), silent, end);
    }
    return end;
  }

  /// Adds the paths of `body` that read a letter, and a silent way from `start` to `skip` if it has another.
  /// Rounds that could each be skipped would give every round a transition to every later one.
  std::uint32_t appendRound(const Regex& body, std::uint32_t start, std::uint32_t skip) {
    const std::uint32_t entry = newNode();
    const std::uint32_t exit = append(body, entry);
    std::unordered_set<std::uint32_t> seen{entry};
    for (std::vector pending{entry}; !pending.empty();) {
      const std::uint32_t node = pending.back();
      pending.pop_back();
      for (const auto [label, target] : edges_[node]) {
        if (label != silent) {
          link(start, label, target);
        } else if (seen.insert(target).second) {
          pending.push_back(target);
        }
      }
    }
    if (seen.contains(exit)) link(start, silent, skip);
    return exit;
  }

  std::uint32_t appendRepeat(const Regex& repeat, std::uint32_t start) {
    const Regex& body = repeat.operands.front();
    const std::uint32_t end = newNode();
    // The last round that is demanded is also the loop, so that nested + do not double the size.
    const std::uint32_t rounds = repeat.most.value_or(std::max(repeat.least, 1U));
    for (std::uint32_t round = 0; round < rounds; ++round) {
      if (round >= repeat.least) link(start, silent, end);
      const bool loops = !repeat.most && round + 1 == rounds;
      const std::uint32_t entry = loops ? linkToNew(start, silent) : start;
      start = rounds > 1 ? appendRound(body, entry, end) : append(body, entry);
      if (loops) link(start, silent, entry);
    }
    link(start, silent, end);
    return end;
  }

  std::string_view text_;
  Budget& budget_;
  std::vector<std::vector<Edge>> edges_;
};

}  // namespace

Automaton automatonOfRegex(std::string_view text, const Alphabet& alphabet, Budget& budget) {
  const Regex regex = parseRegex(text, alphabet);
  return blaming(text, regex.span, [&] {
    return preferDeterministic(ThompsonGraph(text, regex, budget).automaton(alphabet), budget);
  });
}

}  // namespace sadic
