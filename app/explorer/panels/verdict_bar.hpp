#pragma once

#include "app/explorer/session.hpp"
#include "app/explorer/way_on_button.hpp"
#include "widgets/common/card.hpp"

namespace sadic {

/// The question with its verdict, and under them the reason. Its labels are named "verdict" and "reason".
class VerdictBar : public Card {
  Q_OBJECT

 public:
  VerdictBar(Session& session, QWidget* question);

  /// Writes the verdict as plain text.
  void setQuiet(bool isQuiet);
  /// Shows only the question while the verdict is not wanted.
  void setWanted(bool isWanted);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void refresh();

  Session& session_;
  Query<std::string> reasonText_;
  bool isQuiet_ = false;
  Card* badge_;
  QWidget* explanation_;
  QLabel* verdict_;
  QLabel* reason_;
  WayOnButton* wayOn_;
  QPushButton* useDrawing_;
};

}  // namespace sadic
