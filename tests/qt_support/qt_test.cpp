#include "tests/qt_support/qt_test.hpp"

#include <QApplication>
#include <QTemporaryDir>

#include "widgets/common/job.hpp"
#include "widgets/common/style.hpp"
#include "widgets/common/theme.hpp"

namespace sadic::test {

std::vector<RegisteredTest>& registeredTests() {
  static std::vector<RegisteredTest> tests;
  return tests;
}

bool registerTest(const char* file, std::function<QObject*()> make) {
  registeredTests().push_back({file, std::move(make)});
  return true;
}

bool settle() {
  const QDeadlineTimer deadline(60'000);
  // A finished job may start another through a queued signal, so the quiet must last.
  for (int quietTurns = 0; quietTurns < 3; quietTurns = JobBase::anyRunning() ? 0 : quietTurns + 1) {
    if (deadline.hasExpired()) return false;
    QTest::qWait(1);
  }
  return true;
}

void startApplication() {
  if (QCoreApplication::instance() != nullptr) return;
  static const QTemporaryDir home;
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(name, home.path().toUtf8());
  }
  qputenv("QTEST_DISABLE_STACK_DUMP", "1");  // Its debugger can hang a crashed test for ever.
  qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("SADIC_TEST_PLATFORM", "offscreen").toUtf8());
  static int argc = 1;
  static std::string name = "sadic-test";
  static char* argv = name.data();
  new QApplication(argc, &argv);
  QApplication::setOrganizationName("Sadic");
  QApplication::setApplicationName("Sadic");
  useFlatStyle();
  QApplication::setPalette(paletteOf(lightTheme()));
}

}  // namespace sadic::test
