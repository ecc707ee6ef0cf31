#include <QAbstractItemView>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/veil.hpp"
#include "core/questions/choosing.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "tests/support/random.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

QString contentsOfModel(const QAbstractItemModel& model) {
  QStringList cells;
  for (int row = 0; row < std::min(model.rowCount(), 12); ++row) {
    for (int column = 0; column < std::min(model.columnCount(), 12); ++column)
      cells << model.index(row, column).data().toString();
  }
  return cells.join('|');
}

QString contentsOfFigure(const FigureView& figure) {
  // Where a graph's states stand and how far it is zoomed may follow from what it showed before.
  if (const auto* graph = qobject_cast<const GraphView*>(&figure)) {
    const std::shared_ptr<const Diagram> diagram = graph->shownDiagram();
    QStringList edges;
    for (const DiagramEdge& edge : diagram ? diagram->edges : std::vector<DiagramEdge>()) {
      edges << QString("%1>%2").arg(edge.source).arg(edge.target);
      for (const Letter letter : edge.letters) edges << qt(diagram->alphabet.name(letter));
    }
    return edges.join(' ');
  }
  QImage image(figure.figureSize().boundedTo({2000, 2000}), QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  figure.paintFigure(painter, lightTheme());
  return QString("%1×%2 %3")
      .arg(image.width())
      .arg(image.height())
      .arg(qHashBits(image.constBits(), image.sizeInBytes()));
}

/// All that a reader can take for current.
QStringList contentsOfView(const QWidget& view) {
  QStringList contents;
  for (const QWidget* widget : view.findChildren<QWidget*>()) {
    if (!widget->isVisible() || !widget->isEnabled() || (isVeiled(widget) && widget->objectName() != "cover"))
      continue;
    const QString name = widget->metaObject()->className() + (" " + widget->objectName()) + ": ";
    if (const auto* label = qobject_cast<const QLabel*>(widget)) contents << name + label->text();
    if (const auto* field = qobject_cast<const QLineEdit*>(widget))
      contents << name + field->text() + field->placeholderText();
    if (const auto* box = qobject_cast<const QCheckBox*>(widget))
      contents << name + QString::number(box->checkState());
    if (const auto* table = qobject_cast<const QAbstractItemView*>(widget))
      contents << name + contentsOfModel(*table->model());
    if (const auto* figure = qobject_cast<const FigureView*>(widget); figure != nullptr && !figure->isStale())
      contents << name + contentsOfFigure(*figure);
  }
  contents.sort();
  return contents;
}

/// Edits as they come from the editors: good, half typed, wrong, or past a limit.
class RandomEditor {
 public:
  RandomEditor(Session& session, std::uint64_t seed) : session_(session), random_(seed) {}

  void edit() {
    const std::uint32_t kind = random_.below(12);
    if (kind < 6) return session_.editWords(someWords(), "words");
    if (kind < 8)
      return session_.editDiagram(
          diagramOf(random_.deterministic(random_.between(1, 3), random_.percent(80) ? 2 : 3, 2, 15)),
          "draw");
    if (kind < 10) return session_.editFormula(someFormula(), "type");
    random_.percent(70) ? session_.undoStack().undo() : session_.undoStack().redo();
  }

 private:
  std::string oneOf(const std::vector<std::string>& texts) { return texts[random_.below(texts.size())]; }

  Formula someFormula() {
    if (random_.percent(20)) return {.language = "pattern", .text = "letter 1 at 300000", .isPending = true};
    return {.text = oneOf({"G F (0 & X 0)", "X 1", "G !(1 & X 1)", "G F (0 &", "F(0 & X 0) | F(1 & X 1)"}),
            .isPending = true};
  }

  WordChoice someWords() {
    WordChoice words = session_.words();
    words.kind = static_cast<WordKind>(random_.below(4));
    if (words.kind == WordKind::Slope) {
      words.slope = oneOf({"1/phi^2", "e-2", "3/8", "[0;4,(1,2)]", "pi-3", "sqrt("});
      words.intercept = oneOf({"", "", "1/3", "2-4*eta"});
      words.digits = oneOf({"", "", "", "0,1", "9,9"});
    } else if (words.kind == WordKind::Sequence) {
      const bool isClass = random_.percent(50);
      words.set = isClass ? "sturmian" : "f: 0->01, 1->0\nt: 0->01, 1->10";
      words.sequence = isClass ? oneOf({"R0 (L0 R1 L1)", "(L1 L0^2)", "(R0 R1)", "(L0"})
                               : oneOf({"(f)", "f (t)", "(t/1)", "(x)"});
      words.restriction = oneOf({"", "", isClass ? "G F L0" : "G F t", "G ("});
      words.generated = random_.percent(20);
    } else if (words.kind == WordKind::Morphic) {
      words.sigma = oneOf({"0->01, 1->10", "0->01, 1->0", "0->1, 1->0", "0->01, 1->02, 2->0", "0->"});
    } else {
      words.word = oneOf({"(01)", "1(001)", "(0011)", "01("});
    }
    return words;
  }

  Session& session_;
  test::Random random_;
};

}  // namespace

