#include <gtest/gtest.h>

#include <set>
#include "tests/cli/run_sadic.hpp"

namespace sadic {
namespace {

using test::runSadic;
using Arguments = std::vector<std::string>;

nlohmann::json jsonAbout(const std::string& command, const std::string& sentence, Arguments more) {
  more.insert(more.begin(), {command, "--mso", sentence, "--json"});
  const test::ProgramResult result = runSadic(more);
  EXPECT_EQ(result.status, 0) << result.err;
  return result.json();
}

TEST(SlopesCommand, QuantifiesOverIntercepts) {
  const std::string sentence = "w[0]=1 & w[1]=1";
  EXPECT_EQ(jsonAbout("slopes", sentence, {"--intercepts", "all"})["description"], "no slope");
  EXPECT_EQ(jsonAbout("slopes", sentence, {"--intercepts", "some"})["intervals"].dump(), R"([["1/2","1"]])");
  EXPECT_EQ(jsonAbout("slopes", sentence, {"--area"})["exact_area"], "1/4");
}

TEST(SlopesCommand, TellsTheFloorWordFromTheCeilingWord) {
  EXPECT_EQ(jsonAbout("slopes", "w[0]=1", {"--intercept=-eta"})["description"], "no slope");
  EXPECT_EQ(jsonAbout("slopes", "w[0]=1", {"--intercept=-eta", "--ceiling"})["description"], "every slope");
  EXPECT_EQ(jsonAbout("slopes", "w[0]=1", {"--intercept", "1/2"})["intervals"].dump(),
            R"([["1/4","1/2"],["3/4","1"]])");
}

TEST(SlopesCommand, NamesEveryIntervalOrElseTheQuotients) {
  EXPECT_EQ(jsonAbout("slopes", "w[4]=1", {})["description"],
            "the slopes in (1/6, 1/5) ∪ (1/3, 2/5) ∪ (1/2, 3/5) ∪ (2/3, 4/5) ∪ (5/6, 1)");
  EXPECT_EQ(runSadic({"slopes", "--regex", "(00)* 1 (0|1)^w", "--json"}).json()["description"],
            "the slopes [0; a₁, a₂, …] for which a₁ is odd");
}

TEST(SlopesCommand, GivesAnExpressionOverASet) {
  EXPECT_EQ(jsonAbout("slopes", "w[0]=1", {"--set", "sturmian"})["expression"], "(ρ₀ | ρ₁)* λ₁");
  EXPECT_EQ(
      jsonAbout("slopes", "w[0]=1", {"--sub", "f: 0->01, 1->0", "--sub", "g: 0->1, 1->10"})["expression"],
      "g S^ω");
}

TEST(SlopesCommand, RefusesOptionsThatContradictEachOther) {
  for (Arguments arguments :
       {Arguments{"--intercepts", "most"}, Arguments{"--intercepts", "all", "--intercept", "0"},
        Arguments{"--ceiling"}, Arguments{"--area", "--set", "sturmian"}, Arguments{"--intercept", "pi"}}) {
    arguments.insert(arguments.begin(), {"slopes", "--ltl", "G F 1"});
    EXPECT_EQ(runSadic(arguments).status, 2) << arguments[3];
  }
}

TEST(WhyCommand, EndsWithThePlainReason) {
  const nlohmann::json json = jsonAbout("why", "forall x. w[x]=1 | w[x+1]=1 | w[x+2]=1", {"--slope", "pi-3"});
  EXPECT_EQ(json["verdict"], "reject");
  EXPECT_EQ(json["steps"].back()["title"], "after λ₀³");
  EXPECT_NE(json["steps"].back()["text"].get<std::string>().find("it accepts no word"), std::string::npos);
  EXPECT_EQ(runSadic({"why", "--ltl", "G F 1", "--sigma", "0->1, 1->0"}).status, 2);
}

TEST(TriangleCommand, GivesAVerdictOnlyForAWord) {
  const auto expand = [](const std::string& vector) {
    return jsonAbout("triangle", "w[0]=2",
                     {"--alphabet", "0,1,2", "--set", "arnoux-rauzy", "--vector", vector, "--terms", "2"});
  };
  EXPECT_EQ(expand("(1, sqrt(2), 1e6)")["verdict"], "accept");
  EXPECT_TRUE(expand("(1, sqrt(2), 30)")["verdict"].is_null());
  EXPECT_EQ(expand("(1, sqrt(2), sqrt(3))")["end"], "hole");
  EXPECT_TRUE(expand("(1, sqrt(2), sqrt(3))")["verdict"].is_null());
}

TEST(AlgebraCommand, GivesPhiAndTheClassesOfPartialQuotients) {
  const nlohmann::json json =
      jsonAbout("algebra", "forall x. exists y. x < y & w[y]=1",
                {"--slope", "[0;10^9,1,1,7,(1)]", "--phi", "--classes", "--quotients", "3"});
  EXPECT_EQ(json["phi"].get<std::set<std::string>>(),
            (std::set<std::string>{"0->0, 1->1", "0->1, 1->0", "0->1, 1->1"}));
  EXPECT_EQ(json["quotient_classes"][0]["quotient"], "L0^999999999 L1");
  EXPECT_EQ(json["quotient_classes"][0]["equivalent"], "L0^2 L1");
  EXPECT_EQ(json["quotient_classes"][1]["letters"].dump(), R"(["1"])");
}

TEST(AlgebraCommand, WritesAutomataThatCanBeReadAgain) {
  const auto accepts = [](Arguments options, const std::string& word) {
    options.insert(options.begin(), {"algebra", "--ltl", "G F 1", "--format", "hoa"});
    return runSadic({"accepts", "-", "--word", word, "--json"}, runSadic(options).out).json()["verdict"] ==
           "accept";
  };
  EXPECT_TRUE(accepts({"--ax", "[(1)]"}, R"(("[0]" "[1]"))"));
  EXPECT_FALSE(accepts({"--ax", "(1)"}, R"("[1]" ("[0]"))"));
  EXPECT_TRUE(accepts({"--bx", "(1)", "--set", "characteristic"}, "(L0/1 L1/0)"));
  EXPECT_FALSE(accepts({"--bx", "(0)", "--set", "characteristic"}, "(L0/1 L1/0)"));
  EXPECT_FALSE(accepts({"--over-classes", "--set", "characteristic"}, "(L0)"));
  EXPECT_TRUE(accepts({"--over-classes", "--set", "characteristic"}, "(L0 L1)"));
}

}  // namespace
}  // namespace sadic
