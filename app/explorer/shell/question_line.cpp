#include "app/explorer/shell/question_line.hpp"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <algorithm>
#include <array>

#include "app/explorer/panel_layout.hpp"
#include "core/base/text.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/icons.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// The text that most defines a word of one kind.
struct MainText {
  std::string WordChoice::* member;
  const char* source;  ///< As errors name it.
  const char* example;
};

/// In the order of `WordKind`.
constexpr std::array mainTexts{MainText{&WordChoice::slope, "slope", "e-2, 3/8 or [0;4,(1,2)]"},
                               MainText{&WordChoice::sequence, "sequence", "L0 (L1 R0)"},
                               MainText{&WordChoice::sigma, "sigma", "0->01, 1->0"},
                               MainText{&WordChoice::word, "word", "01(10)"}};

const MainText& mainTextOf(const WordChoice& words) {
  return mainTexts[static_cast<std::size_t>(words.kind)];
}

/// Widens with its text, but in steps, so that the rest of the line does not move at every key.
class GrowingField : public QLineEdit {
 public:
  QSize sizeHint() const override {
    const int step = 5 * fontMetrics().height();
    const int needed = fontMetrics().horizontalAdvance(text().left(100)) + fontMetrics().height();
    return {step * std::clamp(needed / step + 1, 2, 5), QLineEdit::sizeHint().height()};
  }
};

QString inBrief(std::string_view text) {
  constexpr qsizetype longest = 22;
  const QString whole = qt(text.substr(0, 200)).simplified();
  return whole.size() > longest ? whole.left(longest - 1) + "…" : whole;
}

/// The rest of the sentence: all else that decides which word it is.
QString detailsOf(const WordChoice& words) {
  switch (words.kind) {
    case WordKind::Slope:
      if (!trimmed(words.digits).empty()) return QuestionLine::tr("and digits %1").arg(inBrief(words.digits));
      return (words.ceiling ? QuestionLine::tr("and intercept %1, with ceilings")
                            : QuestionLine::tr("and intercept %1"))
          .arg(trimmed(words.intercept).empty() ? "0" : inBrief(words.intercept));
    case WordKind::Sequence:
      if (const std::optional<WordClass> named = wordClassNamed(trimmed(words.set)))
        return QuestionLine::tr("over the %1 set").arg(qt(adjectiveOf(*named)));
      return QuestionLine::tr("over the set S");
    case WordKind::Morphic:
      return (trimmed(words.pi).empty() ? QuestionLine::tr("from %1") : QuestionLine::tr("from %1, under π"))
          .arg(trimmed(words.start).empty() ? QuestionLine::tr("its first letter") : inBrief(words.start));
    case WordKind::Periodic:
      break;
  }
  return {};
}

}  // namespace

QuestionLine::QuestionLine(Workspace& workspace, PanelLayout& panels)
    : session_(workspace.session()),
      panels_(panels),
      opening_(new QLabel),
      automaton_(new QToolButton),
      verb_(new QLabel(tr("accept"))),
      kind_(new QComboBox),
      word_(new GrowingField),
      details_(new QToolButton),
      mark_(new QLabel("?")) {
  setObjectName("question");
  addAutomatonMenu(workspace);
  kind_->setObjectName("wordKind");
  kind_->setAccessibleName(tr("How the word is given"));
  kind_->setToolTip(tr("Give the word by a slope, a directive sequence, one substitution, or its letters"));
  kind_->addItems(
      {tr("the word of slope"), tr("a word directed by"), tr("the morphic word"), tr("the periodic word")});
  kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  word_->setObjectName("questionWord");
  word_->setAccessibleName(tr("The word"));
  word_->setMaxLength(INT_MAX);
  followFont(word_, [this](const QFontMetrics& metrics) { word_->setMinimumWidth(5 * metrics.height()); });
  word_->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
  connect(word_, &QLineEdit::textChanged, word_, &QWidget::updateGeometry);
  details_->setObjectName("wordDetails");
  details_->setAccessibleName(tr("Details of the word"));
  details_->setToolTip(tr("Open or close the details of the word (F4)"));
  details_->setIcon(iconNamed("details"));
  details_->setCheckable(true);
  // In a narrow window these give way before the window must grow.
  for (QWidget* yielding : QWidgetList{automaton_, details_, kind_}) {
    yielding->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    yielding->setMinimumWidth(30);
  }
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  for (QWidget* part : QWidgetList{opening_, automaton_, verb_, kind_, word_, details_, mark_})
    row->addWidget(part);

  connect(kind_, &QComboBox::activated, this, [this](int index) {
    WordChoice words = session_.words();
    words.kind = static_cast<WordKind>(index);
    session_.editWords(words, tr("change the kind of word"), "kind");
  });
  connect(word_, &QLineEdit::textEdited, this, [this](const QString& text) {
    WordChoice words = session_.words();
    words.*mainTextOf(words).member = text.toStdString();
    session_.editWords(words, tr("type the word"), mainTextOf(words).source);
  });
  connect(details_, &QToolButton::clicked, &panels_, &PanelLayout::setDetailsShown);
  connect(&panels_, &PanelLayout::rearranged, this, &QuestionLine::showWorkspace);
  connect(&session_, &Session::documentChanged, this, &QuestionLine::showWord);
  connect(&session_, &Session::documentChanged, this, &QuestionLine::showAutomaton);
  connect(&session_.translation(), &JobBase::finished, this, &QuestionLine::showAutomaton);
  connect(&session_, &Session::documentReset, this, [this] {
    titled_.reset();
    showAutomaton();
  });
  connect(&session_.answer(), &JobBase::changed, this, &QuestionLine::showMistake);
  showWorkspace();
}

