#pragma once

#include <QWidget>

#include "app/explorer/slopes/chosen_slope.hpp"
#include "core/addition/sturmian/family_prover.hpp"
#include "widgets/theorems/truth_line_view.hpp"

class QPushButton;
class QTabWidget;

namespace sadic {

class AutomatonPage;
class FigurePanel;

/// For which words of a family a sentence holds: a word for each side, the line of slopes, and B.
class FamilyVerdictView : public QWidget {
  Q_OBJECT

 public:
  explicit FamilyVerdictView(Session& session);

  void setVerdict(std::shared_ptr<const addition::sturmian::FamilyVerdict> verdict);

 private:
  struct Diagrams {
    Diagram shown;
    Diagram forHoa;
  };

  QPushButton* makeExampleButton(bool holds);
  void shade();

  Session& session_;
  ChosenSlope slope_;
  std::shared_ptr<const addition::sturmian::FamilyVerdict> verdict_;
  QPushButton* trueExample_;
  QPushButton* falseExample_;
  QTabWidget* tabs_;
  TruthLineView* line_;
  FigurePanel* linePage_;
  AutomatonPage* automaton_;
  Query<TruthLine, WordQuestion> shades_;
  Query<Diagrams, WordQuestion> diagrams_;
};

}  // namespace sadic
