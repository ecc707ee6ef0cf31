#pragma once

#include <QTableView>

#include "widgets/graph/graph_painter.hpp"

namespace sadic {

class TransitionModel;

/// A diagram as a table, with a row for each state and a column for each letter. A click on a heading sorts
/// it.
class TransitionTableView : public QTableView {
  Q_OBJECT

 public:
  explicit TransitionTableView(QWidget* parent = nullptr);

  /// Null shows nothing.
  void setDiagram(std::shared_ptr<const Diagram> diagram);
  void setHighlight(const GraphHighlight& highlight);

 signals:
  void stateClicked(std::size_t state);
  void edgeClicked(std::size_t edge);

 private:
  void choose(const QModelIndex& cell);

  TransitionModel* model_;
};

}  // namespace sadic
