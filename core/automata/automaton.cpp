#include "core/automata/automaton.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>

namespace sadic {
namespace {

std::vector<std::uint32_t> startsBySource(const std::vector<Transition>& transitions, std::size_t states) {
  std::vector<std::uint32_t> starts(states + 1);
  for (const Transition& transition : transitions) ++starts[transition.source + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  return starts;
}

void sortWithoutRepeats(std::vector<State>& states) {
  std::ranges::sort(states);
  states.erase(std::unique(states.begin(), states.end()), states.end());
}

}  // namespace

Automaton::Automaton(Alphabet alphabet, std::size_t states, std::vector<State> initial,
                     std::vector<Transition> transitions)
    : alphabet_(std::move(alphabet)), initial_(std::move(initial)), transitions_(std::move(transitions)) {
  sortWithoutRepeats(initial_);
  const auto isOutOfRange = [states, letters = alphabet_.size()](const Transition& t) {
    return t.source >= states || t.target >= states || t.letter >= letters;
  };
  if ((!initial_.empty() && initial_.back() >= states) || std::ranges::any_of(transitions_, isOutOfRange)) {
    throw std::out_of_range("an automaton names a state or a letter that it does not have");
  }
  starts_ = startsBySource(transitions_, states);
  if (!std::ranges::is_sorted(transitions_, {}, &Transition::source)) {
    std::vector<Transition> bySource(transitions_.size());
    std::vector<std::uint32_t> next = starts_;
    for (const Transition& transition : transitions_) bySource[next[transition.source]++] = transition;
    transitions_ = std::move(bySource);
  }
  const auto precedes = [](const Transition& x, const Transition& y) {
    return std::tuple(x.letter, x.target, merit(y.priority)) <
           std::tuple(y.letter, y.target, merit(x.priority));
  };
  for (State state = 0; state < states; ++state) {
    const std::span row(transitions_.data() + starts_[state], transitions_.data() + starts_[state + 1]);
    if (!std::ranges::is_sorted(row, precedes)) std::ranges::sort(row, precedes);
  }
  const auto kept = std::unique(transitions_.begin(), transitions_.end(), [](const auto& x, const auto& y) {
    return x.source == y.source && x.letter == y.letter && x.target == y.target;
  });
  if (kept != transitions_.end()) {
    transitions_.erase(kept, transitions_.end());
    starts_ = startsBySource(transitions_, states);
  }
}

std::span<const Transition> Automaton::from(State state, Letter letter) const {
  return std::ranges::equal_range(from(state), letter, {}, &Transition::letter);
}

bool Automaton::isDeterministic() const {
  const auto isChoice = [](const Transition& x, const Transition& y) {
    return x.source == y.source && x.letter == y.letter;
  };
  return initial_.size() <= 1 && std::ranges::adjacent_find(transitions_, isChoice) == transitions_.end();
}

bool Automaton::isBuchi() const {
  return std::ranges::all_of(transitions_,
                             [](const Transition& t) { return t.priority == 1 || t.priority == 2; });
}

std::vector<State> successors(const Automaton& automaton, const std::vector<State>& states, Letter letter) {
  std::vector<State> targets;
  for (const State state : states) {
    for (const Transition& transition : automaton.from(state, letter)) targets.push_back(transition.target);
  }
  sortWithoutRepeats(targets);
  return targets;
}

Automaton reachablePart(const Automaton& automaton, const std::vector<bool>& allowed,
                        std::vector<State>* origins) {
  std::vector<State> order;
  std::vector<State> numbers(automaton.size(), noState);
  const auto numberOf = [&](State state) {
    if (numbers[state] == noState) {
      numbers[state] = static_cast<State>(order.size());
      order.push_back(state);
    }
    return numbers[state];
  };
  std::vector<State> initial;
  for (const State state : automaton.initial()) {
    if (allowed[state]) initial.push_back(numberOf(state));
  }
  std::vector<Transition> transitions;
  transitions.reserve(automaton.transitions().size());
  for (State source = 0; source < order.size(); ++source) {
    // The queue tells which memory will be wanted, and in a large automaton the wait for it is most of the
    // cost.
    if (source + 16 < order.size()) {
      __builtin_prefetch(automaton.from(order[source + 16]).data());
      for (const Transition& t : automaton.from(order[source + 8])) __builtin_prefetch(&numbers[t.target]);
    }
    for (const Transition& t : automaton.from(order[source])) {
      if (allowed[t.target]) transitions.push_back({source, t.letter, numberOf(t.target), t.priority});
    }
  }
  if (transitions.size() < transitions.capacity() / 4) transitions.shrink_to_fit();
  if (origins != nullptr) *origins = order;
  return {automaton.alphabet(), order.size(), std::move(initial), std::move(transitions)};
}

Automaton overAlphabet(const Automaton& automaton, const Alphabet& alphabet) {
  std::vector<std::optional<Letter>> letters;
  letters.reserve(automaton.alphabet().size());
  for (const std::string& name : automaton.alphabet().names()) letters.push_back(alphabet.find(name));
  std::vector<Transition> transitions;
  for (const Transition& t : automaton.transitions()) {
    if (letters[t.letter]) transitions.push_back({t.source, *letters[t.letter], t.target, t.priority});
  }
  return {alphabet, automaton.size(), automaton.initial(), std::move(transitions)};
}

}  // namespace sadic