void QuestionLine::addAutomatonMenu(Workspace& workspace) {
  automaton_->setObjectName("questionAutomaton");
  automaton_->setAccessibleName(tr("Change the automaton A"));
  automaton_->setToolTip(automaton_->accessibleName());
  auto* menu = new QMenu(this);
  menu->addAction(tr("&Draw A"), this, [&workspace] { workspace.showPanel("draw"); });
  menu->addAction(tr("Make A from a &formula"), this, [&workspace] { workspace.showPanel("formula"); });
  menu->addAction(tr("Edit A as &text"), this, [&workspace] { workspace.showPanel("text"); });
  menu->addSeparator();
  connect(automaton_, &QToolButton::clicked, this, [this, menu] {
    for (const char* name : {"newDocument", "openFile", "gallery"})
      menu->addAction(window()->findChild<QAction*>(name));
    menu->popup(automaton_->mapToGlobal(automaton_->rect().bottomLeft()));
  });
}

void QuestionLine::focusWord() {
  word_->setFocus(Qt::ShortcutFocusReason);
  word_->selectAll();
}

void QuestionLine::showWord() {
  const WordChoice& words = session_.words();
  const MainText& main = mainTextOf(words);
  kind_->setItemText(static_cast<int>(WordKind::Sequence),
                     words.generated ? tr("a word generated by") : tr("a word directed by"));
  kind_->setCurrentIndex(static_cast<int>(words.kind));
  if (const QString text = qt(words.*main.member); text != word_->text()) {
    word_->setText(text);
    if (!word_->hasFocus()) word_->setCursorPosition(0);
  }
  word_->setPlaceholderText(main.example);
  word_->setToolTip(plainToolTip(
      tr("Such as %1. A part in round brackets at the end of a list repeats for ever.").arg(main.example)));
  details_->setText(detailsOf(words).replace('&', "&&"));
  details_->setToolButtonStyle(details_->text().isEmpty() ? Qt::ToolButtonIconOnly
                                                          : Qt::ToolButtonTextBesideIcon);
}

// A title such as "Never 000" says what A accepts, and is false once A is edited.
void QuestionLine::showAutomaton() {
  if (titled_ == nullptr || title_ != session_.diagram().title) titled_ = session_.automaton();
  title_ = session_.diagram().title;
  const Formula& formula = session_.document().formula;
  const std::shared_ptr<const Translation> translated = session_.translation().current();
  const bool isFormula =
      formula.isPending || (translated != nullptr && translated->automaton == *session_.automaton());
  const bool titleHolds = titled_ == session_.automaton() || *titled_ == *session_.automaton();
  const QString name = inBrief(isFormula ? formula.text : titleHolds ? title_ : std::string());
  automaton_->setText(name.isEmpty() ? tr("the automaton A") : tr("A: %1").arg(name).replace('&', "&&"));
}

void QuestionLine::showMistake() {
  const std::optional<Failure>& failure = session_.answer().failure();
  // The answer also fails over letters that A lacks, which is no mistake where A plays no part.
  const bool isBlamed =
      panels_.workspace().asksOfA && failure && failure->place.source == mainTextOf(session_.words()).source;
  underline(*word_, isBlamed ? std::optional(failure->place) : std::nullopt);
}

void QuestionLine::showWorkspace() {
  const bool asksOfA = panels_.workspace().asksOfA;
  opening_->setText(asksOfA ? tr("Does") : tr("Let w be"));
  for (QWidget* part : QWidgetList{automaton_, verb_, mark_}) part->setVisible(asksOfA);
  details_->setChecked(panels_.showsDetails());
  showMistake();
}

}  // namespace sadic
