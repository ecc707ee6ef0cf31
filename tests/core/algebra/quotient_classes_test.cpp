#include "core/questions/quotient_classes.hpp"

#include <gtest/gtest.h>

#include "core/algebra/explored_part.hpp"
#include "core/analysis/precision/class_precision.hpp"
#include "core/automata/emptiness.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "tests/core/algebra/small_algebras.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic {
namespace {

Substitution spelledBlock(const SubstitutionSet& set, const PackedWord& block) {
  Substitution sigma = identitySubstitution(2);
  for (const LetterPower& power : block) {
    for (Integer left = power.count; left > 0; --left)
      sigma = compose(sigma, set.substitutions[power.letter]);
  }
  return sigma;
}

TEST(QuotientClasses, AreThoseOfTheBlocksAndTheFirstNDecideTheVerdict) {
  test::Random random(61);
  Budget budget;
  const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
  int lowered = 0;
  for (int round = 0; round < 40; ++round) {
    const auto [automaton, morphisms] = test::smallLanguage(random, 2, 12);
    DirectiveSequence sequence{{}, packed(Word{0, 3, 1})};
    for (Letter n = 0; n < 8; ++n)
      sequence.stem.push_back({n % 2 + 2 * random.below(2), random.between(1, 9)});
    PackedWord powers;
    for (std::size_t n = 0; n < 100; ++n) powers.push_back(sequence.power(n));
    const std::vector<QuotientClass> rows = quotientClassesOf(set, powers, 8, morphisms, budget);
    ASSERT_EQ(rows.size(), 8U);
    const auto classOfBlock = [&, &over = morphisms](const PackedWord& block) {
      return classOf(spelledBlock(set, block), over, budget);
    };
    for (const QuotientClass& row : rows) {
      EXPECT_EQ(classOfBlock(row.lowered), classOfBlock(row.quotient));
      EXPECT_EQ(row.number == rows[1].number, classOfBlock(row.quotient) == classOfBlock(rows[1].quotient));
      lowered += row.lowered != row.quotient ? 1 : 0;
    }

    // Equivalent blocks, then the same letter, then anything.
    const std::size_t n =
        precisionOf(deriveVerdicts(automaton, WordClass::Sturmian, budget), budget).partialQuotients;
    DirectiveSequence other{{}, packed(Word{1, 2, 0, 0})};
    for (std::size_t i = 0; i < n; ++i)
      other.stem.insert(other.stem.end(), rows[i].lowered.begin(), rows[i].lowered.end());
    if (n > 0) other.stem.push_back({rows[n - 1].letters.at(0)});
    EXPECT_EQ(settleVerdict(automaton, test::sturmianWordOf(other), budget).verdict,
              settleVerdict(automaton, test::sturmianWordOf(sequence), budget).verdict);
  }
  EXPECT_GT(lowered, 40);
}

TEST(ExploredPart, OfBHasOnlyStatesOfAcceptingRuns) {
  test::Random random(62);
  Budget budget;
  for (int round = 0; round < 20; ++round) {
    const Morphisms morphisms = test::smallLanguage(random, 2, 6).morphisms;
    const NamedClasses read = classesOf(substitutionsOf(WordClass::Sturmian, Alphabet()), morphisms, budget);
    const ExploredPart b = exploreDirectedWords(morphisms, read, {}, budget);
    EXPECT_TRUE(b.isTrimmed);
    EXPECT_EQ(std::max<std::size_t>(trim(b.automaton, budget).size(), 1), b.automaton.size());
  }
}

}  // namespace
}  // namespace sadic
