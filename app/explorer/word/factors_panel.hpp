#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/analysis/factors/factors.hpp"

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace sadic {

class FactorPlot;
class FigurePanel;
class GraphView;

/// The factors of one length: their list, their Rauzy graph, return words, and the plots of p(n) and R(n).
class FactorsPanel : public QWidget {
  Q_OBJECT

 public:
  explicit FactorsPanel(Session& session, QWidget* parent = nullptr);

 private:
  struct Listing {
    Alphabet alphabet;
    QString summary;
    RauzyGraph graph;  ///< Empty if it would be too large.
    std::shared_ptr<const Diagram> diagram;
  };
  static Listing listingOf(const InfiniteWord& word, const Integer& length, Budget& budget);

  QWidget* makeContent();
  void addLengthControls();
  void setLength(const Integer& length);
  void typeLength();
  void refresh();
  void showListing();
  void followSelection();
  void chooseFactor(std::size_t number);

  Session& session_;
  FigurePanel* frame_ = nullptr;
  QLineEdit* lengthField_ = nullptr;
  QLabel* summary_ = nullptr;
  QLabel* returnWords_ = nullptr;
  QTreeWidget* list_ = nullptr;
  GraphView* graph_ = nullptr;
  FactorPlot* plot_ = nullptr;

  Integer length_ = 3;
  Query<Listing> listing_;
  Query<std::vector<FactorCounts>> counts_;
  Query<QString> returns_;
  std::shared_ptr<const Listing> shown_;
  std::size_t lastPlotted_ = 0;
  std::optional<Word> returned_;  ///< The factor whose return words were asked for.
};

}  // namespace sadic
