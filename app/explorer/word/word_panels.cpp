#include "app/explorer/features.hpp"
#include "app/explorer/word/factors_panel.hpp"
#include "app/explorer/word/precision_panel.hpp"
#include "app/explorer/word/strip_panel.hpp"

namespace sadic {

void addWordPanels(Workspace& workspace) {
  Session& session = workspace.session();
  workspace.addPanel(Region::Strip, "strip", StripPanel::tr("The word"), new StripPanel(session));
  workspace.addPanel(Region::Views, "factors", FactorsPanel::tr("Factors"), new FactorsPanel(session));
  workspace.addPanel(Region::Views, "precision", PrecisionPanel::tr("Precision"),
                     new PrecisionPanel(session));
}

}  // namespace sadic
