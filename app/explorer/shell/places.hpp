#pragma once

#include <QList>
#include <QString>

#include "app/explorer/workspace.hpp"

// What stands where in the window: views in panes, and panes in workspaces.
namespace sadic {

/// What a view needs of the question in order to show anything.
enum class Need { Nothing, TwoLetters, ThreeLetters, Slope, SlopeOrThreeLetters, Sequence };

struct ViewPlace {
  QString name;
  Region region;
  QString manualPage;  ///< Such as "slopes.md#map".
  QString subject;     ///< What it speaks of, beside the pane's title.
  Need need = Need::Nothing;
};

struct PanePlan {
  Region region;
  QString title;
  int share;  ///< Of its row, relative to its neighbours.
};

struct WorkspacePlan {
  QString name;  ///< Also that of its icon.
  QString title;
  QString purpose;
  Region mainRegion;  ///< Without a view there, the workspace is not offered.
  QList<Region> regions;
  bool asksOfA = true;  ///< Otherwise the line at the top only chooses the word.
};

/// In the order of the tabs.
const QList<ViewPlace>& viewPlaces();
/// In the order of `Region`.
const QList<PanePlan>& panePlans();
const QList<WorkspacePlan>& workspacePlans();

/// The first workspace that is about that region, or else the first that shows it; null for the details.
const WorkspacePlan* workspaceFor(Region region);

}  // namespace sadic
