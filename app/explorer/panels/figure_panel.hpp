#pragma once

#include <QWidget>
#include <functional>

#include "widgets/common/figure_view.hpp"

class QHBoxLayout;
class QLabel;

namespace sadic {

/// The frame of a view: its content, and under it one row with a caption, controls and an Export button.
class FigurePanel : public QWidget {
  Q_OBJECT

 public:
  /// The button exports the visible `FigureView` that is `content` or lies in it, with a choice if there are
  /// several; give each an accessible name.
  FigurePanel(const QString& caption, QWidget* content, QWidget* parent = nullptr);

  void setCaption(const QString& caption);
  /// Between the caption and the Export button.
  void addControl(QWidget* control);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void limitCaption();
  QList<FigureView*> figures() const;

  QLabel* label_;
  QHBoxLayout* row_;
};

/// Returns a function that calls `refresh` at once if `widget` is visible, and otherwise when it is next
/// shown. The first show counts too. Hidden views thus cost nothing.
std::function<void()> whenVisible(QWidget* widget, std::function<void()> refresh);

}  // namespace sadic
