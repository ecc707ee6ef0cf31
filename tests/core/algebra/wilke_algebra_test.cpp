#include <gtest/gtest.h>

#include <map>
#include <set>

#include "core/algebra/green.hpp"
#include "core/algebra/omega_semigroup.hpp"
#include "core/automata/matrix.hpp"
#include "core/base/error.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

/// A cycle, a transposition and a merge generate all maps of the states to themselves.
Automaton allMaps(State states) {
  std::vector<Transition> transitions;
  for (State q = 0; q < states; ++q) {
    transitions.push_back({q, 0, (q + 1) % states, 2});
    transitions.push_back({q, 1, q < 2 ? 1 - q : q, 2});
    transitions.push_back({q, 2, q == 0 ? 1 : q, 2});
  }
  return {Alphabet::numbered(3), states, {0}, transitions};
}

/// The first word of each matrix, by plain breadth-first search.
std::vector<Word> firstWords(const Automaton& automaton) {
  Budget budget;
  const TransitionTable table = tableOf(automaton);
  std::vector<Word> words{{}};
  std::vector<Matrix> matrices;
  for (std::size_t at = 0; at < words.size(); ++at) {
    for (Letter a = 0; a < table.size(); ++a) {
      Word word = words[at];
      word.push_back(a);
      const Matrix matrix = matrixOf(table, packed(word), budget);
      if (std::ranges::find(matrices, matrix) != matrices.end()) continue;
      matrices.push_back(matrix);
      words.push_back(word);
    }
  }
  return words;
}

void expectWilkeLaws(const WilkeAlgebra& algebra, test::Random& random) {
  const Semigroup& s = algebra.finite;
  for (int tried = 0; tried < 40; ++tried) {
    const Element x = random.between(1, s.size());
    const Element y = random.between(1, s.size());
    const Element z = random.between(1, s.size());
    const OmegaElement w = random.below(algebra.infiniteSize());
    ASSERT_EQ(s.product(s.product(x, y), z), s.product(x, s.product(y, z)));
    ASSERT_EQ(algebra.mixed(s.product(x, y), w), algebra.mixed(x, algebra.mixed(y, w)));
    ASSERT_EQ(algebra.mixed(x, algebra.omega(s.product(y, x))), algebra.omega(s.product(x, y)));
    ASSERT_EQ(algebra.omega(s.product(x, x)), algebra.omega(x));
    ASSERT_EQ(algebra.omega(s.product(x, s.product(x, x))), algebra.omega(x));
    ASSERT_EQ(s.valueOf(s.wordOf(x)), x);
    ASSERT_EQ(s.left(0, x), s.product(s.generator(0), x));
    ASSERT_EQ(algebra.valueOf(algebra.lassoOf(w)), w);
  }
}

/// Whether x·m·y and x·n·y are told apart, as a stem or as a loop.
bool someContextSeparates(const WilkeAlgebra& algebra, Element m, Element n) {
  const Semigroup& s = algebra.finite;
  const auto separates = [&](Element x, OmegaElement v, OmegaElement w) {
    return algebra.accepting[algebra.mixed(x, v)] != algebra.accepting[algebra.mixed(x, w)];
  };
  for (Element x = 0; x <= s.size(); ++x) {
    for (Element y = 0; y <= s.size(); ++y) {
      if (separates(x, algebra.omega(s.product(m, y)), algebra.omega(s.product(n, y)))) return true;
    }
    for (OmegaElement w = 0; w < algebra.infiniteSize(); ++w) {
      if (separates(x, algebra.mixed(m, w), algebra.mixed(n, w))) return true;
    }
  }
  return false;
}

TEST(FroidurePin, FindsTheSameShortestWordsAsPlainSearch) {
  test::Random random(64);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Automaton automaton = random.automaton(3, random.between(1, 3));
    const Semigroup semigroup = omegaSemigroupOf(automaton, budget).finite;
    if (semigroup.size() > 200) continue;
    const std::vector<Word> words = firstWords(automaton);
    ASSERT_EQ(semigroup.size() + 1, words.size());
    for (const Element x : semigroup.elements()) ASSERT_EQ(semigroup.wordOf(x), words[x]);
  }
}

TEST(FroidurePin, CountsAllMapsAndKeepsToTheLimit) {
  Budget budget;
  test::Random random(65);
  const WilkeAlgebra algebra = omegaSemigroupOf(allMaps(5), budget);
  EXPECT_EQ(algebra.finite.size(), 3125U);
  expectWilkeLaws(algebra, random);
  Budget tight(Limits{.states = 1000});
  EXPECT_THROW(omegaSemigroupOf(allMaps(5), tight), LimitReached);
}

