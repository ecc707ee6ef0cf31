#pragma once

#include "widgets/common/card.hpp"

class QLabel;

namespace sadic {

/// A message that stays until it is dismissed, without getting in the way.
class NoticeBar : public Card {
  Q_OBJECT

 public:
  explicit NoticeBar(QWidget* parent = nullptr);
  void showText(const QString& text);

 private:
  QLabel* label_;
};

}  // namespace sadic
