#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <regex>

#include "core/analysis/expressions/elimination.hpp"
#include "core/automata/logic/regex.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/sentences/expression_text.hpp"
#include "core/sentences/slope_text.hpp"
#include "core/sentences/why.hpp"
#include "tests/support/families.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic {
namespace {

std::string conditionOn(std::string_view stem, std::string_view loop) {
  QuotientSet set;
  for (const char c : stem) set.stem.push_back(c == '1');
  for (const char c : loop) set.loop.push_back(c == '1');
  return quotientCondition(set, mathFormula("a₂")).text;
}

TEST(QuotientCondition, HasAFormForEachShapeOfSet) {
  EXPECT_EQ(conditionOn("001", "0"), "a₂ = 3");
  EXPECT_EQ(conditionOn("111", "0"), "a₂ ≤ 3");
  EXPECT_EQ(conditionOn("0111", "0"), "2 ≤ a₂ ≤ 4");
  EXPECT_EQ(conditionOn("10111111", "0"), "a₂ ∈ {1, 3, 4, …, 8}");
  EXPECT_EQ(conditionOn("00", "1"), "a₂ ≥ 3");
  EXPECT_EQ(conditionOn("110", "1"), "a₂ ≠ 3");
  EXPECT_EQ(conditionOn("", "10"), "a₂ is odd");
  EXPECT_EQ(conditionOn("00", "01"), "a₂ ≥ 4 is even");
  EXPECT_EQ(conditionOn("", "011"), "a₂ ≡ 0, 2 (mod 3)");
  EXPECT_EQ(conditionOn("0", "001"), "a₂ ≥ 4 with a₂ ≡ 1 (mod 3)");
  EXPECT_EQ(conditionOn("1", "10"), "a₂ ∈ {1} ∪ {2, 4, 6, …}");
}

/// The text of an expression, read again as an ω-regular expression.
Automaton readBack(std::string text, const Alphabet& names) {
  const std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  for (int digit = 0; digit < 10; ++digit)
    text = std::regex_replace(text, std::regex(raised[digit]), "{" + std::to_string(digit) + "}");
  for (const auto& [from, to] : {std::pair("\\}\\{", ""), {"⁺", "+"}, {"S", "."}, {"ε", ".{0}"}})
    text = std::regex_replace(text, std::regex(from), to);
  Budget budget;
  return automatonOfRegex(text, names, budget);
}

TEST(ExpressionText, ReadsBackAsTheLanguageOfItsAutomaton) {
  test::Random random(51);
  Budget budget;
  int written = 0;
  for (int round = 0; round < 150; ++round) {
    const std::size_t letters = random.between(2, 3);
    const Automaton buchi = random.buchi(random.between(1, 4), letters);
    const std::optional<RegularExpression> expression = expressionOf(buchi, 40, budget);
    if (!expression) continue;
    const std::string text = expressionFormula(*expression, buchi.alphabet(), "S").text;
    const Automaton back =
        expression->isNothing() ? Automaton(buchi.alphabet(), 0, {}, {}) : readBack(text, buchi.alphabet());
    written += expression->isNothing() ? 0 : 1;
    for (int sample = 0; sample < 30; ++sample) {
      const Lasso word = random.lasso(letters);
      ASSERT_EQ(test::naivelyAccepts(back, word), test::naivelyAccepts(buchi, word)) << round << ": " << text;
    }
  }
  EXPECT_GT(written, 60);
}

TEST(ExpressionText, OfAClassStartsExactlyTheAcceptedSequences) {
  test::Random random(52);
  Budget budget;
  for (int written = 0; written < 25;) {
    const Automaton automaton = random.deterministic(random.between(2, 4), 2, 4, 10);
    const VerdictAutomaton machine = deriveVerdicts(automaton, WordClass::Sturmian, budget);
    const std::optional<RegularExpression> expression =
        settlingExpression(machine, Verdict::Accept, 40, budget);
    if (!expression || !machine.isOpen(0)) continue;
    ++written;
    const Alphabet names = Alphabet::numbered(4);
    const std::string text = expressionFormula(*expression, names, "S").text;
    const Automaton back = readBack("(" + text + ") S^ω", names);
    for (int sample = 0; sample < 12; ++sample) {
      const Lasso sequence{random.word(4, 6), {0, 3, 1}};
      ASSERT_EQ(verdictOf(test::naivelyAccepts(back, sequence)),
                settleVerdict(automaton, test::sturmianWordOf(packed(sequence)), budget).verdict)
          << text;
    }
  }
}

Passage passagesOfEveryKind() {
  test::Random random(53);
  Budget budget;
  Passage all;
  const auto add = [&](const Passage& passage) { all.insert(all.end(), passage.begin(), passage.end()); };
  const std::vector<WordChoice> words{
      {.slope = "[0;10^30,(1,2)]", .intercept = "1/3 - eta"},
      {.slope = "3/8"},
      {.kind = WordKind::Sequence, .set = "f_1: 0->01, 1->0\nt2: 0->01, 1->10", .sequence = "f_1^3 (t2 f_1)"},
      {.kind = WordKind::Morphic, .sigma = "a->ab, b->b, c->c", .pi = "a->0, b->1, c->1"},
      {.kind = WordKind::Periodic, .word = "01(0)"}};
  for (std::size_t round = 0; round < 40; ++round) {
    Diagram diagram = diagramOf(round == 0 ? test::letterAt(30) : random.automaton(5, 2));
    diagram.states[0].name = "\\end{tabular} & 100% $_#~^ [é中]\n";
    const WordChoice& choice = words[round % words.size()];
    const Question question(automatonOf(diagram), choice);
    add(passageOf(whyOf(question, choice, diagram, budget)));
    if (choice.kind != WordKind::Morphic) add(sequenceStatement(*question.ofFamily(), budget).passage);
    for (const SlopeQuery& query : {SlopeQuery(InterceptLine{}), SlopeQuery(Intercepts::Some)}) {
      add(slopeStatement(claimOf(query), slopesFor(*question.ofAutomaton(), query, Rational(1, 10), budget),
                         Rational(1, 10)));
    }
  }
  return all;
}

TEST(Latex, EveryKindOfPassageCompiles) {
  namespace fs = std::filesystem;
  if (std::system("command -v pdflatex > /dev/null") != 0) GTEST_SKIP() << "pdflatex is not installed";
  std::string folder = fs::temp_directory_path() / "sadic-latex-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  std::ofstream(folder + "/all.tex") << latexDocumentOf(passagesOfEveryKind());
  const std::string command =
      "cd '" + folder + "' && pdflatex -interaction=batchmode -draftmode all.tex > /dev/null";
  ASSERT_EQ(std::system(command.c_str()), 0) << "see " << folder << "/all.log";
  fs::remove_all(folder);
}

}  // namespace
}  // namespace sadic
