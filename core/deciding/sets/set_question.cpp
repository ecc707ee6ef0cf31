#include "core/deciding/sets/set_question.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/interner.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/deciding/sets/congenial.hpp"
#include "core/deciding/sets/properties.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/words/support.hpp"

namespace sadic {
namespace {

/// The next word in the order of length and then of letters.
void advanceWord(Word& word, std::size_t letters) {
  for (std::size_t at = word.size(); at-- > 0;) {
    if (++word[at] < letters) return;
    word[at] = 0;
  }
  word.push_back(0);
}

std::optional<Lasso> shortCounterexample(const Automaton& eligible, const Automaton& b, Budget& budget) {
  constexpr std::size_t work = 400'000;
  const std::size_t tries =
      std::clamp<std::size_t>(work / (1 + b.transitions().size() + eligible.transitions().size()), 4, 120);
  Word word{0};
  for (std::size_t tried = 0; tried < tries; advanceWord(word, b.alphabet().size())) {
    for (auto cut = word.begin(); cut != word.end(); ++cut, ++tried) {
      Lasso lasso{{word.begin(), cut}, {cut, word.end()}};
      if (acceptsSequence(eligible, packed(lasso), budget) && !acceptsSequence(b, packed(lasso), budget))
        return lasso;
    }
  }
  return std::nullopt;
}

SetOutcome outcomeWith(const Automaton& b, std::optional<Lasso> rejected, Budget& budget) {
  SetOutcome result{.accepted = acceptedLasso(b, budget), .rejected = std::move(rejected)};
  if (result.accepted) result.outcome = result.rejected ? Outcome::Some : Outcome::All;
  return result;
}

Automaton asBuchi(const Automaton& reduced, Budget& budget) {
  return reduced.isBuchi() ? reduced : reduce(toBuchi(reduced, budget), budget);
}

/// Simulation cannot see that several guesses together cover every sequence. A short try at determinising
/// can.
Automaton deterministicIfNoLarger(const Automaton& b, Budget& budget) {
  constexpr std::size_t largestTried = 60;
  if (b.isDeterministic() || b.size() > largestTried) return b;
  const std::optional<Automaton> parity =
      determiniseWithin(std::min(20 + 3 * b.size(), budget.limits().states), b, budget);
  if (!parity) return b;
  const Automaton buchi = asBuchi(*parity, budget);
  return buchi.size() <= b.size() ? buchi : b;
}

Automaton withinRestrictions(const Automaton& sequences, const SetQuestion& question, Budget& budget) {
  Automaton b = reduce(sequences, budget);
  const auto restrictTo = [&](const Automaton& overS) {
    const Automaton small = reduce(overS, budget);
    const bool hasLetters = question.reading == Reading::Generated;
    b = reduce(intersect(b, hasLetters ? ignoringLetters(small, question.set) : small, budget), budget);
  };
  if (question.restriction) restrictTo(*question.restriction);
  if (question.weaklyPrimitive && !question.isOverValidSequences()) {
    restrictTo(weaklyPrimitiveSequences(question.set, budget));
  }
  return deterministicIfNoLarger(asBuchi(b, budget), budget);
}

}  // namespace

Automaton acceptingEverything(const Alphabet& alphabet) {
  std::vector<Transition> loops(alphabet.size());
  for (Letter a = 0; a < loops.size(); ++a) loops[a] = {0, a, 0, 2};
  return {alphabet, 1, {0}, std::move(loops)};
}

Automaton weaklyPrimitiveSequences(const SubstitutionSet& set, Budget& budget) {
  const std::vector<Support> steps(set.substitutions.begin(), set.substitutions.end());
  std::vector<Support> blocks{Support(identitySubstitution(set.alphabet.size()))};
  Interner<std::uint64_t> supports;
  supports.intern(blocks.front().rows());
  std::vector<Transition> transitions;
  for (State state = 0; state < supports.size(); ++state) {
    budget.explored("states of the automaton of weakly primitive sequences", supports.size());
    for (Letter s = 0; s < set.size(); ++s) {
      if (!usesEveryLetter(set.substitutions[s])) continue;
      Support longer = blocks[state].after(steps[s], budget);
      if (longer.isPositive()) {
        transitions.push_back({state, s, 0, 2});
        continue;
      }
      const auto [target, isNew] = supports.intern(longer.rows());
      if (isNew) blocks.push_back(std::move(longer));
      transitions.push_back({state, s, target, 1});
    }
  }
  return trim({set.names, supports.size(), {0}, std::move(transitions)}, budget);
}

Automaton ignoringLetters(const Automaton& overS, const SubstitutionSet& set) {
  const auto d = static_cast<Letter>(set.alphabet.size());
  std::vector<Transition> transitions;
  transitions.reserve(overS.transitions().size() * d);
  for (const Transition& t : overS.transitions()) {
    for (Letter a = 0; a < d; ++a) transitions.push_back({t.source, t.letter * d + a, t.target, t.priority});
  }
  return {alphabetOf(set, Reading::Generated), overS.size(), overS.initial(), std::move(transitions)};
}

Automaton acceptedSequences(const SetQuestion& question, Budget& budget) {
  if (question.isOverValidSequences()) {
    const VerdictAutomaton machine = deriveVerdicts(question.automaton, *question.set.wordClass, budget);
    return withinRestrictions(buchiAutomatonOf(machine), question, budget);
  }
  return withinRestrictions(sequenceAutomaton(question.automaton, question.set, question.reading, budget),
                            question, budget);
}

Automaton eligibleSequences(const SetQuestion& question, Budget& budget) {
  if (question.reading == Reading::Directed && !question.set.wordClass) {
    // Every sequence directs some infinite word.
    return withinRestrictions(acceptingEverything(question.set.names), question, budget);
  }
  SetQuestion trivial = question;
  trivial.automaton = acceptingEverything(question.set.alphabet);
  return acceptedSequences(trivial, budget);
}

SetOutcome outcomeOf(const SetQuestion& question, const Automaton& b, Budget& budget) {
  if (std::optional<SetOutcome> quick = quickOutcomeOf(question, b, budget)) return *quick;
  return outcomeWith(b, counterexampleToInclusion(eligibleSequences(question, budget), b, budget), budget);
}

std::optional<SetOutcome> quickOutcomeOf(const SetQuestion& question, const Automaton& b, Budget& budget) {
  const Automaton eligible = eligibleSequences(question, budget);
  if (std::optional<Lasso> rejected = shortCounterexample(eligible, b, budget)) {
    return outcomeWith(b, std::move(rejected), budget);
  }
  if (!b.isDeterministic()) return std::nullopt;
  return outcomeWith(b, counterexampleToInclusion(eligible, b, budget), budget);
}

}  // namespace sadic
