#include "widgets/graph/graph_export.hpp"

#include <QImage>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include "core/formats/files.hpp"
#include "core/formats/state_names.hpp"
#include "tests/qt_support/diagrams.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/random.hpp"
#include "widgets/derived/unfolded_tree.hpp"

namespace sadic {

class GraphExportTest : public QObject {
  Q_OBJECT

  static GraphShapes drawn(const Diagram& diagram, PictureOptions options = optionsForA) {
    Budget budget;
    return diagramPicture(std::make_shared<const Diagram>(diagram), wholeOf(diagram), options,
                          TextRuler(QFont()), budget)
        .shapes;
  }

  static Diagram threeInARow() {
    return {.states = {{"", Point{0, 0}, true, 1}, {"q_2", Point{120, 0}}, {"λ₀", Point{240, 0}}},
            .edges = {{0, 0, {1}}, {0, 1, {0}}, {1, 0, {1}}, {1, 2, {0, 1}}}};
  }

  /// The text and the attributes of each element of that name.
  static QList<std::pair<QString, QXmlStreamAttributes>> elementsIn(const QByteArray& svg,
                                                                    const QString& name) {
    QList<std::pair<QString, QXmlStreamAttributes>> found;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
      if (reader.readNext() != QXmlStreamReader::StartElement || reader.name() != name) continue;
      const QXmlStreamAttributes attributes = reader.attributes();
      found.append({reader.readElementText(QXmlStreamReader::SkipChildElements), attributes});
    }
    if (reader.hasError()) found.clear();
    return found;
  }

 private slots:
  void tikzIsWhatAPersonWouldWrite() {
    QCOMPARE(QString::fromStdString(writeTikz(drawn(threeInARow()))),
             R"(% Drawn by Sadic. Needs \usepackage{tikz} and \usetikzlibrary{automata}.
\begin{tikzpicture}[->, >=stealth, semithick, auto, initial text=, inner sep=2pt,
    every state/.style={minimum size=9.5mm, inner sep=1pt},
    every loop/.style={distance=9mm}]
  \node[state, accepting, initial] (q0) at (0, 0) {$q_0$};
  \node[state] (q1) at (3, 0) {$q_2$};
  \node[state] (q2) at (6, 0) {$\lambda_0$};
  \path (q0) edge[loop above] node {$1$} (q0)
        (q0) edge[bend left=20] node {$0$} (q1)
        (q1) edge[bend left=20] node {$1$} (q0)
        (q1) edge node {$0, 1$} (q2);
\end{tikzpicture}
)");
  }

  void tikzCompilesAndFitsAColumn() {
    const QString latex = QStandardPaths::findExecutable("pdflatex");
    if (latex.isEmpty() || QProcess::execute("sh", {"-c", "kpsewhich tikz.sty > /dev/null"}) != 0)
      QSKIP("LaTeX with TikZ is not installed");
    std::vector<GraphShapes> figures{drawn({})};
    Diagram awkward = threeInARow();
    awkward.alphabet = Alphabet({"%]", R"(\x{^_,)"});
    awkward.states[0].name = "a_b_c $5 & 中 é q₁'";
    awkward.states[1].name = "x^2^3";
    awkward.edges[1].label = LabelPlace{0.3, 40};
    awkward.edges[2].label = LabelPlace{0.5, 3};
    figures.push_back(drawn(awkward));
    test::Random random(15);
    for (int round = 0; round < 4; ++round)
      figures.push_back(drawn(diagramOf(round % 2 == 0 ? random.buchi(3, 2) : random.deterministic(5, 3))));
    Budget budget;
    const auto derived = std::make_shared<const Diagram>(
        withMeaningfulNames(test::chainDiagram(14), StateNaming::Sequences, budget));
    figures.push_back(drawn(*derived, optionsForB));
    figures.push_back(UnfoldedTree(std::make_shared<const TreeSource>(derived, TextRuler(QFont()), budget),
                                   {{}, {0, 2, 4, 7}}, true)
                          .picture()
                          .shapes);
    std::string tex = R"(\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document})";
    for (std::size_t i = 0; i < figures.size(); ++i) {
      tex += "\\setbox0\\hbox{%\n" + writeTikz(figures[i], {8, i % 2 == 0}, {{0}, {0}, 1}) +
             R"(}\ifdim\wd0>8.2cm \errmessage{Figure )" + std::to_string(i) + R"( is \the\wd0}\fi\box0 )";
    }
    const QTemporaryDir folder;
    writeFile(folder.filePath("figures.tex").toStdString(), tex + "\\end{document}\n");
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start(latex, {"-interaction=nonstopmode", "-halt-on-error", "-draftmode", "figures.tex"});
    QVERIFY(process.waitForFinished(300'000));
    QVERIFY2(process.exitCode() == 0, process.readAllStandardOutput().right(700));
  }

  void svgKeepsNamesAsText() {
    const Diagram diagram{.alphabet = Alphabet({"ρ₁\x01"}),
                          .states = {{R"("a\b" <i>&amp; %_)", Point{}}},
                          .edges = {{0, 0, {0}}}};
    QString texts;
    for (const auto& [text, attributes] : elementsIn(graphPicture(drawn(diagram), "svg", QFont()), "text"))
      texts += text;
    QCOMPARE(texts.remove(' '), R"(ρ₁"a\b"<i>&amp;%_)");
  }

  void svgPlacesNamesByTheirMiddle() {
    const auto texts = elementsIn(graphPicture(drawn(threeInARow()), "svg", QFont()), "text");
    QCOMPARE(texts.size(), 7);
    for (int state = 0; state < 3; ++state) {
      const QXmlStreamAttributes& attributes = texts[4 + state].second;
      QCOMPARE(attributes.value("text-anchor"), u"middle");
      QVERIFY(std::abs(attributes.value("x").toDouble() - 120 * state) < 0.3);
      QVERIFY(attributes.value("font-family").endsWith(u", sans-serif"));
    }
  }

  void picturesShrinkToTheWidthAndKeepTheirText() {
    const GraphShapes shapes = drawn(threeInARow());
    const QByteArray svg = graphPicture(shapes, "svg", QFont(), {2});
    QCOMPARE(elementsIn(svg, "svg").at(0).second.value("width"), u"2.00cm");
    QCOMPARE(elementsIn(svg, "text").size(), 7);
    const QImage png = QImage::fromData(graphPicture(shapes, "png", QFont(), {2}));
    QCOMPARE(qRound(1000.0 * png.width() / png.dotsPerMeterX()), 20);
    QVERIFY(graphPicture(shapes, "pdf", QFont(), {2}).contains("/MediaBox [0 0 57"));
  }

  void blackAndWhiteHasNoColour() {
    const GraphShapes shapes = drawn(test::chainDiagram(4));
    const auto isGrey = [&](bool grey) {
      return QImage::fromData(graphPicture(shapes, "png", QFont(), {0, grey}, {{0}, {0}})).allGray();
    };
    QVERIFY(isGrey(true) && !isGrey(false));
  }

  void pngIsCroppedToTheDrawing() {
    const QImage image =
        QImage::fromData(graphPicture(drawn({.states = {{"", Point{-5000, 700}}}}), "png", QFont()));
    QCOMPARE(image.size(), QSize(150, 150));
    QCOMPARE(image.pixelColor(30, 75), lightTheme().surface);
    QCOMPARE(image.pixelColor(2, 2), lightTheme().background);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::GraphExportTest)
#include "graph_export_test.moc"
