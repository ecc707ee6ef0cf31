#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "app/explorer/way_on_button.hpp"

class QLabel;

namespace sadic {

/// The verdict on the chosen word, and why. Its labels are named "verdict" and "reason".
class VerdictBar : public QWidget {
  Q_OBJECT

 public:
  explicit VerdictBar(Session& session, QWidget* parent = nullptr);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void refresh();

  Session& session_;
  Query<std::string> reasonText_;
  QLabel* verdict_;
  QLabel* reason_;
  WayOnButton* wayOn_;
  QPushButton* useDrawing_;
};

}  // namespace sadic
