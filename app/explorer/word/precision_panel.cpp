#include "app/explorer/word/precision_panel.hpp"

#include <QBoxLayout>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/analysis/precision/saturated_prefix.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

using Row = MeasureChart::Row;

/// The rows of the first group.
enum WordRow : std::uint8_t { PrefixRow, WindowRow, RecurringRow };

Row unknownRow(const QString& name, const JobBase& job) {
  const std::optional<Failure>& failure = job.failure();
  if (!failure || job.isRunning()) return {name, "…", {}};
  return {name, PrecisionPanel::tr("unknown"), PrecisionPanel::tr("Not found: %1.").arg(failure->message)};
}

Row countRow(const QString& name, std::size_t count, const std::string& sentence) {
  return {name, QString::number(count), qt(sentence), 0, count};
}

Row windowRow(const QString& name, const RunFacts& facts) {
  Row row{name, facts.recurring ? PrecisionPanel::tr("none") : "–", qt(windowSentence(facts))};
  if (!facts.window) return row;
  if (!facts.window->isFound) return {name, PrecisionPanel::tr("unknown"), row.sentence};
  const Integer& start = facts.window->value;
  return {name, "M = " + qt(abbreviated(start)), row.sentence, start, 2 * start};
}

Row recurringRow(const QString& name, const RunFacts& facts, const Diagram& diagram) {
  if (facts.death) return {name, PrecisionPanel::tr("none"), qt(deathSentence(*facts.death))};
  if (!facts.recurring)
    return {name, "–", PrecisionPanel::tr("The strip shows which states can be reached.")};
  constexpr std::size_t mostNamed = 60;
  QStringList names;
  for (const State state : std::span(*facts.recurring).first(std::min(mostNamed, facts.recurring->size()))) {
    names.append(qt(diagram.stateName(state)));
  }
  if (facts.recurring->size() > mostNamed) names.append("…");
  return {name, PrecisionPanel::tr("%1 of %2").arg(facts.recurring->size()).arg(diagram.states.size()),
          PrecisionPanel::tr("The run visits %1 infinitely often.").arg(names.join(", "))};
}

}  // namespace

PrecisionPanel::PrecisionPanel(Session& session, WordFacts& facts, QWidget* parent)
    : QWidget(parent),
      session_(session),
      facts_(facts),
      chart_(new MeasureChart),
      characteristic_(this),
      widest_(this) {
  auto* frame = new FigurePanel(
      tr("A finite part of a word settles its verdict; choose a row to see that part."), chart_);
  frame->follow(session.answer());
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame);
  characteristic_.setLimits(sideLimits());
  widest_.setLimits(sideLimits());

  const auto request = whenVisible(this, [this] { refresh(); });
  connect(&facts, &WordFacts::changed, this, request);
  connect(&session, &Session::diagramChanged, this, request);
  connect(&characteristic_, &JobBase::finished, this, request);
  connect(&widest_, &JobBase::finished, this, request);
  connect(chart_, &MeasureChart::rowChosen, this, &PrecisionPanel::chooseRow);
}

void PrecisionPanel::refresh() {
  startJobs();
  if (session_.answer().isRunning()) return;
  std::vector groups{wordGroup()};
  if (session_.automaton()->alphabet().size() > 1) groups.push_back(classGroup());
  chart_->setGroups(std::move(groups));
}

void PrecisionPanel::startJobs() {
  if (measuredAutomaton_ == session_.automaton()) return;
  measuredAutomaton_ = session_.automaton();
  const auto measure = [this](Job<ClassPrecision>& job, WordClass wordClass) {
    job.start(
        [automaton = measuredAutomaton_, shown = session_.derivation().current(), wordClass](Budget& budget) {
          const bool isShown = shown && shown->verdicts && shown->verdicts->set.wordClass == wordClass;
          return isShown ? precisionOf(*shown->verdicts, budget)
                         : precisionOf(deriveVerdicts(*automaton, wordClass, budget), budget);
        });
  };
  const Alphabet& alphabet = measuredAutomaton_->alphabet();
  if (alphabet.size() == 2) measure(characteristic_, WordClass::Characteristic);
  if (alphabet.size() >= 2) measure(widest_, widestClassOver(alphabet));
}

Row PrecisionPanel::prefixRow(const Answer& answer) const {
  const QString name = tr("Saturated prefix");
  const auto known = facts_.saturatedPrefix();
  if (!known) return unknownRow(name, facts_.prefixJob());
  const std::optional<Least>& prefix = *known;
  const QString sentence =
      qt(saturatedPrefixSentence(prefix, answer.verdict, session_.automaton()->alphabet()));
  if (!prefix) return {name, "–", sentence};
  if (!prefix->isFound) return {name, tr("unknown"), sentence};
  return {name, qt(abbreviated(prefix->value)), sentence, 0, prefix->value};
}

MeasureChart::Group PrecisionPanel::wordGroup() const {
  const QString heading = tr("This word, in letters");
  const auto answer = session_.answer().current();
  if (!answer || !answer->word)
    return {heading, {{tr("No word"), "–", tr("There is no infinite word that can be spelled out.")}}};
  const QString window = tr("Semënov's window");
  const QString recurring = tr("Recurring states");
  const auto run = facts_.run();
  return {heading,
          {prefixRow(*answer), run ? windowRow(window, *run) : unknownRow(window, facts_.runJob()),
           run ? recurringRow(recurring, *run, session_.diagram()) : unknownRow(recurring, facts_.runJob())}};
}

MeasureChart::Group PrecisionPanel::classGroup() const {
  MeasureChart::Group group{tr("Every word of a class, in terms of its expansion"), {}};
  const WordClass widest = widestClassOver(session_.automaton()->alphabet());
  if (widest == WordClass::Sturmian) {
    const QString digits = tr("K, characteristic");
    const QString quotients = tr("N, characteristic");
    if (const auto known = characteristic_.current()) {
      const std::size_t k = known->slopeDigits.value_or(0);
      const std::size_t n = known->partialQuotients;
      group.rows = {countRow(digits, k, slopeDigitsSentence(k)),
                    countRow(quotients, n, partialQuotientsSentence(n, WordClass::Characteristic))};
    } else {
      group.rows = {unknownRow(digits, characteristic_), unknownRow(quotients, characteristic_)};
    }
  }
  const auto known = widest_.current();
  const std::size_t n = known ? known->partialQuotients : 0;
  const QString name = tr("N, %1").arg(qt(adjectiveOf(widest)));
  group.rows.push_back(known ? countRow(name, n, partialQuotientsSentence(n, widest))
                             : unknownRow(name, widest_));
  if (widest == WordClass::Sturmian) {
    const QString bound = tr("6N, the paper's bound");
    group.rows.push_back(known ? countRow(bound, 6 * n, digitBoundSentence(n)) : unknownRow(bound, widest_));
    group.rows.back().isBound = true;
  }
  return group;
}

void PrecisionPanel::chooseRow(std::size_t row) {
  const auto run = facts_.run();
  const Row chosen = chart_->rows()[row];
  Selection selection = session_.selection();
  if (row == PrefixRow && chosen.to > 0) selection.position = chosen.to - 1;
  if (row == WindowRow && run && chosen.to > 0) selection.position = chosen.from;
  if (row == RecurringRow && run) {
    selection.position = run->death;
    selection.statesOfA = run->recurring.value_or(std::vector<State>{});
  }
  session_.select(std::move(selection));
}

}  // namespace sadic
