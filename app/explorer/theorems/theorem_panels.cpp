#include "app/explorer/features.hpp"
#include "app/explorer/theorems/page_panel.hpp"
#include "app/explorer/theorems/solutions_panel.hpp"
#include "app/explorer/theorems/witness_panel.hpp"
#include "core/addition/syntax/ready_made.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QWidget* predicatesPanel() {
  auto* text = new PageEdit;
  text->setAccessibleName(QObject::tr("The ready-made predicates"));
  text->setReadOnly(true);
  text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
  text->showText(qt(addition::readyMadePredicates()).trimmed().replace(";\n", ";\n\n"));
  return text;
}

}  // namespace

void addTheoremPanels(Workspace& workspace) {
  ChosenStatement& chosen = *new ChosenStatement(workspace.session(), &workspace.session());
  workspace.addPanel(Region::Theorems, "theorems", QObject::tr("Statements"), new PagePanel(chosen));
  workspace.addPanel(Region::Solutions, "solutions", QObject::tr("Solutions"), new SolutionsPanel(chosen));
  workspace.addPanel(Region::Solutions, "predicates", QObject::tr("Predicates"), predicatesPanel());
  workspace.addPanel(Region::Witness, "witness", QObject::tr("Witness"), new WitnessPanel(chosen));
}

}  // namespace sadic
