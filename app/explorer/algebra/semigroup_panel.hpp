#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/algebra/green.hpp"
#include "core/algebra/wilke_algebra.hpp"

class QComboBox;
class QScrollArea;
class QStackedWidget;
class QSplitter;
class QTabWidget;

namespace sadic {

class EggBoxView;
class ExplorationPanel;
class FigurePanel;
class GraphView;
class LazyTableView;

/// An ω-semigroup of A in three pictures, and the automata A_x and B_x of the chosen element.
class SemigroupPanel : public QWidget {
  Q_OBJECT

 public:
  explicit SemigroupPanel(Session& session, QWidget* parent = nullptr);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  struct Structure {
    WilkeAlgebra algebra;
    GreenRelations green;
  };

  QWidget* makePictures();
  void compute();
  void showStructure();
  void showPicture();
  void drawCayleyGraph();
  void choose(WordValue value);

  Session& session_;
  Query<Structure, AutomatonQuestion> structure_;
  Query<Diagram, AutomatonQuestion> cayleyDiagram_;
  std::shared_ptr<const WilkeAlgebra> algebra_;

  QComboBox* which_;
  QComboBox* picture_;
  QStackedWidget* pictures_;
  FigurePanel* frame_ = nullptr;
  QScrollArea* eggBoxArea_;
  EggBoxView* eggBox_;
  LazyTableView* table_;
  GraphView* cayley_;
  QSplitter* splitter_ = nullptr;
  QTabWidget* automata_;
  ExplorationPanel* products_;
  ExplorationPanel* generated_;
};

}  // namespace sadic
