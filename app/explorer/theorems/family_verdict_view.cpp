#include "app/explorer/theorems/family_verdict_view.hpp"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/theorems/automaton_page.hpp"
#include "core/analysis/slopes/slope_set.hpp"
#include "core/questions/family_theorem.hpp"
#include "core/sentences/family_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

FamilyVerdictView::FamilyVerdictView(Session& session)
    : session_(session),
      slope_(session, this),
      trueExample_(makeExampleButton(true)),
      falseExample_(makeExampleButton(false)),
      tabs_(new QTabWidget),
      line_(new TruthLineView),
      linePage_(new FigurePanel({}, line_)),
      automaton_(new AutomatonPage("b", tr("The automaton B of the sentence"))),
      shades_(session, line_),
      diagrams_(session, automaton_) {
  line_->setObjectName("truthLine");
  line_->setAccessibleName(tr("The slopes for which the sentence is true"));
  tabs_->setAccessibleName(tr("Pictures of the verdicts"));
  tabs_->setDocumentMode(true);
  tabs_->addTab(linePage_, tr("Slopes"));
  tabs_->addTab(automaton_, tr("B"));
  auto* row = new QHBoxLayout;
  row->setContentsMargins(8, 0, 8, 0);
  row->addWidget(trueExample_);
  row->addWidget(falseExample_);
  row->addStretch();
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addLayout(row);
  column->addWidget(tabs_, 1000);
  column->addStretch(1);

  shades_.onResult(this, [this](const auto& line) { line_->setTruth(line); });
  diagrams_.onResult(this, [this](const auto& b) {
    automaton_->setDiagram({b, &b->shown}, {b, &b->forHoa},
                           tr("B reads the sequence of a characteristic word"));
  });
  connect(line_, &ZoomView::viewChanged, this, &FamilyVerdictView::shade);
  connect(line_, &ZoomView::picked, &slope_, &ChosenSlope::pickCharacteristicWord);
  connect(line_, &ZoomView::pickingEnded, &slope_, &ChosenSlope::endPicking);
  connect(&slope_.summary(), &JobBase::changed, this, [this] {
    if (!slope_.summary().isAboutToFinish()) line_->setChosen(slope_.point());
  });
}

QPushButton* FamilyVerdictView::makeExampleButton(bool holds) {
  auto* button = new QPushButton(holds ? tr("Choose an example") : tr("Choose a counterexample"));
  button->setObjectName(holds ? "trueExample" : "falseExample");
  connect(button, &QPushButton::clicked, this, [this, holds] {
    if (const auto& example = holds ? verdict_->trueExample : verdict_->falseExample)
      session_.editWords(withExample(session_.words(), *example), tr("choose an example"));
  });
  return button;
}

void FamilyVerdictView::setVerdict(std::shared_ptr<const addition::sturmian::FamilyVerdict> verdict) {
  if (verdict == verdict_) return;
  verdict_ = std::move(verdict);
  for (const auto& [button, example] :
       {std::pair(trueExample_, &verdict_->trueExample), std::pair(falseExample_, &verdict_->falseExample)}) {
    button->setVisible(example->has_value());
    if (*example)
      button->setToolTip(plainToolTip(tr("Choose the word of %1").arg(qt(exampleText(**example)))));
  }
  tabs_->setVisible(verdict_->slopes.has_value());
  shade();
  if (!verdict_->slopes) return diagrams_.forget();
  linePage_->setCaption(
      verdict_->slopes->settles()
          ? tr("Accepted means true. Click to choose a slope; the wheel zooms.")
          : tr("Accepted means true. Where it is striped, every interval holds both verdicts."));
  diagrams_.ask([verdict = verdict_](const WordQuestion&, Budget& budget) {
    Diagram forHoa = diagramOf(buchiAutomatonOf(*verdict->slopes, budget));
    return Diagrams{diagramOf(*verdict->slopes), std::move(forHoa)};
  });
}

void FamilyVerdictView::shade() {
  if (!verdict_ || !verdict_->slopes) return shades_.forget();
  shades_.ask([verdict = verdict_, view = line_->view(), levels = line_->levels()](const WordQuestion&,
                                                                                   Budget& budget) {
    const ShadingGraph graph = addition::sturmian::shadingOf(*verdict->slopes);
    TruthLine truth;
    truth.line.shades = {view, shadeLine(graph, view.slopes, view.columns, budget)};
    truth.line.tree = treeIn(graph, view.slopes, levels, budget);
    truth.mixed = mixedThroughout(*verdict->slopes, view.slopes, view.columns, budget);
    return truth;
  });
}

}  // namespace sadic
