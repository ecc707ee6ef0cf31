#pragma once

#include <QWidget>

#include "widgets/common/theme.hpp"

class QLabel;
class QToolButton;

// The pieces that the window is built from.
namespace sadic {

/// A rounded surface that lifts its contents off the window.
class Card : public QWidget {
 public:
  explicit Card(QWidget* parent = nullptr);

  /// Null for none.
  void setFill(QColor Theme::* fill);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QColor Theme::* fill_ = &Theme::background;
};

/// One line of plain text that ends in "…" where it does not fit.
QLabel* shortenedLabel(const QString& text = {});

/// Keeps the widget's type bold, and `scale` times the size of the application's. Call it before the widget
/// gets a parent.
void emphasise(QWidget& widget, double scale = 1);

/// A flat button with an icon and no text. `purpose` is its tooltip and its accessible name.
QToolButton* iconButton(const QString& icon, const QString& purpose);

}  // namespace sadic
