#include "widgets/derived/derived_views.hpp"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QSignalSpy>

#include "tests/qt_support/diagrams.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/random.hpp"
#include "widgets/derived/transition_table.hpp"
#include "widgets/derived/unfolded_tree.hpp"
#include "widgets/graph/power_edges.hpp"

namespace sadic {

class DerivedViewsTest : public QObject {
  Q_OBJECT

  static bool show(DerivedViews& views, Diagram diagram, GraphHighlight path = {}) {
    views.resize(900, 500);
    views.show();
    views.setDiagram(std::make_shared<const Diagram>(std::move(diagram)), true);
    views.setHighlight(std::move(path));
    return test::settle();
  }

  static QStringList litLabels(const DiagramView& view) {
    QStringList labels;
    for (const std::size_t edge : view.lit().edges) labels += view.picture()->shapes.edges[edge].text;
    return labels;
  }

  /// The steps that a label such as "0³" or "0⁰⁻²1" stands for, over the letters 0 and 1.
  static std::vector<Word> wordsOf(const std::string& name) {
    const QString text = QString::fromStdString(name).normalized(QString::NormalizationForm_KC);
    const auto letterAt = [&](qsizetype at) { return static_cast<Letter>(text[at].digitValue()); };
    if (!text.contains(u'−')) return {Word(text.size() == 1 ? 1 : text.mid(1).toInt(), letterAt(0))};
    std::vector<Word> words;
    for (int count = 0; count <= text.section(u'−', 1).chopped(1).toInt(); ++count)
      words.emplace_back(count, letterAt(0)).push_back(letterAt(text.size() - 1));
    return words;
  }

 private slots:
  void aLargeBOpensAsATree() {
    DerivedViews views;
    QVERIFY(show(views, test::treeLikeDiagram(25)));
    QCOMPARE(views.page(), DerivedViews::Page::Graph);
    QVERIFY(show(views, test::treeLikeDiagram(26), {{0, 1, 4}, {0, 3}}));
    QCOMPARE(views.page(), DerivedViews::Page::Tree);
    QCOMPARE(litLabels(*views.view()), (QStringList{"0", "1"}));
    QCOMPARE(views.view()->statePoint(4).y(), views.view()->statePoint(0).y());
    QVERIFY(views.findChild<QLabel*>("legendOfB")->text().contains("unfold"));
    QTest::mouseClick(views.findChild<QWidget*>("showGraph"), Qt::LeftButton);
    QVERIFY(test::settle());
    QCOMPARE(views.view()->shownDiagram()->states.size(), 26U);
  }