TEST(WilkeAlgebra, ObeysTheLawsAndRecognisesTheLanguage) {
  test::Random random(66);
  Budget budget;
  for (int round = 0; round < 100; ++round) {
    const Automaton automaton = random.automaton(4, 2);
    for (const WilkeAlgebra& algebra :
         {omegaSemigroupOf(automaton, budget), syntacticSemigroupOf(automaton, budget)}) {
      expectWilkeLaws(algebra, random);
      for (int tried = 0; tried < 12; ++tried) {
        const Lasso word = random.lasso(2);
        const OmegaElement value = algebra.valueOf(word);
        ASSERT_EQ(algebra.accepting[value], test::naivelyAccepts(automaton, word));
        const Lasso shortest = algebra.lassoOf(value);
        ASSERT_LE(shortest.stem.size() + shortest.loop.size(), word.stem.size() + word.loop.size());
      }
    }
  }
}

TEST(SyntacticSemigroup, HasNoTwoElementsAlike) {
  test::Random random(67);
  Budget budget;
  for (int round = 0; round < 150; ++round) {
    const WilkeAlgebra algebra = syntacticSemigroupOf(random.automaton(4, 2), budget);
    if (algebra.finite.size() > 40) continue;
    for (const Element m : algebra.finite.elements()) {
      for (Element n = 1; n < m; ++n) ASSERT_TRUE(someContextSeparates(algebra, m, n)) << round;
    }
    std::set<std::vector<bool>> behaviours;
    for (OmegaElement w = 0; w < algebra.infiniteSize(); ++w) {
      std::vector<bool> accepted;
      for (Element x = 0; x <= algebra.finite.size(); ++x)
        accepted.push_back(algebra.accepting[algebra.mixed(x, w)]);
      ASSERT_TRUE(behaviours.insert(accepted).second);
    }
  }
}

TEST(SyntacticSemigroup, OfTheEmptyLanguageIsTrivial) {
  Budget budget;
  const WilkeAlgebra algebra = syntacticSemigroupOf(Automaton(), budget);
  EXPECT_EQ(algebra.finite.size(), 1U);
  EXPECT_EQ(algebra.accepting, std::vector<bool>{false});
}

TEST(Green, RowsColumnsAndBoxesAreTheEqualitiesOfIdeals) {
  test::Random random(68);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Semigroup s = omegaSemigroupOf(random.automaton(3, 2), budget).finite;
    if (s.size() > 25) continue;
    std::map<Element, std::set<Element>> right;
    std::map<Element, std::set<Element>> left;
    std::map<Element, std::set<Element>> both;
    for (const Element x : s.elements()) {
      for (Element y = 0; y <= s.size(); ++y) {
        right[x].insert(s.product(x, y));
        left[x].insert(s.product(y, x));
        for (Element z = 0; z <= s.size(); ++z) both[x].insert(s.product(z, s.product(x, y)));
      }
    }
    const GreenRelations green = greenRelationsOf(s, budget);
    for (const Element x : s.elements()) {
      for (const Element y : s.elements()) {
        const GreenRelations::Place p = green.places[x];
        const GreenRelations::Place q = green.places[y];
        ASSERT_EQ(p.box == q.box, both[x] == both[y]);
        ASSERT_EQ(p.box == q.box && p.row == q.row, right[x] == right[y]);
        ASSERT_EQ(p.box == q.box && p.column == q.column, left[x] == left[y]);
        ASSERT_TRUE(p.box == q.box || !both[x].contains(y) ||
                    green.boxes[p.box].depth < green.boxes[q.box].depth);
      }
    }
  }
}

TEST(Green, AllMapsOfThreeStatesHaveOneBoxForEachRank) {
  Budget budget;
  const GreenRelations green = greenRelationsOf(omegaSemigroupOf(allMaps(3), budget).finite, budget);
  ASSERT_EQ(green.boxes.size(), 3U);
  const auto shape = [&](std::size_t box) {
    return std::vector{green.boxes[box].rows, green.boxes[box].columns,
                       green.boxes[box].cells.front().size()};
  };
  EXPECT_EQ(shape(0), (std::vector<std::size_t>{1, 1, 6}));
  EXPECT_EQ(shape(1), (std::vector<std::size_t>{3, 3, 2}));
  EXPECT_EQ(shape(2), (std::vector<std::size_t>{1, 3, 1}));
  EXPECT_FALSE(green.isAperiodic());
}

}  // namespace
}  // namespace sadic
