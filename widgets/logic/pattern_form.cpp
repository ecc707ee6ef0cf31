#include "widgets/logic/pattern_form.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include "core/automata/logic/pattern_syntax.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr const char* firstFactor = "000";

struct PatternWording {
  const char* title;
  std::array<const char*, 4> labels;  ///< Null for a field that is not needed.
};

/// In the order of `PatternKind`.
constexpr std::array<PatternWording, 6> patternWordings{{
    {"A factor never occurs", {"Factor"}},
    {"A factor occurs", {"Factor"}},
    {"A factor occurs infinitely often", {"Factor"}},
    {"A letter stands at a position", {"Letter", nullptr, "Position"}},
    {"A letter stands at all positions a mod b", {"Letter", nullptr, "Residue a", "Modulus b"}},
    {"From each u to the next, a mod b times v", {"Factor u", "Factor v", "Residue a", "Modulus b"}},
}};

std::optional<PatternOf<TextSpan>> fieldsIfPattern(const std::string& text) {
  try {
    return splitPattern(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

PatternForm::PatternForm(QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)), kind_(new QComboBox) {
  form_->setContentsMargins({});
  kind_->setObjectName("patternKind");
  kind_->setAccessibleName(tr("Kind of pattern"));
  kind_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  for (const PatternWording& wording : patternWordings) kind_->addItem(wording.title);
  form_->addRow(kind_);
  constexpr std::array names{"patternU", "patternV", "patternA", "patternB"};
  constexpr std::array firstValues{firstFactor, "1", "1", "2"};
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    fields_[i] = new QLineEdit(firstValues[i]);
    fields_[i]->setObjectName(names[i]);
    form_->addRow(new QLabel, fields_[i]);
    connect(fields_[i], &QLineEdit::textEdited, this, &PatternForm::edited);
  }
  connect(kind_, &QComboBox::activated, this, &PatternForm::chooseKind);
  showFieldsOfKind();
}

void PatternForm::showFieldsOfKind() {
  const PatternWording& wording = patternWordings[static_cast<std::size_t>(kind_->currentIndex())];
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    form_->setRowVisible(fields_[i], wording.labels[i] != nullptr);
    if (wording.labels[i] == nullptr) continue;
    qobject_cast<QLabel*>(form_->labelForField(fields_[i]))->setText(wording.labels[i]);
    fields_[i]->setAccessibleName(wording.labels[i]);
  }
}

void PatternForm::chooseKind() {
  const auto kind = static_cast<PatternKind>(kind_->currentIndex());
  const QString factor = fields_[0]->text();
  // The factor that the form starts with would be a mistake where one letter is wanted.
  if ((kind == PatternKind::LetterAt || kind == PatternKind::LetterInClass) && factor == firstFactor) {
    fields_[0]->setText(factor.left(1));
  }
  showFieldsOfKind();
  emit edited();
}

std::string PatternForm::text() const {
  const auto field = [this](std::size_t i) { return fields_[i]->text().toStdString(); };
  return patternText(
      {static_cast<PatternKind>(kind_->currentIndex()), field(0), field(1), field(2), field(3)});
}

void PatternForm::setText(const std::string& text) {
  const std::optional<PatternOf<TextSpan>> pattern = fieldsIfPattern(text);
  if (!pattern) return;
  kind_->setCurrentIndex(static_cast<int>(pattern->kind));
  const std::array spans{pattern->u, pattern->v, pattern->a, pattern->b};
  for (std::size_t i = 0; i < spans.size(); ++i) {
    if (spans[i].end > 0) fields_[i]->setText(qt(text.substr(spans[i].begin, spans[i].end - spans[i].begin)));
  }
  showFieldsOfKind();
}

void PatternForm::underline(const std::optional<Place>& place) {
  const std::string whole = text();
  const PatternOf<TextSpan> pattern = fieldsIfPattern(whole).value_or(PatternOf<TextSpan>());
  const std::array spans{pattern.u, pattern.v, pattern.a, pattern.b};
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const Place field = placeIn(whole, spans[i].begin, spans[i].end - spans[i].begin);
    std::optional<Place> inside;
    if (place && spans[i].end > 0 && place->column >= field.column &&
        place->column < field.column + field.length) {
      const auto blanks = static_cast<std::size_t>(fields_[i]->text().indexOf(fields_[i]->text().trimmed()));
      inside = Place{.line = 1, .column = blanks + place->column - field.column + 1, .length = place->length};
    }
    sadic::underline(*fields_[i], inside);
  }
}

}  // namespace sadic
