#include "core/lessons/lesson.hpp"

#include <gtest/gtest.h>

#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"
#include "core/lessons/facts.hpp"
#include "core/lessons/marking.hpp"
#include "core/questions/question.hpp"

namespace sadic {
namespace {

Lesson lessonOf(const std::string& text) {
  Budget budget;
  return parseLesson(text, {{"map"}, [](const std::string&) -> std::string { throw InputError("no file"); }},
                     budget);
}

const std::string firstStep = "= Title\n== One\nautomaton: pattern never 000\n";

Marking markingOfPattern(const std::string& pattern, const std::string& goal, const Alphabet& letters = {}) {
  Budget budget;
  return markingOf(automatonOfFormula("pattern", pattern, letters, budget),
                   lessonOf(firstStep + goal).steps.front().goal.value_or(Goal()), budget);
}

TEST(Lesson, StepsInheritTheDocumentButNotTheView) {
  const Lesson lesson = lessonOf(firstStep +
                                 "intercept: 1/3\nslope: e-2\nshow: map\n\nIt is\n{{verdict = accepted}}.\n\n"
                                 "# a comment\nMore: text\n== Two\nceiling: yes\n== Three\nslope: pi-3");
  ASSERT_EQ(lesson.steps.size(), 3);
  EXPECT_EQ(lesson.steps[0].paragraphs, (std::vector<std::string>{"It is accepted.", "More: text"}));
  EXPECT_EQ(lesson.steps[1].document.words,
            (WordChoice{.slope = "e-2", .intercept = "1/3", .ceiling = true}));
  EXPECT_TRUE(lesson.steps[1].panels.empty());
  EXPECT_EQ(lesson.steps[2].document.words, WordChoice{.slope = "pi-3"});
  EXPECT_EQ(lesson.steps[2].document.automaton, lesson.steps[0].document.automaton);
}

TEST(Lesson, AFaultNamesItsLineAndCause) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> cases{
      {"", 1, "starts with"},
      {"= T\n", 1, "no step"},
      {"= T\nText", 2, "title of a step"},
      {"= T\n== S\nslope: e-2", 2, "needs the setting"},
      {"= T\n== S\nautomaton: ltl G (", 3, "automaton: "},
      {firstStep + "Some text", 4, "blank line"},
      {firstStep + "slop: e-2", 4, "'slop'"},
      {firstStep + "automaton: blank", 4, "already has"},
      {firstStep + "slope: e-2\nword: (0)", 5, "already chooses"},
      {firstStep + "word: (0)\nintercept: 0", 5, "no use"},
      {firstStep + "show: mop", 4, "there are map"},
      {firstStep + "goal: file x", 4, "no file"},
      {firstStep + "\n\n{{verdict = accepted", 6, "}}"},
      {firstStep + "\n{{beauty = great}}", 5, "no fact"},
      {firstStep + "claim: letters = 0", 4, "needs an argument"}};
  for (const auto& [text, line, cause] : cases) {
    try {
      lessonOf(text);
      ADD_FAILURE() << text;
    } catch (const InputError& error) {
      EXPECT_EQ(error.place().line, line) << text;
      EXPECT_NE(error.cause().find(cause), std::string::npos) << error.cause();
    }
  }
}

TEST(Lesson, FalseClaimsAndBadWordsAreFaults) {
  Budget budget;
  const Lesson lesson =
      lessonOf(firstStep +
               "claim: letters 5 = 01001\nclaim: measure = 1/2\nclaim: limit = finite\n"
               "== Two\nword: (2)\n== Three\nword: (0)\ngoal: pattern never 000\nmost-states: 2");
  const std::vector<std::string> faults = faultsOf(lesson, budget);
  ASSERT_EQ(faults.size(), 4);
  EXPECT_EQ(faults[0], "line 5: 'measure' is 2/3, not 1/2");
  EXPECT_EQ(faults[1], "line 6: the word is not morphic");
  EXPECT_TRUE(faults[2].starts_with("line 7: "));
  EXPECT_EQ(faults[3], "line 9: the goal does not meet its own conditions");
}

TEST(Marking, OnlyTheWordsOfTheClassCount) {
  EXPECT_TRUE(markingOfPattern("occurs 11", "goal: pattern never 00\namong: sturmian").isSolved);
  const Marking marking = markingOfPattern("occurs 11", "goal: pattern never 00");
  EXPECT_FALSE(marking.isSolved);
  EXPECT_TRUE(marking.counterexample);
}

TEST(Marking, ACounterexampleIsASlopeOnWhichTheVerdictsDiffer) {
  const std::vector<std::string> patterns{"never 00", "never 000", "letter 1 at 0", "letter 0 at 3",
                                          "recurs 00100"};
  for (const std::string among : {"characteristic", "sturmian"}) {
    for (const std::string& attempt : patterns) {
      for (const std::string& goal : patterns) {
        const Marking marking = markingOfPattern(attempt, "goal: pattern " + goal + "\namong: " + among);
        if (marking.isSolved) continue;
        const FailingWord word = marking.counterexample.value();
        const auto accepts = [&word](const std::string& pattern) {
          Budget budget;
          return answerFor(automatonOfFormula("pattern", pattern, {}, budget), word.choice, budget).verdict ==
                 Verdict::Accept;
        };
        EXPECT_EQ(word.choice.kind, WordKind::Slope) << marking.remark;
        EXPECT_EQ(accepts(attempt), word.isAccepted) << marking.remark;
        EXPECT_NE(accepts(goal), word.isAccepted) << marking.remark;
      }
    }
  }
}

TEST(Marking, HoldsToTheConditions) {
  const std::string goal = "goal: pattern letter 1 at 0\namong: characteristic\nmost-states: 2";
  EXPECT_TRUE(markingOfPattern("never 00", goal).isSolved);
  EXPECT_EQ(markingOfPattern("occurs 11", goal).remark,
            "A accepts the right words, but has more than 2 states.");
  EXPECT_EQ(markingOfPattern("never a", goal, parseAlphabet("a,b")).remark, "A must have the letters 0, 1.");
}

}  // namespace
}  // namespace sadic
