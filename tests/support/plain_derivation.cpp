#include "tests/support/plain_derivation.hpp"

#include <map>
#include <utility>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"

namespace sadic::test {
namespace {

Automaton plainPull(const Automaton& automaton, const Substitution& substitution, Budget& budget) {
  return desubstitute(automaton, packed(substitution), automaton.alphabet(), budget);
}

/// The verdict on the fixed point of σ, whose images all start with one letter and are longer than that.
Verdict plainFixedPointVerdict(const Automaton& automaton, const Substitution& sigma, Budget& budget) {
  const Letter first = sigma(0).front();
  const PackedWord tail = packed(Word(sigma(first).begin() + 1, sigma(first).end()));
  std::vector<TransitionTable> powers;
  TransitionTable table = tableOf(automaton);
  for (; std::ranges::find(powers, table) == powers.end();
       table = desubstitute(table, packed(sigma), budget)) {
    powers.push_back(table);
  }
  Matrix stem = powers.front()[first];
  Matrix loop = Matrix::identity(automaton.size());
  bool looping = false;
  for (const TransitionTable& each : powers) {
    looping = looping || each == table;
    Matrix& part = looping ? loop : stem;
    part = product(part, matrixOf(each, tail, budget), budget);
  }
  const std::vector<bool> accepting = statesAcceptingLoop(loop, budget);
  return verdictOf(
      std::ranges::any_of(successors(stem, automaton.initial()), [&](State s) { return accepting[s]; }));
}

std::vector<std::uint32_t> mooreClasses(const std::vector<State>& targets, std::size_t degree,
                                        std::vector<std::uint32_t> classes) {
  for (std::size_t count = 0;;) {
    std::map<std::vector<std::uint32_t>, std::uint32_t> numbers;
    std::vector<std::uint32_t> refined;
    for (State state = 0; state < classes.size(); ++state) {
      std::vector<std::uint32_t> signature{classes[state]};
      for (std::size_t s = 0; s < degree; ++s) signature.push_back(classes[targets[state * degree + s]]);
      refined.push_back(numbers.emplace(signature, numbers.size()).first->second);
    }
    classes = refined;
    if (numbers.size() == count) return classes;
    count = numbers.size();
  }
}

std::vector<std::uint32_t> plainOutcomes(const std::vector<Automaton>& automata,
                                         const std::vector<State>& targets, const SubstitutionSet& set) {
  const std::size_t degree = set.size();
  const Components components = componentsOf(
      automata.size(), [&](State) { return degree; },
      [&](State state, std::size_t s) { return targets[state * degree + s]; });
  std::vector<DirectiveSequence> inner(components.count);
  for (std::size_t edge = 0; edge < targets.size(); ++edge) {
    const std::uint32_t c = components.of[edge / degree];
    if (c == components.of[targets[edge]]) inner[c].loop.push_back({static_cast<Letter>(edge % degree)});
  }
  DirectiveSequence anyValid;
  for (Letter i = 0; i < set.alphabet.size(); ++i) anyValid.loop.push_back({i});
  std::vector<std::uint32_t> bits(components.count);
  for (const State state : components.members) {
    const std::uint32_t c = components.of[state];
    if (isValid(std::exchange(inner[c], {}), set.alphabet.size())) {
      bits[c] |= plainVerdictOn(automata[state], set, anyValid) == Verdict::Accept ? 2 : 1;
    }
    for (std::size_t s = 0; s < degree; ++s) bits[c] |= bits[components.of[targets[state * degree + s]]];
  }
  std::vector<std::uint32_t> outcomes(automata.size());
  for (State state = 0; state < automata.size(); ++state) outcomes[state] = bits[components.of[state]];
  return outcomes;
}

}  // namespace

Verdict plainVerdictOn(const Automaton& automaton, const SubstitutionSet& set,
                       const DirectiveSequence& sequence) {
  Budget budget;
  Automaton desubstituted = automaton;
  for (const LetterPower& power : sequence.stem) {
    for (Integer k = 0; k < power.count; ++k)
      desubstituted = plainPull(desubstituted, set.substitutions[power.letter], budget);
  }
  Substitution sigma = identitySubstitution(set.alphabet.size());
  for (const LetterPower& power : sequence.loop) {
    for (Integer k = 0; k < power.count; ++k) sigma = compose(sigma, set.substitutions[power.letter]);
  }
  return plainFixedPointVerdict(desubstituted, sigma, budget);
}

VerdictAutomaton plainVerdicts(const Automaton& automaton, WordClass wordClass, Budget& budget) {
  VerdictAutomaton machine{.set = substitutionsOf(wordClass, automaton.alphabet())};
  std::map<std::vector<std::uint32_t>, State> numbers;
  std::vector<Automaton> automata;
  const auto numberOf = [&](const Automaton& whole) {
    Automaton desubstituted = trim(whole, budget);
    std::vector<std::uint32_t> key{static_cast<std::uint32_t>(desubstituted.initial().size())};
    for (const Transition& t : desubstituted.transitions())
      key.insert(key.end(), {t.source, t.letter, t.target, t.priority});
    const auto [entry, isNew] = numbers.emplace(key, automata.size());
    if (isNew) automata.push_back(std::move(desubstituted));
    return entry->second;
  };
  std::vector<State> targets;
  numberOf(automaton);
  for (std::size_t state = 0; state < automata.size(); ++state) {
    budget.explored("automata", automata.size());
    for (const Substitution& s : machine.set.substitutions)
      targets.push_back(numberOf(plainPull(automata[state], s, budget)));
  }
  const std::size_t degree = machine.set.size();
  const std::vector<std::uint32_t> outcomes = plainOutcomes(automata, targets, machine.set);
  const std::vector<std::uint32_t> classes = mooreClasses(targets, degree, outcomes);
  std::map<std::uint32_t, State> breadthFirst{{classes[0], 0}};
  std::vector<State> order{0};
  for (std::size_t i = 0; i < order.size(); ++i) {
    machine.outcomes.push_back(static_cast<Outcome>(outcomes[order[i]]));
    for (std::size_t s = 0; s < degree; ++s) {
      const State target = targets[order[i] * degree + s];
      const auto [entry, isNew] = breadthFirst.emplace(classes[target], order.size());
      if (isNew) order.push_back(target);
      machine.targets.push_back(entry->second);
    }
  }
  return machine;
}

}  // namespace sadic::test
