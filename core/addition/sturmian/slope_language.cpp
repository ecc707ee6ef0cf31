#include "core/addition/sturmian/slope_language.hpp"

#include "core/addition/sturmian/tail_automaton.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"

namespace sadic::addition::sturmian {

namespace {

bool settlesInEveryRun(const Dfa& sentence, Budget& budget) {
  TypeGraph open;
  for (State state = 0; state < sentence.size(); ++state) {
    const bool isOpen = sentence.colours[state] != noTails && sentence.colours[state] != allTails;
    for (Symbol symbol = 0; isOpen && symbol < slopeSymbols; ++symbol)
      open.edges.push_back({symbol, sentence.to(state, symbol)});
    open.addNode(0);
  }
  return circuitsOf(open, budget).empty();
}

/// Accepts on coming to the state of all tails.
Automaton settlingAutomaton(const Dfa& sentence) {
  std::vector<Transition> transitions;
  for (State state = 0; state < sentence.size(); ++state) {
    for (Symbol symbol = 0; symbol < slopeSymbols; ++symbol) {
      const State next = sentence.to(state, symbol);
      transitions.push_back({state, symbol, next, sentence.colours[next] == allTails ? 2U : 1U});
    }
  }
  return {Alphabet::numbered(slopeSymbols), sentence.size(), {sentence.initial}, std::move(transitions)};
}

/// Almost every slope has each finite pattern of quotients infinitely often. So its run ends in a component
/// that cannot be left, and takes all transitions there.
std::vector<Outcome> almostSureOutcomes(const Automaton& automaton, Budget& budget) {
  const Components components = componentsOf(automaton, budget);
  std::vector<std::optional<Outcome>> beyond(components.count);
  std::vector<Priority> largest(components.count);
  const auto outcomeOf = [&](std::uint32_t component) {
    return beyond[component].value_or(isAccepting(largest[component]) ? Outcome::All : Outcome::None);
  };
  for (const State state : components.members) {
    const std::uint32_t own = components.of[state];
    for (const Transition& transition : automaton.from(state)) {
      const std::uint32_t next = components.of[transition.target];
      largest[own] = std::max(largest[own], transition.priority);
      if (next != own) beyond[own] = either(beyond[own].value_or(outcomeOf(next)), outcomeOf(next));
    }
  }
  std::vector<Outcome> outcomes;
  outcomes.reserve(automaton.size());
  for (const std::uint32_t component : components.of) outcomes.push_back(outcomeOf(component));
  return outcomes;
}

SlopeLanguage languageOf(const Automaton& complete, QuotientClasses classes, Budget& budget) {
  SlopeLanguage language;
  language.quotients =
      withFewestClasses({reachablePart(complete, std::vector(complete.size(), true)), classes});
  language.outcomes = outcomesOf(language.quotients.automaton, budget);
  language.almostSure = almostSureOutcomes(language.quotients.automaton, budget);
  return language;
}

}  // namespace

SlopeLanguage slopeLanguageOf(const Dfa& sentence, const Tails& tails, Budget& budget) {
  if (settlesInEveryRun(sentence, budget)) {
    const QuotientAutomaton settling = overQuotients(settlingAutomaton(sentence), nullptr, budget);
    return languageOf(settling.automaton, settling.classes, budget);
  }
  const TailAutomata sides = automataFor(sentence.colours[sentence.initial], tails, budget);
  const QuotientAutomaton guessing = overQuotients(sides.inside, &sides.outside, budget);
  return languageOf(completed(determinise(reduce(guessing.automaton, budget), budget), budget),
                    guessing.classes, budget);
}

bool alwaysSettles(const SlopeLanguage& language) {
  const Components components = componentsOf(language.quotients.automaton);
  return std::ranges::none_of(language.quotients.automaton.transitions(), [&](const Transition& move) {
    return language.outcomes[move.source] == Outcome::Some &&
           components.of[move.source] == components.of[move.target];
  });
}

std::optional<Terms> slopeWith(Verdict verdict, const SlopeLanguage& language, Budget& budget) {
  const Automaton& automaton = language.quotients.automaton;
  const std::optional<Lasso> lasso =
      acceptedLasso(verdict == Verdict::Accept ? automaton : withOppositePriorities(automaton), budget);
  return lasso ? std::optional(quotientsOf(*lasso)) : std::nullopt;
}

Automaton withOppositePriorities(const Automaton& automaton) {
  std::vector<Transition> transitions = automaton.transitions();
  for (Transition& transition : transitions) ++transition.priority;
  return {automaton.alphabet(), automaton.size(), automaton.initial(), std::move(transitions)};
}

std::vector<Outcome> outcomesOf(const Automaton& automaton, Budget& budget) {
  const std::vector<bool> accepts = productiveStates(automaton, budget);
  const std::vector<bool> rejects = productiveStates(withOppositePriorities(automaton), budget);
  std::vector<Outcome> outcomes(automaton.size(), Outcome::Some);
  for (State state = 0; state < automaton.size(); ++state) {
    if (accepts[state] != rejects[state]) outcomes[state] = accepts[state] ? Outcome::All : Outcome::None;
  }
  return outcomes;
}

}  // namespace sadic::addition::sturmian
