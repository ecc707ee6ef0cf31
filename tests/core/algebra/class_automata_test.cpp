#include <gtest/gtest.h>

#include "core/algebra/explored_part.hpp"
#include "core/deciding/sets/set_question.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "tests/core/algebra/small_algebras.hpp"
#include "tests/support/naive.hpp"

namespace sadic {
namespace {

std::vector<WordValue> everyValue(const WilkeAlgebra& algebra) {
  std::vector<WordValue> values;
  for (const Element x : algebra.finite.elements()) values.push_back(finiteValue(x));
  for (OmegaElement w = 0; w < algebra.infiniteSize(); ++w) values.push_back(infiniteValue(w));
  return values;
}

SubstitutionSet twoSlowSubstitutions(test::Random& random, std::size_t letters) {
  return {Alphabet::numbered(letters),
          Alphabet({"s", "t"}),
          {test::slowSubstitution(random, letters), test::slowSubstitution(random, letters)},
          std::nullopt};
}

/// The paper's C_x, from B_x.
Automaton projectedToClasses(const Automaton& overPairs, const SubstitutionSet& set) {
  std::vector<Transition> transitions = overPairs.transitions();
  for (Transition& t : transitions) t.letter /= static_cast<Letter>(set.alphabet.size());
  return {set.names, overPairs.size(), overPairs.initial(), transitions};
}

bool acceptsLasso(const Automaton& automaton, const Lasso& lasso) {
  Budget budget;
  return verdictOn(automaton, lasso, budget) == Verdict::Accept;
}

TEST(ProductAutomaton, AcceptsExactlyTheSequencesWithThatProduct) {
  test::Random random(75);
  Budget budget;
  for (int round = 0; round < 25; ++round) {
    const Morphisms morphisms = test::smallLanguage(random, 2, 6).morphisms;
    const WilkeAlgebra& algebra = morphisms.algebra();
    const auto productOf = [&](const Word& factors) {
      Element product = neutral;
      for (const Element factor : factors) product = algebra.finite.product(product, factor);
      return product;
    };
    for (const WordValue x : everyValue(algebra)) {
      const ExploredPart part = exploreProductAutomaton(algebra, x, {}, budget);
      ASSERT_TRUE(part.isComplete());
      for (int tried = 0; tried < 15; ++tried) {
        Lasso factors = random.lasso(algebra.finite.size() + 1, 3);
        if (random.percent(30)) factors.loop = {neutral};
        const Element stem = productOf(factors.stem);
        const Element loop = productOf(factors.loop);
        const WordValue product =
            loop == neutral ? finiteValue(stem) : infiniteValue(algebra.mixed(stem, algebra.omega(loop)));
        ASSERT_EQ(acceptsLasso(part.automaton, factors), product == x);
      }
    }
  }
}

// The proof of the main theorem: collect the values x for which C_x accepts, and see whether the
// sub-ω-semigroup that they generate has an accepting element.
TEST(PapersRoute, AgreesWithBOverClassesAndBOverTheSet) {
  test::Random random(76);
  Budget budget;
  int accepted = 0;
  int asked = 0;
  for (int round = 0; round < 80; ++round) {
    const std::size_t letters = random.between(2, 3);
    const auto [automaton, morphisms] = test::smallLanguage(random, letters, 5);
    const WilkeAlgebra& algebra = morphisms.algebra();
    const SubstitutionSet set = twoSlowSubstitutions(random, letters);
    const NamedClasses read = classesOf(set, morphisms, budget);
    std::vector<std::pair<WordValue, Automaton>> projections;
    for (const WordValue x : everyValue(algebra)) {
      projections.emplace_back(
          x, projectedToClasses(exploreGeneratedWords(morphisms, {x}, read, {}, budget).automaton, set));
    }
    const Automaton overClasses = exploreDirectedWords(morphisms, read, {}, budget).automaton;
    const Automaton overSet = acceptedSequences({.automaton = automaton, .set = set}, budget);
    for (int tried = 0; tried < 10; ++tried, ++asked) {
      const Lasso sequence = random.lasso(2, 3);
      std::vector<WordValue> congenial;
      for (const auto& [x, projection] : projections) {
        if (acceptsLasso(projection, sequence)) congenial.push_back(x);
      }
      ASSERT_FALSE(congenial.empty());
      ASSERT_LE(congenial.size(), letters);
      const bool byThePaper = std::ranges::any_of(generatedBy(congenial, algebra, budget),
                                                  [&algebra](WordValue x) { return algebra.accepts(x); });
      ASSERT_EQ(acceptsLasso(overClasses, sequence), byThePaper) << round;
      ASSERT_EQ(acceptsLasso(overSet, sequence), byThePaper) << round;
      accepted += byThePaper ? 1 : 0;
    }
  }
  EXPECT_GT(accepted, asked / 5);
  EXPECT_LT(accepted, asked * 4 / 5);
}

TEST(PapersRoute, AgreesWithBOverTheSetOnGeneratedWords) {
  test::Random random(77);
  Budget budget;
  int accepted = 0;
  for (int round = 0; round < 80; ++round) {
    const auto [automaton, morphisms] = test::smallLanguage(random, 2, 6);
    const SubstitutionSet set = twoSlowSubstitutions(random, 2);
    const Automaton overClasses = exploreGeneratedWords(morphisms, acceptingElements(morphisms.algebra()),
                                                        classesOf(set, morphisms, budget), {}, budget)
                                      .automaton;
    const Automaton overSet =
        acceptedSequences({.automaton = automaton, .set = set, .reading = Reading::Generated}, budget);
    for (int tried = 0; tried < 40; ++tried) {
      const Lasso expansion = random.lasso(4, 2);
      ASSERT_EQ(acceptsLasso(overClasses, expansion), acceptsLasso(overSet, expansion)) << round;
      accepted += acceptsLasso(overSet, expansion) ? 1 : 0;
    }
  }
  EXPECT_GT(accepted, 100);
}

TEST(ExploredPart, GrowsOnDemandAndKeepsItsNumbers) {
  Budget budget;
  const Morphisms morphisms = test::recognised(test::never000()).morphisms;
  const NamedClasses read = classesOf(substitutionsOf(WordClass::Sturmian, Alphabet()), morphisms, budget);
  const ExploredPart first = exploreDirectedWords(morphisms, read, {.states = 2}, budget);
  ASSERT_FALSE(first.expanded[1]);
  const ExploredPart more = exploreDirectedWords(morphisms, read, {.states = 2, .thenExpand = {1}}, budget);
  EXPECT_TRUE(more.expanded[1]);
  EXPECT_FALSE(more.isComplete());
  ASSERT_GT(more.stateNames.size(), first.stateNames.size());
  EXPECT_TRUE(std::equal(first.stateNames.begin(), first.stateNames.end(), more.stateNames.begin()));
}

}  // namespace
}  // namespace sadic
