#include "widgets/editor/automaton_text.hpp"

#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QTextBlock>
#include <QVBoxLayout>
#include <algorithm>

#include "core/base/text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/editor/placement.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostTextLines = 10'000;
constexpr int typingPause = 250;

class HoaColours : public QSyntaxHighlighter {
 public:
  explicit HoaColours(QPlainTextEdit& field) : QSyntaxHighlighter(field.document()), field_(field) {}

 protected:
  void highlightBlock(const QString& line) override {
    static const QRegularExpression parts(R"re(("(?:[^"\\]|\\.)*+")|(\{[\d ]*\})|([\w-]+:|--\w+--))re");
    const Theme theme = themeOf(field_.palette());
    for (const QRegularExpressionMatch& part : parts.globalMatch(line.left(400))) {
      const QColor colour = part.hasCaptured(1)   ? theme.highlight
                            : part.hasCaptured(2) ? theme.reject
                                                  : theme.accept;
      setFormat(static_cast<int>(part.capturedStart()), static_cast<int>(part.capturedLength()), colour);
    }
  }

 private:
  const QPlainTextEdit& field_;
};

std::size_t hoaLinesOf(const Diagram& diagram) {
  std::size_t lines = diagram.states.size();
  for (const DiagramEdge& edge : diagram.edges) lines += edge.letters.size();
  return lines;
}

QString hoaCaption() {
  return QObject::tr(
      "In HOA, numbers in brackets are propositions, not letters. Each line says which letters it means.");
}

}  // namespace

AutomatonText::AutomatonText(QWidget* parent)
    : QWidget(parent), text_(new HoaField), caption_(plainLabel()), error_(new ErrorLabel), pause_(this) {
  text_->setObjectName("automatonText");
  text_->setAccessibleName(tr("The automaton as HOA text"));
  QFont fixed = font();
  fixed.setFamilies({"monospace"});
  fixed.setStyleHint(QFont::TypeWriter);
  text_->setFont(fixed);
  text_->setLineWrapMode(QPlainTextEdit::NoWrap);
  text_->setTabChangesFocus(true);
  text_->installEventFilter(this);
  new HoaColours(*text_);
  caption_->setForegroundRole(QPalette::PlaceholderText);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(4, 4, 4, 4);
  column->setSpacing(3);
  for (QWidget* widget : QList<QWidget*>{text_, error_, caption_}) column->addWidget(widget);
  setFocusProxy(text_);

  pause_.setSingleShot(true);
  pause_.setInterval(typingPause);
  connect(text_->document(), &QTextDocument::contentsChange, this, [this] {
    reading_.stop();
    pause_.start();
  });
  connect(&pause_, &QTimer::timeout, this, &AutomatonText::startReading);
  connect(&reading_, &JobBase::finished, this, &AutomatonText::finishReading);
  connect(&explaining_, &JobBase::finished, this,
          [this] { text_->setMeanings(explaining_.current() ? *explaining_.current() : LabelMeanings()); });
}

void AutomatonText::setDiagram(const Diagram& diagram) {
  const bool fits = hoaLinesOf(diagram) <= mostTextLines;
  diagram_ = fits ? diagram : Diagram{};
  const std::string hoa = fits ? writeHoa(diagram) : std::string();
  if (fits && hoa == hoa_) return;
  hoa_ = hoa;
  text_->setMeanings({});
  text_->setPlainText(qt(hoa_));
  text_->setPlaceholderText(fits ? QString()
                                 : tr("This automaton has more than %1 of text. Export it as HOA to edit it, "
                                      "or paste another one here.")
                                       .arg(qt(counted(mostTextLines, "line"))));
  caption_->setText(fits ? hoaCaption() : QString());
  explainLabels(diagram.alphabet);
  pause_.stop();
  reading_.stop();
  showFailure(std::nullopt);
}

void AutomatonText::startReading() {
  if (text_->toPlainText() == qt(hoa_)) {
    showFailure(std::nullopt);
    explainLabels(diagram_.alphabet);
    return;
  }
  reading_.start([text = text_->toPlainText(), before = diagram_](Budget& budget) {
    Import read = readAutomaton(text.toStdString(), budget);
    if (!read.diagram.states.empty() && !read.diagram.states[0].position)
      read.diagram = withLayoutOf(std::move(read.diagram), before);
    return read;
  });
}

void AutomatonText::finishReading() {
  showFailure(reading_.failure());
  const auto read = reading_.current();
  if (!read) return;
  caption_->setText(read->notes.empty() ? hoaCaption() : qt(joined(read->notes, " ")));
  explainLabels(read->diagram.alphabet);
  std::string hoa = writeHoa(read->diagram);
  if (hoa == hoa_) return;
  hoa_ = std::move(hoa);
  diagram_ = read->diagram;
  emit edited(read->diagram);
}

void AutomatonText::explainLabels(const Alphabet& alphabet) {
  explaining_.start([text = text_->toPlainText(), alphabet](Budget& budget) {
    return labelMeaningsIn(text, alphabet, budget);
  });
}

void AutomatonText::showFailure(const std::optional<Failure>& failure) {
  error_->showText(failure ? failure->message : QString());
  caption_->setVisible(!failure);
  QList<QTextEdit::ExtraSelection> marks;
  const QTextBlock line =
      text_->document()->findBlockByNumber(failure ? static_cast<int>(failure->place.line) - 1 : -1);
  if (line.isValid()) {
    const Place& place = failure->place;
    QTextEdit::ExtraSelection mark{QTextCursor(line), {}};
    const int start = std::clamp(static_cast<int>(place.column) - 1, 0, std::max(0, line.length() - 2));
    mark.cursor.setPosition(line.position() + start);
    mark.cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor,
                             static_cast<int>(place.length));
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(themeOf(palette()).error);
    mark.format.setBackground(themeOf(palette()).rejectFill);
    marks += mark;
  }
  text_->setExtraSelections(marks);
  emit failureChanged(failure);
}

bool AutomatonText::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    if (auto* colours = text_->document()->findChild<QSyntaxHighlighter*>()) colours->rehighlight();
  } else if (event->type() == QEvent::FocusOut && pause_.isActive()) {
    pause_.stop();
    startReading();
  } else if (event->type() == QEvent::ShortcutOverride) {
    // With no typing to take back, these keys belong to the window's history.
    const auto& key = static_cast<const QKeyEvent&>(*event);
    if (key.matches(QKeySequence::Undo)) return !text_->document()->isUndoAvailable();
    if (key.matches(QKeySequence::Redo)) return !text_->document()->isRedoAvailable();
  }
  return QWidget::eventFilter(watched, event);
}

}  // namespace sadic
