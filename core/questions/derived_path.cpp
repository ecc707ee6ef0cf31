#include "core/questions/derived_path.hpp"

#include <map>
#include <set>
#include <utility>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/shortest_paths.hpp"
#include "core/base/overloaded.hpp"
#include "core/questions/sequence_outline.hpp"

namespace sadic {
namespace {

/// The source, letter and target of each step taken.
using Steps = std::set<std::tuple<State, Letter, State>>;

DerivedPath pathOfSteps(const Diagram& diagram, DerivedPath::Fate fate, const Steps& steps,
                        std::optional<State> end) {
  std::set<std::size_t> states;
  if (end) states.insert(*end);
  DerivedPath path{.fate = fate, .end = end};
  for (const auto& [source, letter, target] : steps) states.insert({source, target});
  for (std::size_t e = 0; e < diagram.edges.size(); ++e) {
    const DiagramEdge& edge = diagram.edges[e];
    const auto isTaken = [&](Letter letter) { return steps.contains({edge.source, letter, edge.target}); };
    if (std::ranges::any_of(edge.letters, isTaken)) path.edges.push_back(e);
  }
  path.states.assign(states.begin(), states.end());
  return path;
}

DerivedPath verdictPath(const Derivation& derivation, const Answer& answer, Budget& budget) {
  const VerdictAutomaton& machine = *derivation.verdicts;
  if (!judges(machine, answer)) return {};
  Steps steps;
  State state = 0;
  for (std::size_t i = 0; machine.isOpen(state); ++i) {
    budget.poll();
    const LetterPower power = directivePower(answer, i, budget);
    std::set<State> visited;
    for (State on = state; power.count > visited.size() && machine.isOpen(on) && visited.insert(on).second;) {
      steps.emplace(on, power.letter, machine.next(on, power.letter));
      on = machine.next(on, power.letter);
    }
    state = machine.next(state, power);
  }
  return pathOfSteps(derivation.diagram, DerivedPath::Fate::Settles, steps, state);
}

Letter substitutionIn(const Derivation& derivation, Letter letter) {
  return derivation.generated ? letter / static_cast<Letter>(derivation.set->alphabet.size()) : letter;
}

/// The sequence term by term, if that keeps its product with B small.
std::optional<Lasso> writtenOut(const DirectiveSequence& sequence, const Automaton& b) {
  const std::size_t mostTerms = 5'000'000 / (b.transitions().size() + b.size() + 1);
  Lasso terms;
  for (std::size_t i = 0; i < sequence.stem.size() + sequence.loop.size(); ++i) {
    const LetterPower& power = sequence.power(i);
    if (power.count + terms.stem.size() + terms.loop.size() > mostTerms) return std::nullopt;
    Word& part = i < sequence.stem.size() ? terms.stem : terms.loop;
    part.insert(part.end(), power.count.get_ui(), power.letter);
  }
  return terms;
}

/// State n · |B| + q is q before term n. With `overS`, B's letters count by their substitution alone.
Automaton runsOn(const Derivation& derivation, const Lasso& terms, bool overS) {
  const Automaton& b = *derivation.automaton;
  const auto size = static_cast<State>(b.size());
  const std::size_t count = terms.stem.size() + terms.loop.size();
  std::vector<Transition> transitions;
  for (State at = 0; at < count; ++at) {
    const auto next = static_cast<State>(at + 1 < count ? at + 1 : terms.stem.size());
    for (const Transition& t : b.transitions()) {
      if ((overS ? substitutionIn(derivation, t.letter) : t.letter) != terms.at(at)) continue;
      transitions.push_back({at * size + t.source, t.letter, next * size + t.target, t.priority});
    }
  }
  return {b.alphabet(), count * size, b.initial(), std::move(transitions)};
}

/// A run that no other outlives: one that ends in a loop if there is one.
struct LongestRun {
  State start = 0;
  std::vector<Transition> transitions;
  std::optional<std::size_t> loopStart;
};

LongestRun longestRunOf(const Automaton& runs) {
  // How many more steps a run can make from each state, found backwards from the dead ends.
  constexpr std::size_t forEver = SIZE_MAX;
  std::vector<std::size_t> life(runs.size(), forEver);
  std::vector<std::size_t> open(runs.size());
  std::vector<std::vector<State>> sources(runs.size());
  std::vector<State> ended;
  for (const Transition& t : runs.transitions()) sources[t.target].push_back(t.source);
  for (State q = 0; q < runs.size(); ++q) {
    open[q] = runs.from(q).size();
    if (open[q] > 0) continue;
    life[q] = 0;
    ended.push_back(q);
  }
  for (std::size_t at = 0; at < ended.size(); ++at) {
    for (const State source : sources[ended[at]]) {
      if (--open[source] > 0) continue;
      life[source] = life[ended[at]] + 1;
      ended.push_back(source);
    }
  }

  LongestRun run{std::ranges::max(runs.initial(), {}, [&](State q) { return life[q]; })};
  std::vector<std::optional<std::size_t>> visitedAt(runs.size());
  State q = run.start;
  for (; life[q] > 0 && !visitedAt[q]; q = run.transitions.back().target) {
    visitedAt[q] = run.transitions.size();
    run.transitions.push_back(
        std::ranges::max(runs.from(q), {}, [&](const Transition& t) { return life[t.target]; }));
  }
  run.loopStart = visitedAt[q];
  return run;
}

/// A loop that a rejected word only passes through would look like one that it stays in, so those are left
/// out.
DerivedPath rejectedPath(const Derivation& derivation, const Automaton& runs, const Lasso& terms,
                         const Alphabet& names) {
  const auto size = static_cast<State>(derivation.automaton->size());
  LongestRun run = longestRunOf(runs);
  for (Transition& t : run.transitions) t = {t.source % size, t.letter, t.target % size, t.priority};
  const std::span<const Transition> all(run.transitions);
  const std::size_t stem = run.loopStart.value_or(all.size());

  Steps steps;
  std::set<State> onLoop;
  for (const Transition& t : all.subspan(stem)) {
    steps.emplace(t.source, t.letter, t.target);
    onLoop.insert(t.source);
  }
  const State last = stem == 0 ? run.start : all[stem - 1].target;
  std::map<State, const Transition*> lastExit;
  for (const Transition& t : all.first(stem)) lastExit[t.source] = &t;
  for (State q = run.start; q != last && !onLoop.contains(q); q = lastExit.at(q)->target)
    steps.emplace(q, lastExit.at(q)->letter, lastExit.at(q)->target);

  if (run.loopStart)
    return pathOfSteps(derivation.diagram, DerivedPath::Fate::NeverAccepts, steps, std::nullopt);
  DerivedPath path = pathOfSteps(derivation.diagram, DerivedPath::Fate::Dies, steps, last);
  path.termsRead = stem;
  path.unread = names.name(terms.at(stem));
  return path;
}

DerivedPath runsPath(const Derivation& derivation, const SequenceChoice& chosen, Budget& budget) {
  // A B over S judges a sequence by all of its words, and not by the one expansion that letters pick.
  if (derivation.automaton->initial().empty() || (chosen.terms && !derivation.generated)) return {};
  const std::optional<Lasso> terms =
      writtenOut(chosen.terms.value_or(chosen.sequence), *derivation.automaton);
  if (!terms) return {.fate = DerivedPath::Fate::TooLong};
  const Automaton product = runsOn(derivation, *terms, !chosen.terms);
  std::vector<State> origins;
  const Automaton accepting = reachablePart(product, productiveStates(product, budget), &origins);
  if (accepting.size() == 0) {
    return rejectedPath(derivation, product, *terms,
                        chosen.terms ? derivation.diagram.alphabet : chosen.set.displayNames());
  }
  const auto size = static_cast<State>(derivation.automaton->size());
  Steps steps;
  for (const Transition& t : accepting.transitions())
    steps.emplace(origins[t.source] % size, t.letter, origins[t.target] % size);
  return pathOfSteps(derivation.diagram, DerivedPath::Fate::Accepts, steps, std::nullopt);
}

DerivedPath startWordPath(const Derivation& derivation, const Word& start) {
  Steps steps;
  State state = 0;
  for (const Letter letter : start) {
    const State target = derivation.startWords->next(state, letter);
    steps.emplace(std::exchange(state, target), letter, target);
  }
  return pathOfSteps(derivation.diagram, DerivedPath::Fate::Settles, steps, state);
}

}  // namespace

DerivedPath pathThrough(const Derivation& derivation, const Answer& answer, Budget& budget) {
  return std::visit(
      Overloaded{[&](WordClass) { return verdictPath(derivation, answer, budget); },
                 [&](const SetQuestion&) { return runsPath(derivation, *answer.sequence(), budget); },
                 [&](const MorphicSystem&) {
                   return startWordPath(derivation, answer.chosen->as<MorphicChoice>()->start);
                 }},
      *derivation.family);
}

StateMeaning meaningOf(const Derivation& derivation, State state, const Diagram& original, Budget& budget) {
  const Automaton derived = automatonOf(derivation.diagram);
  StateMeaning meaning{state, ShortestPaths(derived, derived.initial()).wordTo(state)};
  if (!derivation.set) return meaning;

  Automaton desubstituted = automatonOf(original);
  for (Letter& s : meaning.path) {
    s = substitutionIn(derivation, s);
    desubstituted = desubstitute(desubstituted, packed(derivation.set->substitutions[s]),
                                 desubstituted.alphabet(), budget);
  }
  std::vector<State> origins;
  meaning.automaton =
      diagramOf(reachablePart(desubstituted, std::vector<bool>(desubstituted.size(), true), &origins));
  for (State q = 0; q < origins.size(); ++q)
    meaning.automaton->states[q].name = original.stateName(origins[q]);
  return meaning;
}

}  // namespace sadic
