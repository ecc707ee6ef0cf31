#include <QApplication>
#include <QIcon>
#include <QScreen>
#include <iostream>

#include "app/explorer/files/file_actions.hpp"
#include "app/explorer/main_window.hpp"
#include "core/base/text.hpp"
#include "widgets/common/style.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace {

constexpr const char* usage =
    "Usage: sadic-explorer [FILE]\n"
    "Opens a Sadic document, or an automaton in HOA, .ba, GOAL or JFLAP format.\n";

bool hasDisplay() {
  return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
         !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view first = argc > 1 ? argv[1] : "";
  if (first == "--help" || first == "-h") return (std::cout << usage) ? 0 : 2;
  if (first == "--version")
    return (std::cout << "sadic-explorer " << sadic::programVersion() << '\n') ? 0 : 2;
  if (!hasDisplay()) {
    std::cerr << "sadic-explorer: there is no display. The sadic command needs none; see sadic --help.\n";
    return 2;
  }
  QApplication application(argc, argv);
  QApplication::setOrganizationName("Sadic");
  QApplication::setApplicationName("Sadic");
  QApplication::setApplicationVersion(sadic::qt(sadic::programVersion()));
  QApplication::setDesktopFileName("sadic-explorer");
  QApplication::setWindowIcon(QIcon(":/icons/sadic.svg"));
  sadic::useFlatStyle();
  QApplication::setPalette(sadic::paletteOf(sadic::themeOf(QApplication::palette())));

  sadic::MainWindow window;
  if (!window.restoreLayout()) {
    const QSize screen = window.screen()->availableSize();
    window.resize(screen.boundedTo({1600, 1000}));
    if (screen.width() <= 1600) window.setWindowState(Qt::WindowMaximized);
  }
  window.show();
  if (const QStringList arguments = QApplication::arguments(); arguments.size() > 1) {
    window.files().open(arguments[1]);
  } else {
    window.files().offerRecovery();
  }
  return QApplication::exec();
}
