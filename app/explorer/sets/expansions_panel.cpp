#include "app/explorer/sets/expansions_panel.hpp"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

#include "app/explorer/panels/figure_export.hpp"
#include "app/explorer/sets/set_findings.hpp"
#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/questions/choosing.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// What a job that has no current value has to say.
Finding statusFinding(const JobBase& job, const QString& subject) {
  const QString status = job.failure() ? job.failure()->message : job.progress();
  return {subject + ": " + (status.isEmpty() ? QString("…") : status), Finding::Style::Faint};
}

}  // namespace

ExpansionsPanel::ExpansionsPanel(Session& session, QWidget* content)
    : FigurePanel(
          tr("The words of one sequence, and what holds of all sequences over S; click one to choose it."),
          content),
      session_(session),
      ofSequence_(addColumn(content, "sequenceFindings", tr("Congenial expansions"))),
      ofSet_(addColumn(content, "setFindings", tr("All sequences over S"))),
      deterministicButton_(new QToolButton),
      report_(session, ofSequence_->parentWidget()->parentWidget()),
      outcome_(session),
      settlingBound_(session),
      deterministic_(session) {
  deterministicButton_->setObjectName("deterministicForm");
  addControl(deterministicButton_);
  report_.onResult(this, [this](const auto& findings) { ofSequence_->setFindings(*findings); });
  report_.ask(sequenceFindings);
  session.derivation().showIn(ofSet_->parentWidget()->parentWidget());
  for (QueryBase* query : std::initializer_list<QueryBase*>{&outcome_, &settlingBound_}) {
    // These start unasked, and a complement can be out of all reach.
    query->setLimits({.states = 1'000'000, .seconds = 60});
    query->runWhileVisible(this);
  }
  for (JobBase* job :
       std::initializer_list<JobBase*>{&session.derivation(), &outcome_, &settlingBound_, &deterministic_}) {
    connect(job, &JobBase::changed, this, &ExpansionsPanel::showOverview);
  }
  outcome_.ask(outcomeFindings);
  settlingBound_.ask(settlingBoundFindings);
  connect(deterministicButton_, &QToolButton::clicked, this, &ExpansionsPanel::determiniseOrSave);
  showOverview();
}

FindingsView* ExpansionsPanel::addColumn(QWidget* content, const QString& name, const QString& title) {
  if (content->layout() == nullptr) {
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
  }
  auto* view = new FindingsView;
  view->setObjectName(name);
  view->setAccessibleName(title);
  auto* area = new QScrollArea;
  area->setWidget(view);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  area->setFocusPolicy(Qt::NoFocus);
  content->layout()->addWidget(area);
  connect(view, &FindingsView::sequenceChosen, this, &ExpansionsPanel::chooseSequence);
  connect(view, &FindingsView::focusMoved, area,
          [area](const QPoint& place) { area->ensureVisible(place.x(), place.y()); });
  return view;
}

void ExpansionsPanel::showOverview() {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  const std::shared_ptr<const DeterministicForm> form = deterministic_.current();
  deterministicButton_->setText(form ? tr("Save deterministic B…") : tr("Determinise B"));
  deterministicButton_->setEnabled(derivation && derivation->automaton);
  if (outcome_.isAboutToFinish()) return;
  QList<Finding> findings =
      outcome_.current() ? *outcome_.current() : QList{statusFinding(outcome_, tr("All, some or none"))};
  findings +=
      settlingBound_.current() ? *settlingBound_.current() : QList{statusFinding(settlingBound_, "N")};
  if (form) {
    findings.append(
        {tr("A deterministic parity automaton for B has %1.").arg(qt(counted(form->states, "state")))});
  } else if (deterministic_.isRunning() || deterministic_.failure()) {
    findings.append(statusFinding(deterministic_, tr("Deterministic form")));
  }
  ofSet_->setFindings(findings);
}

void ExpansionsPanel::chooseSequence(const QString& sequence) {
  WordChoice words = session_.words();
  if (words.kind == WordKind::Sequence) {
    words.sequence = sequence.toStdString();
  } else {
    words = withClassSequence(words, widestClassOver(session_.diagram().alphabet), sequence.toStdString());
  }
  session_.editWords(words, tr("choose a sequence"));
}

void ExpansionsPanel::determiniseOrSave() {
  if (const auto form = deterministic_.current()) {
    const QString path = askExportPath(this, tr("deterministic B"), {"HOA automaton (*.hoa)"});
    if (!path.isEmpty()) saveExport(this, path, QByteArray::fromStdString(form->hoa));
    return;
  }
  deterministic_.askOnce([](const FamilyQuestion& question, Budget& budget) {
    const Automaton deterministic = determinise(*question.sequences(budget), budget);
    return DeterministicForm{deterministic.size(), writeHoa(diagramOf(deterministic))};
  });
}

}  // namespace sadic
