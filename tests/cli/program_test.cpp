#include <gtest/gtest.h>

#include "tests/cli/run_sadic.hpp"

namespace sadic::test {
namespace {

constexpr const char* never000File = "resources/examples/never-000.hoa";

void expectRefusal(const std::vector<std::string>& words, int status, const std::string& message) {
  const ProgramResult result = runSadic(words);
  EXPECT_EQ(result.status, status) << result.err;
  EXPECT_EQ(result.out, "");
  EXPECT_NE(result.err.find(message), std::string::npos) << result.err;
}

}  // namespace

TEST(Program, TellsTheVerdictAndWhy) {
  EXPECT_EQ(runSadic({"accepts", never000File, "--slope", "1/phi^2", "--json"}).json()["verdict"], "accept");
  EXPECT_TRUE(runSadic({"accepts", never000File, "--slope", "[0;4,(1)]"})
                  .out.starts_with("Rejected. A cannot read the letter 0 at position 2."));
}

TEST(Program, TakesANegativeInterceptWithOrWithoutAnEqualsSign) {
  const std::string expected = runSadic({"word", "--slope", "e-2", "--intercept", "1-3*eta"}).out;
  EXPECT_EQ(runSadic({"word", "--slope", "e-2", "--intercept=-3*eta"}).out, expected);
  EXPECT_EQ(runSadic({"word", "--slope", "e-2", "--intercept", "-3*eta"}).out, expected);
  EXPECT_EQ(runSadic({"word", "--slope", "e-2", "--intercept", "-eta*3"}).out, expected);
}

TEST(Program, PrintsLettersOfAPeriodicWordAtAFarPosition) {
  EXPECT_EQ(
      runSadic({"word", "--word", "a(bcd)", "--from", "10^100", "--length", "4", "--json"}).json()["letters"],
      "bcdb");
}

TEST(Program, DerivesBWithExamplesThatHaveTheirVerdicts) {
  const nlohmann::json derived =
      runSadic({"derive", never000File, "--set", "characteristic", "--json"}).json();
  EXPECT_EQ(derived["states"], 4);
  EXPECT_EQ(derived["outcome"], "some");
  const std::string automatonC =
      runSadic({"derive", never000File, "--set", "characteristic", "--format", "hoa"}).out;
  for (const std::string verdict : {"accept", "reject"}) {
    const std::string example = derived[verdict + "ed_example"];
    EXPECT_EQ(runSadic({"accepts", never000File, "--set", "sturmian", "--sequence", example, "--json"})
                  .json()["verdict"],
              verdict);
  }
  EXPECT_EQ(runSadic({"accepts", "-", "--word", "L0 (L1 L0)", "--json"}, automatonC).json()["verdict"],
            "accept");
  EXPECT_EQ(runSadic({"accepts", "-", "--word", "(L1)", "--json"}, automatonC).json()["verdict"], "reject");
}

TEST(Program, BReadsItsOwnExamplesAsWords) {
  const nlohmann::json derived =
      runSadic({"derive", never000File, "--set", "sturmian", "--format", "hoa", "--json"}).json();
  ASSERT_EQ(derived["rejected_example"], "L0^2 (L0 L1)");
  for (const std::string verdict : {"accept", "reject"}) {
    const ProgramResult result =
        runSadic({"accepts", "-", "--word", derived[verdict + "ed_example"], "--json"}, derived["output"]);
    EXPECT_EQ(result.json()["verdict"], verdict);
  }
}

TEST(Program, TellsIndexedNamesFromCharactersWithoutAnAlphabet) {
  EXPECT_EQ(runSadic({"word", "--word", "L0^2 (R1 L10)", "--length", "5"}).out, "L0 L0 R1 L10 R1\n");
  EXPECT_EQ(runSadic({"word", "--word", "0^3 1 (10)", "--length", "7"}).out, "0001101\n");
}

TEST(Program, TakesJsonFirstAndAnAlphabetThatTheFileHas) {
  EXPECT_EQ(
      runSadic({"--json", "accepts", never000File, "--alphabet", "0,1", "--word", "(1)"}).json()["verdict"],
      "accept");
  expectRefusal({"accepts", never000File, "--alphabet", "1,2", "--word", "(1)"}, 2, "--letters");
  expectRefusal({"word", "--slope", "1/3", "--slope", "1/2"}, 2, "--slope can be given only once");
}

TEST(Program, CountsPositionsFromAPower) {
  const auto from = [](const char* position) {
    return runSadic({"word", "--slope", "[0;10^50,(1)]", "--from", position, "--length", "5"}).out;
  };
  EXPECT_EQ(from("10^50-3"), "00100\n");
  EXPECT_EQ(from("2e50 + 0"), "10000\n");
  expectRefusal({"word", "--word", "(0)", "--from", "1-2"}, 2, "negative");
}

TEST(Program, ReadsASquareAndAProductWithoutItsSign) {
  EXPECT_EQ(runSadic({"word", "--slope", "1/φ²", "--length", "8"}).out, "01001010\n");
  EXPECT_EQ(runSadic({"word", "--slope", "e-2", "--intercept", "2eta"}).out,
            runSadic({"word", "--slope", "e-2", "--intercept", "2*eta"}).out);
  expectRefusal({"word", "--slope", "1/2 3"}, 2, "column 5: expected one of + - * / ^");
}

TEST(Program, ExplainsARunInTheStatesOfTheFileAndNotInTheirCopies) {
  const std::string generalisedBuchi =
      "HOA: v1 Start: 0 AP: 1 \"p\" Acceptance: 2 Inf(0)&Inf(1) --BODY-- "
      "State: 0 [0] 1 {0} [!0] 0 {1} State: 1 [t] 0 --END--";
  const ProgramResult result =
      runSadic({"accepts", "-", "--slope", "1/phi^2", "--explain", "--json"}, generalisedBuchi);
  ASSERT_NE(result.err.find("1 more state"), std::string::npos);
  EXPECT_EQ(result.json()["recurring_states"], nlohmann::json({0, 1}));
  EXPECT_EQ(result.json()["window"], 2);
}

TEST(Program, LettersAreKeptInTheGivenOrder) {
  EXPECT_EQ(runSadic({"accepts", never000File, "--slope", "1/pi^2", "--letters", "1,0", "--json"})
                .json()["verdict"],
            "accept");
  expectRefusal({"accepts", "--ltl", "G a", "--alphabet", "a,b,c", "--slope", "e-2"}, 2, "--letters");
  expectRefusal({"accepts", never000File, "--letters", "0", "--slope", "e-2"}, 2, "has only the letter '0'");
}

TEST(Program, BadInputNamesItsPlace) {
  expectRefusal({"accepts", never000File, "--word", "0(2)"}, 2, "--word, column 3: '2' is not a letter");
  expectRefusal({"derive", never000File, "--sub", "f: 0->0, 1->1", "--sub", "g: 0->0"}, 2, "--sub number 2");
  expectRefusal({"derive", never000File, "--set", "sturmain"}, 2, "'sturmain' is not characteristic");
  expectRefusal({"accepts", "missing.hoa", "--slope", "e-2"}, 2, "missing.hoa");
  expectRefusal({"accepts", never000File, "--slope", "e-2", "--word", "(0)"}, 2, "exactly one");
  expectRefusal({"accepts", never000File, "--word", "(0)", "--ceiling"}, 2, "--ceiling goes with --slope");
  expectRefusal({"convert", never000File, "--format", "bmp"}, 2, "'bmp'");
  expectRefusal({"word", "--word", "(0)", "--timeout", "soon"}, 2, "--timeout");
  expectRefusal({"acepts"}, 2, "is not one of the commands");
}

TEST(Program, NamesTheLimitThatItMeets) {
  expectRefusal({"derive", "--pattern", "letter 1 at 10", "--set", "sturmian", "--max-states", "40"}, 3,
                "limit of 40 states");
  expectRefusal({"derive", never000File, "--set", "sturmian", "--timeout", "0"}, 3, "time limit");
  expectRefusal({"derive", "--pattern", "letter 1 at 900", "--set", "sturmian", "--max-memory", "1"}, 3,
                "memory limit of 1 MB");
}

TEST(Program, HelpHasExamples) {
  EXPECT_NE(runSadic({"--help"}).out.find("Examples:"), std::string::npos);
  EXPECT_NE(runSadic({"derive", "--help"}).out.find("sadic derive never-000.hoa --set characteristic"),
            std::string::npos);
}

}  // namespace sadic::test
