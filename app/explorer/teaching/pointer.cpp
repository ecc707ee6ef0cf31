#include "app/explorer/teaching/pointer.hpp"

#include <QEvent>
#include <QPainter>
#include <QWidget>
#include <map>

#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

/// With the object name of each.
const std::map<std::string, QString>& controlsByName() {
  static const std::map<std::string, QString> controls{
      {"word", "questionWord"},       {"kind", "wordKind"},        {"details", "wordDetails"},
      {"verdict", "verdict"},         {"step", "stepForward"},     {"play", "play"},
      {"terms", "termTable"},         {"sentence", "formulaText"}, {"picture", "semigroupPicture"},
      {"substitution", "classSigma"}, {"start-word", "start"},     {"zoom", "zoom"},
      {"about", "theoremScope"}};
  return controls;
}

class PointingRing : public QWidget {
 public:
  explicit PointingRing(QWidget& target) : QWidget(target.window()), target_(&target) {
    setObjectName("ring");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    for (QWidget* holder = &target; holder != nullptr; holder = holder->parentWidget())
      holder->installEventFilter(this);
    follow();
  }

 protected:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    const QEvent::Type type = event->type();
    if (type == QEvent::Move || type == QEvent::Resize || type == QEvent::Show || type == QEvent::Hide)
      QMetaObject::invokeMethod(this, &PointingRing::follow, Qt::QueuedConnection);
    return false;
  }

  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor colour = themeOf(palette()).highlight;
    const QRectF ring = QRectF(rect()).adjusted(3, 3, -3, -3);
    painter.setPen(QPen(colour, 2));
    painter.drawRoundedRect(ring, 6, 6);
    colour.setAlphaF(0.22F);
    painter.setPen(QPen(colour, 6));
    painter.drawRoundedRect(ring, 6, 6);
  }

 private:
  void follow() {
    setVisible(target_ && target_->isVisible());
    if (isHidden()) return;
    setGeometry(QRect(target_->mapTo(window(), QPoint()), target_->size()).adjusted(-5, -5, 5, 5));
    raise();
  }

  QPointer<QWidget> target_;
};

}  // namespace

std::vector<std::string> pointableControls() {
  std::vector<std::string> names;
  names.reserve(controlsByName().size());
  for (const auto& [name, object] : controlsByName()) names.push_back(name);
  return names;
}

QWidget* pointingTarget(const QWidget& window, const std::string& name) {
  const auto control = controlsByName().find(name);
  const QWidgetList found =
      window.findChildren<QWidget*>(control != controlsByName().end() ? control->second : qt(name));
  for (QWidget* widget : found) {
    if (widget->isVisible()) return widget;
  }
  return found.value(0);
}

Pointer::Pointer(QWidget& window) : QObject(&window), window_(window) {}

void Pointer::pointAt(const std::vector<std::string>& names) {
  for (const QPointer<QWidget>& ring : std::as_const(rings_)) delete ring.data();
  rings_.clear();
  for (const std::string& name : names) {
    if (QWidget* target = pointingTarget(window_, name)) rings_.append(new PointingRing(*target));
  }
}

}  // namespace sadic
