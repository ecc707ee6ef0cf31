#include "widgets/sets/substitution_editor.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <algorithm>
#include <utility>

#include "core/sentences/sequence_text.hpp"
#include "core/words/substitution_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/sets/incidence_view.hpp"

namespace sadic {

SubstitutionEditor::SubstitutionEditor(QWidget* parent)
    : QWidget(parent),
      list_(new QListWidget),
      name_(new QLineEdit),
      rules_(new QLineEdit),
      add_(new QPushButton),
      remove_(new QPushButton(tr("Remove"))),
      error_(new ErrorLabel),
      properties_(plainLabel()),
      matrix_(new IncidenceView),
      preview_(this) {
  list_->setObjectName("substitutionList");
  list_->setAccessibleName(tr("The substitutions of S"));
  name_->setObjectName("substitutionName");
  name_->setAccessibleName(tr("Name of the substitution"));
  name_->setPlaceholderText(tr("name"));
  rules_->setObjectName("substitutionRules");
  rules_->setAccessibleName(tr("Rules of the substitution"));
  rules_->setPlaceholderText("0->01, 1->0");
  rules_->setMaxLength(1 << 20);
  add_->setObjectName("addSubstitution");
  remove_->setObjectName("removeSubstitution");
  error_->setObjectName("substitutionError");
  properties_->setObjectName("substitutionProperties");
  arrange();

  connect(list_, &QListWidget::currentRowChanged, this, &SubstitutionEditor::load);
  connect(list_, &QListWidget::itemClicked, this, [this] {
    load(list_->currentRow());
    rules_->setFocus();
  });
  for (QLineEdit* field : {name_, rules_}) {
    connect(field, &QLineEdit::textEdited, this, &SubstitutionEditor::startPreview);
    connect(field, &QLineEdit::returnPressed, this, &SubstitutionEditor::commit);
  }
  connect(add_, &QPushButton::clicked, this, &SubstitutionEditor::commit);
  connect(remove_, &QPushButton::clicked, this, &SubstitutionEditor::removeNamed);
  connect(&preview_, &JobBase::changed, this, &SubstitutionEditor::showPreview);
}

void SubstitutionEditor::arrange() {
  followFont(name_, [this](const QFontMetrics& metrics) { name_->setMaximumWidth(4 * metrics.height()); });
  list_->setMinimumHeight(5 * fontMetrics().height());
  list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* fields = new QHBoxLayout;
  fields->addWidget(name_);
  fields->addWidget(rules_, 1);
  auto* buttons = new QHBoxLayout;
  buttons->addStretch();
  buttons->addWidget(add_);
  buttons->addWidget(remove_);
  auto* overview = new QHBoxLayout;
  overview->addWidget(list_, 1);
  overview->addWidget(matrix_, 0, Qt::AlignTop);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addLayout(fields);
  column->addWidget(error_);
  column->addWidget(properties_);
  column->addLayout(buttons);
  column->addLayout(overview, 1);
}

void SubstitutionEditor::setSubstitutions(const QString& text, const Alphabet& alphabet) {
  if (text.toStdString() == text_ && alphabet == alphabet_) return;
  text_ = text.toStdString();
  lines_ = linesOfSet(text_);
  alphabet_ = alphabet;
  const QSignalBlocker blocker(list_);
  list_->clear();
  for (const SetLine& line : lines_) {
    list_->addItem(qt(line.name + ": " + line.rules));
    if (line.name == typedLine().name) list_->setCurrentRow(list_->count() - 1);
  }
  list_->addItem(tr("+ New substitution"));
  if (list_->currentRow() < 0) list_->setCurrentRow(0);
  load(list_->currentRow());
}

void SubstitutionEditor::load(int row) {
  if (row == list_->count() - 1) {
    int number = 1;
    while (hasLine("s" + std::to_string(number))) ++number;
    name_->setText("s" + QString::number(number));
    rules_->clear();
  } else if (row >= 0) {
    name_->setText(qt(lines_[row].name));
    rules_->setText(qt(lines_[row].rules));
  }
  startPreview();
}

bool SubstitutionEditor::hasLine(const std::string& name) const {
  return std::ranges::count(lines_, name, &SetLine::name) > 0;
}

SetLine SubstitutionEditor::typedLine() const {
  return {name_->text().trimmed().toStdString(), rules_->text().simplified().toStdString()};
}

void SubstitutionEditor::startPreview() {
  commitWhenReady_ = false;
  const bool isInSet = hasLine(typedLine().name);
  add_->setText(isInSet ? tr("Replace") : tr("Add to S"));
  remove_->setEnabled(isInSet && list_->count() > 2);
  preview_.start(
      [line = typedLine(), rules = rules_->text().toStdString(), alphabet = alphabet_](Budget& budget) {
        const Substitution sigma =
            readingFrom("rules", [&] { return parseSubstitution(rules, alphabet, alphabet); });
        withSetLine({}, line);  // Refuses a bad name.
        budget.reserve(sigma.size() * sigma.size() * sizeof(std::size_t));
        return Preview{alphabet, incidenceMatrix(sigma), propertiesOf(sigma, budget)};
      });
}

void SubstitutionEditor::showPreview() {
  const std::optional<Failure>& failure = preview_.failure();
  error_->showFor(failure, "rules", rules_);
  if (failure) error_->showText(failure->cause);
  add_->setEnabled(!failure);
  matrix_->setStale(preview_.isStale());
  properties_->setEnabled(!preview_.isStale());
  const std::shared_ptr<const Preview> preview = preview_.current();
  if (!preview) return;
  matrix_->setMatrix(preview->matrix, preview->alphabet);
  properties_->setText(tr("It is %1.").arg(qt(phraseOf(preview->properties))));
  if (std::exchange(commitWhenReady_, false)) commit();
}

void SubstitutionEditor::commit() {
  commitWhenReady_ = preview_.isRunning();
  if (!preview_.current()) return;
  const SetLine line = typedLine();
  emit edited(qt(withSetLine(text_, line)),
              hasLine(line.name) ? tr("change a substitution") : tr("add a substitution"));
}

void SubstitutionEditor::removeNamed() {
  emit edited(qt(withoutSetLine(text_, typedLine().name)), tr("remove a substitution"));
}

}  // namespace sadic
