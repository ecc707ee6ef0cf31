#pragma once

class QWidget;

namespace sadic {

class PanelLayout;

/// Where Tab, or Shift+Tab, leads from the focus: through what lies outside the panes, and then pane by pane.
/// Qt's own order is that in which the panels were added, and stops dead at a hidden tab bar. Null if nothing
/// takes the focus.
QWidget* nextTabStop(QWidget& window, const PanelLayout& panels, bool forwards);

}  // namespace sadic
