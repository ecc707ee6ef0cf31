#include "widgets/editor/diagram_edits.hpp"

#include "core/automata/operations/inclusion.hpp"
#include "core/formats/automaton_file.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/random.hpp"
#include "widgets/editor/acceptance_changer.hpp"
#include "widgets/editor/hints.hpp"
#include "widgets/editor/hoa_notes.hpp"
#include "widgets/editor/letter_edits.hpp"
#include "widgets/editor/placement.hpp"

namespace sadic {

class DiagramEditsTest : public QObject {
  Q_OBJECT

  static bool sameLanguage(const Diagram& x, const Diagram& y) {
    Budget budget;
    return !counterexampleToEquivalence(automatonOf(x), automatonOf(y), budget);
  }

 private slots:
  void changingTheAcceptanceKeepsTheLanguageWhenItSaysSo() {
    test::Random random(7);
    int split = 0;
    int warned = 0;
    for (int round = 0; round < 60; ++round) {
      const Diagram diagram = diagramOf(
          round % 3 == 0 ? random.buchi(2, 2) : random.deterministic(random.between(1, 4), 2, 4, 15));
      for (const Acceptance acceptance : {Acceptance::Buchi, Acceptance::Parity}) {
        for (const MarksOn marksOn : {MarksOn::States, MarksOn::Edges}) {
          const Diagram changed = withAcceptance(diagram, acceptance, marksOn);
          QVERIFY(changed.acceptance == acceptance && changed.marksOn == marksOn);
          QVERIFY(!keepsLanguage(diagram, acceptance) || sameLanguage(diagram, changed));
          split += changed.states.size() > diagram.states.size();
          warned += !keepsLanguage(diagram, acceptance);
        }
      }
    }
    QVERIFY(split > 10 && warned > 10);
  }

  void aPastedPieceKeepsItsLanguageAndThatOfTheDrawing() {
    test::Random random(8);
    for (int round = 0; round < 30; ++round) {
      const Diagram base = diagramOf(random.buchi(2, 2));
      const Diagram piece = diagramOf(random.deterministic(3, 2));
      Diagram whole = withPiece(base, withLetters(piece, Alphabet({"1", "0"})));
      QVERIFY(sameLanguage(whole, base));
      for (State state = 0; state < whole.states.size(); ++state)
        whole.states[state].initial = state >= 2 && piece.states[state - 2].initial;
      QVERIFY(sameLanguage(whole, piece));
    }
  }

  void labelsAreSplitIntoLetters() {
    using Names = std::vector<std::string>;
    QCOMPARE(letterNamesIn(" 1,0 ,", Alphabet()), (Names{"1", "0"}));
    QCOMPARE(letterNamesIn("01", Alphabet()), (Names{"0", "1"}));
    QCOMPARE(letterNamesIn("*", Alphabet()), (Names{"0", "1"}));
    QCOMPARE(letterNamesIn("stop α", Alphabet()), (Names{"stop", "α"}));
    QCOMPARE(letterNamesIn("(0, 1), go on, *", Alphabet({"(0, 1)", "go", "go on", "*"})),
             (Names{"(0, 1)", "go on", "*"}));
  }

  void lettersAreRenamedReorderedAndDropped() {
    const Diagram diagram{.states = {{}, {}}, .edges = {{0, 1, {0}}, {1, 0, {0, 1}}}};
    QCOMPARE(withAlphabet(diagram, Alphabet({"a", "b"})).edges, diagram.edges);
    QCOMPARE(withAlphabet(diagram, Alphabet({"1", "0"})).edges[0].letters, Word{1});
    QCOMPARE(withAlphabet(diagram, Alphabet({"1"})).edges, (std::vector<DiagramEdge>{{1, 0, {0}}}));
  }

  void theFirstLettersOfANewDrawingAreItsAlphabet() {
    const auto alphabetAfter = [](const std::vector<std::string>& labels) {
      Diagram diagram{.states = {{}}};
      for (const std::string& label : labels) {
        const std::size_t edge = diagram.edges.size();
        diagram = withEdgeLetters(withEdge(diagram, 0, 0), edge, letterNamesIn(label, diagram.alphabet));
      }
      QString text = QString::fromStdString(diagram.alphabet.listed()) + ":";
      for (const DiagramEdge& edge : diagram.edges)
        text += QString::fromStdString(" " + diagram.alphabet.name(edge.letters[0]));
      return text;
    };
    QCOMPARE(alphabetAfter({"a", "b"}), "a, b: a b");
    QCOMPARE(alphabetAfter({"b", "a", "c"}), "a, b, c: b a c");
    QCOMPARE(alphabetAfter({"y", "x"}), "x, y: y x");
    QCOMPARE(alphabetAfter({"2"}), "0, 1, 2: 2");
    QCOMPARE(alphabetAfter({"0", "a"}), "0, 1, a: 0 a");
  }

