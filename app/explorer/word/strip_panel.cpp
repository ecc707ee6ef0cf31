#include "app/explorer/word/strip_panel.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/words/word_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

StripPanel::StripPanel(Session& session, WordFacts& facts, QWidget* parent)
    : QWidget(parent),
      session_(session),
      facts_(facts),
      line_(new DirectiveLine),
      strip_(new WordStrip),
      player_(this),
      page_(this),
      outline_(this),
      search_(this) {
  auto* figures = new QWidget;
  auto* rows = new QVBoxLayout(figures);
  rows->setContentsMargins(0, 0, 0, 0);
  rows->setSpacing(0);
  rows->addWidget(line_);
  rows->addWidget(strip_, 1);
  // The window keeps its layout when a word has no sequence to show.
  figures->setMinimumHeight(line_->minimumSizeHint().height() + strip_->minimumSizeHint().height());
  frame_ = new FigurePanel({}, figures);
  frame_->follow(session.answer());
  frame_->follow(page_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame_);
  addControls();
  say({});

  connect(&session.answer(), &JobBase::finished, this, &StripPanel::followAnswer);
  connect(&session.derivation(), &JobBase::finished, this, &StripPanel::fetchOutline);
  connect(&session, &Session::selectionChanged, this, &StripPanel::followSelection);
  connect(&session, &Session::documentReset, this, [this] {
    play_->setChecked(false);
    strip_->scrollTo(0);
  });
  connect(&session, &Session::diagramChanged, this, [this] {
    QStringList names;
    for (State q = 0; q < session_.diagram().states.size(); ++q)
      names.append(qt(session_.diagram().stateName(q)));
    strip_->setStateNames(std::move(names));
  });
  connect(&facts, &WordFacts::changed, this, &StripPanel::showMarks);
  connect(strip_, &WordStrip::scrolled, this, [this] { fetchPage(false); });
  connect(strip_, &WordStrip::positionChosen, this, &StripPanel::choose);
  connect(line_, &DirectiveLine::termChosen, this, &StripPanel::chooseTerm);
  connect(&search_, &JobBase::changed, this, &StripPanel::showFound);
  connect(&page_, &JobBase::finished, this, [this] {
    if (page_.current()) strip_->setPage(page_.current());
    if (const auto position = session_.selection().position; position && awaitsStates_) choose(*position);
  });
  connect(&outline_, &JobBase::finished, this, [this] {
    const auto outline = outline_.current();
    line_->setVisible(outline && *outline);
    if (outline && *outline) line_->setOutline({outline, &**outline});
  });
}

void StripPanel::say(const QString& text) {
  const QString caption =
      session_.automaton()->isDeterministic()
          ? tr("Each state of A stands before the letter that it reads, and is dotted if it does not recur.")
          : tr("Before each letter stand the states that A can reach and, if it accepts, that of an "
               "accepting run.");
  frame_->setCaption(text.isEmpty() ? caption : text);
}

void StripPanel::followAnswer() {
  const auto answer = session_.answer().current();
  search_.stop();
  say({});
  if (!answer || !answer->word) {
    play_->setChecked(false);
    page_.stop();
  }
  if (!answer) return;
  if (!answer->word) strip_->setPage(nullptr, tr("There is no infinite word that can be spelled out."));
  fetchPage(true);
  fetchOutline();
}

/// A page reaches some way beyond the view, and is replaced before the view gets to its end.
void StripPanel::fetchPage(bool isOutdated) {
  const auto answer = session_.answer().current();
  if (!answer || !answer->word) return;
  const std::size_t margin = 64 + std::min<std::size_t>(factor_.size(), 2000);
  const auto around = [&](std::size_t letters) {
    return std::pair<Integer, Integer>(
        strip_->first() < letters ? Integer(0) : Integer(strip_->first() - letters),
        strip_->first() + strip_->cellsInView() + letters);
  };
  const auto [from, to] = around(margin);
  if (!isOutdated && pageRange_.first <= from && to <= pageRange_.second) return;
  pageRange_ = around(margin + 128);
  page_.start([automaton = session_.automaton(), word = *answer->word, range = pageRange_](Budget& budget) {
    const std::size_t length = Integer(range.second - range.first).get_ui();
    return StripPage{runExcerpt(*automaton, word, range.first, length, budget), automaton->alphabet(),
                     automaton->isDeterministic()};
  });
}

void StripPanel::fetchOutline() {
  const auto answer = session_.answer().current();
  if (!answer) return;
  outline_.start([answer, derived = session_.derivation().current()](Budget& budget) {
    return outlineOf(*answer, derived && derived->verdicts ? &*derived->verdicts : nullptr, budget);
  });
}

void StripPanel::showMarks() {
  StripMarks marks{.factor = session_.selection().factor, .states = session_.selection().statesOfA};
  if (const auto run = facts_.run()) marks.run = *run;
  if (const auto prefix = facts_.saturatedPrefix()) marks.saturatedPrefix = *prefix;
  strip_->setMarks(std::move(marks));
}

void StripPanel::followSelection() {
  const Selection selection = session_.selection();
  const bool hasMoved = selection.position != strip_->chosen();
  strip_->setChosen(selection.position);
  line_->setLitSteps(selection.steps);
  showMarks();
  if (hasMoved && !position_->isModified()) {
    position_->setText(selection.position ? qt(selection.position->get_str()) : QString());
  }
  if (selection.factor != factor_) {
    factor_ = selection.factor;
    if (!find_->hasFocus()) find_->setText(qt(wordText(factor_, session_.diagram().alphabet)));
    fetchPage(false);
    search(false);
  }
  if (hasMoved && selection.position) choose(*selection.position);
}

void StripPanel::choose(const Integer& position) {
  Selection selection = session_.selection();
  selection.position = position;
  selection.statesOfA.clear();
  const auto page = page_.value();
  awaitsStates_ = !page || page != strip_->page() || position < page->excerpt.from ||
                  position >= page->excerpt.from + page->excerpt.letters.size();
  if (!awaitsStates_)
    selection.statesOfA = page->excerpt.reachable[Integer(position - page->excerpt.from).get_ui()];
  // A page of the last word may still be on show.
  awaitsStates_ |= page_.isRunning() || session_.answer().isRunning();
  session_.select(std::move(selection));
}

void StripPanel::chooseTerm(std::size_t term) {
  const SequenceOutline::Term& chosen = line_->outline()->terms[term];
  Selection selection = session_.selection();
  selection.steps.emplace(chosen.firstStep, chosen.firstStep + chosen.power.count);
  selection.stateOfB =
      session_.derivation().current() && outline_.current() ? chosen.stateAfter : std::nullopt;
  session_.select(std::move(selection));
}

}  // namespace sadic
