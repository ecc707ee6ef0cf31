#pragma once

#include <QString>

#include "core/lessons/lesson.hpp"

namespace sadic {

/// The title and the text of a step. Only **bold** is markup: all else is shown as it was typed.
QString htmlOf(const LessonStep& step);

}  // namespace sadic
