#include "app/explorer/logic/operand_dialog.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "core/sentences/operation_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"
#include "widgets/logic/formula_editor.hpp"

namespace sadic {
namespace {

std::variant<Automaton, Comparison> answerToQuestion(OperandDialog::Question question, const Automaton& first,
                                                     const Automaton& second, Budget& budget) {
  using enum OperandDialog::Question;
  switch (question) {
    case Intersect:
      return resultOf(Operation::Intersect, first, second, budget);
    case Unite:
      return resultOf(Operation::Unite, first, second, budget);
    case Included:
      return compareForInclusion(first, second, budget);
    case Contains:
      return compareForContainment(first, second, budget);
    case Characteristic:
      return compareForAgreement(first, second, WordClass::Characteristic, budget);
    case Sturmian:
      return compareForAgreement(first, second, WordClass::Sturmian, budget);
    case ArnouxRauzy:
      return compareForAgreement(first, second, WordClass::ArnouxRauzy, budget);
    default:
      return compareForAgreement(first, second, std::nullopt, budget);
  }
}

}  // namespace

OperandDialog::OperandDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      session_(session),
      question_(new QComboBox),
      source_(new QTabWidget),
      editor_(new FormulaEditor),
      path_(new QLineEdit),
      answer_(plainLabel()),
      error_(new ErrorLabel),
      job_(session) {
  setWindowTitle(tr("A and a second automaton A′"));
  job_.setLimits(logicLimits);
  question_->setObjectName("operandQuestion");
  question_->setAccessibleName(tr("Question"));
  question_->addItems(
      {tr("Intersection: the words that both A and A′ accept"), tr("Union: the words that A or A′ accepts"),
       tr("Do A and A′ accept the same words?"), tr("Does A′ accept every word that A accepts?"),
       tr("Does A accept every word that A′ accepts?"), tr("Do they agree on all characteristic words?"),
       tr("Do they agree on all Sturmian words?"), tr("Do they agree on all Arnoux-Rauzy words?")});
  const int margin = fontMetrics().height() / 2;
  editor_->setContentsMargins(margin, margin, margin, margin);
  source_->setAccessibleName(tr("Source of the second automaton"));
  source_->addTab(editor_, tr("A′ from a formula"));
  source_->addTab(filePage(), tr("A′ from a file"));
  answer_->setObjectName("operandAnswer");
  error_->setObjectName("operandError");
  for (QLabel* label : {answer_, static_cast<QLabel*>(error_)})
    label->setMinimumHeight(2 * fontMetrics().height());
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  stop_ = buttons->addButton(tr("Stop"), QDialogButtonBox::ActionRole);
  use_ = buttons->addButton(QString(), QDialogButtonBox::ActionRole);
  use_->setObjectName("operandUse");
  buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
  stop_->setAutoDefault(false);
  use_->setDefault(true);
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(question_);
  layout->addWidget(source_, 1);
  layout->addWidget(answer_);
  layout->addWidget(error_);
  layout->addWidget(buttons);
  resize(44 * fontMetrics().height(), 25 * fontMetrics().height());

  connect(question_, &QComboBox::activated, this, &OperandDialog::restart);
  connect(source_, &QTabWidget::currentChanged, this, &OperandDialog::restart);
  connect(path_, &QLineEdit::textChanged, this, &OperandDialog::restart);
  for (const auto signal :
       {&FormulaEditor::edited, &FormulaEditor::exampleChosen, &FormulaEditor::languageChosen}) {
    connect(editor_, signal, this, &OperandDialog::restart);
  }
  connect(&job_, &JobBase::changed, this, &OperandDialog::showState);
  connect(stop_, &QPushButton::clicked, &job_, &JobBase::stop);
  connect(use_, &QPushButton::clicked, this, &OperandDialog::useResult);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QWidget* OperandDialog::filePage() {
  path_->setObjectName("operandPath");
  path_->setAccessibleName(tr("File of the second automaton"));
  auto* browse = new QPushButton(tr("Browse…"));
  browse->setAutoDefault(false);
  connect(browse, &QPushButton::clicked, this, [this] {
    const QString path = QFileDialog::getOpenFileName(this, tr("The second automaton"), path_->text());
    if (path.isEmpty()) return;
    path_->setText(path);
    restart();
  });
  auto* row = new QHBoxLayout;
  row->addWidget(path_);
  row->addWidget(browse);
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->addLayout(row);
  layout->addWidget(
      plainLabel(tr("Any automaton or document that the File menu opens, with the same letters as A.")));
  layout->addStretch();
  return page;
}

void OperandDialog::ask(Question question) {
  question_->setCurrentIndex(static_cast<int>(question));
  show();
  raise();
  activateWindow();
  source_->currentWidget()->setFocus();
  restart();
}

void OperandDialog::hideEvent(QHideEvent* event) {
  job_.forget();
  QDialog::hideEvent(event);
}

bool OperandDialog::fromFile() const { return source_->currentWidget() != editor_; }

bool OperandDialog::isBlank() const {
  return fromFile() ? path_->text().isEmpty() : trimmed(editor_->formula().text).empty();
}

void OperandDialog::restart() {
  if (!isVisible()) return;
  if (isBlank()) {
    job_.forget();
  } else {
    job_.ask([question = static_cast<Question>(question_->currentIndex()),
              path = fromFile() ? path_->text().toStdString() : "",
              formula = editor_->formula()](const AutomatonQuestion& ofA, Budget& budget) -> Result {
      const Automaton& first = ofA.automaton();
      const NoteCollector collector;
      Result result = [&]() -> Result {
        if (path.empty()) {
          const Translation second = translationBeside(formula, first.alphabet(), budget);
          return {answerToQuestion(question, first, second.automaton, budget), {}};
        }
        const Import file = readingFrom(path, [&] { return readAutomaton(readFile(path), budget); });
        return {answerToQuestion(question, first, automatonOf(file.diagram), budget), file.notes};
      }();
      for (const Note& note : collector.notes()) result.notes.push_back(note.text);
      return result;
    });
  }
  showState();
}

void OperandDialog::showState() {
  const std::shared_ptr<const Result> result = isBlank() ? nullptr : job_.current();
  const Automaton* automaton = result ? std::get_if<Automaton>(&result->answer) : nullptr;
  const Comparison* comparison = result ? std::get_if<Comparison>(&result->answer) : nullptr;
  const bool combines = question_->currentIndex() <= static_cast<int>(Question::Unite);
  const bool slow = !job_.progress().isEmpty();
  use_->setText(combines ? tr("Use the result as A") : tr("Choose this word"));
  use_->setEnabled(automaton != nullptr || (comparison != nullptr && comparison->counterexample));
  stop_->setVisible(slow);
  if (job_.isRunning() && !slow) return;
  const std::optional<Failure> failure = isBlank() ? std::nullopt : job_.failure();
  editor_->underline(fromFile() ? std::nullopt : failure);
  error_->showText(failure ? formulaMessage(*failure) : QString());
  answer_->setVisible(!failure);
  if (isBlank()) {
    answer_->setText(tr("Give A′ as a formula or a file. A has the letters %1.")
                         .arg(qt(session_.diagram().alphabet.listed())));
  } else if (result == nullptr) {
    answer_->setText(slow ? job_.progress() : tr("Stopped."));
  } else {
    std::vector<std::string> lines = result->notes;
    lines.insert(lines.begin(), comparison != nullptr ? summaryOf(*comparison)
                                                      : "The result is " + descriptionOf(*automaton) + ".");
    constexpr int longestAnswer = 600;
    const QString text = qt(joined(lines, "\n"));
    answer_->setText(text.size() <= longestAnswer
                         ? text
                         : text.left(longestAnswer / 2) + " … " + text.right(longestAnswer / 2));
  }
}

void OperandDialog::useResult() {
  const std::shared_ptr<const Result> result = job_.current();
  if (result == nullptr) return;
  accept();
  if (const auto* automaton = std::get_if<Automaton>(&result->answer)) {
    const bool intersects = question_->currentIndex() == static_cast<int>(Question::Intersect);
    session_.editDiagram(diagramOf(*automaton), intersects ? tr("intersect") : tr("unite"));
  } else if (const auto& word = std::get<Comparison>(result->answer).counterexample) {
    session_.editWords(choosing(*word, session_.words()), tr("choose the counterexample"));
  }
}

}  // namespace sadic
