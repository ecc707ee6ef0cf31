// Reads a picture request from standard input, and writes the picture in the format that the one argument
// names. Messages and exit statuses are passed on by sadic.
#include <QGuiApplication>
#include <iostream>

#include "core/base/error.hpp"
#include "core/formats/picture_request.hpp"
#include "widgets/graph/diagram_picture.hpp"
#include "widgets/graph/graph_export.hpp"

namespace sadic {
namespace {

void drawPicture(std::string_view format) {
  const QFont font = QGuiApplication::font();
  const TextRuler ruler(font);
  Budget budget;
  PictureRequest request = readPictureRequest(std::cin);
  const auto diagram = std::make_shared<const Diagram>(std::move(request.diagram));
  const DiagramPicture picture = diagramPicture(diagram, wholeOf(*diagram),
                                                request.isDerived ? optionsForB : optionsForA, ruler, budget);
  if (!picture.message.isEmpty()) std::cerr << picture.message.toStdString() << '\n';
  const QByteArray bytes = graphPicture(picture.shapes, format, font, request.style);
  std::cout.write(bytes.data(), bytes.size());
}

}  // namespace
}  // namespace sadic

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "This program is run by sadic; see sadic convert --help.\n";
    return 2;
  }
  const std::string format = argv[1];
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qunsetenv("QT_QPA_PLATFORMTHEME");
  qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type == QtFatalMsg) std::cerr << message.toStdString() << '\n';
  });
  QGuiApplication::setDesktopSettingsAware(false);
  const QGuiApplication application(argc, argv);
  try {
    sadic::drawPicture(format);
    return std::cout.flush() ? 0 : 1;
  } catch (const sadic::LimitReached& limit) {
    std::cerr << limit.what() << '\n';
    return 3;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
