#pragma once

#include <QLabel>

#include "core/formats/diagram.hpp"

namespace sadic {

/// The marks that a view of B has.
struct LegendMarks {
  bool sinks = false;   ///< As whole states.
  bool leaves = false;  ///< The sinks, as ✓ and ✗.
  bool rings = false;
  bool dots = false;
  bool priorities = false;
  bool path = false;
  bool deadEnd = false;
  bool folded = false;
  bool powers = false;
};

/// Those that come from the acceptance of a diagram. Linear in its size.
LegendMarks marksIn(const Diagram& diagram);

/// A line that says what each mark means.
class GraphLegend : public QLabel {
 public:
  explicit GraphLegend(QWidget* parent = nullptr);
  void setMarks(LegendMarks marks);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  LegendMarks marks_;
};

}  // namespace sadic
