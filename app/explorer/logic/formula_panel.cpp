#include "app/explorer/logic/formula_panel.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <utility>

#include "app/explorer/theorems/prover_offer.hpp"
#include "app/explorer/way_on_button.hpp"
#include "core/base/text.hpp"
#include "core/sentences/operation_text.hpp"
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
      wayOn_(new WayOnButton(session_)),
      use_(new QPushButton(tr("Use as A"))),
      showDrawing_(new QPushButton(tr("Edit the drawing"))) {
  letters_->setObjectName("formulaLetters");
  letters_->setAccessibleName(tr("Letters of the formula, separated by commas"));
  followFont(letters_, [this](const QFontMetrics& metrics) {
    letters_->setMaximumWidth(16 * metrics.averageCharWidth());
  });
  editor_->addToHeader(tr("Letters"), letters_);
  status_->setObjectName("formulaStatus");
  error_->setObjectName("formulaError");
  use_->setObjectName("formulaUse");
  auto* footer = new QHBoxLayout;
  footer->addWidget(status_, 1);
  footer->addWidget(error_, 1);
  footer->addWidget(proverOffer(workspace));
  footer->addWidget(wayOn_);
  for (QPushButton* button : {use_, showDrawing_}) footer->addWidget(button);
  footer->addStrut(use_->sizeHint().height());
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(editor_, 1);
  layout->addLayout(footer);
  setFocusProxy(editor_);

  connect(editor_, &FormulaEditor::edited, this, [this] { enter(true, tr("type the formula"), "formula"); });
  connect(letters_, &QLineEdit::textEdited, this, [this](const QString& text) {
    typedLetters_ = text.toStdString();
    enter(true, tr("type the letters"), "formula's letters");
  });
  connect(editor_, &FormulaEditor::languageChosen, this, [this] { enter(false, tr("change the language")); });
  connect(editor_, &FormulaEditor::exampleChosen, this, &FormulaPanel::useExample);
  connect(use_, &QPushButton::clicked, this, [this] { enter(true, tr("use the formula")); });
  connect(showDrawing_, &QPushButton::clicked, this, [&workspace] { workspace.showPanel("draw"); });
  connect(&session_, &Session::documentChanged, this, &FormulaPanel::showDocument);
  connect(&session_.translation(), &JobBase::changed, this, &FormulaPanel::showTranslation);
  connect(&session_.translation(), &JobBase::finished, this, [this] {
    const std::shared_ptr<const Translation> translated = session_.translation().current();
    editor_->setPreview(translated ? std::make_shared<const Diagram>(diagramOf(translated->automaton))
                                   : nullptr);
  });
  connect(&session_.answer(), &JobBase::changed, this,
          [this] { wayOn_->offerFor(session_.document().formula.isPending ? &session_.answer() : nullptr); });
  showDocument();
}

void FormulaPanel::enter(bool asA, const QString& undoText, const QString& mergeKey) {
  Formula formula = editor_->formula();
  formula.letters = typedLetters_;
  formula.isPending = asA && !trimmed(formula.text).empty();
  session_.editFormula(std::move(formula), undoText, mergeKey);
}

void FormulaPanel::useExample() {
  const Alphabet& drawn = session_.diagram().alphabet;
  typedLetters_ = drawn.find("0") && drawn.find("1") ? "" : lettersField(Alphabet()).toStdString();
  enter(true, tr("take an example"));
}

void FormulaPanel::showDocument() {
  const Formula& formula = session_.document().formula;
  editor_->setFormula({formula.language, formula.text});
  typedLetters_ = formula.letters;
  const QString letters =
      typedLetters_.empty() ? lettersField(session_.diagram().alphabet) : qt(typedLetters_);
  const bool isBeingCleared = letters_->hasFocus() && letters_->text().isEmpty();
  if (letters_->text() != letters && !isBeingCleared) letters_->setText(letters);
  if (trimmed(formula.text).empty()) editor_->setPreview(nullptr);
  showTranslation();
}

void FormulaPanel::showTranslation() {
  const Job<Translation>& job = session_.translation();
  if (job.isAboutToFinish()) return;
  const bool blank = trimmed(session_.document().formula.text).empty();
  const std::optional<Failure> failure = blank ? std::nullopt : job.failure();
  const std::shared_ptr<const Translation> translated = blank ? nullptr : job.current();
  const bool inUse = translated != nullptr && translated->automaton == *session_.automaton();
  editor_->underline(failure);
  error_->showText(failure ? formulaMessage(*failure) + "." : QString());
  status_->setVisible(!failure);
  if (blank) {
    status_->setText(tr("Type a formula or take an example, and it becomes the automaton A."));
  } else if (translated == nullptr) {
    status_->setText(job.isRunning() ? job.progress() : tr("Stopped."));
  } else {
    status_->setText((inUse ? tr("A is now %1.") : tr("Not in use. The formula gives %1."))
                         .arg(qt(descriptionOf(translated->automaton))));
  }
  use_->setVisible(!blank && !failure && !inUse && !session_.document().formula.isPending);
  showDrawing_->setVisible(inUse);
}

}  // namespace sadic
