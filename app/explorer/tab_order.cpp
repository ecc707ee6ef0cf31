#include "app/explorer/tab_order.hpp"

#include <algorithm>
#include <map>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"

namespace sadic {
namespace {

bool isTabStop(const QWidget& widget) {
  return (widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr && widget.isVisible() &&
         widget.isEnabled();
}

/// What lies outside the panes comes first.
int regionNumberOf(const QWidget* widget, const PanelLayout& panels) {
  for (const PanePlan& plan : panePlans()) {
    if (panels.pane(plan.region).isAncestorOf(widget)) return static_cast<int>(plan.region);
  }
  return -1;
}

}  // namespace

QWidget* nextTabStop(QWidget& window, const PanelLayout& panels, bool forwards) {
  QWidget* focus = window.focusWidget();
  std::multimap<int, QWidget*> byRegion;
  for (QWidget* widget : window.findChildren<QWidget*>()) {
    if (widget == focus || (widget->window() == &window && isTabStop(*widget))) {
      byRegion.emplace(regionNumberOf(widget, panels), widget);
    }
  }
  QWidgetList stops;
  for (const auto& [region, widget] : byRegion) stops += widget;
  if (!forwards) std::ranges::reverse(stops);
  if (stops.isEmpty()) return nullptr;
  QWidget* next = stops[(stops.indexOf(focus) + 1) % stops.size()];
  return next != focus ? next : nullptr;
}

}  // namespace sadic
