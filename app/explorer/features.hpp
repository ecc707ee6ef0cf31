#pragma once

#include "app/explorer/workspace.hpp"

// Each folder of the explorer adds its panels and actions through one function.
namespace sadic {

void addEditorPanels(Workspace& workspace);
void addLogicPanels(Workspace& workspace);
void addDerivedPanel(Workspace& workspace);
void addSlopePanels(Workspace& workspace);
void addSetPanels(Workspace& workspace);
void addWordPanels(Workspace& workspace);
void addAlgebraPanels(Workspace& workspace);
void addTheoremPanels(Workspace& workspace);
void addTeaching(Workspace& workspace);
void addHelp(Workspace& workspace);

}  // namespace sadic
