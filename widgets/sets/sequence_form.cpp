#include "widgets/sets/sequence_form.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRadioButton>
#include <QToolButton>

#include "core/questions/choosing.hpp"
#include "core/questions/sequence_restriction.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

SequenceForm::SequenceForm(QWidget* parent)
    : QWidget(parent),
      sequence_(new QLineEdit),
      sequenceError_(new ErrorLabel),
      directed_(new QRadioButton(tr("Directed"))),
      generated_(new QRadioButton(tr("Generated"))),
      difference_(plainLabel(tr("A generated word grows from one letter at each level; a directed word may "
                                "also be a product of such words."))),
      primitive_(new QCheckBox(tr("Weakly primitive"))),
      restriction_(new QLineEdit),
      restrictionFile_(new QToolButton),
      restrictionError_(new ErrorLabel) {
  sequence_->setObjectName("sequenceText");
  sequence_->setAccessibleName(tr("Directive sequence"));
  sequence_->setToolTip(
      tr("Names with powers, and a tail that repeats in brackets: f^3 (t f).\n"
         "Write f/0 for f with the letter 0, to choose one congenial expansion."));
  sequenceError_->setObjectName("sequenceError");
  directed_->setObjectName("directedWords");
  directed_->setAccessibleName(tr("Directed words"));
  generated_->setObjectName("generatedWords");
  generated_->setAccessibleName(tr("Generated words"));
  difference_->setForegroundRole(QPalette::PlaceholderText);
  primitive_->setObjectName("weaklyPrimitive");
  primitive_->setAccessibleName(tr("Only weakly primitive sequences"));
  restriction_->setObjectName("restrictionText");
  restriction_->setAccessibleName(tr("Restriction on the sequences"));
  restriction_->setToolTip(
      tr("An LTL formula such as G F f, or an ω-regular expression such as (f t*)^w, over the names of S."));
  restrictionFile_->setObjectName("restrictionFile");
  restrictionError_->setObjectName("restrictionError");
  arrange();
  connectControls();
}

void SequenceForm::arrange() {
  auto* reading = new QHBoxLayout;
  reading->addWidget(directed_);
  reading->addWidget(generated_, 1);
  auto* only = new QHBoxLayout;
  only->addWidget(restriction_, 1);
  only->addWidget(restrictionFile_);
  auto* form = new QFormLayout(this);
  form->setContentsMargins(0, 0, 0, 0);
  form->addRow(tr("Sequence"), sequence_);
  form->addRow(sequenceError_);
  form->addRow(tr("Words"), reading);
  form->addRow(difference_);
  form->addRow(tr("Only"), primitive_);
  form->addRow(QString(), only);
  form->addRow(restrictionError_);
}

template <class T>
void SequenceForm::edit(T WordChoice::* field, T value, const QString& undoText, const QString& mergeKey) {
  WordChoice choice = choice_;
  choice.*field = std::move(value);
  emit edited(choice, undoText, mergeKey);
}

void SequenceForm::connectControls() {
  connect(sequence_, &QLineEdit::textEdited, this, [this](const QString& text) {
    edit(&WordChoice::sequence, text.toStdString(), tr("type the sequence"), "sequence");
  });
  connect(generated_, &QRadioButton::toggled, this, &SequenceForm::chooseGenerated);
  connect(primitive_, &QCheckBox::clicked, this,
          [this](bool only) { edit(&WordChoice::weaklyPrimitive, only, tr("restrict the sequences")); });
  connect(restriction_, &QLineEdit::textEdited, this, [this](const QString& text) {
    edit(&WordChoice::restriction, text.toStdString(), tr("type the restriction"), "restriction");
  });
  connect(restrictionFile_, &QToolButton::clicked, this, [this] {
    if (!isHoaRestriction(choice_.restriction)) return emit restrictionFileRequested();
    edit(&WordChoice::restriction, std::string(), tr("remove the restriction"));
  });
}

void SequenceForm::chooseGenerated(bool generated) {
  if (generated == choice_.generated) return;
  emit edited(withReading(choice_, generated),
              generated ? tr("ask about generated words") : tr("ask about directed words"), {});
}

void SequenceForm::setChoice(const WordChoice& choice) {
  choice_ = choice;
  if (sequence_->text() != qt(choice.sequence)) sequence_->setText(qt(choice.sequence));
  (choice.generated ? generated_ : directed_)->setChecked(true);
  primitive_->setChecked(choice.weaklyPrimitive);
  const bool fromFile = isHoaRestriction(choice.restriction);
  const QString formula = fromFile ? QString() : qt(choice.restriction);
  if (restriction_->text() != formula) restriction_->setText(formula);
  restriction_->setPlaceholderText(fromFile ? tr("from a file") : tr("a formula over S"));
  restrictionFile_->setText(fromFile ? tr("Remove") : tr("File…"));
  restrictionFile_->setAccessibleName(fromFile ? tr("Remove the restriction")
                                               : tr("Restrict by an automaton in a file"));
}

void SequenceForm::showFailures(const std::optional<Failure>& ofAnswer,
                                const std::optional<Failure>& ofDerivation) {
  sequenceError_->showFor(ofAnswer, "sequence", sequence_);
  restrictionError_->showFor(ofDerivation, "restriction", restriction_);
}

}  // namespace sadic