  void relabellingEveryEdgeDropsTheDigits() {
    Diagram diagram{.states = {{}, {}}, .edges = {{0, 1, {0}}, {1, 0, {1}}}};
    diagram = withoutAbandonedDigits(withEdgeLetters(diagram, 0, {"b"}), diagram);
    QCOMPARE(diagram.alphabet.listed(), "0, 1, b");
    diagram = withoutAbandonedDigits(withEdgeLetters(diagram, 1, {"a"}), diagram);
    QCOMPARE(diagram.alphabet.listed(), "a, b");
    QCOMPARE(diagram.edges, (std::vector<DiagramEdge>{{0, 1, {1}}, {1, 0, {0}}}));
  }

  void renamedLettersKeepTheirPropositions() {
    const Diagram diagram{.alphabet = Alphabet({"0", "1"}, Propositions{{"p"}, {{false}, {true}}})};
    QCOMPARE(withAlphabet(diagram, Alphabet({"1", "0"})).alphabet,
             Alphabet({"1", "0"}, Propositions{{"p"}, {{true}, {false}}}));
    QVERIFY(withAlphabet(diagram, Alphabet({"no", "yes"})).alphabet.propositions() != nullptr);
  }

  void statesKeepTheirNamesAndNewOnesGetFreeOnes() {
    const auto namesIn = [](const Diagram& diagram) {
      std::string names;
      for (State state = 0; state < diagram.states.size(); ++state) names += diagram.stateName(state);
      return QString::fromStdString(names);
    };
    const Diagram rest = without({.states = {{}, {}, {}}}, {{0}, {}});
    QCOMPARE(namesIn(rest), "q₁q₂");
    QCOMPARE(namesIn(withState(withState(rest, {}), {})), "q₁q₂q₀q₃");
    QCOMPARE(namesIn(withPiece(rest, rest)), "q₁q₂q₀q₃");
  }

  void prioritiesComeBackOrAreSaidToBeLost() {
    const Diagram parity{.acceptance = Acceptance::Parity,
                         .states = {{"p", Point{0, 0}, true, 4}, {"q", Point{90, 0}, false, 3}},
                         .edges = {{0, 1, {0}}, {1, 0, {1}}}};
    AcceptanceChanger changer;
    const auto [buchi, warning] = changer.change(parity, Acceptance::Buchi, MarksOn::States);
    QVERIFY(warning.startsWith("Büchi has no priorities"));
    const auto back =
        changer.change(withStatesMoved(buchi, {1}, {0, 40}), Acceptance::Parity, MarksOn::States);
    QCOMPARE(back.diagram, withStatesMoved(parity, {1}, {0, 40}));
    const auto edited = changer.change(withEdge(buchi, 0, 0), Acceptance::Parity, MarksOn::States);
    QCOMPARE(edited.diagram.states[0].mark, 2U);
    QVERIFY(edited.note.contains("priorities are lost"));
  }

  void eachLineOfHoaSaysItsLetters() {
    const QString text =
        R"(HOA: v1 name: "States: [0]" States: 1 Start: 0 AP: 1 "p" letters: "a" "b" Alias: @x !0
      Acceptance: 2 Inf(0) & Inf(1) --BODY-- State: 0 "[f]" [0] 0 {0} [@x] 0 {1} [t] 0 --END--)";
    Budget budget;
    HoaField field;
    field.setMeanings(
        labelMeaningsIn(text, readAutomaton(text.toStdString(), budget).diagram.alphabet, budget));
    QCOMPARE(field.noteOn("[0] 0 {0}"), "[0] is letter b");
    QCOMPARE(field.noteOn("[@x] 0 [t] 0"), "[@x] is letter a; [t] is letters a, b");
    QCOMPARE(field.noteOn("State: 0 \"[0]\""), "");
  }

  void hintsNameLikelySlips() {
    Diagram diagram{.states = {{"p", {}, false, 2}, {"q"}, {"r"}}, .edges = {{0, 0, {0}}, {0, 1, {0}}}};
    QCOMPARE(hintsFor(diagram).sentences, QStringList{"No state is initial, so no word is accepted."});
    diagram.states[0].initial = true;
    QCOMPARE(hintsFor(diagram).sentences, QStringList{"State r is unreachable."});
    diagram.acceptance = Acceptance::Parity;
    diagram.states.pop_back();
    QCOMPARE(hintsFor(diagram).sentences, QStringList{"Not deterministic: state p has two edges on 0."});
    diagram.edges[1].letters = {1};
    QCOMPARE(hintsFor(diagram).sentences, QStringList{});
  }

  void aLayoutFollowsNames() {
    const Diagram before{.states = {{"p", Point{0, 0}}, {"q", Point{90, 0}}},
                         .edges = {{0, 1, {0}, 0, 30.0}}};
    const Diagram next = withLayoutOf({.states = {{"new"}, {"q"}, {"p"}}, .edges = {{2, 1, {1}}}}, before);
    QVERIFY(!next.states[0].position);
    QVERIFY(next.states[2].position == before.states[0].position);
    QCOMPARE(next.edges[0].bend, 30.0);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::DiagramEditsTest)
#include "diagram_edits_test.moc"
