#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/word/strip_panel.hpp"
#include "core/analysis/factors/factors.hpp"
#include "core/sentences/factor_text.hpp"
#include "core/words/word_text.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/icons.hpp"
#include "widgets/common/text.hpp"

// The row under the strip: stepping, playing, jumping and searching.
namespace sadic {

QToolButton* StripPanel::addButton(const QString& name, const QString& icon, const QString& purpose) {
  QToolButton* button = iconButton(icon, purpose);
  button->setObjectName(name);
  frame_->addControl(button);
  return button;
}

QLineEdit* StripPanel::addField(const QString& name, const QString& hint, const QString& purpose) {
  auto* field = new QLineEdit;
  field->setObjectName(name);
  field->setPlaceholderText(hint);
  field->setMaxLength(200'000);
  field->setAccessibleName(purpose);
  field->setToolTip(purpose);
  followFont(field, [field](const QFontMetrics& metrics) {
    field->setMinimumWidth(4 * metrics.height());
    field->setMaximumWidth(7 * metrics.height());
  });
  frame_->addControl(field);
  return field;
}

void StripPanel::addControls() {
  QToolButton* back = addButton("stepBack", "back", tr("Step back one letter"));
  QToolButton* forward = addButton("stepForward", "next", tr("Read one letter"));
  play_ = addButton("play", "play", tr("Read letter after letter"));
  position_ = addField("position", tr("A position"), tr("Position to jump to, such as 10^100; press Enter"));
  QToolButton* landmarks = addButton("landmarks", "flag", tr("Go to a marked place of the word"));
  find_ = addField("find", tr("A factor"), tr("Factor to find; press Enter for the next occurrence"));
  QToolButton* next = addButton("findNext", "search", tr("Find the next occurrence"));

  forward->setText(tr("Step"));
  forward->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  forward->setAutoRaise(false);
  back->setAutoRepeat(true);
  forward->setAutoRepeat(true);
  play_->setCheckable(true);
  player_.setInterval(350);
  connect(back, &QToolButton::clicked, this, [this] { strip_->step(-1); });
  connect(forward, &QToolButton::clicked, this, [this] { strip_->step(1); });
  connect(&player_, &QTimer::timeout, this, [this] {
    if (!awaitsStates_ || !page_.isRunning()) strip_->step(1);
  });
  connect(play_, &QToolButton::toggled, this, [this](bool isOn) {
    isOn ? player_.start() : player_.stop();
    play_->setIcon(iconNamed(isOn ? "pause" : "play"));
  });
  connect(position_, &QLineEdit::returnPressed, this, &StripPanel::jump);
  connect(position_, &QLineEdit::editingFinished, this, [this] { position_->setModified(false); });
  connect(position_, &QLineEdit::textChanged, this, [this] { underline(*position_, std::nullopt); });
  connect(landmarks, &QToolButton::clicked, this, [this, landmarks] { offerLandmarks(*landmarks); });
  connect(find_, &QLineEdit::textEdited, this, &StripPanel::typeFactor);
  const auto findNext = [this] {
    typeFactor();
    search(true);
  };
  connect(find_, &QLineEdit::returnPressed, this, findNext);
  connect(next, &QToolButton::clicked, this, findNext);
}

void StripPanel::jump() {
  try {
    const Integer position = parseNatural(position_->text().toStdString());
    say({});
    choose(position);
    strip_->reveal(position);
  } catch (const InputError& error) {
    underline(*position_, error.place());
    say(tr("Position: %1.").arg(qt(error.cause())));
  }
}

void StripPanel::typeFactor() {
  Selection selection = session_.selection();
  std::optional<InputError> mistake;
  try {
    selection.factor = parseWord(find_->text().toStdString(), session_.diagram().alphabet);
  } catch (const InputError& error) {
    selection.factor.clear();
    mistake = error;
  }
  session_.select(std::move(selection));
  underline(*find_, mistake ? std::optional(mistake->place()) : std::nullopt);
  if (mistake) say(tr("Factor: %1.").arg(qt(mistake->cause())));
}

/// A factor that has just been picked is brought into view; "Find" also chooses its first letter.
void StripPanel::search(bool isChosen) {
  if (factor_.empty()) {
    search_.forget();
    if (!isChosen) say({});
    return;
  }
  const std::optional<Integer>& chosen = session_.selection().position;
  const Integer from = isChosen && chosen ? Integer(*chosen + 1) : strip_->first();
  search_.askOnce([factor = factor_, from, isChosen](const Question& question, Budget& budget) {
    const InfiniteWord& word = question.infiniteWord(budget);
    const QString name = qt(shortenedText(factor, alphabetOf(word), 24));
    if (const std::optional<Integer> next = nextOccurrence(word, factor, from, budget)) {
      return Found{next, tr("%1 occurs at position %2.").arg(name, qt(abbreviated(*next))), factor.size(),
                   isChosen};
    }
    const std::optional<Integer> first = nextOccurrence(word, factor, 0, budget);
    if (!first) return Found{{}, tr("%1 occurs nowhere in this word.").arg(name)};
    return Found{
        {}, tr("%1 never occurs again; it first occurs at position %2.").arg(name, qt(abbreviated(*first)))};
  });
}

void StripPanel::showFound() {
  if (search_.isRunning()) {
    if (!search_.progress().isEmpty()) say(search_.progress());
  } else if (search_.failure()) {
    say(search_.failure()->message);
  } else if (const auto found = search_.current()) {
    say(found->text);
    if (!found->position) return;
    strip_->reveal(*found->position, found->length);
    if (found->isChosen) choose(*found->position);
  }
}

void StripPanel::offerLandmarks(QToolButton& button) {
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  const auto offer = [&](const QString& text, const std::optional<Integer>& position) {
    const QString label = position ? text + '\t' + qt(abbreviated(*position)) : text;
    menu->addAction(label, this,
                    [this, target = position.value_or(0)] {
                      choose(target);
                      strip_->reveal(target);
                    })
        ->setEnabled(position.has_value());
  };
  const auto found = [](const std::optional<Least>& least, int shift) -> std::optional<Integer> {
    if (!least || !least->isFound || least->value == 0) return std::nullopt;
    return Integer(least->value + shift);
  };
  const RunFacts run = strip_->marks().run.value_or(RunFacts{});
  offer(tr("The start"), Integer(0));
  offer(tr("The last letter of the saturated prefix"), found(strip_->marks().saturatedPrefix, -1));
  offer(tr("Semënov's window"), found(run.window, 0));
  offer(tr("The letter that A cannot read"), run.death);
  menu->popup(button.mapToGlobal(button.rect().bottomLeft()));
}

}  // namespace sadic
