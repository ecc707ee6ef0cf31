#pragma once

#include <QWidget>

#include "app/explorer/theorems/chosen_statement.hpp"
#include "widgets/theorems/page_edit.hpp"

class QComboBox;

namespace sadic {

class ErrorLabel;
class WayOnButton;
struct ReadyMadePage;

/// The document's page of definitions and statements. They are answered one by one, the chosen one first.
class PagePanel : public QWidget {
  Q_OBJECT

 public:
  explicit PagePanel(ChosenStatement& chosen);

 private:
  /// What has become of an entry: neither, until its turn is over.
  struct Result {
    std::shared_ptr<const StatementAnswer> proof;
    std::optional<Failure> failure;
  };

  QWidget* makeHeader();
  void followPage();
  void followCursor();
  void adoptReading(const std::shared_ptr<const ReadPage>& page);
  void proveNext();
  PageNote noteFor(const ReadPage& page, std::size_t entry) const;
  void showResults();

  ChosenStatement& chosen_;
  Session& session_;
  PageEdit* edit_;
  QComboBox* scope_;
  ErrorLabel* error_;
  WayOnButton* wayOn_;
  Query<ReadPage, WordQuestion> reading_;
  Query<StatementAnswer, WordQuestion> proof_;
  std::vector<Result> results_;  ///< One for each entry of the current reading.
  std::size_t atWork_ = 0;
};

/// One undo step.
void openReadyMadePage(Session& session, const ReadyMadePage& page);

}  // namespace sadic
