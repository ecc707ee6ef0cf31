#include <gtest/gtest.h>

#include "tests/cli/run_sadic.hpp"

namespace sadic::test {
namespace {

ProgramResult proveOnThueMorse(const std::string& formula, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"prove", formula, "--sigma", "0->01, 1->10"});
  return runSadic(options);
}

TEST(ProveCommand, AnswersSentencesAndFormulas) {
  EXPECT_EQ(proveOnThueMorse("forall n. w[n] != w[n+1]", {"--json"}).out,
            "{\"holds\":false,\"counterexample\":{\"n\":1}}\n");
  EXPECT_EQ(proveOnThueMorse("exists n. n > 10^20", {"--json"}).out,
            "{\"holds\":true,\"witness\":{\"n\":100000000000000000001}}\n");
  EXPECT_EQ(
      proveOnThueMorse("n = 2*i & w[n] = 1 & n < 99", {"--below", "5", "--json"}).json(),
      nlohmann::json::parse(R"({"variables":["i","n"],"finite":true,"count":25,"solutions":[[1,2],[2,4]]})"));
  EXPECT_EQ(proveOnThueMorse("30 < n < 33").out, "There are 2 solutions n.\nThe first: 31, 32\n");
  EXPECT_EQ(proveOnThueMorse("w[i] = w[2*i] & n = 3", {"--at", "i=10^100, n=3"}).out, "True.\n");
}

TEST(ProveCommand, SeesTheLettersThatTheWordCommandSpells) {
  for (const std::vector<std::string>& word : std::vector<std::vector<std::string>>{
           {"--slope", "3/8", "--intercept", "1/5"},
           {"--slope", "sqrt(2)-1", "--intercept", "1-3*eta", "--ceiling"},
           {"--slope", "1/phi", "--digits", "0,1,(0,0,1)"},
           {"--set", "sturmian", "--sequence", "R0 L1^3 (R1 L0)"},
           {"--set", "arnoux-rauzy", "--alphabet", "0,1,2", "--sequence", "R2 (L0 R1 L2)"},
           {"--sub", "t: 0->01, 1->10", "--sequence", "(t/1)"},
           {"--sigma", "a->a, b->bc, c->b", "--pi", "a->1, b->0, c->11", "--start", "aab"},
           {"--word", "110(01001)"}}) {
    const auto run = [&](std::vector<std::string> command) {
      command.insert(command.end(), word.begin(), word.end());
      return runSadic(command).json();
    };
    const std::string letters = run({"word", "--length", "200", "--json"})["letters"];
    nlohmann::json ones = nlohmann::json::array();
    for (std::size_t n = 0; n < letters.size(); ++n) {
      if (letters[n] == '1') ones.push_back({n});
    }
    EXPECT_EQ(run({"prove", "w[n] = 1", "--below", "200", "--json"})["solutions"], ones) << word[1];
  }
}

TEST(ProveCommand, WritesTheAutomatonOfTheSolutions) {
  const nlohmann::json json = proveOnThueMorse("x < y", {"--format", "hoa", "--json"}).json();
  EXPECT_EQ(json["states"], 2);
  EXPECT_NE(json["output"].get<std::string>().find(R"x(letters: "(0,0)" "(0,1)" "(1,0)" "(1,1)")x"),
            std::string::npos);
  EXPECT_EQ(proveOnThueMorse("x < y", {"--at", "y=4", "--format", "hoa", "--json"}).json()["states"], 3);
  EXPECT_EQ(proveOnThueMorse("true", {"--format", "hoa"}).status, 2);
}

TEST(ProveCommand, SaysWhyItCannotAnswer) {
  const auto expectRefusal = [](const ProgramResult& result, int status, const std::string& part) {
    EXPECT_EQ(result.status, status) << result.err;
    EXPECT_NE(result.err.find(part), std::string::npos) << result.err;
  };
  expectRefusal(runSadic({"prove", "true", "--sigma", "0->0111, 1->0"}), 3, "Pisot");
  expectRefusal(runSadic({"prove", "true", "--sub", "t: 0->01, 1->10", "--sequence", "(t)"}), 2, "'(t/0)'");
  expectRefusal(proveOnThueMorse("w[n] = 1", {"--at", "n"}), 2, "--at");
  expectRefusal(proveOnThueMorse("true & n % 1000 = 1", {"--max-states", "100"}), 3, "'n % 1000'");
  expectRefusal(runSadic({"walnut", "-"}, "# nothing"), 2, "no def or eval");
}

TEST(ProveCommand, GivesAWordForEachSideOfAFamily) {
  for (const char* family : {"characteristic", "sturmian"}) {
    const std::string sentence = "exists p < 9. cube(1, p)";
    const nlohmann::json json = runSadic({"prove", sentence, "--set", family, "--json"}).json();
    EXPECT_EQ(json["outcome"], "some");
    for (const bool holds : {true, false}) {
      std::vector<std::string> command = json[holds ? "true_example" : "false_example"];
      command.insert(command.begin(), {"prove", sentence, "--json"});
      EXPECT_EQ(runSadic(command).json()["holds"], holds);
    }
  }
}

TEST(ProveCommand, TellsWhatTailWouldDecideASlopeThatIsNotQuadratic) {
  const ProgramResult open = runSadic({"prove", "forall m. exists p > m. cube(0, p)", "--slope", "e-2"});
  EXPECT_EQ(open.status, 3);
  EXPECT_NE(open.err.find("True unless the quotients are eventually 1"), std::string::npos) << open.err;
  EXPECT_EQ(runSadic({"prove", "exists i, p. power[4](i, p)", "--slope", "e-2", "--json"}).json()["holds"],
            true);
}

TEST(ProveCommand, IsOfferedForAnMsoFormulaThatBlowsUp) {
  const auto errorFor = [](const std::string& formula) {
    return runSadic({"accepts", "--mso", formula, "--slope", "1/phi", "--max-states", "100"}).err;
  };
  const std::string formula = "forall x. w[x] = w[x+21] | w[x] = w[x+34]";
  EXPECT_NE(errorFor(formula).find("sadic prove"), std::string::npos);
  EXPECT_EQ(errorFor("exists X. 0 in X & " + formula).find("sadic prove"), std::string::npos);
  EXPECT_EQ(runSadic({"prove", formula, "--slope", "1/phi"}).out, "True.\n");
}

TEST(WalnutCommand, AnswersEachEvalAndUnderJsonTheLast) {
  const std::string file =
      R"x(def one "T[n]=@1"; eval a "$one(0)"; eval b "En F[n]=@1"; def c "$one(n) & n<3";)x";
  EXPECT_EQ(runSadic({"walnut", "-"}, file).out,
            "a: False.\nb: True. The least witness is n = 1.\nc: There are 2 solutions n.\nBelow 20: 1, 2\n");
  EXPECT_EQ(runSadic({"walnut", "-", "--json"}, file).json()["solutions"],
            nlohmann::json::parse("[[1],[2]]"));
}

}  // namespace
}  // namespace sadic::test
