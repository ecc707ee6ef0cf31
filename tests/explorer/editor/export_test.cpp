#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTemporaryDir>

#include "app/explorer/panels/figure_export.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/dot.hpp"
#include "core/formats/files.hpp"
#include "tests/explorer/editor/editor_test_base.hpp"
#include "widgets/common/figure_dialog.hpp"
#include "widgets/graph/diagram_view.hpp"
#include "widgets/graph/graph_export.hpp"
#include "widgets/word/word_strip.hpp"

namespace sadic {

class ExportTest : public test::EditorTestBase {
  Q_OBJECT

  FigureDialog* preview() {
    return test::settle() ? window().findChildren<FigureDialog*>().value(0) : nullptr;
  }

  /// Chooses the format in the preview, saves, and reads the file.
  std::string saved(const QString& suffix) {
    FigureDialog* dialog = preview();
    if (dialog == nullptr) return {};
    auto* format = dialog->findChild<QComboBox*>("format");
    format->setCurrentIndex(format->findData(suffix));
    const QTemporaryDir folder;
    QTimer::singleShot(0, [&folder] {
      auto* files = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
      files->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("figure"));
      static_cast<QDialog*>(files)->accept();
    });
    dialog->accept();
    const bool settled = test::settle();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return settled ? readFile(folder.filePath("figure." + suffix).toStdString()) : std::string();
  }

 private slots:
  void exportsWhatIsOnScreen() {
    Diagram connected = sample();
    connected.edges.push_back({1, 2, {0}});
    open(connected);
    const auto exported = [&](const QString& suffix) {
      window().findChild<QAction*>("exportA")->trigger();
      return saved(suffix);
    };
    QCOMPARE(exported("hoa"), writeHoa(connected));
    QCOMPARE(exported("dot"), writeDot(connected));
    QCOMPARE(exported("tex"), writeTikz(canvas().shapes()));
    QCOMPARE(exported("svg"), graphPicture(canvas().shapes(), "svg", canvas().font()).toStdString());
    QVERIFY(exported("pdf").starts_with("%PDF"));
  }

  void thePreviewFollowsTheOptions() {
    auto& graph = *window().findChild<DiagramView*>("graphOfB");
    exportFigure(graph);
    const auto shown = [&] { return preview()->findChild<QLabel*>("preview")->pixmap().toImage(); };
    const QImage lit = shown();
    preview()->findChild<QCheckBox*>("path")->click();
    QVERIFY(shown() != lit && !shown().allGray());
    preview()->findChild<QCheckBox*>("grey")->click();
    QVERIFY(shown().allGray());
    preview()->findChild<QCheckBox*>("grey")->click();
    QCOMPARE(saved("tex"), writeTikz(graph.picture()->shapes));
  }

  void theStripWrapsToAColumn() {
    auto& strip = *window().findChild<QWidget*>("strip")->findChild<WordStrip*>();
    const QSize before = strip.size();
    const Figure figure = figureOf(strip, {8});
    QVERIFY(figure.centimetres().width() <= 8 && figure.scale == 0.75);
    QVERIFY(figureBytes(strip, "strip.svg", {8}).count(">position<") >= 2);
    QCOMPARE(strip.size(), before);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::ExportTest)
#include "export_test.moc"
