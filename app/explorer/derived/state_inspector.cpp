#include "app/explorer/derived/state_inspector.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "core/sentences/derivation_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {

StateInspector::StateInspector(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      view_(new GraphView),
      explanation_(plainLabel()),
      meaning_(session) {
  view_->setObjectName("insideState");
  view_->setAccessibleName(tr("The automaton that the chosen state of B stands for"));
  explanation_->setObjectName("stateMeaning");
  auto* close = new QToolButton;
  close->setText(tr("✕"));
  close->setAutoRaise(true);
  close->setAccessibleName(tr("Close the view of this state"));
  auto* heading = new QHBoxLayout;
  heading->setContentsMargins(6, 2, 0, 2);
  heading->addWidget(explanation_, 1);
  heading->addWidget(close, 0, Qt::AlignTop);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addLayout(heading);
  column->addWidget(view_, 1);
  hide();

  connect(close, &QToolButton::clicked, this, [this] {
    Selection selection = session_.selection();
    selection.stateOfB.reset();
    session_.select(selection);
  });
  connect(&session, &Session::selectionChanged, this, &StateInspector::followSelection);
  connect(&session.derivation(), &JobBase::changed, this, &StateInspector::followSelection);
  connect(&session, &Session::diagramChanged, this, [this] {
    state_.reset();  // The states of A may have other names.
    followSelection();
  });
  connect(&meaning_, &JobBase::changed, this, [this] {
    if (meaning_.hasWork() && meaning_.isStale() && (meaning_.failure() || !meaning_.progress().isEmpty()))
      show();
  });
  meaning_.showIn(this);
  meaning_.onResult(this, [this](const auto& meaning) { showMeaning(meaning); });
}

void StateInspector::followSelection() {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  std::optional<State> state = session_.selection().stateOfB;
  if (derivation == nullptr || state >= derivation->diagram.states.size()) state.reset();
  if (!state) {
    meaning_.forget();
    hide();
  } else if (state != state_) {
    meaning_.askOnce([state, original = session_.diagram()](const FamilyQuestion& question, Budget& budget) {
      return meaningOf(*question.derivation(budget), *state, original, budget);
    });
  }
  state_ = state;
}

void StateInspector::showMeaning(const std::shared_ptr<const StateMeaning>& meaning) {
  explanation_->setText(qt(sentenceOf(*meaning, *session_.derivation().current())));
  view_->setDiagram(meaning->automaton ? std::shared_ptr<const Diagram>(meaning, &*meaning->automaton)
                                       : nullptr);
  show();
}

}  // namespace sadic
