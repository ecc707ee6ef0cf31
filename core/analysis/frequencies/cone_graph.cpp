#include "core/analysis/frequencies/cone_graph.hpp"

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/determinise.hpp"

namespace sadic {
namespace {

/// A complete deterministic parity automaton with the initial state 0.
struct ConeMachine {
  std::size_t letters = 0;
  std::vector<Transition> transitions;  ///< By source, and then by letter.
  /// Whether an open state counts for the verdicts that staying among open states gives.
  bool countsOpenCycles = true;
};

ConeMachine machineOfClass(const VerdictAutomaton& machine) {
  ConeMachine result{.letters = 3, .countsOpenCycles = false};
  result.transitions.reserve(3 * machine.size());
  for (State state = 0; state < machine.size(); ++state) {
    const Priority priority = machine.isOpen(state) ? 0 : machine.outcomes[state] == Outcome::All ? 2 : 1;
    for (Letter s = 0; s < 3; ++s) result.transitions.push_back({state, s, machine.next(state, s), priority});
  }
  return result;
}

ConeMachine machineOfSet(const Automaton& deterministic) {
  const Automaton b = reachablePart(deterministic, std::vector<bool>(deterministic.size(), true));
  const auto sink = static_cast<State>(b.size());
  ConeMachine result{.letters = b.alphabet().size()};
  result.transitions.reserve(result.letters * (sink + 1));
  for (State state = 0; state <= sink; ++state) {
    for (Letter s = 0; s < result.letters; ++s) {
      const bool isStuck = state == sink || b.from(state, s).empty();
      result.transitions.push_back(isStuck ? Transition{state, s, sink, 1} : b.from(state, s).front());
    }
  }
  return result;
}

/// The states from which some sequence gets this verdict.
std::vector<bool> statesAllowing(Verdict verdict, const ConeMachine& machine, Budget& budget) {
  std::vector<Transition> transitions = machine.transitions;
  for (Transition& t : transitions) {
    if (!machine.countsOpenCycles && t.priority == 0) {
      t.priority = 1;
    } else if (verdict == Verdict::Reject) {
      ++t.priority;
    }
  }
  const std::size_t states = transitions.size() / machine.letters;
  return productiveStates({Alphabet::numbered(machine.letters), states, {0}, std::move(transitions)}, budget);
}

ConeGraph shadedGraph(ConeSystem cones, const SubstitutionSet& set, const ConeMachine& machine,
                      Budget& budget) {
  ConeGraph graph;
  graph.set = set;
  graph.cones = std::move(cones);
  const std::vector<bool> accepts = statesAllowing(Verdict::Accept, machine, budget);
  const std::vector<bool> rejects = statesAllowing(Verdict::Reject, machine, budget);
  graph.targets.reserve(machine.transitions.size());
  for (const Transition& t : machine.transitions) graph.targets.push_back(t.target);
  graph.shades.reserve(accepts.size());
  for (State node = 0; node < accepts.size(); ++node)
    graph.shades.push_back(
        static_cast<Shade>((accepts[node] ? Accepted : NoShade) | (rejects[node] ? Rejected : NoShade)));
  return graph;
}

}  // namespace

ConeGraph coneGraphOf(ConeSystem cones, const VerdictAutomaton& machine, Budget& budget) {
  return shadedGraph(std::move(cones), machine.set, machineOfClass(machine), budget);
}

ConeGraph coneGraphOf(ConeSystem cones, const SubstitutionSet& set, const Automaton& b, Budget& budget) {
  return shadedGraph(std::move(cones), set, machineOfSet(determinise(b, budget)), budget);
}

}  // namespace sadic
