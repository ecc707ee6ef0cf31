#include "app/explorer/teaching/lesson_files.hpp"

#include <QDir>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/teaching/pointer.hpp"
#include "core/base/text.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/files.hpp"
#include "core/lessons/lesson_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

std::string bytesAt(const QString& path) {
  QFile resource(path);
  if (path.startsWith(':') && resource.open(QIODevice::ReadOnly)) return resource.readAll().toStdString();
  return readFile(QFile::encodeName(path).toStdString());
}

}  // namespace

QStringList lessonsIn(const QString& folder) {
  QStringList paths = QDir(folder).entryList({"*.lesson"}, QDir::Files, QDir::Name);
  for (QString& path : paths) path.prepend(folder + '/');
  return paths;
}

QString titleOfLesson(const QString& path) { return qt(lessonTitle(bytesAt(path))); }

QStringList titlesOfSteps(const QString& path) {
  QStringList titles;
  for (const StepText& step : splitLesson(bytesAt(path)).steps) titles += qt(step.title);
  return titles;
}

std::vector<std::string> showablePanels(const PanelLayout& panels) {
  std::vector<std::string> names;
  for (const QString& name : panels.panelNames()) {
    if (panels.regionOf(name) != Region::Words) names.push_back(name.toStdString());
  }
  return names;
}

Lesson loadLesson(const QString& path, const std::vector<std::string>& panels, Budget& budget) {
  const auto readNamed = [&path](const std::string& name) {
    for (const QDir& folder : {QFileInfo(path).dir(), QDir(":/examples")}) {
      if (const QFileInfo file(folder, qt(name)); file.isFile()) return bytesAt(file.filePath());
    }
    throw InputError("there is no file " + inQuotes(name) + " beside the lesson or among the examples");
  };
  return parseLesson(decodedText(bytesAt(path)), {panels, readNamed, pointableControls()}, budget);
}

}  // namespace sadic
