#include "core/automata/logic/blow_up.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "tests/core/automata/logic/meaning.hpp"

namespace sadic::test {
namespace {

struct Written {
  std::string language;
  std::string text;
};

void expectSameLanguage(const Written& first, const Written& second, const Alphabet& alphabet = {}) {
  Budget budget;
  EXPECT_FALSE(counterexampleToEquivalence(translated(first.language, first.text, alphabet),
                                           translated(second.language, second.text, alphabet), budget))
      << first.text << " against " << second.text;
}

void expectMistake(const Written& formula, std::size_t column, std::size_t length, std::string_view cause) {
  try {
    translated(formula.language, formula.text);
    ADD_FAILURE() << formula.text << " was read";
  } catch (const InputError& error) {
    EXPECT_EQ(error.place().column, column) << error.what();
    EXPECT_EQ(error.place().length, length) << error.what();
    EXPECT_NE(error.cause().find(cause), std::string::npos) << error.what();
  }
}

std::string timesOver(std::size_t count, std::string_view piece) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += piece;
  return text;
}

TEST(Formula, Never000IsTheSameThreeStatesInEveryLanguage) {
  for (const Written& formula : std::vector<Written>{{"ltl", "G !(0 & X 0 & X X 0)"},
                                                     {"mso", "!exists x. w[x] = 0 & w[x+1] = 0 & w[x+2] = 0"},
                                                     {"regex", "(0{0,2} 1)^w"},
                                                     {"pattern", "never 000"}}) {
    const Automaton automaton = translated(formula.language, formula.text);
    EXPECT_EQ(automaton.size(), 3) << formula.text;
    EXPECT_TRUE(automaton.isDeterministic()) << formula.text;
    expectSameLanguage(formula, {"pattern", "never 000"});
  }
}

TEST(Formula, AutomataAreSmall) {
  EXPECT_EQ(translated("ltl", "G F 1").size(), 1);
  EXPECT_EQ(translated("ltl", "F G 1").size(), 1);
  EXPECT_EQ(translated("mso", "forall x. exists y. x < y & w[y] = 1").size(), 1);
  EXPECT_EQ(translated("ltl", "G F (1 & " + timesOver(30, "X") + "1)").size(), 31);
  EXPECT_EQ(translated("mso", "forall x. exists y > x. w[y] = 1 & w[y+30] = 1").size(), 31);
  EXPECT_EQ(translated("mso", "exists x. w[x] = 1 & w[x+30] = 1").size(), 32);
}

TEST(Formula, LtlPrecedenceAndSpellings) {
  expectSameLanguage({"ltl", "!0 U X 0 R 1 & F 0 | G 1 -> X 0 -> X X 1 <-> 0"},
                     {"ltl", "(((((!0) U ((X 0) R 1)) & (F 0)) | (G 1)) -> ((X 0) -> (X X 1))) <-> 0"});
  expectSameLanguage({"ltl", "[]<>0 && (1 || X\"1\")"}, {"ltl", "GF0 ∧ (0→X1)"});
  expectSameLanguage({"ltl", "0U1"}, {"ltl", "true U 1 | false"});
  expectSameLanguage({"ltl", "L U R & G F F"}, {"regex", "L* R (.* F)^w"}, parseAlphabet("L,R,F"));
  expectSameLanguage({"ltl", "G (Go -> X stop)"}, {"regex", "(stop | Go stop)^w"}, parseAlphabet("Go,stop"));
}

TEST(Formula, SetsMayBeInfinite) {
  expectSameLanguage({"mso", "∃X. (∀x ∃y. x < y ∧ y ∈ X) ∧ ∀x. x ∈ X → w[x] = 1"}, {"ltl", "G F 1"});
  expectSameLanguage({"mso", "forall X. (forall x in X. w[x] = 1) -> exists n. forall x > n. x notin X"},
                     {"ltl", "F G 0"});
  expectSameLanguage({"mso", "exists X, Y. X sub Y & X != Y & forall y in Y. w[y] = 1"}, {"ltl", "F 1"});
  expectSameLanguage({"mso", "exists E. 0 in E & (forall x. x in E <-> !x+1 in E) & forall x in E. w[x] = 0"},
                     {"pattern", "letter 0 at 0 mod 2"});
}

TEST(Formula, PredicatesTakeTermsSetsAndRepeatedArguments) {
  const std::string definitions =
      "def one(x) := w[x] = 1;  # a comment\n"
      "def rises(x, y) := x <= y & !one(x) & one(y);\n"
      "def infinite(X) := forall x. exists y > x. y in X;\n"
      "def starts := one(0);\n";
  expectSameLanguage({"mso", definitions + "exists y. rises(y+1, y+2) & !starts"}, {"regex", "0 .* 01 .^w"});
  expectSameLanguage({"mso", definitions + "exists a, b. rises(b, a)"}, {"pattern", "occurs 01"});
  expectSameLanguage({"mso", definitions + "exists x. rises(x, x)"}, {"ltl", "false"});
  expectSameLanguage({"mso", definitions + "exists Y. infinite(Y) & forall x in Y. one(x)"},
                     {"ltl", "G F 1"});
}

TEST(Formula, AnInnerQuantifierHidesAnOuterOne) {
  expectSameLanguage({"mso", "exists x. (forall x. x > 1 -> w[x] = 0) & w[x] = 1"},
                     {"regex", "(1. | .1) 0^w"});
}

TEST(Formula, ALongRunOfQuantifiersNeedsFewTracks) {
  std::string variables = "x0";
  std::string chain = "w[x0] = 1";
  for (int i = 1; i < 16; ++i) {
    const std::string x = "x" + std::to_string(i);
    variables += ", " + x;
    chain += " & x" + std::to_string(i - 1) + " < " + x + " & w[" + x + "] = 1";
  }
  expectSameLanguage({"mso", "exists " + variables + ". " + chain}, {"regex", "(0* 1){16} .^w"});
}

TEST(Formula, MistakesHaveAPlaceAndSayWhatWasExpected) {
  expectMistake({"ltl", "G (0 &"}, 7, 1, "expected a letter");
  expectMistake({"ltl", "G (0 1)"}, 6, 1, "expected a connective or ')'");
  expectMistake({"ltl", "F 012"}, 3, 3, "'012' is not a letter");
  expectMistake({"ltl", ""}, 1, 1, "expected a letter");
  expectMistake({"mso", "∀x. w[x] = w[pos]"}, 14, 3, "'pos' is free");
  expectMistake({"mso", "forall x. x % 0 = 1"}, 15, 1, "zero");
  expectMistake({"mso", "forall x. x in x"}, 16, 1, "expected a set");
  expectMistake({"mso", "forall x. w[x-1] = 1"}, 14, 1, "subtracted");
  expectMistake({"mso", "def p(x) := p(x); p(0)"}, 13, 1, "not defined");
  expectMistake({"mso", "def p(x) := true; p(0, 1)"}, 22, 1, "takes 1 argument");
  expectMistake({"mso", "w[99999999999] = 1"}, 3, 11, "at most");
  expectMistake({"regex", "0^w | 01*"}, 7, 3, "finite");
  expectMistake({"regex", "0^w 1"}, 5, 1, "nothing after an infinite word");
  expectMistake({"regex", "(0^w)*"}, 6, 1, "cannot be repeated");
  expectMistake({"regex", "0{3,2} 1^w"}, 2, 5, "smaller number first");
  expectMistake({"regex", "012^w"}, 3, 1, "'2' is not a letter");
  expectMistake({"pattern", "never "}, 7, 1, "expected a factor");
  expectMistake({"pattern", "letter 01 at 3"}, 8, 2, "expected one letter");
  expectMistake({"gaps", "0,1,1,0"}, 7, 1, "zero");
  expectMistake({"gaps", "0,1,1"}, 6, 1, "four parts");
}

TEST(Formula, DamagedTextIsReadOrRefused) {
  const std::vector<Written> whole{
      {"ltl", "G (\"0\" → X 1) U ◇ [] !1 # end"},
      {"mso", "def p(x, X) := x+1 ∈ X; ∃Y. ∀x > 2. p(x+1, Y) <-> (x+1) % 2 = 0 | 1 = w[x]"},
      {"regex", "(0|\"1\")+ .{1,2} (01?)^ω"},
      {"pattern", "letter \"1\" at 2 mod 3"},
      {"pattern", "gaps 00,1,1,2"}};
  Random random(1);
  std::size_t refused = 0;
  constexpr std::size_t tries = 3000;
  for (std::size_t i = 0; i < tries; ++i) {
    auto [language, text] = whole[i % whole.size()];
    const std::string piece = text.substr(random.below(text.size()), random.below(4));
    text.replace(random.below(text.size()), random.below(4), piece);
    if (random.percent(20)) text.resize(random.below(text.size()));
    try {
      translated(language, text);
    } catch (const InputError& error) {
      EXPECT_GT(error.place().column, 0) << error.what();
      ++refused;
    }
  }
  EXPECT_GT(refused, tries / 2);
  EXPECT_LT(refused, tries);
}

TEST(Formula, DeepNestingIsRefused) {
  for (const char* language : {"ltl", "mso", "regex"}) {
    EXPECT_THROW(translated(language, timesOver(100'000, "(")), InputError);
    EXPECT_THROW(translated(language, timesOver(100'000, "!")), InputError);
  }
  EXPECT_THROW(translated("ltl", timesOver(100'000, "0 U 1 -> ") + "0"), InputError);
  EXPECT_THROW(translated("mso", timesOver(100'000, "exists x. ") + "true"), InputError);
  EXPECT_THROW(translated("regex", timesOver(400, "(") + "0" + timesOver(400, "****)") + "^w"), InputError);
  EXPECT_EQ(translated("ltl", timesOver(400, "X") + "1").size(), 402);
}

TEST(Formula, ABlowUpNamesItsSubformula) {
  const auto expectBlame = [](const std::string& language, const std::string& text, const std::string& part) {
    Budget budget(Limits{.states = 300});
    try {
      automatonOfFormula(language, text, Alphabet(), budget);
      ADD_FAILURE() << text << " fits";
    } catch (const FormulaBlowUp& blowUp) {
      EXPECT_EQ(text.substr(blowUp.place().column - 1, blowUp.place().length), part);
      EXPECT_NE(std::string(blowUp.what()).find(part), std::string::npos) << blowUp.what();
      EXPECT_NE(std::string(blowUp.what()).find("300 states"), std::string::npos) << blowUp.what();
    }
  };
  expectBlame("mso", "w[0] = 1 & forall x. w[x] = w[x+20]", "forall x. w[x] = w[x+20]");
  expectBlame("ltl", "F 1 & G (0 -> XXXXXXXXXXXX 1)", "G (0 -> XXXXXXXXXXXX 1)");
  expectBlame("regex", "1 0{1000} 1^w", "0{1000}");
}

}  // namespace
}  // namespace sadic::test
