#include "core/words/propositions.hpp"
#include "tests/core/formats/reading.hpp"

namespace sadic::test {
namespace {

using Names = std::vector<std::string>;

std::string hoa(const std::string& header, const std::string& body) {
  return "HOA: v1\nStart: 0\n" + header + "\n--BODY--\n" + body + "\n--END--\n";
}

std::string buchiHoa(const std::string& propositions, const std::string& body) {
  return hoa(propositions + " Acceptance: 1 Inf(0)", body);
}

std::string onePropositionHoa(const std::string& body) { return buchiHoa(R"(AP: 1 "a")", body); }

std::string manyPropositions(int count) {
  std::string header = "AP: " + std::to_string(count);
  for (int p = 0; p < count; ++p) header += " \"p" + std::to_string(p) + '"';
  return header;
}

TEST(Hoa, KeepsNumbersNamesAndMarksAndJoinsParallelEdges) {
  const Diagram diagram = diagramIn(hoa(R"(name: "a \"b\"" AP: 1 "p" Acceptance: 1 Inf(0) Start: 2)",
                                        R"(State: 2 "two" {0} [0] 0 [!0] 0 State: 0 [0] 2)"));
  const Diagram expected{.title = "a \"b\"",
                         .alphabet = allValuations({"p"}),
                         .states = {{.initial = true}, {}, {.name = "two", .initial = true, .mark = 1}},
                         .edges = {{0, 2, {1}}, {2, 0, {0, 1}}}};
  EXPECT_EQ(diagram, expected);
}

TEST(Hoa, NotBindsTighterThanAndThanOr) {
  const auto lettersOf = [](const std::string& label) {
    return diagramIn(
               buchiHoa(R"(Alias: @x 0 & 1 Alias: @y !@x AP: 3 "a" "b" "c")", "State: 0 [" + label + "] 0"))
        .edges.at(0)
        .letters;
  };
  EXPECT_EQ(lettersOf("!0 & 1 | 2 & 0"), (Word{2, 5, 6, 7}));
  EXPECT_EQ(lettersOf("!(0 & (1 | 2)) & !!2"), (Word{4, 6}));
  EXPECT_EQ(lettersOf("@y & /* ] */ 0 | f"), (Word{1, 5}));
}

TEST(Hoa, ReadsImplicitAndStateLabels) {
  const Diagram implicit = diagramIn(buchiHoa(R"(AP: 2 "a" "b")", "State: 0 0 0 {0} 1 0"));
  EXPECT_EQ(implicit.edges, (std::vector<DiagramEdge>{{0, 0, {0, 3}}, {0, 0, {1}, 1}, {0, 1, {2}}}));
  const Diagram onStates = diagramIn(onePropositionHoa("State: [0] 0 {0} 0 1 State: [!0] 1 0"));
  EXPECT_TRUE(acceptsText(onStates, "(10)"));
  EXPECT_FALSE(acceptsText(onStates, "(01)"));
}

TEST(Hoa, ChoosesItsLetters) {
  const auto alphabetOf = [](const std::string& header, const std::string& label) {
    return diagramIn(buchiHoa(header, "State: 0 [" + label + "] 0")).alphabet.names();
  };
  EXPECT_EQ(alphabetOf(R"(AP: 2 "b" "a")", "0&!1 | !0&1"), (Names{"b", "a"}));
  EXPECT_EQ(alphabetOf(R"(AP: 2 "b" "a")", "0"), (Names{"0", "1", "2", "3"}));
  EXPECT_EQ(alphabetOf(R"(AP: 2 "b" "a")", "!0&!1"), (Names{"0", "1", "2", "3"}));
  EXPECT_EQ(alphabetOf(R"(AP: 2 "b" "a" letters: "x" "y" "z")", "t"), (Names{"x", "y", "z"}));
  EXPECT_EQ(alphabetOf(R"(Alphabet: 3 "u" "v" "w")", "!1"), (Names{"u", "v", "w"}));
  EXPECT_EQ(alphabetOf("AP: 0", "t"), (Names{"0"}));
}

TEST(Hoa, TakesManyPropositionsIfTheyAreLetters) {
  std::string only70 = "70";
  for (int p = 0; p < 70; ++p) only70 += "&!" + std::to_string(p);
  EXPECT_EQ(diagramIn(buchiHoa(manyPropositions(71), "State: 0 [" + only70 + "] 0")).edges.at(0).letters,
            Word{70});
  EXPECT_TRUE(
      says(refusalOf(buchiHoa(manyPropositions(72), "State: 0 [" + only70 + "] 0")), "16 propositions"));
}

TEST(Hoa, MaxEvenParityKeepsItsPriorities) {
  const Diagram diagram = diagramIn(hoa(R"(AP: 1 "a" Acceptance: 4 Fin(3) & (Inf(2) | (Fin(1) & Inf(0))))",
                                        "State: 0 {3} [t] 1 State: 1 {0} [t] 0"));
  EXPECT_EQ(diagram.acceptance, Acceptance::Parity);
  EXPECT_EQ(diagram.states, (std::vector<DiagramState>{{.initial = true, .mark = 3}, {.mark = 0}}));
}

TEST(Hoa, GeneralisedBuchiBecomesBuchi) {
  const std::string text =
      hoa(R"(AP: 1 "a" Acceptance: 2 Inf(0) & Inf(1))", R"(State: 0 "q" [0] 0 {0} [!0] 0 {1})");
  const Diagram diagram = diagramIn(text);
  EXPECT_EQ(diagram.acceptance, Acceptance::Buchi);
  EXPECT_EQ(diagram.stateName(1), "q.2");
  EXPECT_EQ(imported(text).originals, (std::vector<State>{0, 0}));
  EXPECT_TRUE(says(notesOn(text), "1 more state"));
}

TEST(Hoa, SkipsWhatIsAroundTheAutomaton) {
  const std::string plain = onePropositionHoa("State: 0 {0} [0] 0");
  for (const std::string before :
       {"VAR_MAP: {'a': ['x']}\n", "/* a /* b */ */", "HOA: v1 States: --ABORT-- "}) {
    EXPECT_EQ(diagramIn(before + plain), diagramIn(plain)) << before;
  }
  EXPECT_TRUE(says(notesOn(plain + plain), "several automata"));
  EXPECT_EQ(diagramIn(replaced(plain, "AP:", R"(tool: "x" 1 t properties: !complete AP:)")),
            diagramIn(plain));
  EXPECT_TRUE(says(notesOn(replaced(plain, "AP:", "Weights: 3 AP:")), "'Weights:' is unknown"));
}

TEST(Hoa, NamesPlaceAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {onePropositionHoa("State: 0\n [0] 0&1"), "line 6, column 7: this is an alternating automaton"},
      {onePropositionHoa("State: 0 \"é\" [1] 0"), "line 5, column 15: there is no proposition '1'"},
      {onePropositionHoa("State: 0 {1}"), "column 11: there is no acceptance set '1'"},
      {onePropositionHoa("State: 0 [@a] 0"), "the alias '@a' is not defined"},
      {onePropositionHoa("State: 0 [(0] 0"), "expected ')', not ']'"},
      {onePropositionHoa("State: 0 State: 0"), "described twice"},
      {onePropositionHoa("State: 0 0"), "one edge for each valuation"},
      {onePropositionHoa("State: 0 0 0 0"), "one edge for each valuation"},
      {onePropositionHoa("State: 0 [0] 0 0"), "all have labels, or none"},
      {onePropositionHoa("State: [0] 0 [0] 0"), "its edges cannot"},
      {onePropositionHoa("State: 0 [0] 99999999999"), "limit of 10,000,000 states"},
      {onePropositionHoa("State: 0 [" + std::string(200'000, '(')), "limit of 100,000 levels"},
      {onePropositionHoa("State: 0 \"x"), "quote is never closed"},
      {onePropositionHoa("/*"), "comment is never closed"},
      {onePropositionHoa("").substr(0, 50), "expected"},
      {replaced(onePropositionHoa(""), "--END--", ""), "but the text ends"},
      {replaced(onePropositionHoa(""), "--END--", "--ABORT--"), "aborted"},
      {replaced(onePropositionHoa(""), "v1", "v2"), "version 'v2'"},
      {buchiHoa("States: 2000000000", ""),
       "line 3, column 9: this is more than the limit of 10,000,000 states"},
      {buchiHoa("States: 1", "State: 0 [t] 1"), "there is no state '1'"},
      {buchiHoa("States: 0", ""), "line 2, column 8: there is no state '0'"},
      {buchiHoa("Alias: @a 0", ""), "there is no proposition '0'"},
      {buchiHoa(R"(AP: 2 "a")", ""), "announces 2 names but lists 1"},
      {buchiHoa(R"(AP: 2 "a" "a")", ""), "listed twice"},
      {buchiHoa(R"(AP: 1 "a" letters: "x" "y" "z")", ""), "3 letters need more than 1 proposition"},
      {hoa("", ""), "no 'Acceptance:'"},
      {" \n", "empty"},
      {"an automaton", "line 1, column 1: this is not an automaton in a known format"}};
  for (const auto& [text, message] : cases) EXPECT_TRUE(says(refusalOf(text), message));
}

TEST(Hoa, AsksForMemoryBeforeItMakesStates) {
  Budget budget(Limits{.memoryBytes = std::size_t{1} << 30});
  EXPECT_THROW(readAutomaton(buchiHoa("States: 9999999", ""), budget), LimitReached);
  EXPECT_THROW(readAutomaton(buchiHoa("", "State: 9999999"), budget), LimitReached);
}

TEST(Hoa, StopsOnRequest) {
  std::stop_source stop;
  stop.request_stop();
  Budget budget({}, stop.get_token());
  EXPECT_THROW(readAutomaton(onePropositionHoa("State: 0 [0] 0"), budget), Stopped);
}

}  // namespace
}  // namespace sadic::test
