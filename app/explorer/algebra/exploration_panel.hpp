#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/algebra/explored_part.hpp"
#include "core/formats/diagram.hpp"

class QToolButton;

namespace sadic {

class FigurePanel;
class GraphView;

/// Draws the beginning of an automaton whose states are made on demand. A click on a state tells what it
/// stands for and follows its transitions.
class ExplorationPanel : public QWidget {
  Q_OBJECT

 public:
  /// Runs in the background, so it must capture values.
  using Explorer = std::function<ExploredPart(const FamilyQuestion&, const ExplorationBounds&, Budget&)>;

  /// The name is that of the graph, for tests and for screen readers.
  ExplorationPanel(Session& session, const QString& name, QWidget* parent = nullptr);

  void addControl(QWidget* control);
  /// Starts afresh, and again for each later family, for as long as A stays the same.
  void explore(const QString& caption, Explorer explorer);

 private:
  struct Drawing {
    ExploredPart exploration;
    Diagram diagram;
  };

  void start();
  void showDrawing();
  void showCaption();
  void visit(std::size_t state);

  GraphView* graph_;
  FigurePanel* frame_;
  QToolButton* more_;
  Session& session_;
  Query<Drawing, FamilyQuestion> job_;
  std::shared_ptr<const Question> explored_;
  QString caption_;
  Explorer explorer_;
  ExplorationBounds bounds_;
  std::optional<std::size_t> visited_;
};

}  // namespace sadic
