#pragma once

#include <QWidget>
#include <memory>

#include "core/formats/diagram.hpp"

class QLabel;

namespace sadic {

class GraphView;

/// An automaton to look at, which exports as A does.
class AutomatonPage : public QWidget {
  Q_OBJECT

 public:
  AutomatonPage(const QString& fileName, const QString& accessibleName);

  /// `forHoa` accepts the same as `shown`, in a form that other tools read. Null shows nothing.
  void setDiagram(const std::shared_ptr<const Diagram>& shown, std::shared_ptr<const Diagram> forHoa,
                  const QString& caption);

 private:
  GraphView* view_;
  QLabel* caption_;
  std::shared_ptr<const Diagram> forHoa_;
};

}  // namespace sadic
