#pragma once

#include <QWidget>
#include <functional>

#include "core/sentences/math_text.hpp"

namespace sadic {

/// Two buttons that copy a passage, as text and as LaTeX. Their owner disables them while there is none.
QWidget* copyButtons(const std::function<Passage()>& passage);

}  // namespace sadic
