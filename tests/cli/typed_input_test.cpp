#include <gtest/gtest.h>

#include "core/automata/logic/regex_syntax.hpp"
#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "tests/cli/run_sadic.hpp"

namespace sadic::test {
namespace {

void expectOutput(const std::vector<std::string>& words, std::string_view start,
                  const std::string& input = {}) {
  const ProgramResult result = runSadic(words, input);
  EXPECT_TRUE(result.out.starts_with(start)) << joined(words, " ") << "\n" << result.out << result.err;
}

void expectMessage(const std::vector<std::string>& words, int status, std::string_view part,
                   const std::string& input = {}) {
  const ProgramResult result = runSadic(words, input);
  EXPECT_EQ(result.status, status) << joined(words, " ") << "\n" << result.err;
  EXPECT_NE(result.err.find(part), std::string::npos) << joined(words, " ") << "\n" << result.err;
}

TEST(TypedInput, PunctuationIsNoLetterUnlessItHasToBe) {
  const std::string thueMorse = "0->01, 1->10";
  expectOutput({"word", "--sigma", thueMorse, "--pi", "0->+1, 1->−1", "--length", "4"}, "1 -1 -1 1\n");
  expectOutput({"word", "--sigma", thueMorse, "--pi", "0->a, 1->b.", "--length", "4"}, "abba\n");
  expectOutput({"word", "--sigma", thueMorse, "--pi", "0->#, 1->.", "--length", "4"}, "#..#\n");
  expectOutput({"word", "--sigma", "+->+-, -->-+", "--length", "4"}, "+--+\n");
  expectOutput({"word", "--sigma", "a->aa', a'->a", "--length", "3"}, "a a' a\n");
  expectOutput({"word", "--sigma", "[0->0[10], 10->00]", "--length", "4"}, "0 10 0 0\n");
  expectOutput({"word", "--word", "(10,-1)", "--length", "3"}, "10 -1 10\n");
  expectOutput({"word", "--word", "(+0-0)", "--length", "5"}, "+0-0+\n");
}

TEST(TypedInput, ADoubtfulReadingIsNamed) {
  expectMessage({"word", "--word", "(10 11)"}, 0, "note: --word, column 2: The letters are 0, 1.");
  expectMessage({"word", "--word", "0^21(1)"}, 0, "The power is 21");
  expectMessage({"word", "--slope", "1/8pi"}, 0, "write (8pi)");
  expectMessage({"word", "--slope", "2e-5"}, 0, "Euler");
  expectMessage({"word", "--slope", "0.1(6)"}, 0, "repeat for ever");
  expectMessage({"convert", "--mso", "ex2 X: 0 in X"}, 0, "MONA's are finite");
  for (const char* plain : {"01(10)", "0 1 (1 0)", "01 (10)", "(L0 L1)", "0^1000(1)"}) {
    EXPECT_EQ(runSadic({"word", "--word", plain}).err, "") << plain;
  }
}

TEST(TypedInput, PlusKeepsItsMeaningAndOffersTheUnion) {
  expectOutput({"equivalent", "--regex", "(0+1)^w", "--with-regex", "(0 0* 1)^w"}, "Yes");
  expectOutput({"equivalent", "--regex", "0^w + 1^w", "--with-regex", "0^w | 1^w"}, "Yes");
  const NoteCollector collector;
  parseRegex("(1 0+)^w", Alphabet());
  EXPECT_TRUE(collector.notes().empty());
  parseRegex("(0 + 1)* (01+1)^ω", Alphabet());
  ASSERT_EQ(collector.notes().size(), 1U);
  EXPECT_EQ(collector.notes()[0].place.column, 4U);
  EXPECT_EQ(collector.notes()[0].replacement, "(0 | 1)* (01|1)^ω");
}

TEST(TypedInput, ARefusalShowsWhatWouldWork) {
  expectMessage({"word", "--slope", "[0; 3, 1, 2, 1, 2, …]"}, 2, "[0;3,(1,2)]");
  expectMessage({"word", "--slope", "sqrt(3)"}, 2, "frac(sqrt(3)) or 1/(sqrt(3))");
  expectMessage({"word", "--word", "10101..."}, 2, "(10)");
  expectMessage({"word", "--slope", "√5 − \\foo"}, 2, "column 6: expected a number");
  expectMessage({"word", "--sigma", "𝑎 ↦ 𝑎𝑏, 𝑏 ↦ c"}, 2, "column 13: 'c' occurs in an image but has no rule");
  expectMessage({"convert", "--ltl", "G F 01"}, 2, "'01' is not a letter");
  expectMessage({"convert", "--ltl", "G (1 -> Y 0)"}, 2, "of the past");
  expectMessage({"convert", "--mso", "ex2 p: true"}, 2, "write 'P'");
  expectMessage({"convert", "-"}, 2, "DOT", "digraph { 0 -> 0 [label=\"a,b\"]; 0 -> 1 }");
  expectMessage({"convert", "-"}, 2, "LBTT", "1 1t\n0 1\n0 0 -1 t\n-1\n");
  expectMessage({"convert", "-"}, 2, "--sigma", "0->01, 1->0");
  expectMessage({"convert", "-"}, 2, "--sigma", "msd_2\n0 0\n* -> 0\n");
}

TEST(TypedInput, TheAlphabetFollowsFromTheQuestion) {
  const auto expectVerdict = [](std::vector<std::string> words, const char* verdict,
                                const std::string& input = {}) {
    words.insert(words.begin(), {"accepts", "--json"});
    const ProgramResult result = runSadic(words, input);
    ASSERT_EQ(result.status, 0) << joined(words, " ") << "\n" << result.err;
    EXPECT_EQ(result.json()["verdict"], verdict) << joined(words, " ");
  };
  expectVerdict({"--ltl", "G F a", "--sigma", "a->ab, b->a"}, "accept");
  expectVerdict({"--ltl", "G F !a", "--word", "b(a)"}, "reject");
  expectVerdict({"--ltl", "F b", "--word", "(a)"}, "reject");
  expectVerdict({"--ltl", "G F !(0 | 1)", "--sigma", "0->01, 1->02, 2->0"}, "accept");
  expectVerdict({"--regex", "(b* a)^w", "--slope", "e-2"}, "accept");
  expectVerdict({"--mso", "exists x. w[x] = -1", "--word", "(1,-1)"}, "accept");
  expectVerdict({"--pattern", "never bb", "--sub", "a->ab, b->a", "--sequence", "(s1)"}, "accept");
  expectVerdict({"-", "--slope", "e-2"}, "reject", "0,[s]->[s]\n");
  expectVerdict({"-", "--word", "(ab)"}, "accept",
                "HOA: v1 Start: 0 AP: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--");
  expectMessage({"accepts", "--ltl", "G F 1", "--word", "(ab)"}, 2, "'a' is not a letter");
  expectOutput({"equivalent", "--ltl", "G !a", "--with-ltl", "G b"}, "Yes");
}

TEST(TypedInput, ALimitThatIsSureToBeReachedIsReportedAtOnce) {
  // With no time at all, only a refusal that comes first can name another limit.
  for (const auto& [option, text] : {std::pair("--pattern", "letter 1 at 1000000000"),
                                     {"--gaps", "0,1,1,1000000000"},
                                     {"--mso", "w[1000000000] = 1"}}) {
    expectMessage({"convert", option, text, "--timeout", "0"}, 3, "50000000 states");
  }
  expectMessage({"word", "--slope", "frac(sin(10^100000))"}, 3, "1,000 digits");
}

}  // namespace
}  // namespace sadic::test
