#include <gtest/gtest.h>

#include <sstream>

#include "core/base/error.hpp"
#include "core/formats/dot.hpp"
#include "core/formats/picture_request.hpp"
#include "core/formats/tex_text.hpp"

namespace sadic {
namespace {

Diagram awkwardDiagram() {
  return {
      .alphabet = Alphabet({"λ₀", "a\"b"}),
      .states = {{R"(<b>&lt; \N 5%_)", Point{0, 20}, true, 1}, {"", Point{90, 0}, false, 0, Tone::Reject}},
      .edges = {{0, 1, {0, 1}, 0, 12.5}, {1, 1, {0}, 3}}};
}

TEST(Dot, NamesStayText) {
  EXPECT_EQ(writeDot(awkwardDiagram()), R"(digraph "automaton" {
  rankdir=LR;
  node [width=0.5, height=0.5, margin=0.04, style=filled, fillcolor="#f5f7fa", fontname="sans-serif"];
  edge [color="#5c6775", arrowhead=vee, arrowsize=0.7, fontname="sans-serif"];
  0 [label="<b>&amp;lt; \\N 5%_", peripheries=2, pos="0,-20"];
  start0 [shape=point, style=invis, width=0, height=0, pos="-50,-20"];
  start0 -> 0;
  1 [label="reject", shape=hexagon, color="#b34a00", fillcolor="#fbd5a8", pos="90,0"];
  0 -> 1 [label="λ₀, a\"b"];
  1 -> 1 [label="λ₀"];
}
)");
}

TEST(Dot, ShowsOnlyTheMarksThatCount) {
  Diagram diagram = awkwardDiagram();
  const auto has = [&](const std::string& text) { return writeDot(diagram).find(text) != std::string::npos; };
  diagram.acceptance = Acceptance::Parity;
  EXPECT_TRUE(has("xlabel=\"{1}\"") && !has("{3}") && !has("peripheries"));
  diagram.marksOn = MarksOn::Edges;
  EXPECT_TRUE(has("λ₀ {3}") && !has("xlabel"));
  diagram.acceptance = Acceptance::Buchi;
  EXPECT_TRUE(has("λ₀ ●") && !has("b ●") && !has("peripheries"));
}

TEST(TexText, SpecialCharactersStayText) {
  EXPECT_EQ(texText(R"(5% & a_b #$ \x{})"), R"(5\% \& a\_b \#$\$$ $\backslash$x$\{$$\}$)");
  EXPECT_EQ(texText("<\"^~-->"), R"($<$\texttt{\char34}\^{}\~{}{-}{-}$>$)");
  EXPECT_EQ(texText("a\n[1]"), R"(a\\{[}1{]})");
}

TEST(TexText, NeedsNoUnicodeSupport) {
  EXPECT_EQ(texText("λ₀, ρ₁₂³"), R"(${\lambda}_{0}$, ${\rho}_{12}^{3}$)");
  EXPECT_EQ(texText("q₁ Büchi Ž"), R"(q$_{1}$ B\"{u}chi \v{Z})");
  EXPECT_EQ(texText("中😀"), "{[U+4E2D]}{[U+1F600]}");
}

TEST(TexText, LabelsAreMathematicsWhereTheyLookIt) {
  EXPECT_EQ(texLabel("q_2"), "$q_2$");
  EXPECT_EQ(texLabel("q₁₂'"), "$q_{12}'$");
  EXPECT_EQ(texLabel("λ₀⁰⁻⁴ρ₁, αb,\nx_{n1}^2"), R"($\lambda_0^{0-4}\rho_1, \alpha b,$\\$x_{n1}^2$)");
  for (const char* text : {"accept", "a_b_c", "_1", "q_", "q_{1", "5%"})
    EXPECT_EQ(texLabel(text), texText(text));
}

TEST(PictureRequest, CarriesAllThatIsDrawn) {
  Diagram diagram = awkwardDiagram();
  diagram.acceptance = Acceptance::Parity;
  diagram.marksOn = MarksOn::Edges;
  diagram.states.emplace_back();
  diagram.edges[0].label = LabelPlace{0.25, -12};
  const PictureRequest request{diagram, PictureStyle{8, true}, true};
  std::istringstream stream(writePictureRequest(request));
  EXPECT_EQ(readPictureRequest(stream), request);
}

TEST(PictureRequest, HugeDiagramsAreRefused) {
  EXPECT_NO_THROW(checkPictureSize({.states = std::vector<DiagramState>(2000)}));
  EXPECT_THROW(checkPictureSize({.states = std::vector<DiagramState>(2001)}), LimitReached);
}

}  // namespace
}  // namespace sadic
