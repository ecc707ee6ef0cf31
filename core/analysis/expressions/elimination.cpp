#include "core/analysis/expressions/elimination.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/automata/emptiness.hpp"

namespace sadic {
namespace {

/// A graph with an expression on each edge.
class LabelledGraph {
 public:
  /// Has the states of an automaton, and two more.
  explicit LabelledGraph(std::size_t states) : out_(states + 2), in_(states + 2) {}

  State source() const { return static_cast<State>(out_.size() - 2); }
  State sink() const { return source() + 1; }

  void add(State from, const RegularExpression& label, State to) {
    out_[from][to] = unionOf(out_[from][to], label);
    in_[to].insert(from);
  }

  /// The words from the source to the sink.
  std::optional<RegularExpression> paths(std::size_t longest, Budget& budget) && {
    std::vector<State> left = usefulStates();
    while (!left.empty()) {
      const auto cheapest = std::ranges::min_element(left, {}, [&](State state) { return cost(state); });
      if (!eliminate(*cheapest, longest, budget)) return std::nullopt;
      left.erase(cheapest);
    }
    return out_[source()][sink()];
  }

 private:
  /// Removes the states that are on no path, and lists the others.
  std::vector<State> usefulStates() {
    std::set<State> forward{source()};
    std::set<State> backward{sink()};
    for (std::size_t found = 0; found < forward.size() + backward.size();) {
      found = forward.size() + backward.size();
      for (const State state : forward) {
        for (const auto& edge : out_[state]) forward.insert(edge.first);
      }
      for (const State state : backward) backward.insert(in_[state].begin(), in_[state].end());
    }
    std::vector<State> useful;
    for (State state = 0; state < source(); ++state) {
      if (forward.contains(state) && backward.contains(state)) {
        useful.push_back(state);
      } else {
        remove(state);
      }
    }
    return useful;
  }

  /// How many letters the labels gain when the state goes (Delgado and Morais, 2004).
  std::ptrdiff_t cost(State state) const {
    const bool loops = out_[state].contains(state);
    const std::ptrdiff_t entries = std::ssize(in_[state]) - (loops ? 1 : 0);
    const std::ptrdiff_t exits = std::ssize(out_[state]) - (loops ? 1 : 0);
    const auto length = [&](State from, State to) { return std::ptrdiff_t(out_[from].at(to).length()); };
    std::ptrdiff_t gain = loops ? length(state, state) * (entries * exits - 1) : 0;
    for (const State from : in_[state]) gain += from == state ? 0 : length(from, state) * (exits - 1);
    for (const auto& edge : out_[state])
      gain += edge.first == state ? 0 : length(state, edge.first) * (entries - 1);
    return gain;
  }

  bool eliminate(State state, std::size_t longest, Budget& budget) {
    const RegularExpression loop = starOf(out_[state][state]);
    out_[state].erase(state);
    in_[state].erase(state);
    for (const State from : in_[state]) {
      const RegularExpression arrival = productOf(out_[from].at(state), loop);
      for (const auto& [to, label] : out_[state]) {
        budget.poll();
        add(from, productOf(arrival, label), to);
        if (out_[from].at(to).length() > longest) return false;
      }
    }
    remove(state);
    return true;
  }

  void remove(State state) {
    for (const auto& edge : std::exchange(out_[state], {})) in_[edge.first].erase(state);
    for (const State from : std::exchange(in_[state], {})) out_[from].erase(state);
  }

  std::vector<std::map<State, RegularExpression>> out_;
  std::vector<std::set<State>> in_;
};

}  // namespace

// An accepting run enters some state f infinitely often by an accepting transition. It is a first way to f,
// and then ways from f to the next such entry.
std::optional<RegularExpression> expressionOf(const Automaton& buchi, std::size_t longest, Budget& budget) {
  if (buchi.size() > longest) return std::nullopt;
  const Components components = componentsOf(buchi, budget);
  std::set<State> recurring;
  for (const Transition& t : buchi.transitions()) {
    if (isAccepting(t.priority) && components.of[t.source] == components.of[t.target])
      recurring.insert(t.target);
  }
  RegularExpression whole;
  for (const State f : recurring) {
    LabelledGraph stems(buchi.size());
    LabelledGraph loops(buchi.size());
    for (const State state : buchi.initial()) stems.add(stems.source(), emptyWordExpression(), state);
    stems.add(f, emptyWordExpression(), stems.sink());
    loops.add(loops.source(), emptyWordExpression(), f);
    for (const Transition& t : buchi.transitions()) {
      const RegularExpression letter = letterExpression(t.letter);
      if (t.source != f) stems.add(t.source, letter, t.target);
      loops.add(t.source, letter, t.target == f && isAccepting(t.priority) ? loops.sink() : t.target);
    }
    const std::optional<RegularExpression> stem = std::move(stems).paths(longest, budget);
    const std::optional<RegularExpression> loop =
        stem ? std::move(loops).paths(longest, budget) : std::nullopt;
    if (!loop) return std::nullopt;
    whole = unionOf(whole, productOf(*stem, omegaOf(*loop)));
    if (whole.length() > longest) return std::nullopt;
  }
  return whole;
}

std::optional<RegularExpression> settlingExpression(const VerdictAutomaton& machine, Verdict verdict,
                                                    std::size_t longest, Budget& budget) {
  if (machine.size() > longest + 2) return std::nullopt;
  const Outcome goal = verdict == Verdict::Accept ? Outcome::All : Outcome::None;
  LabelledGraph graph(machine.size());
  graph.add(graph.source(), emptyWordExpression(), 0);
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.outcomes[state] == goal) graph.add(state, emptyWordExpression(), graph.sink());
    for (Letter s = 0; s < machine.set.size() && machine.isOpen(state); ++s)
      graph.add(state, letterExpression(s), machine.next(state, s));
  }
  return std::move(graph).paths(longest, budget);
}

}  // namespace sadic
