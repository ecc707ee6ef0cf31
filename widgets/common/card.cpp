#include "widgets/common/card.hpp"

#include <QApplication>
#include <QEvent>
#include <QFontInfo>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include "widgets/common/icons.hpp"

namespace sadic {
namespace {

class ShortenedLabel : public QLabel {
 public:
  QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    const QRect box = contentsRect();
    const bool fits = sizeHint().width() <= width();
    QPainter(this).drawText(box, static_cast<int>(alignment()) | Qt::TextSingleLine,
                            fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, box.width()));
  }
};

class Emphasis : public QObject {
 public:
  Emphasis(QWidget& widget, double scale) : QObject(&widget), widget_(widget), scale_(scale) { apply(); }

  // A widget with a size of type of its own is not told when the application's changes, but its parent is.
  bool eventFilter(QObject* watched, QEvent* event) override {
    const bool isAdopted = watched == &widget_ && event->type() == QEvent::ParentChange;
    if (isAdopted && widget_.parent() != nullptr) widget_.parent()->installEventFilter(this);
    if (isAdopted || (watched != &widget_ && event->type() == QEvent::FontChange)) apply();
    return false;
  }

 private:
  void apply() {
    QFont font;
    font.setBold(true);
    font.setPointSizeF(QFontInfo(QApplication::font()).pointSizeF() * scale_);
    widget_.setFont(font);
  }

  QWidget& widget_;
  double scale_;
};

}  // namespace

Card::Card(QWidget* parent) : QWidget(parent) {}

void Card::setFill(QColor Theme::* fill) {
  fill_ = fill;
  update();
}

void Card::paintEvent(QPaintEvent* /*event*/) {
  if (fill_ == nullptr) return;
  const Theme theme = themeOf(palette());
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(fill_ == &Theme::background ? theme.grid : theme.*fill_);
  painter.setBrush(theme.*fill_);
  painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
}

QLabel* shortenedLabel(const QString& text) {
  auto* label = new ShortenedLabel;
  label->setTextFormat(Qt::PlainText);
  label->setText(text);
  return label;
}

void emphasise(QWidget& widget, double scale) { widget.installEventFilter(new Emphasis(widget, scale)); }

QToolButton* iconButton(const QString& icon, const QString& purpose) {
  auto* button = new QToolButton;
  button->setAutoRaise(true);
  button->setIcon(iconNamed(icon));
  button->setToolTip(purpose);
  button->setAccessibleName(purpose);
  return button;
}

}  // namespace sadic
