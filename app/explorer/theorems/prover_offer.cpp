#include "app/explorer/theorems/prover_offer.hpp"

#include <QPushButton>

#include "core/base/text.hpp"
#include "core/questions/provable_word.hpp"
#include "widgets/common/style.hpp"

namespace sadic {

QWidget* proverOffer(Workspace& workspace) {
  Session& session = workspace.session();
  auto* button = new QPushButton(QObject::tr("Prove it for this word"));
  button->setObjectName("proverOffer");
  button->setToolTip(QObject::tr("Decide the formula on the page of theorems, which needs no automaton A"));
  makePrimary(*button);
  button->hide();
  QObject::connect(&session.translation(), &JobBase::changed, button, [button, &session] {
    const Job<Translation>& job = session.translation();
    const Formula& formula = session.document().formula;
    const bool isStuck = job.isStale() && (!job.failure() || job.failure()->isLimit);
    button->setVisible(isStuck && formula.language == "mso" &&
                       isProvable(formula.text, session.diagram().alphabet));
  });
  QObject::connect(button, &QPushButton::clicked, button, [&workspace, &session] {
    // At the top, where none of the page's definitions or mistakes can bear on it.
    const std::string statement(trimmed(session.document().formula.text));
    const std::string end = statement.find('#') == std::string::npos ? ";\n" : "\n;\n";
    const std::string& page = session.document().theorems.text;
    session.editTheorems({statement + end + (page.empty() ? "" : "\n" + page), TheoremScope::ThisWord},
                         QObject::tr("hand the formula to the prover"));
    session.translation().stop();
    workspace.showPanel("theorems");
  });
  return button;
}

}  // namespace sadic
