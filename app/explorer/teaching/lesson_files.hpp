#pragma once

#include <QStringList>

#include "core/lessons/lesson.hpp"

// A path that starts with a colon is that of a file compiled into the program.
namespace sadic {

class PanelLayout;

inline constexpr const char* galleryPath = ":/examples/gallery.lesson";

/// The built-in lessons of a folder such as ":/exercises", in order.
QStringList lessonsIn(const QString& folder);
QString titleOfLesson(const QString& path);
QStringList titlesOfSteps(const QString& path);

/// The panels that a lesson may show: all but the details of the word, which follow the chosen word.
std::vector<std::string> showablePanels(const PanelLayout& panels);

/// The files that it names are looked for beside it, and then among the built-in examples.
Lesson loadLesson(const QString& path, const std::vector<std::string>& panels, Budget& budget);

}  // namespace sadic
