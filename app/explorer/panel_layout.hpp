#pragma once

#include <QVariantMap>
#include <QWidget>

#include "app/explorer/shell/places.hpp"

class QSettings;
class QSplitter;

namespace sadic {

class Pane;

/// Shows the panes of one workspace, or those that a lesson asks for, and lets one of them fill the window.
class PanelLayout : public QWidget {
  Q_OBJECT

 public:
  explicit PanelLayout(QWidget* parent = nullptr);

  void add(Region region, const QString& name, const QString& title, QWidget* panel);
  /// To the right of all panes, for as long as it is not hidden.
  void addSidePane(QWidget* side);
  /// Gives the shown panes their usual sizes, or those that the user has dragged them to.
  void shareRoom();
  /// Changes the workspace if this one lacks the panel's pane.
  bool bringToFront(const QString& name);
  /// The names of all panels, region by region.
  QStringList panelNames() const;
  QString frontPanel(Region region) const;
  std::optional<Region> regionOf(const QString& name) const;
  std::optional<Region> focusedRegion() const;
  /// The pane that fills the window, or has the focus, or else that the workspace is about.
  Region currentRegion() const;
  Pane& pane(Region region) const { return *panes_[static_cast<qsizetype>(region)]; }

  /// Those that have something to show.
  QList<const WorkspacePlan*> offeredWorkspaces() const;
  void showWorkspace(const WorkspacePlan& workspace);
  /// Just these panes. The workspace becomes that of the last one that a workspace is about.
  void showRegions(const QList<Region>& regions);
  const WorkspacePlan& workspace() const { return *workspace_; }
  QList<Region> shownRegions() const;

  void setDetailsShown(bool isShown);
  bool showsDetails() const { return showsDetails_; }

  /// One pane alone, or all of the workspace.
  void enlarge(std::optional<Region> region);
  std::optional<Region> enlarged() const { return enlarged_; }

  /// The sizes that the user has dragged panes to, and the view in front of each.
  void save(QSettings& settings) const;
  void restore(const QSettings& settings);

 signals:
  void frontPanelChanged(sadic::Region region, const QString& name);
  /// Other panes are shown.
  void rearranged();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  QSplitter* makeSplitter(Qt::Orientation orientation, const QWidgetList& parts);
  void arrange();

  QList<Pane*> panes_;
  QSplitter* top_;
  QSplitter* rows_;
  QWidget* middle_;
  QSplitter* columns_;
  const WorkspacePlan* workspace_;
  QList<Region> regions_;
  bool showsDetails_ = false;
  std::optional<Region> enlarged_;
  QVariantMap draggedSizes_;  ///< By the names of the parts that a splitter showed.
};

}  // namespace sadic
