#include <gtest/gtest.h>

#include <array>
#include <functional>

#include "core/addition/word/morphic_forms.hpp"
#include "tests/core/addition/proving.hpp"

namespace sadic::test {
namespace {

/// Makes the text of a random formula with bounded quantifiers, and beside it a function that evaluates it on
/// letters.
class BoundedFormulas {
 public:
  using Values = std::array<long, 4>;
  template <class Result>
  struct Made {
    std::string text;
    std::function<Result(Values)> at;
  };

  BoundedFormulas(Random& random, const Word& letters) : random_(random), letters_(letters) {}

  /// Over the first `known` variables.
  Made<bool> formula(std::size_t known, int depth) {
    const unsigned choice = random_.below(depth == 0 ? 3 : 9);
    if (choice == 0) return comparison(term(known), term(known));
    if (choice <= 2) return letters(term(known), term(known));
    if (choice >= 6 && known < names.size()) return quantified(known, depth);
    return connected(formula(known, depth - 1), formula(known, depth - 1));
  }

 private:
  static constexpr std::array names{"i", "n", "s", "t"};

  static Made<long> variable(std::size_t place) {
    return {names[place], [place](Values values) { return values[place]; }};
  }
  static Made<long> sum(const Made<long>& x, long sign, const Made<long>& y) {
    return {"(" + x.text + (sign > 0 ? "+" : "-") + y.text + ")",
            [=](Values values) { return x.at(values) + sign * y.at(values); }};
  }

  Made<long> term(std::size_t known) {
    Made<long> x = variable(random_.below(known));
    if (random_.percent(45)) x = sum(x, random_.percent(60) ? 1 : -1, variable(random_.below(known)));
    const long k = random_.between(1, 3);
    if (random_.percent(40))
      x = sum(x, random_.percent(50) ? 1 : -1, {std::to_string(k), [k](Values) { return k; }});
    const auto rest = [x, k](Values values) { return (x.at(values) % k + k) % k; };
    if (random_.percent(6)) return {"(" + x.text + "%" + std::to_string(k) + ")", rest};
    if (random_.percent(94)) return x;
    return {"(" + x.text + "/" + std::to_string(k) + ")",
            [=](Values values) { return (x.at(values) - rest(values)) / k; }};
  }

  Made<bool> comparison(const Made<long>& x, const Made<long>& y) {
    const unsigned choice = random_.below(5);
    return {x.text + std::array{"<", "<=", "=", "!=", ">"}[choice] + y.text, [=](Values values) {
              const long d = x.at(values) - y.at(values);
              return std::array{(d < 0), d <= 0, d == 0, d != 0, (d > 0)}[choice];
            }};
  }

  Made<bool> letters(const Made<long>& x, const Made<long>& y) {
    const unsigned choice = random_.below(7) % 4;
    return {"w[" + x.text + "]" +
                (choice == 3 ? "=1" : std::array{"=", "!=", "<="}[choice] + ("w[" + y.text + "]")),
            [x, y, choice, &w = letters_](Values values) {
              if (x.at(values) < 0 || (choice < 3 && y.at(values) < 0)) return false;
              const Letter a = w.at(x.at(values));
              const Letter b = choice == 3 ? 1 : w.at(y.at(values));
              return std::array{a == b, a != b, a <= b, a == b}[choice];
            }};
  }

  Made<bool> connected(const Made<bool>& p, const Made<bool>& q) {
    const unsigned choice = random_.below(5);
    return {"(" + p.text + std::array{" & ", " | ", " -> ", " <-> ", " & !"}[choice] + q.text + ")",
            [=](Values values) {
              const bool a = p.at(values);
              const bool b = q.at(values);
              return std::array{a && b, a || b, !a || b, a == b, a && !b}[choice];
            }};
  }

  /// Half of the bodies compare two factors, which the engine treats apart.
  Made<bool> quantified(std::size_t known, int depth) {
    const bool isUniversal = random_.percent(50);
    const Made<long> bound = term(known);
    const auto moving = [&] { return sum(term(known), random_.percent(65) ? 1 : -1, variable(known)); };
    Made<bool> body = random_.percent(50) ? letters(moving(), moving()) : formula(known + 1, depth - 1);
    if (random_.percent(30)) body = connected(comparison(variable(known), term(known)), body);
    return {std::string(isUniversal ? "(forall " : "(exists ") + names[known] + " < " + bound.text + ". " +
                body.text + ")",
            [=](Values values) {
              const long end = bound.at(values);
              for (values[known] = 0; values[known] < end; ++values[known]) {
                if (body.at(values) != isUniversal) return !isUniversal;
              }
              return isUniversal;
            }};
  }

  Random& random_;
  const Word& letters_;
};

void expectFormulasAgreeWithLetters(const MorphicWord& word, Random& random, int count) {
  constexpr long bound = 12;
  const Word letters = naivePrefix(word, 1000);
  Proving proving(word);
  int tooLarge = 0;
  for (int round = 0; round < count; ++round) {
    const auto made = BoundedFormulas(random, letters).formula(2, 2);
    std::vector<addition::Tuple> expected;
    for (long i = 0; i < bound; ++i) {
      for (long n = 0; n < bound; ++n) {
        if (made.at({i, n, 0, 0})) expected.push_back({i, n});
      }
    }
    const addition::Statement statement =
        addition::parseStatement("i >= 0 & n >= 0 & " + made.text, word.alphabet);
    Budget small({.states = 20'000});
    try {
      const addition::Finding found = proving.prover.answer(statement, {.below = bound}, small);
      ASSERT_EQ(std::get<addition::Solutions>(found).below, expected) << made.text;
    } catch (const LimitReached&) {
      ++tooLarge;
    }
  }
  EXPECT_LE(tooLarge, count / 2);
}

TEST(BoundedFormulas, AgreeWithTheLettersOfUniformWords) {
  Random random(4);
  for (int round = 0; round < 8; ++round) {
    const std::size_t length = random.between(2, 3);
    Substitution sigma{{random.word(2, length), random.word(2, length)}};
    sigma.images[0][0] = 0;
    sigma.images[0][length - 1] = 1;
    expectFormulasAgreeWithLetters({.loop = {packed(sigma)}}, random, 25);
  }
  expectFormulasAgreeWithLetters(morphicWordOf(Lasso{{1, 1, 0}, {0, 1, 0}}, Alphabet()), random, 25);
}

TEST(BoundedFormulas, AgreeWithTheLettersOfPisotWords) {
  Random random(5);
  expectFormulasAgreeWithLetters(fixedPointOf(fibonacciRules), random, 60);
  expectFormulasAgreeWithLetters(fixedPointOf(fibonacciRules, "0->011, 1->10"), random, 15);
  expectFormulasAgreeWithLetters(fixedPointOf("0->001, 1->10"), random, 15);
  const SubstitutionSet sturmian = substitutionsOf(WordClass::Sturmian, Alphabet());
  for (int round = 0; round < 4; ++round) {
    expectFormulasAgreeWithLetters(addition::morphicFormOf(random.validSequence(sturmian), Alphabet()),
                                   random, 6);
  }
}

}  // namespace
}  // namespace sadic::test
