#pragma once

#include <QIcon>

namespace sadic {

/// The drawing resources/icons/NAME.svg. What it paints in `currentColor` follows the theme.
QIcon iconNamed(const QString& name);

}  // namespace sadic
