#include "app/explorer/teaching/appearance.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QFontInfo>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

constexpr const char* themeSetting = "appearance/theme";
constexpr const char* typeSetting = "appearance/typeStep";
constexpr double typeRatio = 1.125;
constexpr int smallestTypeStep = -2;
constexpr int largestTypeStep = 6;
constexpr int presentationTypeSteps = 3;

/// The system's type, but no smaller than suits a window that fills a large screen.
QFont usualFontFor(QFont system) {
  constexpr int largeScreenHeight = 1000;
  constexpr double leastPixels = 15;
  const QFontInfo info(system);
  if (QApplication::primaryScreen()->size().height() >= largeScreenHeight && info.pixelSize() < leastPixels)
    system.setPointSizeF(info.pointSizeF() * leastPixels / info.pixelSize());
  return system;
}

}  // namespace

Appearance::Appearance(QMenu& menu, QObject* parent)
    : QObject(parent), systemPalette_(QApplication::palette()), systemFont_(QApplication::font()) {
  const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys, auto act) {
    QAction* action = menu.addAction(text, this, act);
    action->setObjectName(name);
    action->setShortcuts(keys);
  };
  add("largerType", tr("&Larger type"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
      [this] { setTypeStep(typeStep_ + 1); });
  add("smallerType", tr("&Smaller type"), {Qt::CTRL | Qt::Key_Minus}, [this] { setTypeStep(typeStep_ - 1); });
  add("usualType", tr("&Usual type"), {Qt::CTRL | Qt::Key_0}, [this] { setTypeStep(0); });
  menu.addSeparator();
  addThemes(menu);
  typeStep_ = std::clamp(QSettings().value(typeSetting).toInt(), smallestTypeStep, largestTypeStep);
  applyType();
}

// Another window of this process must find the system's own look.
Appearance::~Appearance() {
  if (QApplication::font() != systemFont_) QApplication::setFont(systemFont_);
  QApplication::setPalette(systemPalette_);
}

void Appearance::addThemes(QMenu& menu) {
  auto* group = new QActionGroup(this);
  const QString remembered = QSettings().value(themeSetting).toString();
  const auto add = [&](const QString& name, const QString& text) {
    QAction* action = menu.addAction(text, this, [this, name] {
      QSettings().setValue(themeSetting, name);
      setTheme(name);
    });
    action->setObjectName(name + "Theme");
    action->setCheckable(true);
    group->addAction(action);
    action->setChecked(name == remembered || name == "system");
  };
  add("system", tr("Theme of the s&ystem"));
  add("light", tr("L&ight theme"));
  add("dark", tr("&Dark theme"));
  setTheme(remembered);
}

void Appearance::setTheme(const QString& name) {
  const bool followsSystem = name != "light" && name != "dark";
  const QPalette palette =
      followsSystem ? systemPalette_ : paletteOf(name == "dark" ? darkTheme() : lightTheme());
  QApplication::setPalette(palette);
  QToolTip::setPalette(palette);
}

void Appearance::setPresenting(bool isPresenting) {
  isPresenting_ = isPresenting;
  applyType();
}

void Appearance::setTypeStep(int step) {
  typeStep_ = std::clamp(step, smallestTypeStep, largestTypeStep);
  QSettings().setValue(typeSetting, typeStep_);
  applyType();
}

void Appearance::applyType() {
  const int step = typeStep_ + (isPresenting_ ? presentationTypeSteps : 0);
  QFont font = usualFontFor(systemFont_);
  if (step != 0) font.setPointSizeF(QFontInfo(font).pointSizeF() * std::pow(typeRatio, step));
  if (font != QApplication::font()) QApplication::setFont(font);
}

}  // namespace sadic
