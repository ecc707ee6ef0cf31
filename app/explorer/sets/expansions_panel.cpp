#include "app/explorer/sets/expansions_panel.hpp"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

#include "app/explorer/panels/figure_export.hpp"
#include "app/explorer/sets/set_findings.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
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
      report_(this),
      outcome_(this),
      settlingBound_(this),
      deterministic_(this) {
  deterministicButton_->setObjectName("deterministicForm");
  addControl(deterministicButton_);
  // These start unasked, and a complement can be out of all reach.
  outcome_.setLimits({.states = 1'000'000, .seconds = 60});
  settlingBound_.setLimits({.states = 1'000'000, .seconds = 60});

  connect(&session.answer(), &JobBase::finished, this, whenVisible(this, [this] { startReport(); }));
  connect(&session.derivation(), &JobBase::finished, this, whenVisible(this, [this] { startOverview(); }));
  for (JobBase* job : std::initializer_list<JobBase*>{&session.answer(), &report_}) {
    connect(job, &JobBase::changed, this, &ExpansionsPanel::showReport);
  }
  for (JobBase* job :
       std::initializer_list<JobBase*>{&session.derivation(), &outcome_, &settlingBound_, &deterministic_}) {
    connect(job, &JobBase::changed, this, &ExpansionsPanel::showOverview);
  }
  connect(&session, &Session::documentChanged, this, [this] {
    if (!session_.derivation().isRunning()) return;
    deterministicIsAsked_ = false;
    for (JobBase* job : std::initializer_list<JobBase*>{&outcome_, &settlingBound_, &deterministic_})
      job->stop();
  });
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

void ExpansionsPanel::startReport() {
  if (!isSequenceChosen() || !session_.answer().current()) return showReport();
  report_.start([automaton = session_.automaton(), words = session_.words()](Budget& budget) {
    return sequenceFindings(*automaton, words, budget);
  });
}

void ExpansionsPanel::showReport() {
  ofSequence_->setStale(isSequenceChosen() && (session_.answer().isStale() || report_.isStale()));
  if (!isSequenceChosen()) {
    ofSequence_->setFindings(
        {{tr("This view is about a sequence of substitutions, and another kind of word is chosen."),
          Finding::Style::Faint},
         {.text = tr("Choose the sequence %1").arg(qt(session_.words().sequence)),
          .sequence = qt(session_.words().sequence)}});
  } else if (report_.value()) {
    ofSequence_->setFindings(*report_.value());
  } else {
    const JobBase& awaited = session_.answer().current() ? static_cast<JobBase&>(report_) : session_.answer();
    ofSequence_->setFindings({statusFinding(awaited, tr("The sequence"))});
  }
}

void ExpansionsPanel::startOverview() {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  if (!isSequenceChosen() || !derivation) return;
  outcome_.start([automaton = session_.automaton(), words = session_.words(), derivation](Budget& budget) {
    return outcomeFindings(*automaton, words, *derivation, budget);
  });
  settlingBound_.start([automaton = session_.automaton(), words = session_.words()](Budget& budget) {
    return settlingBoundFindings(*automaton, words, budget);
  });
}

void ExpansionsPanel::showOverview() {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  const std::shared_ptr<const DeterministicForm> form =
      deterministicIsAsked_ ? deterministic_.current() : nullptr;
  deterministicButton_->setText(form ? tr("Save deterministic B…") : tr("Determinise B"));
  deterministicButton_->setEnabled(isSequenceChosen() && derivation && derivation->automaton);
  ofSet_->parentWidget()->parentWidget()->setVisible(isSequenceChosen());
  ofSet_->setStale(session_.derivation().isStale());
  // The last findings stay until there is something newer to say.
  if (!derivation || (!outcome_.current() && !outcome_.failure() && outcome_.progress().isEmpty())) return;
  QList<Finding> findings =
      outcome_.current() ? *outcome_.value() : QList{statusFinding(outcome_, tr("All, some or none"))};
  findings += settlingBound_.current() ? *settlingBound_.value() : QList{statusFinding(settlingBound_, "N")};
  if (deterministicIsAsked_) {
    findings.append(form ? Finding{tr("A deterministic parity automaton for B has %1.")
                                       .arg(qt(counted(form->states, "state")))}
                         : statusFinding(deterministic_, tr("Deterministic form")));
  }
  ofSet_->setFindings(findings);
}

void ExpansionsPanel::chooseSequence(const QString& sequence) {
  WordChoice words = session_.words();
  words.kind = WordKind::Sequence;
  words.sequence = sequence.toStdString();
  session_.editWords(words, tr("choose a sequence"));
}

void ExpansionsPanel::determiniseOrSave() {
  if (const auto form = deterministicIsAsked_ ? deterministic_.current() : nullptr) {
    const QString path = askExportPath(this, tr("deterministic B"), {"HOA automaton (*.hoa)"});
    if (!path.isEmpty()) saveExport(this, path, QByteArray::fromStdString(form->hoa));
    return;
  }
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  if (!derivation || !derivation->automaton) return;
  deterministicIsAsked_ = true;
  deterministic_.start([derivation](Budget& budget) {
    const Automaton deterministic = determinise(*derivation->automaton, budget);
    return DeterministicForm{deterministic.size(), writeHoa(diagramOf(deterministic))};
  });
}

}  // namespace sadic
