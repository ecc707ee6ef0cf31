#include "app/explorer/word/precision_panel.hpp"

#include <QBoxLayout>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/sentences/precision_text.hpp"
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

/// Beside the widest class, unless B is over a set, whose N these would seem to contradict.
std::vector<Row> characteristicRows(const FamilyQuestion& question, Budget& budget) {
  if (question.automaton().alphabet().size() != 2 ||
      std::holds_alternative<SetQuestion>(*question.family(budget)))
    return {};
  const ClassPrecision& known = *question.ofAutomaton().precision(WordClass::Characteristic, budget);
  const std::size_t k = known.slopeDigits.value_or(0);
  const std::size_t n = known.partialQuotients;
  return {countRow(PrecisionPanel::tr("K, characteristic"), k, slopeDigitsSentence(k)),
          countRow(PrecisionPanel::tr("N, characteristic"), n,
                   partialQuotientsSentence(n, WordClass::Characteristic))};
}

MeasureChart::Group familyRows(const FamilyQuestion& question, Budget& budget) {
  if (std::holds_alternative<SetQuestion>(*question.family(budget))) {
    const SettlingBound& bound = *question.settlingBound(budget);
    const QString name = PrecisionPanel::tr("N, over S");
    const Row row =
        bound.count && bound.inPartialQuotients
            ? countRow(name, *bound.count, sentenceOf(bound))
            : Row{name, PrecisionPanel::tr("none"),
                  bound.fork
                      ? PrecisionPanel::tr("No start of a sequence is always enough; Expansions shows why.")
                      : qt(sentenceOf(bound))};
    return {PrecisionPanel::tr("Every sequence over S"), std::vector{row}};
  }
  MeasureChart::Group group{PrecisionPanel::tr("Every word of a class, in terms of its expansion"), {}};
  if (question.automaton().alphabet().size() < 2) return group;
  const WordClass widest = widestClassOver(question.automaton().alphabet());
  const std::size_t n = question.ofAutomaton().precision(widest, budget)->partialQuotients;
  group.rows.push_back(countRow(PrecisionPanel::tr("N, %1").arg(qt(adjectiveOf(widest))), n,
                                partialQuotientsSentence(n, widest)));
  if (widest == WordClass::Sturmian) {
    group.rows.push_back(countRow(PrecisionPanel::tr("6N, the paper's bound"), 6 * n, digitBoundSentence(n)));
    group.rows.back().isBound = true;
  }
  return group;
}

}  // namespace

PrecisionPanel::PrecisionPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      chart_(new MeasureChart),
      run_(session),
      prefix_(session),
      characteristic_(session),
      family_(session) {
  auto* frame = new FigurePanel(
      tr("A finite part of a word settles its verdict; choose a row to see that part."), chart_);
  session.answer().showIn(chart_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame);
  const auto request = whenVisible(this, [this] { refresh(); });
  connect(&session, &Session::diagramChanged, this, request);
  connect(&session.answer(), &JobBase::finished, this, request);
  connect(chart_, &MeasureChart::rowChosen, this, &PrecisionPanel::chooseRow);
  for (QueryBase* query : std::initializer_list<QueryBase*>{&run_, &prefix_, &characteristic_, &family_}) {
    query->setLimits(sideLimits);
    query->runWhileVisible(this);
    connect(query, &JobBase::changed, this, request);
  }
  run_.ask([](const Question& question, Budget& budget) { return question.runFacts(budget); });
  prefix_.ask([](const Question& question, Budget& budget) { return question.saturatedPrefix(budget); });
  characteristic_.ask(characteristicRows);
  family_.ask(familyRows);
}

void PrecisionPanel::refresh() {
  if (session_.answer().isAboutToFinish()) return;
  std::vector groups{wordGroup()};
  if (MeasureChart::Group group = familyGroup(); !group.rows.empty()) groups.push_back(std::move(group));
  chart_->setGroups(std::move(groups));
}

Row PrecisionPanel::prefixRow(const Answer& answer) const {
  const QString name = tr("Saturated prefix");
  const auto known = prefix_.current();
  if (!known) return unknownRow(name, prefix_);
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
  const auto run = run_.current();
  return {heading,
          {prefixRow(*answer), run ? windowRow(window, *run) : unknownRow(window, run_),
           run ? recurringRow(recurring, *run, session_.diagram()) : unknownRow(recurring, run_)}};
}

MeasureChart::Group PrecisionPanel::familyGroup() const {
  const auto known = family_.current();
  MeasureChart::Group group =
      known ? *known
            : MeasureChart::Group{tr("Every word of the family"), std::vector{unknownRow("N", family_)}};
  const auto narrow = characteristic_.current();
  const std::vector<Row> rows =
      narrow ? *narrow : std::vector{unknownRow(tr("K, characteristic"), characteristic_)};
  group.rows.insert(group.rows.begin(), rows.begin(), rows.end());
  return group;
}

void PrecisionPanel::chooseRow(std::size_t row) {
  const auto run = run_.current();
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
