#include "app/explorer/slopes/slope_word_panel.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

#include "core/numbers/number_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"
#include "widgets/slopes/term_table.hpp"
#include "widgets/word/example_list.hpp"

namespace sadic {
namespace {

QLineEdit* numberField(const char* name, const QString& title, const QString& hint) {
  auto* field = new QLineEdit;
  field->setObjectName(name);
  field->setAccessibleName(title);
  field->setToolTip(plainToolTip(hint));
  field->setMaxLength(1'000'000);
  return field;
}

void keepInStep(QLineEdit& field, std::string_view text) {
  if (field.text() == qt(text)) return;
  field.setText(qt(text));
  if (!field.hasFocus()) field.setCursorPosition(0);
}

QString digitsInShort(const SlopeSummary& word) {
  if (word.digits) return qt(termsText(*word.digits));
  QStringList digits;
  for (const ExpansionRow& row : word.rows) digits.append(qt(abbreviated(row.term.digit)));
  return digits.join(',') + (word.rows.size() < SlopeSummary::mostRows ? "" : ",…");
}

QString noteOn(const SlopeSummary& word) {
  const QString values = SlopeWordPanel::tr("η ≈ %1, χ ≈ %2. ")
                             .arg(qt(scientificText(word.slope, 7)), qt(scientificText(word.intercept, 7)));
  if (word.isRational)
    return values + SlopeWordPanel::tr("The slope is rational: the word is periodic, not Sturmian.");
  if (word.hasTwoExpansions) {
    return values +
           SlopeWordPanel::tr("This intercept has two expansions: the floor and ceiling words differ.");
  }
  const bool isShort = word.quotients && word.quotients->stem.size() + word.quotients->loop.size() <= 8;
  return values +
         (isShort ? SlopeWordPanel::tr("The slope is %1.").arg(qt(continuedFractionText(*word.quotients)))
                  : QString());
}

}  // namespace

SlopeWordPanel::SlopeWordPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      slope_(
          numberField("slopeField", tr("Slope"),
                      tr("A number between 0 and 1, such as 1/phi^2, (3-sqrt(5))/2, e-2, log(2)/log(3), 3/8, "
                         "or [0;2,(1)], whose bracketed tail repeats"))),
      intercept_(numberField("interceptField", tr("Intercept"),
                             tr("A number, taken modulo 1. It may use eta, the slope: 1/3 + 2*eta"))),
      digits_(numberField(
          "digitsField", tr("Ostrowski digits"),
          tr("Digits in place of an intercept, such as 0,1,(0,1). A finite list goes on with zeros"))),
      rounding_(new QComboBox),
      allIntercepts_(new QCheckBox(tr("Show B for all intercepts"))),
      table_(new TermTable),
      error_(new ErrorLabel),
      note_(plainLabel()),
      summary_(session) {
  layOut();
  connectEdits();
  connect(&session_, &Session::documentChanged, this, &SlopeWordPanel::showChoice);
  connect(&summary_, &JobBase::changed, this, &SlopeWordPanel::showSummary);
  // The table and the note cost a third of a frame.
  summary_.keepDragPace();
  summary_.runWhileVisible(this);
  summary_.ask([](const WordQuestion& question, Budget& budget) { return question.slopeSummary(budget); });
  connect(&session_.answer(), &JobBase::finished, this, &SlopeWordPanel::showProblem);
  showChoice();
}

void SlopeWordPanel::layOut() {
  rounding_->setObjectName("rounding");
  rounding_->addItems({tr("floor"), tr("ceiling")});
  rounding_->setAccessibleName(tr("Floor or ceiling word"));
  rounding_->setToolTip(tr("Letter n is ⌊(n+2)η + χ⌋ − ⌊(n+1)η + χ⌋, or the same with ceilings"));
  allIntercepts_->setObjectName("allIntercepts");
  allIntercepts_->setToolTip(
      tr("Derive B for all Sturmian words, even while the chosen word is characteristic"));
  table_->setObjectName("termTable");
  error_->setObjectName("slopeError");
  note_->setObjectName("slopeNote");
  note_->setForegroundRole(QPalette::PlaceholderText);

  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(8, 6, 8, 2);
  grid->setVerticalSpacing(6);
  int row = 0;
  for (const auto& [title, field] :
       {std::pair(tr("Slope η"), slope_), std::pair(tr("Intercept χ"), intercept_),
        std::pair(tr("or its digits"), digits_)}) {
    auto* label = new QLabel(title);
    label->setBuddy(field);
    grid->addWidget(label, row, 0);
    grid->addWidget(field, row++, 1, 1, field == intercept_ ? 1 : 2);
    if (field == intercept_) grid->addWidget(rounding_, row - 1, 2);
  }
  for (QWidget* wide : QWidgetList{table_, error_, note_, allIntercepts_, makeExamples()})
    grid->addWidget(wide, row++, 0, 1, 3);
  grid->setRowStretch(row - 1, 1);
  grid->setColumnStretch(1, 1);
}

QWidget* SlopeWordPanel::makeExamples() {
  const QList<TypedExample> examples{
      {"1/phi^2", tr("the Fibonacci word")},         {"sqrt(2)-1", tr("every quotient is 2")},
      {"e-2", tr("the quotients never repeat")},     {"log(2)/log(3)", tr("a ratio of logarithms")},
      {"[0;4,(1,2)]", tr("given by its quotients")}, {"3/8", tr("rational, so periodic")}};
  return exampleList(tr("Slopes to try"), examples, [this, examples](qsizetype index) {
    edit(tr("change the slope"), {}, [&](WordChoice& words) {
      words.slope = examples[index].text.toStdString();
      words.digits.clear();  // They may break the rules of the new slope.
    });
  });
}

void SlopeWordPanel::edit(const QString& undoText, const QString& mergeKey,
                          const std::function<void(WordChoice&)>& change) {
  WordChoice words = session_.words();
  words.kind = WordKind::Slope;
  change(words);
  session_.editWords(words, undoText, mergeKey);
}

void SlopeWordPanel::connectEdits() {
  const auto setSlope = [this](const std::string& text, const QString& mergeKey) {
    edit(tr("change the slope"), mergeKey, [&](WordChoice& words) { words.slope = text; });
  };
  const auto setIntercept = [this](const std::string& intercept, const std::string& digits,
                                   const QString& mergeKey) {
    edit(tr("change the intercept"), mergeKey, [&](WordChoice& words) {
      words.intercept = intercept;
      words.digits = digits;
    });
  };
  connect(slope_, &QLineEdit::textEdited, this,
          [=](const QString& text) { setSlope(text.toStdString(), "slope"); });
  connect(intercept_, &QLineEdit::textEdited, this,
          [=](const QString& text) { setIntercept(text.toStdString(), {}, "intercept"); });
  connect(digits_, &QLineEdit::textEdited, this,
          [=](const QString& text) { setIntercept({}, text.toStdString(), "digits"); });
  connect(table_, &TermTable::quotientEdited, this,
          [this, setSlope](std::size_t index, const Integer& quotient) {
            if (const auto word = summary_.current()) setSlope(withQuotient(*word, index, quotient), {});
          });
  connect(table_, &TermTable::digitEdited, this,
          [this, setIntercept](std::size_t index, const Integer& digit) {
            if (const auto word = summary_.current()) setIntercept({}, withDigit(*word, index, digit), {});
          });
  connect(table_, &TermTable::refused, this, [this](const QString& cause) {
    error_->showText(cause);
    note_->hide();
  });
  connect(rounding_, &QComboBox::activated, this, [this](int index) {
    edit(tr("choose floor or ceiling"), {}, [index](WordChoice& words) { words.ceiling = index == 1; });
  });
  connect(allIntercepts_, &QCheckBox::clicked, this, [this](bool checked) {
    edit(tr("choose the words of B"), {}, [checked](WordChoice& words) { words.allIntercepts = checked; });
  });
}

void SlopeWordPanel::showChoice() {
  const WordChoice& words = session_.words();
  keepInStep(*slope_, words.slope);
  keepInStep(*digits_, words.digits);
  if (words.digits.empty()) keepInStep(*intercept_, words.intercept);
  rounding_->setCurrentIndex(words.ceiling ? 1 : 0);
  rounding_->setEnabled(words.digits.empty());
  allIntercepts_->setChecked(words.allIntercepts || hasIntercept(words));
  allIntercepts_->setEnabled(!hasIntercept(words));
}

void SlopeWordPanel::showSummary() {
  if (summary_.isAboutToFinish()) return;
  showProblem();
  const std::shared_ptr<const SlopeSummary> word = summary_.current();
  table_->setEnabled(word != nullptr);
  if (!session_.words().digits.empty())
    keepInStep(*intercept_, word && word->sum ? linearFormText(*word->sum) : "");
  if (!word) {
    note_->clear();
    for (QLineEdit* field : {intercept_, digits_}) field->setPlaceholderText({});
    return;
  }
  table_->setWord(*word);
  note_->setText(noteOn(*word));
  digits_->setPlaceholderText(digitsInShort(*word));
  intercept_->setPlaceholderText(word->illegalDigit     ? QString()
                                 : word->intercept == 0 ? "0"
                                                        : "≈ " + qt(scientificText(word->intercept, 12)));
}

void SlopeWordPanel::showProblem() {
  // The answer knows where in its text an illegal digit stands, but it fails sooner over a wrong alphabet.
  const std::optional<Failure>& failure =
      summary_.failure() ? summary_.failure() : session_.answer().failure();
  for (const auto& [source, field] :
       {std::pair("slope", slope_), std::pair("intercept", intercept_), std::pair("digits", digits_)}) {
    underline(*field,
              failure && failure->place.source == source ? std::optional(failure->place) : std::nullopt);
  }
  const std::shared_ptr<const SlopeSummary> word = summary_.current();
  error_->showText(summary_.failure()           ? failure->cause
                   : word && word->illegalDigit ? qt(word->illegalDigit->rule)
                                                : QString());
  note_->setVisible(error_->isHidden());
}

}  // namespace sadic
