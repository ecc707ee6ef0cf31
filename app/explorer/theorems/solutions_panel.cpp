#include "app/explorer/theorems/solutions_panel.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "app/explorer/theorems/family_verdict_view.hpp"
#include "app/explorer/theorems/page_panel.hpp"
#include "app/explorer/theorems/solution_set_view.hpp"
#include "core/questions/ready_made_pages.hpp"
#include "core/sentences/statement_text.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

SolutionsPanel::SolutionsPanel(ChosenStatement& chosen)
    : chosen_(chosen),
      headline_(plainLabel()),
      details_(plainLabel()),
      offer_(makeOffer()),
      solutions_(new SolutionSetView(chosen)),
      family_(new FamilyVerdictView(chosen.session())),
      report_(chosen.session(), this) {
  headline_->setObjectName("proofHeadline");
  emphasise(*headline_, 1.1);
  details_->setObjectName("proofDetails");
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 6, 0, 0);
  for (QLabel* label : {headline_, details_}) {
    label->setContentsMargins(8, 0, 8, 0);
    label->setAlignment(Qt::AlignTop);
    column->addWidget(label);
  }
  for (QWidget* view : QWidgetList{offer_, solutions_, family_}) {
    column->addWidget(view, 1000);
    view->hide();
  }
  column->addStretch(1);

  report_.setLimits(theoremLimits);
  report_.onResult(this, [this](const auto& report) { showReport(*report); });
  connect(&chosen, &ChosenStatement::statementChanged, this, &SolutionsPanel::ask);
  ask();
}

QWidget* SolutionsPanel::makeOffer() {
  auto* offer = new QWidget;
  auto* column = new QVBoxLayout(offer);
  column->setContentsMargins(8, 4, 8, 4);
  for (const ReadyMadePage& page : readyMadePages()) {
    auto* button = new QPushButton(qt(page.title));
    connect(button, &QPushButton::clicked, this,
            [this, &page] { openReadyMadePage(chosen_.session(), page); });
    column->addWidget(button);
  }
  column->addStretch();
  return offer;
}

SolutionsPanel::Report SolutionsPanel::reportOn(const StatementChoice& choice, const WordQuestion& word,
                                                Budget& budget) {
  const auto [page, entry] = choice.read(word, budget);
  if (!entry) {
    return {nullptr, tr("Prove a theorem about the word"),
            tr("Speak of its letters w[i], with sums of positions, forall and exists. Each statement is "
               "answered as you type it. Or start from a classic result:"),
            true};
  }
  if (std::holds_alternative<InputError>(page.entries()[*entry].content))
    return {nullptr, {}, tr("This cannot be read yet. The page tells why."), false};
  const std::shared_ptr<const StatementAnswer> proof = page.proof(*entry, word, budget);
  const std::string details = proofDetails(*proof, word, budget);
  return {proof, qt(proofSummary(*proof)), qt(details), false};
}

void SolutionsPanel::ask() {
  report_.ask([choice = chosen_.choice()](const WordQuestion& word, Budget& budget) {
    return reportOn(choice, word, budget);
  });
}

void SolutionsPanel::showReport(const Report& report) {
  for (const auto& [label, text] :
       {std::pair(headline_, report.headline), std::pair(details_, report.details)}) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
  }
  const auto* solutions = std::get_if<addition::Solutions>(report.proof.get());
  const auto* verdict = std::get_if<addition::sturmian::FamilyVerdict>(report.proof.get());
  if (solutions != nullptr) solutions_->setVariables(solutions->variables);
  if (verdict != nullptr) family_->setVerdict({report.proof, verdict});
  offer_->setVisible(report.isPageEmpty);
  solutions_->setVisible(solutions != nullptr);
  family_->setVisible(verdict != nullptr);
}

}  // namespace sadic
