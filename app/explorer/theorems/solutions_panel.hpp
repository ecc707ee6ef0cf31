#pragma once

#include <QWidget>

#include "app/explorer/theorems/chosen_statement.hpp"

class QLabel;

namespace sadic {

class FamilyVerdictView;
class SolutionSetView;

/// All that the chosen statement comes to. While the page has none, it offers the ready-made pages.
class SolutionsPanel : public QWidget {
  Q_OBJECT

 public:
  explicit SolutionsPanel(ChosenStatement& chosen);

 private:
  struct Report {
    std::shared_ptr<const StatementAnswer>
        proof;  ///< Null for a mistake, and for a page without a statement.
    QString headline;
    QString details;
    bool isPageEmpty = false;
  };
  static Report reportOn(const StatementChoice& choice, const WordQuestion& word, Budget& budget);

  QWidget* makeOffer();
  void ask();
  void showReport(const Report& report);

  ChosenStatement& chosen_;
  QLabel* headline_;
  QLabel* details_;
  QWidget* offer_;
  SolutionSetView* solutions_;
  FamilyVerdictView* family_;
  Query<Report, WordQuestion> report_;
};

}  // namespace sadic
