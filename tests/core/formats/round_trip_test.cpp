#include "core/formats/document_file.hpp"
#include "core/formats/files.hpp"
#include "tests/core/formats/reading.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

std::string awkwardText(Random& random) {
  const std::vector<std::string> pieces{"a",  "7",  " ", "\"",      "\\",   "λ", "𝔸",
                                        "\n", "/*", "]", "--END--", "<&%_", "\t"};
  std::string text;
  for (const Letter piece : random.word(pieces.size(), random.below(4))) text += pieces[piece];
  return text;
}

/// With edges in the order that HOA gives them back: by source, and no two with the same ends.
Diagram randomDiagram(Random& random) {
  std::vector<std::string> letters(random.between(1, 9));
  for (std::size_t a = 0; a < letters.size(); ++a) letters[a] = std::to_string(a) + awkwardText(random);
  Diagram diagram{awkwardText(random), Alphabet(letters),
                  random.percent(50) ? Acceptance::Buchi : Acceptance::Parity,
                  random.percent(50) ? MarksOn::States : MarksOn::Edges};
  const std::size_t marks = diagram.acceptance == Acceptance::Buchi ? 2 : random.between(1, 7);
  const auto markOn = [&](MarksOn place) { return diagram.marksOn == place ? random.below(marks) : 0; };
  const State states = random.below(6);
  for (State source = 0; source < states; ++source) {
    diagram.states.push_back({awkwardText(random), {}, random.percent(40), markOn(MarksOn::States)});
    for (State target = 0; target < states; ++target) {
      DiagramEdge edge{source, target, {}, markOn(MarksOn::Edges)};
      for (Letter a = 0; a < letters.size(); ++a) {
        if (random.percent(25)) edge.letters.push_back(a);
      }
      if (!edge.letters.empty()) diagram.edges.push_back(edge);
    }
  }
  return diagram;
}

Document randomDocument(Random& random) {
  const auto text = [&] { return awkwardText(random); };
  const auto flag = [&] { return random.percent(50); };
  const auto number = [&] { return (random.below(200'000) - 100'000.0) / 7; };
  Document document{randomDiagram(random),
                    {static_cast<WordKind>(random.below(4)), text(), text(), text(), flag(), flag(), text(),
                     text(), flag(), flag(), text(), text(), text(), text(), text()},
                    {text(), text()}};
  for (DiagramState& state : document.automaton.states) {
    if (flag()) state.position = Point{number(), number()};
    state.tone = static_cast<Tone>(random.below(3));
    state.mark = random.below(5);
  }
  for (DiagramEdge& edge : document.automaton.edges) {
    if (flag()) edge.bend = number();
  }
  return document;
}

Document documentIn(std::string_view bytes) {
  Budget budget;
  return readAnyFile(bytes, budget).document;
}

TEST(RoundTrip, Hoa) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const Diagram diagram = randomDiagram(random);
    const Import back = imported(writeHoa(diagram));
    ASSERT_EQ(back.diagram, diagram) << writeHoa(diagram) << writeHoa(back.diagram);
    const bool neverStarts = !diagram.states.empty() && automatonOf(diagram).initial().empty();
    ASSERT_EQ(back.notes.size(), neverStarts ? 1U : 0U);
  }
}

TEST(RoundTrip, HoaWithThousandsOfPriorities) {
  const Diagram diagram{
      .acceptance = Acceptance::Parity, .states = {{.mark = 99'999}}, .edges = {{0, 0, {1}}}};
  EXPECT_EQ(diagramIn(writeHoa(diagram)), diagram);
}

TEST(RoundTrip, Document) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Document document = randomDocument(random);
    ASSERT_EQ(documentIn(writeDocument(document)), document) << writeDocument(document);
  }
}

TEST(WriteHoa, GivesOneExplicitEdgeALine) {
  const Diagram diagram{.alphabet = Alphabet({"x", "y", "z"}),
                        .states = {{.name = "p", .initial = true, .mark = 1}},
                        .edges = {{0, 0, {0, 2}}}};
  EXPECT_EQ(writeHoa(diagram), R"(HOA: v1
States: 1
Start: 0
AP: 2 "p0" "p1"
letters: "x" "y" "z"
acc-name: Buchi
Acceptance: 1 Inf(0)
properties: trans-labels explicit-labels state-acc
--BODY--
State: 0 "p" {0}
[!0&!1] 0
[!0&1] 0
--END--
)");
}

// Users have such files. Neither the sample nor what is expected of it may ever change.
TEST(DocumentFile, OpensVersionOneWhole) {
  const Document expected{{"Première \"figure\"",
                           Alphabet({"α", "b2"}),
                           Acceptance::Parity,
                           MarksOn::Edges,
                           {{"q₀", Point{-12.5, 40}, true, 1, Tone::Accept}, {.tone = Tone::Reject}},
                           {{0, 1, {0, 1}, 3, -20.25}, {1, 1, {1}}}},
                          {WordKind::Sequence, "e-2", "1-eta", "0,(1)", true, true, "f: α->α b2, b2->α",
                           "f^3 (f)", true, true, "HOA: v1", "0->01, 1->0", "0->α, 1->b2", "10", "α (b2)"},
                          {"mso", "forall x. w[x] = α"}};
  EXPECT_EQ(documentIn(readFile("tests/data/version-1.sadic")), expected);
}

TEST(DocumentFile, NamesPlaceAndCause) {
  const std::string sample = readFile("tests/data/version-1.sadic");
  const auto refusalWith = [&](std::string_view old, std::string_view now) {
    return refusalOf(replaced(sample, old, now));
  };
  EXPECT_TRUE(says(refusalWith("\"version\": 1", "\"version\": 3"), "newer Sadic, in format version 3"));
  EXPECT_TRUE(says(refusalWith("\"source\": 1", "\"source\": 2"),
                   "line 15, column 18: automaton/edges/1/source: expected"));
  EXPECT_TRUE(says(refusalWith("[\"b2\"]", "[\"c\"]"),
                   "line 15, column 46: automaton/edges/1/letters/0: this is not a letter"));
  EXPECT_TRUE(says(refusalWith("parity", "rabin"),
                   "line 7, column 19: automaton/acceptance: expected one of buchi, parity"));
  EXPECT_TRUE(says(refusalWith("-12.5", "1e300"), "expected a number within"));
  EXPECT_TRUE(says(refusalWith("-12.5", "1e999"), "too large"));
  EXPECT_TRUE(says(refusalWith("1,", "1"), "line 4, column 13: this is not well-formed JSON"));
  EXPECT_TRUE(says(refusalOf(R"({"a": )" + std::string(100'000, '[') + std::string(100'000, ']') + "}"),
                   "not a Sadic document"));
}

TEST(DocumentFile, IgnoresUnknownKeysAndFillsInMissingOnes) {
  EXPECT_EQ(documentIn(R"({"format": "sadic", "version": 1, "later": [],
                           "automaton": {"letters": ["0", "1"], "states": [], "edges": []}})"),
            Document{});
}

}  // namespace
}  // namespace sadic::test
