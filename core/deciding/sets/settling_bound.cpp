#include "core/deciding/sets/settling_bound.hpp"

#include <array>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/automata/shortest_paths.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// The finite sequences that can still go both ways. A transition has priority 2 where one more is counted.
struct OpenPrefixes {
  Automaton graph;
  Interner<State> triples;  ///< The states of the accepted sequences, the rejected ones and the counter.
};

/// `accepted` and `rejected` are trimmed, and `counter` is deterministic.
OpenPrefixes openPrefixes(const Automaton& accepted, const Automaton& rejected, const Automaton& counter,
                          Budget& budget) {
  Interner<State> triples;
  std::vector<State> initial;
  for (const State p : accepted.initial()) {
    for (const State q : rejected.initial())
      initial.push_back(triples.intern(std::array{p, q, counter.initial().front()}).number);
  }
  std::vector<Transition> transitions;
  for (State source = 0; source < triples.size(); ++source) {
    budget.explored("sequences whose verdict is open", triples.size());
    const std::array at{triples[source][0], triples[source][1], triples[source][2]};
    for (const Transition& count : counter.from(at[2])) {
      for (const Transition& yes : accepted.from(at[0], count.letter)) {
        for (const Transition& no : rejected.from(at[1], count.letter)) {
          const State target = triples.intern(std::array{yes.target, no.target, count.target}).number;
          transitions.push_back({source, count.letter, target, count.priority});
        }
      }
    }
  }
  Automaton graph(accepted.alphabet(), triples.size(), std::move(initial), std::move(transitions));
  return {std::move(graph), std::move(triples)};
}

Lasso lassoFrom(const Automaton& automaton, State state, Budget& budget) {
  return acceptedLasso({automaton.alphabet(), automaton.size(), {state}, automaton.transitions()}, budget)
      .value();
}

SettlingBound measure(const Automaton& accepted, const Automaton& rejected, const Automaton& counter,
                      Budget& budget) {
  const auto [graph, triples] = openPrefixes(accepted, rejected, counter, budget);
  const Components components = componentsOf(graph, budget);
  SettlingBound bound{.alphabet = graph.alphabet()};
  for (const Transition& t : graph.transitions()) {
    if (t.priority != 2 || components.of[t.source] != components.of[t.target]) continue;
    std::vector<bool> isSource(graph.size());
    isSource[t.source] = true;
    Word loop = ShortestPaths(graph, {t.target}).wordToAny(isSource).value();
    loop.insert(loop.begin(), t.letter);
    bound.fork = {ShortestPaths(graph, graph.initial()).wordToAny(isSource).value(), std::move(loop),
                  lassoFrom(accepted, triples[t.source][0], budget),
                  lassoFrom(rejected, triples[t.source][1], budget)};
    return bound;
  }
  // One more than the most that an open prefix holds.
  std::vector<std::size_t> needed(components.count, 1);
  for (const State state : components.members) {
    std::size_t& here = needed[components.of[state]];
    for (const Transition& t : graph.from(state))
      here = std::max(here, needed[components.of[t.target]] + t.priority - 1);
  }
  bound.count = 0;
  for (const State state : graph.initial())
    bound.count = std::max(*bound.count, needed[components.of[state]]);
  return bound;
}

Automaton rejectedSequences(const SetQuestion& question, const Automaton& b, Budget& budget) {
  const bool hasOneWord = question.reading == Reading::Generated || question.isOverValidSequences();
  if (hasOneWord && (question.automaton.isDeterministic() ||
                     (!b.isDeterministic() && question.automaton.size() < b.size()))) {
    SetQuestion opposite = question;
    opposite.automaton = complement(question.automaton, budget);
    return acceptedSequences(opposite, budget);
  }
  return reduce(intersect(eligibleSequences(question, budget), complement(b, budget), budget), budget);
}

/// The same sequences with their congenial letters, if they are weakly primitive.
SetQuestion overPrimitiveExpansions(SetQuestion question, Budget& budget) {
  if (question.isOverValidSequences()) question.restriction = eligibleSequences(question, budget);
  question.reading = Reading::Generated;
  question.weaklyPrimitive = true;
  return question;
}

}  // namespace

DirectiveSequence Fork::branch(Verdict verdict, std::size_t repeats) const {
  const Lasso& tail = verdict == Verdict::Accept ? accepted : rejected;
  Word start = stem;
  for (std::size_t n = 0; n < repeats; ++n) start.insert(start.end(), loop.begin(), loop.end());
  start.insert(start.end(), tail.stem.begin(), tail.stem.end());
  return packed(Lasso{start, tail.loop});
}

SettlingBound settlingBoundOf(const SetQuestion& question, Budget& budget) {
  const SetQuestion primitive = overPrimitiveExpansions(question, budget);
  const bool inPartialQuotients = !isEmpty(eligibleSequences(primitive, budget), budget);
  const SetQuestion& asked = inPartialQuotients ? primitive : question;
  const Automaton b = acceptedSequences(asked, budget);
  const Automaton counter = inPartialQuotients
                                ? ignoringLetters(weaklyPrimitiveSequences(asked.set, budget), asked.set)
                                : acceptingEverything(b.alphabet());
  SettlingBound bound = measure(b, rejectedSequences(asked, b, budget), counter, budget);
  bound.inPartialQuotients = inPartialQuotients;
  return bound;
}

}  // namespace sadic
