#include "core/automata/operations/product.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/alternating_cycles.hpp"
#include "core/automata/operations/priorities.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

Automaton productUnder(Connective connective, const Automaton& left, const Automaton& right, Budget& budget) {
  budget.reserve(left.initial().size() * right.initial().size() * sizeof(StatePair));
  std::vector<StatePair> starts;
  for (const State p : left.initial()) {
    for (const State q : right.initial()) starts.push_back({p, q});
  }
  const PairGraph graph =
      pairGraphOf(withFewestPriorities(left, Passing::Rejecting, budget),
                  withFewestPriorities(withSameLetters(right, left.alphabet()), Passing::Rejecting, budget),
                  starts, budget);
  const Automaton product = parityAutomatonOf(graph, starts.size(), connective, left.alphabet(), budget);
  return withFewestPriorities(trim(product, budget), Passing::LikeSource, budget);
}

}  // namespace

Automaton intersect(const Automaton& left, const Automaton& right, Budget& budget) {
  return productUnder([](bool x, bool y) { return x && y; }, left, right, budget);
}

Automaton unite(const Automaton& left, const Automaton& right, Budget& budget) {
  if (!left.isDeterministic() || !right.isDeterministic()) return disjointSum(left, right);
  return productUnder([](bool x, bool y) { return x || y; }, completed(left, budget),
                      completed(right, budget), budget);
}

Automaton symmetricDifference(const Automaton& left, const Automaton& right, Budget& budget) {
  if (!left.isDeterministic() || !right.isDeterministic()) {
    throw std::invalid_argument("a symmetric difference needs deterministic automata");
  }
  return productUnder([](bool x, bool y) { return x != y; }, completed(left, budget),
                      completed(right, budget), budget);
}

Automaton disjointSum(const Automaton& left, const Automaton& right) {
  const Automaton second = withSameLetters(right, left.alphabet());
  const auto shift = static_cast<State>(left.size());
  std::vector<State> initial = left.initial();
  std::vector<Transition> transitions = left.transitions();
  for (const State state : second.initial()) initial.push_back(shift + state);
  for (const Transition& t : second.transitions()) {
    transitions.push_back({shift + t.source, t.letter, shift + t.target, t.priority});
  }
  return {left.alphabet(), left.size() + second.size(), std::move(initial), std::move(transitions)};
}

Automaton completed(const Automaton& automaton, Budget& budget) {
  budget.reserve(2 * (automaton.size() + 1) * automaton.alphabet().size() * sizeof(Transition));
  const auto sink = static_cast<State>(automaton.size());
  std::vector<Transition> transitions = automaton.transitions();
  for (State state = 0; state < sink; ++state) {
    budget.poll();
    auto next = automaton.from(state).begin();
    const auto end = automaton.from(state).end();
    for (Letter letter = 0; letter < automaton.alphabet().size(); ++letter) {
      if (next == end || next->letter != letter) transitions.push_back({state, letter, sink, 1});
      while (next != end && next->letter == letter) ++next;
    }
  }
  if (transitions.size() == automaton.transitions().size() && !automaton.initial().empty()) return automaton;
  for (Letter letter = 0; letter < automaton.alphabet().size(); ++letter) {
    transitions.push_back({sink, letter, sink, 1});
  }
  return {automaton.alphabet(), automaton.size() + 1,
          automaton.initial().empty() ? std::vector{sink} : automaton.initial(), std::move(transitions)};
}

Automaton withSameLetters(const Automaton& automaton, const Alphabet& alphabet) {
  const Alphabet& own = automaton.alphabet();
  if (own == alphabet) return automaton;
  if (own.size() != alphabet.size() || !std::ranges::all_of(own.names(), [&](const std::string& name) {
        return alphabet.find(name).has_value();
      })) {
    throw InputError("the two automata need the same letters, but the first has " + alphabet.listed() +
                     " and the second has " + own.listed());
  }
  return overAlphabet(automaton, alphabet);
}

}  // namespace sadic
