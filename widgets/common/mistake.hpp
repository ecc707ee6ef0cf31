#pragma once

#include <QTextEdit>

#include "core/base/error.hpp"

namespace sadic {

struct Theme;

/// A wavy line under that place, as an editor's extra selection; none if the place has no column.
QList<QTextEdit::ExtraSelection> mistakeIn(QTextDocument& document, const Place& place, const Theme& theme);

}  // namespace sadic
