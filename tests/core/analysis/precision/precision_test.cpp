#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/analysis/precision/explanation.hpp"
#include "core/analysis/precision/nearest_counterexample.hpp"
#include "core/analysis/precision/partial_quotients.hpp"
#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/questions/question.hpp"
#include "core/questions/sequence_outline.hpp"
#include "core/sentences/precision_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {
namespace {

/// Accepts the words with a 1 at that position.
Automaton oneAt(State position, std::size_t letters = 2) {
  std::vector<Transition> transitions{{position, 1, position + 1, 1}};
  for (Letter a = 0; a < letters; ++a) {
    for (State q = 0; q < position; ++q) transitions.push_back({q, a, q + 1, 1});
    transitions.push_back({position + 1, a, position + 1, 2});
  }
  return {Alphabet::numbered(letters), position + 2, {0}, transitions};
}

/// Accepts the words that start with `prefix` and that `automaton` accepts, or all others too.
Automaton startingWith(const Automaton& automaton, const Word& prefix, bool acceptsOthers) {
  const auto n = static_cast<State>(automaton.size());
  const auto last = static_cast<State>(prefix.size());
  const State sink = n * (last + 1);
  std::vector<Transition> transitions;
  std::vector<State> initial = automaton.initial();
  for (State i = 0; i <= last; ++i) {
    for (const Transition& t : automaton.transitions()) {
      if (i < last && t.letter != prefix[i]) continue;
      transitions.push_back({i * n + t.source, t.letter, std::min(i + 1, last) * n + t.target, t.priority});
    }
  }
  for (Letter a = 0; acceptsOthers && a < automaton.alphabet().size(); ++a) {
    transitions.push_back({sink, a, sink, 2});
    for (State i = 0; i < last; ++i)
      transitions.push_back({sink + 1 + i, a, a == prefix[i] ? sink + 2 + i : sink, 1});
  }
  initial.push_back(sink + 1);
  return {automaton.alphabet(), std::size_t{sink} + last + 2, initial, transitions};
}

bool isOpenGivenLetter(const VerdictAutomaton& machine, State state, Letter first) {
  std::set<Outcome> outcomes;
  std::set<State> seen{state};
  for (std::vector<State> open{state}; !open.empty();) {
    const State q = open.back();
    open.pop_back();
    outcomes.insert(machine.outcomes[machine.next(q, first)]);
    for (auto s = static_cast<Letter>(machine.set.alphabet.size()); s < machine.set.size(); ++s) {
      if (seen.insert(machine.next(q, s)).second) open.push_back(machine.next(q, s));
    }
  }
  return outcomes.size() > 1 || outcomes.contains(Outcome::Some);
}

/// The states after one more block, which ends when every index has been seen, starting from `seen`.
std::set<State> afterBlock(const VerdictAutomaton& machine, const std::set<State>& states, unsigned seen) {
  const std::size_t letters = machine.set.alphabet.size();
  std::set<State> ends;
  std::set<std::pair<State, unsigned>> known;
  std::vector<std::pair<State, unsigned>> open;
  open.reserve(states.size());
  for (const State state : states) open.emplace_back(state, seen);
  while (!open.empty()) {
    const auto [state, indices] = open.back();
    open.pop_back();
    for (Letter s = 0; s < machine.set.size(); ++s) {
      const std::pair next(machine.next(state, s), indices | 1U << s % letters);
      if (next.second + 1 == 1U << letters) {
        ends.insert(next.first);
      } else if (known.insert(next).second) {
        open.push_back(next);
      }
    }
  }
  return ends;
}

/// Follows the definitions, one quotient at a time.
ClassPrecision naivePrecision(const VerdictAutomaton& machine) {
  ClassPrecision precision;
  const auto isUnsettled = [&](State state) {
    for (Letter a = 0; a < machine.set.alphabet.size(); ++a) {
      if (isOpenGivenLetter(machine, state, a)) return true;
    }
    return false;
  };
  std::set<State> states{0};
  for (bool isOpen = machine.isOpen(0); isOpen; ++precision.partialQuotients) {
    states = afterBlock(machine, states, 0);
    isOpen = std::ranges::any_of(states, isUnsettled);
  }
  if (machine.set.wordClass != WordClass::Characteristic) return precision;
  std::size_t digits = 0;
  for (states = {0}; std::ranges::any_of(states, [&](State q) { return machine.isOpen(q); }); ++digits) {
    states = afterBlock(machine, states, 1U << digits % 2);
  }
  precision.slopeDigits = digits;
  return precision;
}

/// Not in normal form, as a rule, and with some long powers.
DirectiveSequence unevenSequence(Random& random) {
  DirectiveSequence sequence{{}, {{0}, {1}}};
  for (int power = 0; power < 10; ++power) {
    sequence.stem.push_back({random.below(4), random.between(1, random.percent(20) ? 12 : 2)});
  }
  return sequence;
}

TEST(ClassPrecision, FollowsTheDefinitions) {
  Random random(1);
  Budget budget;
  std::size_t largest = 0;
  for (int round = 0; round < 240; ++round) {
    const auto wordClass = static_cast<WordClass>(round % 3);
    const std::size_t letters = wordClass == WordClass::ArnouxRauzy ? 3 : 2;
    const Automaton automaton =
        round < 48 ? oneAt(round / 3, letters) : random.automaton(letters == 2 ? 6 : 3, letters);
    const VerdictAutomaton machine = deriveVerdicts(automaton, wordClass, budget);
    const ClassPrecision precision = precisionOf(machine, budget);
    EXPECT_EQ(precision, naivePrecision(machine)) << round;
    largest = std::max(largest, precision.partialQuotients);
  }
  EXPECT_GE(largest, 3U);
}

TEST(SaturatedPrefix, IsWhereADerivationFindsOneVerdictLeft) {
  Random random(2);
  Budget budget;
  int longOnes = 0;
  for (int round = 0; round < 100; ++round) {
    SCOPED_TRACE(round);
    const bool isTribonacci = round % 10 == 0;
    const InfiniteWord word =
        isTribonacci ? InfiniteWord(fixedPointOf("0->01, 1->02, 2->0")) : randomSturmianWord(random);
    const Automaton automaton =
        isTribonacci ? random.deterministic(3, 3) : random.deterministic(random.between(3, 5), 2, 4, 5);
    const WordClass wordClass = widestClassOver(automaton.alphabet());
    const Verdict verdict = verdictOn(automaton, word, budget);
    const Least prefix = saturatedPrefix(automaton, word, budget).value_or(Least{0, false});
    ASSERT_TRUE(prefix.isFound);
    const auto isSettledBy = [&](std::size_t length) {
      const Word letters = length == 0 ? Word{} : naivePrefix(word, length);
      const Automaton restricted = startingWith(automaton, letters, verdict == Verdict::Accept);
      return deriveVerdicts(restricted, wordClass, budget).outcome() != Outcome::Some;
    };
    if (prefix.value > 12) continue;
    EXPECT_TRUE(isSettledBy(prefix.value.get_ui()));
    EXPECT_TRUE(prefix.value == 0 || !isSettledBy(prefix.value.get_ui() - 1));
    longOnes += prefix.value > 2 ? 1 : 0;
  }
  EXPECT_GT(longOnes, 10);
}

TEST(SaturatedPrefix, IsTheSameFromTheSequenceAsFromLetters) {
  Random random(3);
  Budget budget;
  int longOnes = 0;
  for (int round = 0; round < 100; ++round) {
    const Automaton automaton =
        round < 16 ? oneAt(round) : random.deterministic(random.between(4, 6), 2, 4, 3);
    for (int words = 0; words < 5; ++words) {
      const DirectiveSequence sequence = unevenSequence(random);
      MorphicWord spelled{Alphabet(), {}, {elementaryPower({0}, 2), elementaryPower({1}, 2)}, 0};
      for (const LetterPower& power : sequence.stem) spelled.stem.push_back(elementaryPower(power, 2));
      const Least expected = saturatedPrefix(automaton, spelled, budget).value_or(Least{});
      ASSERT_EQ(saturatedPrefixFromSequence(automaton, sturmianWordOf(sequence), budget), expected.value)
          << round << ": " << sequenceText(sequence, Alphabet::numbered(4));
      longOnes += expected.value > 10 ? 1 : 0;
    }
  }
  EXPECT_GT(longOnes, 20);
}

TEST(SaturatedPrefix, MayBeHuge) {
  // Accepts when the first 1 is at an even position.
  const Automaton even(Alphabet(), 3, {0},
                       {{0, 0, 1, 1}, {1, 0, 0, 1}, {0, 1, 2, 1}, {2, 0, 2, 2}, {2, 1, 2, 2}});
  Budget budget;
  EXPECT_EQ(saturatedPrefix(even, sturmianWordOf("R0^1e60 L0^1e50 (L1 L0)"), budget),
            Least{parseNatural("10^50") + 1});
  EXPECT_EQ(saturatedPrefixSentence(Least{parseNatural("10^50")}, Verdict::Accept, {}),
            "Every Sturmian word with the same first 10^50 letters is accepted.");
}

TEST(SaturatedPrefix, NeedsOnlyAPartOfB) {
  Budget budget({.states = 5000});
  const Least prefix = saturatedPrefix(oneAt(1000), sturmianWordOf("(L0 L1)"), budget).value_or(Least{});
  EXPECT_EQ(prefix.value, 177);  // As found by scanning all mechanical words with denominators up to 2,002.
}

TEST(SaturatedPrefix, KnowsTheWordsOfTheClass) {
  Budget budget;
  EXPECT_TRUE(saturatedPrefix(never000(), fixedPointOf("0->01, 1->0"), budget));
  EXPECT_FALSE(saturatedPrefix(never000(), fixedPointOf("0->01, 1->10"), budget));
  // Each prefix of (01) starts a Sturmian word, but every Sturmian word has 00 or 11.
  const Automaton alternating(Alphabet(), 2, {0}, {{0, 0, 1, 2}, {1, 1, 0, 2}});
  EXPECT_FALSE(saturatedPrefix(alternating, morphicWordOf(Lasso{{}, {0, 1}}, Alphabet()), budget));
  int balanced = 0;
  for (unsigned bits = 0; bits < 256; ++bits) {
    Word word(8);
    for (std::size_t i = 0; i < word.size(); ++i) word[i] = bits >> i & 1U;
    balanced += startsWordOfClass(word, Alphabet(), budget) ? 1 : 0;
  }
  EXPECT_EQ(balanced, 76);  // 1 + Σ (8 − i + 1) φ(i), by Lipatov and Mignosi
}

TEST(PartialQuotients, AreTheShortestPositiveBlocks) {
  Budget budget;
  const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
  std::string text;
  for (const PartialQuotient& quotient :
       partialQuotientsOf(set, parseSequence("L0^1000 R0 R1^3 L0 L1 (L1)", set.names).stem, 9, budget)) {
    text += powersText(quotient.powers, set.names) + (quotient.isComplete ? " | " : "");
  }
  EXPECT_EQ(text, "L0^1000 R0 R1 | R1^2 L0 | L1");
}

TEST(SequenceOutline, IsCutWhereTheVerdictIsSettled) {
  Budget budget;
  const VerdictAutomaton machine = deriveVerdicts(never000(), WordClass::Sturmian, budget);
  const auto answerOn = [&](const std::string& sequence) {
    return answerFor(never000(), {.kind = WordKind::Sequence, .sequence = sequence}, budget);
  };
  const SequenceOutline outline =
      outlineOf(answerOn("L0^1000 (L1 L0)"), &machine, budget).value_or(SequenceOutline{});
  ASSERT_EQ(outline.settled, std::pair(std::size_t{1}, Verdict::Reject));
  EXPECT_EQ(outline.terms[0].power, (LetterPower{0, 2}));
  EXPECT_EQ(outline.terms[1].power, (LetterPower{0, 998}));
  EXPECT_EQ(outline.terms[3].firstStep, 1001);
  EXPECT_EQ(outline.terms[3].partialQuotient, 1U);

  const VerdictAutomaton withoutR = deriveVerdicts(never000(), WordClass::Characteristic, budget);
  EXPECT_FALSE(outlineOf(answerOn("R0 (L1 L0)"), &withoutR, budget).value_or(outline).settled);
}

}  // namespace
}  // namespace sadic::test