  void aClickUnfoldsAndNothingElseMoves() {
    DerivedViews views;
    QVERIFY(show(views, test::treeLikeDiagram(100'000), {{0, 1, 4}, {0, 3}}));
    DiagramView& tree = *views.view();
    QSignalSpy clicks(&views, &DerivedViews::stateClicked);
    const QList<QPoint> before{tree.statePoint(0), tree.statePoint(2), tree.statePoint(4)};
    QCOMPARE(tree.statePoint(5), QPoint(-1, -1));
    QTest::mouseClick(&tree, Qt::LeftButton, {}, before[1]);
    QVERIFY(tree.rect().contains(tree.statePoint(5)) && clicks.isEmpty());
    QCOMPARE((QList<QPoint>{tree.statePoint(0), tree.statePoint(2), tree.statePoint(4)}), before);
    QTest::mouseClick(&tree, Qt::LeftButton, {}, before[1]);
    QCOMPARE(clicks.takeFirst()[0].toInt(), 2);
    QTest::keyClick(&tree, Qt::Key_Backspace);
    QCOMPARE(tree.statePoint(5), QPoint(-1, -1));
  }

  void anyUnfoldingIsTrueAndKeepsItsPlaces() {
    test::Random random(15);
    for (int round = 0; round < 20; ++round) {
      Budget budget;
      const auto whole = std::make_shared<const Diagram>(
          withMeaningfulNames(diagramOf(random.automaton(30, 3)), StateNaming::Sequences, budget));
      UnfoldedTree tree(std::make_shared<const TreeSource>(whole, TextRuler(QFont()), budget), {}, true);
      DiagramPicture picture = tree.picture();
      for (int step = 0; step < 12 && !picture.part.border.empty(); ++step) {
        tree.unfold(picture.part.border[random.below(picture.part.border.size())]);
        const GraphShapes before = std::exchange(picture, tree.picture()).shapes;
        for (std::size_t i = 0; i < before.states.size(); ++i)
          QCOMPARE(picture.shapes.states[i].box, before.states[i].box);
        for (std::size_t i = 0; i < before.edges.size(); ++i)
          QCOMPARE(picture.shapes.edges[i].label, before.edges[i].label);
      }
      const std::vector<StateShape>& nodes = picture.shapes.states;
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) QVERIFY(!nodes[i].box.intersects(nodes[j].box));
        QVERIFY(TextRuler(QFont()).size(nodes[i].text).width() < nodes[i].box.width());
        const auto leaving = std::ranges::count(whole->edges, picture.part.states[i], &DiagramEdge::source);
        QCOMPARE(std::ranges::count(picture.shapes.edges, i, &EdgeShape::source),
                 nodes[i].dashed ? 0 : leaving);
      }
      for (std::size_t i = 0; i < picture.part.edges.size(); ++i) {
        const DiagramEdge& shown = picture.part.diagram.edges[i];
        const DiagramEdge& real = whole->edges[picture.part.edges[i]];
        QVERIFY(picture.part.states[shown.source] == real.source &&
                picture.part.states[shown.target] == real.target);
        QCOMPARE(shown.letters, real.letters);
      }
    }
  }

  void aPowerIsOneEdge() {
    DerivedViews views;
    QVERIFY(show(views, test::chainDiagram(40), {{0, 1, 2, 3, 4, 5, 40}, {0, 2, 4, 6, 8, 11}, 40}));
    QCOMPARE(litLabels(*views.view()), (QStringList{"λ₀⁵", "λ₁"}));
    views.choosePage(DerivedViews::Page::Graph);
    QVERIFY(test::settle());
    QCOMPARE(views.view()->shownDiagram()->states.size(), 3U);
    QCOMPARE(litLabels(*views.view()), QStringList{"λ₀⁰⁻³⁹λ₁"});
  }

  void powerEdgesStandForTheSameSteps() {
    test::Random random(16);
    int shortened = 0;
    for (int round = 0; round < 200; ++round) {
      const State size = random.between(4, 14);
      Diagram whole{.states = std::vector<DiagramState>(size)};
      whole.states[0].initial = true;
      for (State state = 0; state < size; ++state) {
        whole.edges.push_back({state, random.percent(90) ? (state + 1) % size : random.below(size), {0}});
        whole.edges.push_back({state, random.percent(85) ? 0 : random.below(size), {1}});
      }
      const DiagramPart part = withPowerEdges(wholeOf(whole));
      shortened += part.states.size() < size;
      std::vector<double> covered(part.states.size());
      for (const DiagramEdge& edge : part.diagram.edges) {
        for (const Word& word : wordsOf(part.diagram.alphabet.name(edge.letters[0]))) {
          std::size_t state = part.states[edge.source];
          for (const Letter letter : word) state = whole.edges[2 * state + letter].target;
          QCOMPARE(state, part.states[edge.target]);
          covered[edge.source] += 1.0 / (1U << word.size());
        }
      }
      // Every infinite sequence starts with one of the words.
      QCOMPARE(covered, std::vector<double>(covered.size(), 1));
    }
    QVERIFY(shortened > 50);
  }

  void theTableSortsAndFollowsTheNames() {
    DerivedViews views;
    views.choosePage(DerivedViews::Page::Table);
    auto* table = views.findChild<TransitionTableView*>();
    const QAbstractItemModelTester tester(table->model());
    QVERIFY(show(views, test::chainDiagram(3)));
    const auto row = [&](int number) {
      QStringList cells;
      for (int column = 0; column < 3; ++column)
        cells += table->model()->index(number, column).data().toString();
      return cells.join(" | ");
    };
    QCOMPARE(row(0), "→ ε | λ₀ | accept");
    table->sortByColumn(1, Qt::DescendingOrder);
    QCOMPARE(row(0), "λ₀ | λ₀² | accept");
    QTest::keyClick(views.findChild<QComboBox*>("namesOfB"), Qt::Key_Down);
    QVERIFY(test::settle());
    QCOMPARE(row(2), "(0, 1/3) | reject | accept");
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::DerivedViewsTest)
#include "derived_views_test.moc"
