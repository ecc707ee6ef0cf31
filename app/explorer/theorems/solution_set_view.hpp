#pragma once

#include <QWidget>

#include "app/explorer/theorems/chosen_statement.hpp"
#include "widgets/theorems/solution_plot.hpp"

class QLabel;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace sadic {

class AutomatonPage;

/// The solutions of the chosen statement: a test at any values, a plot, and their automaton.
class SolutionSetView : public QWidget {
  Q_OBJECT

 public:
  explicit SolutionSetView(ChosenStatement& chosen);

  /// The free variables of the statement.
  void setVariables(const std::vector<std::string>& variables);

 private:
  struct Trial {
    QString text;
    std::optional<SmallSolutions::Values> values;
  };

  QWidget* makePlotPage();
  void askPlot();
  void askAutomaton();
  void askTrial();
  void showTrial();

  ChosenStatement& chosen_;
  QLineEdit* values_;
  QLabel* verdict_;
  QTabWidget* tabs_;
  SolutionPlot* plot_;
  QSpinBox* bound_;
  AutomatonPage* automaton_;
  std::size_t width_ = 0;  ///< The number of variables that the bound was chosen for.
  Query<SmallSolutions, WordQuestion> points_;
  Query<std::optional<Diagram>, WordQuestion> diagram_;
  Query<Trial, WordQuestion> trial_;
};

}  // namespace sadic
