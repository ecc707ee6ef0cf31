#include <gtest/gtest.h>

#include "tests/cli/run_sadic.hpp"

namespace sadic::test {
namespace {

ProgramResult pictureOfAwkwardName(const std::string& format) {
  return runSadic({"convert", "-", "--format", format},
                  R"(HOA: v1 States: 2 Start: 0 AP: 1 "p" letters: "0" "1" Acceptance: 1 Inf(0)
    --BODY-- State: 0 "<a>&5%_" {0} [0] 1 State: 1 [t] 0 --END--)");
}

TEST(Pictures, EachFormatIsWritten) {
  for (const auto& [format, part] : {std::pair{"dot", "label=\"<a>&amp;5%_\""},
                                     {"svg", ">&lt;a&gt;&amp;5%_</text>"},
                                     {"tikz", R"({$<$a$>$\&5\%\_})"},
                                     {"pdf", "%PDF-"},
                                     {"png", "\x89PNG"}}) {
    const ProgramResult result = pictureOfAwkwardName(format);
    EXPECT_EQ(result.status, 0) << format;
    EXPECT_EQ(result.err, "") << format;
    EXPECT_NE(result.out.find(part), std::string::npos) << format;
  }
}

TEST(Pictures, BIsNamedAndFittedAsInTheWindow) {
  const auto derive = [](const std::string& width) {
    return runSadic({"derive", "--ltl", "G !(0 & X 0 & X X 0)", "--set", "characteristic", "--format", "tikz",
                     "--width", width, "--black-and-white"});
  };
  const std::string tikz = derive("4cm").out;
  for (const char* part : {R"({$\varepsilon$};)", R"({$\lambda_0$};)", "scale=0.", "fill=black!20"})
    EXPECT_NE(tikz.find(part), std::string::npos) << part;
  EXPECT_EQ(derive("page").out.find("scale="), std::string::npos);
  for (const char* width : {"4", "nancm", "-1cm", "wide"}) EXPECT_EQ(derive(width).status, 2) << width;
}

TEST(Pictures, AHugeAutomatonIsRefusedButWrittenAsDot) {
  const std::string hoa = R"(HOA: v1 States: 3000 Start: 0 AP: 1 "p" Acceptance: 1 Inf(0) --BODY-- --END--)";
  const ProgramResult refusal = runSadic({"convert", "-", "--format", "svg"}, hoa);
  EXPECT_EQ(refusal.status, 3);
  EXPECT_NE(refusal.err.find("3,000 states"), std::string::npos);
  EXPECT_EQ(runSadic({"convert", "-", "--format", "dot"}, hoa).status, 0);
}

}  // namespace
}  // namespace sadic::test
