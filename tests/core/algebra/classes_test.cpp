#include <gtest/gtest.h>

#include <set>

#include "core/algebra/accepting_classes.hpp"
#include "core/algebra/class_values.hpp"
#include "core/base/error.hpp"
#include "core/deciding/morphic/fixed_points.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/sentences/class_text.hpp"
#include "tests/core/algebra/small_algebras.hpp"
#include "tests/support/naive.hpp"

namespace sadic {
namespace {

using test::slowSubstitution;
using test::smallLanguage;

Automaton infinitelyManyOnes() { return {Alphabet(), 1, {0}, {{0, 0, 0, 1}, {0, 1, 0, 2}}}; }

TEST(SubstitutionClass, HasThePartsOfThePapersDefinition) {
  Budget budget;
  const Morphisms morphisms = test::recognised(infinitelyManyOnes()).morphisms;
  const SubstitutionClass xi = classOf({{{0, 0, 1, 0, 1}, {1}}}, morphisms, budget);
  const Morphism h = morphisms.recognising();
  EXPECT_EQ(morphisms.size(), 4U);
  EXPECT_EQ(segmentsText(xi, 0, h, morphisms), "⟨(0, [0]), (1, [1])⟩");
  EXPECT_EQ(introducesText(xi, 1, Alphabet()), "⟨(1, 0)⟩");
  EXPECT_TRUE(xi.expanding(0));
  EXPECT_FALSE(xi.expanding(1));
  EXPECT_EQ(tail(xi, 1, h, morphisms), neutral);
  EXPECT_EQ(morphisms.nameOf(compose(h, xi, morphisms)), "0 ↦ [1], 1 ↦ [1]");
}

TEST(SubstitutionClass, SaysWhereTwoDiffer) {
  Budget budget;
  const Morphisms morphisms = test::recognised(infinitelyManyOnes()).morphisms;
  const auto compared = [&](const Word& one, const Word& other) {
    return comparisonText(classOf({{one, {1}}}, morphisms, budget),
                          classOf({{other, {1}}}, morphisms, budget), morphisms);
  };
  EXPECT_EQ(compared({0, 1, 1}, {0, 1, 1, 1}),
            "σ and μ are equivalent: their segments agree under every morphism.");
  EXPECT_EQ(compared({0, 1}, {0}), "σ and μ differ: σ(0) introduces 0, 1 and μ(0) introduces 0.");
  EXPECT_EQ(compared({0, 1, 1}, {0, 1, 1, 0}),
            "σ and μ differ in segment 2 of the image of 0: under 0 ↦ [1], 1 ↦ [0] its rest is [0] for σ and "
            "[1] for μ.");
}

TEST(SubstitutionClass, OfACompositionIsTheCompositionOfTheClasses) {
  test::Random random(69);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const std::size_t letters = random.between(2, 3);
    const Morphisms morphisms = smallLanguage(random, letters, 7).morphisms;
    const Substitution sigma = random.substitution(letters, 5);
    const Substitution mu = random.substitution(letters, 5);
    const SubstitutionClass xi = classOf(sigma, morphisms, budget);
    const SubstitutionClass zeta = classOf(mu, morphisms, budget);
    ASSERT_EQ(compose(xi, zeta, morphisms, budget), classOf(compose(sigma, mu), morphisms, budget));
    ASSERT_EQ(differenceOf(xi, zeta, morphisms).has_value(), xi != zeta);
    const Morphism h = random.below(morphisms.size());
    ASSERT_EQ(morphisms.apply(compose(h, xi, morphisms), 0), morphisms.apply(h, sigma(0)));
    ASSERT_EQ(tail(xi, 0, h, morphisms), morphisms.apply(h, std::span(sigma(0)).subspan(1)));
  }
}

TEST(ClassCatalogue, NumbersEachClassOnce) {
  test::Random random(70);
  Budget budget;
  for (int round = 0; round < 30; ++round) {
    const std::size_t letters = random.between(2, 3);
    const Morphisms morphisms = smallLanguage(random, letters, letters == 2 ? 5 : 3).morphisms;
    const ClassCatalogue catalogue(morphisms, budget);
    for (int tried = 0; tried < 10; ++tried) {
      const Integer number = Integer(random.below(INT32_MAX)) * random.below(INT32_MAX) % catalogue.size();
      const Substitution listed = catalogue.representative(number);
      ASSERT_EQ(catalogue.numberOf(listed), number);

      const Substitution sigma = random.substitution(letters, 7);
      const Substitution shortest = catalogue.representative(catalogue.numberOf(sigma));
      ASSERT_EQ(classOf(shortest, morphisms, budget), classOf(sigma, morphisms, budget));
      ASSERT_LE(shortest(0).size(), sigma(0).size());
    }
  }
}

TEST(ClassCatalogue, CountsTheClassesThatPlainSearchFinds) {
  test::Random random(71);
  Budget budget;
  for (int round = 0; round < 10; ++round) {
    const Morphisms morphisms = smallLanguage(random, 2, 4).morphisms;
    std::vector<Word> words{{}};
    std::vector<SubstitutionClass> classes;
    for (std::size_t at = 0; at < words.size(); ++at) {
      for (const Letter a : {0U, 1U}) {
        Word word = words[at];
        word.push_back(a);
        const SubstitutionClass xi = classOf({{word, {0}}}, morphisms, budget);
        if (std::ranges::find(classes, xi) != classes.end()) continue;
        classes.push_back(xi);
        words.push_back(word);
      }
    }
    ASSERT_EQ(ClassCatalogue(morphisms, budget).size(), classes.size() * classes.size());
  }
}

TEST(ClassSubmonoid, HasTheClassesThatPlainSearchFinds) {
  test::Random random(72);
  Budget budget;
  for (int round = 0; round < 20; ++round) {
    const Morphisms morphisms = smallLanguage(random, 2, 3).morphisms;
    const std::vector generators{classOf(random.substitution(2, 2), morphisms, budget),
                                 classOf(random.substitution(2, 2), morphisms, budget)};
    std::vector found{classOf(identitySubstitution(2), morphisms, budget)};
    for (std::size_t at = 0; at < found.size(); ++at) {
      for (const SubstitutionClass& generator : generators) {
        const SubstitutionClass xi = compose(generator, found[at], morphisms, budget);
        if (std::ranges::find(found, xi) == found.end()) found.push_back(xi);
      }
    }
    ASSERT_EQ(submonoidOf(generators, morphisms, budget).size(), found.size());
  }
}

TEST(ClassValues, OfLimitsAndFixedPointsAgreeWithTheSubstitutionItself) {
  test::Random random(73);
  Budget budget;
  int accepted = 0;
  for (int round = 0; round < 200; ++round) {
    const std::size_t letters = random.between(2, 3);
    const auto [automaton, morphisms] = smallLanguage(random, letters, 9);
    const WilkeAlgebra& algebra = morphisms.algebra();
    const MorphicSystem system{algebra.alphabet, algebra.alphabet, slowSubstitution(random, letters),
                               random.substitution(letters, 2)};
    const SubstitutionClass xi = classOf(system.sigma, morphisms, budget);
    const Morphism h = compose(morphisms.recognising(), classOf(system.pi, morphisms, budget), morphisms);

    const Word start = random.word(letters, random.between(1, 3));
    const Limit limit = limitOf(system.sigma, start);
    const std::optional<WordValue> value = limitValue(start, limitValues(xi, h, morphisms, budget), algebra);
    if (limit.isInfinite()) {
      const MorphicWord word = morphicWordOf(limit, system.sigma, system.pi, system.target, budget);
      ASSERT_TRUE(value.value().isInfinite);
      ASSERT_EQ(verdictOf(algebra.accepts(value.value())), verdictOn(automaton, word, budget));
      accepted += algebra.accepts(value.value()) ? 1 : 0;
    } else if (limit.shape == Limit::Shape::Finite) {
      ASSERT_EQ(
          value,
          finiteValue(algebra.finite.valueOf(settledLetters(limit, system.sigma, system.pi, 999, budget))));
    } else {
      ASSERT_FALSE(value.has_value());
    }
    const auto accepts = [&](WordValue x) { return algebra.accepts(x); };
    ASSERT_EQ(std::ranges::any_of(fixedPointValues(xi, h, morphisms, budget), accepts),
              acceptedFixedPoint(automaton, system, budget).has_value());
  }
  EXPECT_GT(accepted, 20);
}

TEST(AcceptingClasses, AreThoseOfTheSubstitutionsWhoseImageIsAccepted) {
  test::Random random(74);
  Budget budget;
  for (int round = 0; round < 12; ++round) {
    const auto [automaton, morphisms] = smallLanguage(random, 2, 3);
    const Lasso alpha = random.lasso(2);
    const AcceptingClasses phi =
        acceptingClassesOf(morphicWordOf(alpha, Alphabet()), automaton, morphisms, budget);
    for (int tried = 0; tried < 20; ++tried) {
      const Substitution sigma = random.substitution(2, 5);
      ASSERT_EQ(phi.contains(classOf(sigma, morphisms, budget), morphisms),
                test::naivelyAccepts(automaton, {sigma(alpha.stem), sigma(alpha.loop)}));
    }
    const ClassCatalogue catalogue(morphisms, budget);
    if (catalogue.size() > 5000) continue;
    int members = 0;
    for (int number = 0; number < catalogue.size(); ++number) {
      members += phi.contains(catalogue.representative(number), morphisms) ? 1 : 0;
    }
    ASSERT_EQ(phi.size(catalogue, morphisms, budget), members);
  }
}

TEST(Morphisms, ReportALimitWhenThereAreTooMany) {
  Budget budget;
  const auto algebra = std::make_shared<const WilkeAlgebra>(syntacticSemigroupOf(test::never000(), budget));
  Budget tight(Limits{.states = 100});
  EXPECT_THROW(Morphisms(algebra, tight), LimitReached);
}

}  // namespace
}  // namespace sadic
