#pragma once

#include <QPointer>
#include <QWidget>

class QLabel;

namespace sadic {

class QueryBase;
class Session;
class WayOnButton;

/// Lies over a view while one of its queries has no current result. It dims an old picture, and hides it if
/// the view has a failure of its own to tell. Its label is named "cover".
class Veil : public QWidget {
  Q_OBJECT

 public:
  /// The view's veil, made if it has none. A splitter would take it for a pane.
  static Veil& over(QWidget* view, Session& session);

  void watch(QueryBase& query);
  void refresh();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  Veil(QWidget* view, Session& session);
  void place();

  QList<QPointer<QueryBase>> queries_;
  QWidget* notice_;  ///< A sibling, since the veil lets the mouse through.
  QLabel* label_;
  WayOnButton* button_;
  bool hidesView_ = false;
};

/// Whether the widget lies in a view that is marked as not current.
bool isVeiled(const QWidget* widget);

}  // namespace sadic
