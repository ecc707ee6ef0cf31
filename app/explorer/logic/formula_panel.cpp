#include "app/explorer/logic/formula_panel.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <utility>

#include "app/explorer/logic/formula_job.hpp"
#include "core/base/text.hpp"
#include "core/questions/operation.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/logic/formula_editor.hpp"

namespace sadic {
namespace {

QString lettersField(const Alphabet& alphabet) { return qt(joined(alphabet.names(), ", ")); }

}  // namespace

FormulaPanel::FormulaPanel(Workspace& workspace)
    : session_(workspace.session()),
      editor_(new FormulaEditor),
      letters_(new QLineEdit(lettersField(Alphabet()))),
      status_(plainLabel()),
      error_(new ErrorLabel),
      stop_(new QPushButton(tr("Stop"))),
      use_(new QPushButton(tr("Use as A"))),
      showDrawing_(new QPushButton(tr("Edit the drawing"))),
      job_(this) {
  job_.setLimits(logicLimits);
  letters_->setObjectName("formulaLetters");
  letters_->setAccessibleName(tr("Letters of the formula, separated by commas"));
  followFont(letters_, [this](const QFontMetrics& metrics) {
    letters_->setMaximumWidth(16 * metrics.averageCharWidth());
  });
  editor_->addToHeader(tr("Letters"), letters_);
  status_->setObjectName("formulaStatus");
  error_->setObjectName("formulaError");
  stop_->setObjectName("formulaStop");
  use_->setObjectName("formulaUse");
  auto* footer = new QHBoxLayout;
  footer->addWidget(status_, 1);
  footer->addWidget(error_, 1);
  for (QPushButton* button : {stop_, use_, showDrawing_}) footer->addWidget(button);
  footer->addStrut(use_->sizeHint().height());
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(editor_, 1);
  layout->addLayout(footer);
  setFocusProxy(editor_);

  connect(editor_, &FormulaEditor::edited, this, [this] { translate(Purpose::Type); });
  connect(letters_, &QLineEdit::textEdited, this, [this] { translate(Purpose::Type); });
  connect(editor_, &FormulaEditor::languageChosen, this, [this] { translate(Purpose::Describe); });
  connect(editor_, &FormulaEditor::exampleChosen, this, &FormulaPanel::useExample);
  connect(use_, &QPushButton::clicked, this, [this] { translate(Purpose::Replace); });
  connect(stop_, &QPushButton::clicked, &job_, &JobBase::stop);
  connect(showDrawing_, &QPushButton::clicked, this, [&workspace] { workspace.showPanel("draw"); });
  connect(&job_, &JobBase::finished, this, &FormulaPanel::adopt);
  connect(&job_, &JobBase::changed, this, &FormulaPanel::showState);
  connect(&session_, &Session::documentChanged, this, &FormulaPanel::followDocument);
  // A result that comes late must not overwrite what the user has done since.
  connect(&session_, &Session::automatonChanged, this, [this] { purpose_ = Purpose::Describe; });
  connect(&session_, &Session::documentReset, this, [this] {
    editor_->setFormula(followed_);
    letters_->setText(lettersField(followedLetters_));
    translate(Purpose::Describe);
  });
  followDocument();
}

void FormulaPanel::translate(Purpose purpose) {
  purpose_ = purpose;
  const Formula formula = editor_->formula();
  if (trimmed(formula.text).empty()) {
    job_.stop();
    editor_->setPreview(nullptr);
  } else {
    // The drawing's own letters may have commas in their names.
    const Alphabet& drawn = session_.diagram().alphabet;
    const bool asDrawn = letters_->text() == lettersField(drawn);
    job_.start([formula, drawn, asDrawn, letters = letters_->text().toStdString()](Budget& budget) {
      const Alphabet alphabet =
          asDrawn ? drawn : readingFrom("Letters", [&] { return parseAlphabet(letters); });
      return automatonOfTyped(formula, alphabet, budget);
    });
  }
  showState();
}

void FormulaPanel::useExample() {
  const Alphabet& drawn = session_.diagram().alphabet;
  letters_->setText(lettersField(drawn.find("0") && drawn.find("1") ? drawn : Alphabet()));
  translate(Purpose::Replace);
}

void FormulaPanel::adopt() {
  const Purpose purpose = std::exchange(purpose_, Purpose::Describe);
  const std::shared_ptr<const Automaton> automaton = job_.current();
  if (automaton == nullptr) {
    // While the user types, the last good picture stays.
    if (purpose != Purpose::Type) editor_->setPreview(nullptr);
    return;
  }
  const auto diagram = std::make_shared<const Diagram>(diagramOf(*automaton));
  editor_->setPreview(diagram);
  if (purpose == Purpose::Describe) return;
  Document document = session_.document();
  if (!isInUse()) document.automaton = *diagram;
  document.formula = followed_ = editor_->formula();
  followedLetters_ = automaton->alphabet();
  session_.edit(std::move(document), tr("use the formula"), purpose == Purpose::Type ? "formula" : "");
}

void FormulaPanel::followDocument() {
  const Document& document = session_.document();
  if (document.formula != followed_ || document.automaton.alphabet != followedLetters_) {
    if (document.formula != followed_) editor_->setFormula(document.formula);
    followed_ = document.formula;
    followedLetters_ = document.automaton.alphabet;
    letters_->setText(lettersField(followedLetters_));
    translate(Purpose::Describe);
  }
  showState();
}

bool FormulaPanel::isInUse() const {
  const std::shared_ptr<const Automaton> automaton = job_.current();
  return automaton != nullptr && *automaton == *session_.automaton();
}

void FormulaPanel::showState() {
  const bool blank = trimmed(editor_->formula().text).empty();
  const bool slow = !job_.progress().isEmpty();
  if (job_.isRunning() && !slow) return;
  const std::optional<Failure> failure = blank ? std::nullopt : job_.failure();
  const std::shared_ptr<const Automaton> automaton = blank ? nullptr : job_.current();
  const bool inUse = !blank && isInUse();
  editor_->underline(failure);
  error_->showText(failure ? tr("%1. A stays as it last was.").arg(formulaMessage(*failure)) : QString());
  status_->setVisible(!failure);
  if (blank) {
    status_->setText(tr("Type a formula or take an example, and it becomes the automaton A."));
  } else if (automaton == nullptr) {
    status_->setText(slow ? job_.progress() : tr("Stopped."));
  } else {
    status_->setText((inUse ? tr("A is now %1.") : tr("Not in use. The formula gives %1."))
                         .arg(qt(descriptionOf(*automaton))));
  }
  stop_->setVisible(slow);
  use_->setVisible(!blank && !slow && !failure && !inUse);
  showDrawing_->setVisible(inUse);
}

}  // namespace sadic
