#pragma once

#include <QObject>
#include <QPointer>
#include <string>
#include <vector>

namespace sadic {

/// The names by which a lesson points at controls. It may also point at a view.
std::vector<std::string> pointableControls();
/// Null if the window has no such control or view.
QWidget* pointingTarget(const QWidget& window, const std::string& name);

/// Draws a ring round each thing that a step of a lesson speaks of.
class Pointer : public QObject {
 public:
  explicit Pointer(QWidget& window);

  void pointAt(const std::vector<std::string>& names);

 private:
  QWidget& window_;
  QList<QPointer<QWidget>> rings_;
};

}  // namespace sadic
