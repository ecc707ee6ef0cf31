#include "widgets/editor/hoa_notes.hpp"

#include <QPainter>
#include <QRegularExpression>
#include <QTextBlock>

#include "core/base/error.hpp"
#include "core/formats/automaton_file.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {
namespace {

/// Strings and comments are matched only to be passed over.
QRegularExpression outsideStrings(const QString& pattern) {
  return QRegularExpression(R"re("(?:[^"\\]|\\.)*+"|/\*.*?\*/|()re" + pattern + ")",
                            QRegularExpression::DotMatchesEverythingOption);
}

QStringList labelsIn(const QString& text) {
  static const QRegularExpression label = outsideStrings(R"(\[[^\[\]]*\])");
  QStringList labels;
  for (const QRegularExpressionMatch& match : label.globalMatch(text)) {
    if (match.hasCaptured(1)) labels += match.captured(1);
  }
  return labels;
}

/// The header without what it says of states and acceptance, and the place of the body; 0 if there is none.
std::pair<QString, qsizetype> headerForLetters(const QString& text) {
  static const QRegularExpression item = outsideStrings(R"([\w-]+:|--BODY--)");
  const QStringList dropped{"States:", "Start:", "Acceptance:", "acc-name:"};
  QString header;
  qsizetype start = 0;
  QString name;
  for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
    if (!match.hasCaptured(1)) continue;
    if (!dropped.contains(name)) header += text.mid(start, match.capturedStart() - start);
    start = match.capturedStart();
    name = match.captured(1);
    if (name == "--BODY--") return {header, match.capturedEnd()};
  }
  return {};
}

}  // namespace

// The reader alone knows what a label means, so it is given an automaton with one state for each label.
LabelMeanings labelMeaningsIn(const QString& text, const Alphabet& alphabet, Budget& budget) {
  auto [probe, body] = headerForLetters(text);
  if (body == 0) return {};
  QStringList labels = labelsIn(text.mid(body));
  labels.removeDuplicates();
  probe += " Start: 0 Acceptance: 1 Inf(0) --BODY--\n";
  for (qsizetype i = 0; i < labels.size(); ++i) probe += QString("State: %1 ").arg(i) + labels[i] + " 0\n";
  Diagram read;
  try {
    read = readAutomaton((probe + "--END--\n").toStdString(), budget).diagram;
  } catch (const InputError&) {
    return {};
  }
  if (read.alphabet.names() != alphabet.names() || std::ssize(read.states) != labels.size()) return {};
  LabelMeanings meanings;
  for (const QString& label : labels) meanings[label] = QObject::tr("no letter");
  for (const DiagramEdge& edge : read.edges) {
    meanings[labels[edge.source]] =
        (edge.letters.size() == 1 ? QObject::tr("letter %1") : QObject::tr("letters %1"))
            .arg(edgeText(read, edge).replace('\n', ' '));
  }
  return meanings;
}

void HoaField::setMeanings(LabelMeanings meanings) {
  meanings_ = std::move(meanings);
  viewport()->update();
}

QString HoaField::noteOn(const QString& line) const {
  QStringList notes;
  for (const QString& label : labelsIn(line.left(400))) {
    if (meanings_.contains(label)) notes += QObject::tr("%1 is %2").arg(label, meanings_[label]);
  }
  return notes.join("; ");
}

void HoaField::paintEvent(QPaintEvent* event) {
  QPlainTextEdit::paintEvent(event);
  QPainter painter(viewport());
  QFont slanted = font();
  slanted.setItalic(true);
  painter.setFont(slanted);
  painter.setPen(themeOf(palette()).faintInk);
  for (QTextBlock line = firstVisibleBlock(); line.isValid(); line = line.next()) {
    const QRectF box = blockBoundingGeometry(line).translated(contentOffset());
    if (box.top() > viewport()->height()) break;
    constexpr int firstColumn = 16;
    const int indent =
        fontMetrics().horizontalAdvance((line.text().left(400) + "    ").leftJustified(firstColumn));
    painter.drawText(QPointF(box.left() + indent, box.top() + fontMetrics().ascent()), noteOn(line.text()));
  }
}

}  // namespace sadic
