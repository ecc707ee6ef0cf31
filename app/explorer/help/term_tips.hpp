#pragma once

#include <QObject>
#include <QTimer>

class QHelpEvent;

namespace sadic {

/// Shows the glossary's definition of any term that a window paints: the one under the mouse, or those of the
/// control that the Tab key has stopped at.
class TermTips : public QObject {
 public:
  explicit TermTips(QWidget& window);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  bool explainAt(QWidget& widget, QHelpEvent& event);
  void explainFocus();

  QWidget& window_;
  QTimer focusPause_;
  bool isAskingWidget_ = false;
};

/// The definitions of all terms that can be seen in a part of the window, in HTML.
QString definitionsIn(QWidget& part);

}  // namespace sadic
