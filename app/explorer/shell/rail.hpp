#pragma once

#include <QList>

class QAction;
class QWidget;

namespace sadic {

/// A column of large buttons: the workspaces at the top, and the ways to learn at the bottom.
QWidget* makeRail(const QList<QAction*>& top, const QList<QAction*>& bottom);

}  // namespace sadic
