#pragma once

#include <QObject>

#include "app/explorer/workspace.hpp"

namespace sadic {

class MainWindow;

/// The keys that move between the panes and the views of the window, and the presentation mode.
class Navigation : public QObject {
  Q_OBJECT

 public:
  explicit Navigation(MainWindow& window);

  /// Brings the next view that applies to the front, or the previous one for −1.
  void turnView(int direction);

 signals:
  void presentingChanged(bool isPresenting);
  /// Page Down (1) or Page Up (−1) in a presentation, which is what a remote control sends.
  void pageTurned(int direction);

 private:
  void addPresentationActions();
  void setPresenting(bool isPresenting);
  void addViews(QMenu& menu);
  void goToView(const QString& name);
  void turnPane(int direction);

  MainWindow& window_;
  QAction* presenting_ = nullptr;
  Qt::WindowStates stateBefore_;
  std::optional<Region> enlargedBefore_;
};

}  // namespace sadic
