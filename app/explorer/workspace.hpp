#pragma once

#include <QString>

#include "app/explorer/session.hpp"

class QMainWindow;
class QMenu;
class QToolBar;
class QWidget;

namespace sadic {

/// The panes of the window, each with a row of views. The views of `Words` are named "slope", "sequence",
/// "morphic" and "periodic", and follow the kind of the chosen word.
enum class Region { Words, Automaton, Derived, Views, Algebra, Theorems, Solutions, Slopes, Strip, Witness };
enum class Menu { File, Export, Edit, Automaton, View, Learn, Help };

/// What the window offers to its panels.
class Workspace {
 public:
  virtual ~Workspace() = default;

  virtual Session& session() = 0;
  virtual QMainWindow& mainWindow() = 0;
  virtual QMenu& menu(Menu which) = 0;
  virtual QToolBar& toolBar() = 0;

  /// Takes ownership. `name` becomes the panel's object name, by which lessons and tests find it. Its row
  /// in shell/places.cpp, if it has one, decides the region.
  virtual void addPanel(Region region, const QString& name, const QString& title, QWidget* panel) = 0;
  /// Brings the panel to the front, in another workspace if need be; false if there is none of that name.
  virtual bool showPanel(const QString& name) = 0;
  /// A line of plain text across the top of the window, until it is dismissed or another document is opened.
  virtual void notify(const QString& text) = 0;
};

}  // namespace sadic
