#pragma once

#include <QWidget>

#include "core/formats/state_names.hpp"
#include "widgets/derived/graph_legend.hpp"
#include "widgets/graph/diagram_view.hpp"

class QButtonGroup;
class QComboBox;
class QStackedWidget;

namespace sadic {

class GraphView;
class TransitionTableView;
class TreeView;

/// B as a tree, a graph or a table, with its states named by what they mean, and a legend. Only the view that
/// is shown does any work.
class DerivedViews : public QWidget {
  Q_OBJECT

 public:
  enum class Page { Tree, Graph, Table };
  /// A larger B opens as a tree, until the user chooses a page.
  static constexpr std::size_t mostStatesAsGraph = 25;

  explicit DerivedViews(QWidget* parent = nullptr);

  /// `ofSlopes` says that its letters are the λ₀ and λ₁ of characteristic words.
  void setDiagram(std::shared_ptr<const Diagram> diagram, bool ofSlopes);
  void setHighlight(GraphHighlight highlight);
  void setUsesLeaves(bool uses);
  void setUsesPowers(bool uses);

  Page page() const;
  void choosePage(Page page);
  /// The tree or the graph, whichever is shown; null beside the table.
  DiagramView* view() const;
  /// The whole of B with its names; null until they are ready.
  std::shared_ptr<const Diagram> namedDiagram() const;

 signals:
  void stateClicked(std::size_t state);
  void edgeClicked(std::size_t edge);

 private:
  struct Named {
    Diagram diagram;
    LegendMarks marks;
  };

  QLayout* makeControls();
  void startNaming();
  void showPage();
  void showLegend();

  std::shared_ptr<const Diagram> diagram_;
  GraphHighlight highlight_;
  std::optional<Page> chosen_;
  Job<Named> naming_;
  TreeView* tree_;
  GraphView* graph_;
  TransitionTableView* table_;
  QStackedWidget* pages_;
  QButtonGroup* buttons_;
  QComboBox* names_;
  GraphLegend* legend_;
};

}  // namespace sadic