/// SADIC_RANDOM_ACTS and SADIC_RANDOM_SEED give a longer or another run.
class CurrentViewsTest : public QObject {
  Q_OBJECT

  /// The editors of A show the document and not an answer, and those of the word would change its kind.
  static QStringList viewsOf(test::ShownWindow& window) {
    QStringList names = window.panels().panelNames();
    for (const char* editor : {"draw", "text", "slope", "sequence", "morphic", "periodic"})
      names.removeAll(editor);
    const std::array words{"slope", "sequence", "morphic", "periodic"};
    return names << words[static_cast<std::size_t>(window.session().words().kind)];
  }

  static QStringList look(test::ShownWindow& window, const QString& name) {
    window.showPanel(name);
    window.child<QWidget>(name).setFixedSize(760, 300);  // The panes keep sizes that they once had.
    if (!test::settle()) return {"still at work"};
    return contentsOfView(window.child<QWidget>(name))
           << window.child<QLabel>("verdict").text() << window.child<QLabel>("reason").text();
  }

 private slots:
  void eachViewIsVeiledOrAsInAFreshWindow() {
    const int acts = qEnvironmentVariableIsSet("SADIC_RANDOM_ACTS")
                         ? qEnvironmentVariableIntValue("SADIC_RANDOM_ACTS")
                         : 16;
    const int seed = qEnvironmentVariableIntValue("SADIC_RANDOM_SEED");
    test::ShownWindow window;
    Session& session = window.session();
    RandomEditor editor(session, seed);
    test::Random random(seed);
    for (int act = 0; act < acts; ++act) {
      // Some edits come while the one before is being answered, and each beside another view.
      for (std::uint32_t edits = random.between(1, 2); edits > 0; --edits) {
        const QStringList names = viewsOf(window);
        window.showPanel(names[random.below(names.size())]);
        const std::shared_ptr<const Question> before = session.question();
        editor.edit();
        QVERIFY(session.question() == before || session.answer().current() == nullptr);
        QTest::qWait(static_cast<int>(random.below(3)));
      }
      QVERIFY(test::settle());
      test::ShownWindow fresh;
      fresh.session().reset(session.document());
      QVERIFY(test::settle());
      for (test::ShownWindow* each : {&window, &fresh}) look(*each, viewsOf(*each).back());
      for (const QString& name : viewsOf(window)) {
        const QStringList used = look(window, name);
        // While the word cannot be read, a view that the last one did not have stays out of sight.
        if (!window.child<QWidget>(name).isVisible() && session.answer().failure()) continue;
        const QStringList anew = look(fresh, name);
        QVERIFY2(used == anew,
                 qPrintable(QString("%1 after act %2:\n%3").arg(name).arg(act).arg(differences(used, anew))));
      }
    }
  }

 private:
  static QString differences(QStringList used, QStringList anew) {
    for (const QString& line : QStringList(used)) {
      if (anew.removeOne(line)) used.removeOne(line);
    }
    return used.join('\n').left(600) + "\nand in a fresh window\n" + anew.join('\n').left(600);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::CurrentViewsTest)
#include "current_views_test.moc"
