#include "app/explorer/word/strip_panel.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/words/word_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

StripPanel::StripPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      line_(new DirectiveLine),
      strip_(new WordStrip),
      player_(this),
      page_(session),
      outline_(session),
      search_(session),
      run_(session),
      saturatedPrefix_(session) {
  auto* figures = new QWidget;
  auto* rows = new QVBoxLayout(figures);
  rows->setContentsMargins(0, 0, 0, 0);
  rows->setSpacing(0);
  rows->addWidget(line_);
  rows->addWidget(strip_, 1);
  // The window keeps its layout when a word has no sequence to show.
  figures->setMinimumHeight(line_->minimumSizeHint().height() + strip_->minimumSizeHint().height());
  frame_ = new FigurePanel({}, figures);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame_);
  addControls();
  say({});

  connect(&session, &Session::questionChanged, this, &StripPanel::followQuestion);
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
  connect(strip_, &WordStrip::scrolled, this, [this] { fetchPage(); });
  connect(strip_, &WordStrip::positionChosen, this, &StripPanel::choose);
  connect(line_, &DirectiveLine::termChosen, this, &StripPanel::chooseTerm);
  connect(&search_, &JobBase::changed, this, &StripPanel::showFound);
  connect(&page_, &JobBase::finished, this, [this] {
    isPageCurrent_ = page_.current() != nullptr;
    if (!isPageCurrent_) return play_->setChecked(false);
    strip_->setPage(page_.current());
    if (const auto position = session_.selection().position; position && awaitsStates_) choose(*position);
  });
  outline_.onResult(this, [this](const auto& outline) {
    line_->setVisible(outline->has_value());
    if (*outline) line_->setOutline({outline, &**outline});
  });
  askQueries(figures);
}

void StripPanel::askQueries(QWidget* figures) {
  for (QueryBase* query : std::initializer_list<QueryBase*>{&page_, &outline_, &run_, &saturatedPrefix_})
    query->runWhileVisible(figures);
  page_.showIn(figures);
  outline_.showIn(figures);
  for (QueryBase* marks : std::initializer_list<QueryBase*>{&run_, &saturatedPrefix_}) {
    marks->setLimits(sideLimits);
    connect(marks, &JobBase::changed, this, &StripPanel::showMarks);
  }
  fetchPage();
  outline_.repeatAfter(session_.derivation());
  outline_.ask([](const Question& question, Budget& budget) {
    const std::shared_ptr<const Derivation> b = question.ofFamily()->derivationIfKnown();
    return outlineOf(*question.answer(budget), b ? b->verdicts.get() : nullptr, budget);
  });
  run_.ask([](const Question& question, Budget& budget) { return question.runFacts(budget); });
  saturatedPrefix_.ask(
      [](const Question& question, Budget& budget) { return question.saturatedPrefix(budget); });
}

void StripPanel::say(const QString& text) {
  const QString caption =
      session_.automaton()->isDeterministic()
          ? tr("A dotted state does not recur.")
          : tr("Before each letter stand the states that A can reach and, if it accepts, that of an "
               "accepting run.");
  frame_->setCaption(text.isEmpty() ? caption : text);
}

void StripPanel::followQuestion() {
  isPageCurrent_ = false;
  say({});
}

/// A page reaches some way beyond the view, and is replaced before the view gets to its end.
void StripPanel::fetchPage() {
  const std::size_t margin = 64 + std::min<std::size_t>(factor_.size(), 2000);
  const auto around = [&](std::size_t letters) {
    return std::pair<Integer, Integer>(
        strip_->first() < letters ? Integer(0) : Integer(strip_->first() - letters),
        strip_->first() + strip_->cellsInView() + letters);
  };
  const auto [from, to] = around(margin);
  if (pageRange_.first <= from && to <= pageRange_.second) return;
  pageRange_ = around(margin + 128);
  page_.ask([range = pageRange_](const Question& question, Budget& budget) {
    const Automaton& automaton = question.automaton();
    const std::size_t length = Integer(range.second - range.first).get_ui();
    return StripPage{runExcerpt(automaton, question.infiniteWord(budget), range.first, length, budget),
                     automaton.alphabet(), automaton.isDeterministic()};
  });
}

void StripPanel::showMarks() {
  StripMarks marks{.factor = session_.selection().factor, .states = session_.selection().statesOfA};
  if (const auto run = run_.current()) marks.run = *run;
  if (const auto prefix = saturatedPrefix_.current()) marks.saturatedPrefix = *prefix;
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
    fetchPage();
    search(false);
  }
  if (hasMoved && selection.position) choose(*selection.position);
}

void StripPanel::choose(const Integer& position) {
  Selection selection = session_.selection();
  selection.position = position;
  selection.statesOfA.clear();
  const auto page = strip_->page();
  awaitsStates_ = !isPageCurrent_ || position < page->excerpt.from ||
                  position >= page->excerpt.from + page->excerpt.letters.size();
  if (!awaitsStates_)
    selection.statesOfA = page->excerpt.reachable[Integer(position - page->excerpt.from).get_ui()];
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
