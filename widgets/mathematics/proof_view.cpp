#include "widgets/mathematics/proof_view.hpp"

#include <QBoxLayout>
#include <QTabBar>

#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"
#include "widgets/mathematics/passage_view.hpp"

namespace sadic {

ProofView::ProofView(QWidget* parent)
    : QWidget(parent),
      steps_(new QTabBar),
      prose_(new PassageView(tr("This step of the proof"))),
      graph_(new GraphView) {
  steps_->setObjectName("proofSteps");
  steps_->setAccessibleName(tr("Steps of the proof"));
  steps_->setExpanding(false);
  steps_->setDocumentMode(true);
  graph_->setAccessibleName(tr("Automaton of this step"));

  auto* row = new QHBoxLayout;
  row->addWidget(prose_, 2);
  row->addWidget(graph_, 3);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(steps_);
  column->addLayout(row);

  connect(steps_, &QTabBar::currentChanged, this, &ProofView::showStep);
  connect(graph_, &GraphView::stateClicked, this, [this](std::size_t state) {
    const std::vector<State>& origins = proof_->steps[steps_->currentIndex()].origins;
    if (state < origins.size()) emit stateChosen(origins[state]);
  });
}

void ProofView::setProof(std::shared_ptr<const WrittenProof> proof) {
  proof_ = std::move(proof);
  const int shown = steps_->currentIndex();
  const bool wasAtEnd = shown > 0 && shown + 1 == steps_->count();
  {
    const QSignalBlocker blocker(steps_);
    while (steps_->count() > 0) steps_->removeTab(0);
    for (const WrittenProof::Step& step : proof_->steps) {
      const QString title =
          steps_->count() == 0 ? qt(step.title) : qt(step.diagram.title + ", " + step.title);
      steps_->addTab(QString(title).replace('&', "&&"));
    }
    steps_->setCurrentIndex(wasAtEnd || shown >= steps_->count() ? steps_->count() - 1 : std::max(shown, 0));
  }
  showStep();
}

void ProofView::showStep() {
  const WrittenProof::Step& step = proof_->steps[steps_->currentIndex()];
  prose_->setPassage({paragraphOf(proof_->claim), paragraphOf(step.prose)}, true);
  graph_->setDiagram(std::shared_ptr<const Diagram>(proof_, &step.diagram));
}

}  // namespace sadic
