#include "widgets/common/painted_text.hpp"

#include <QPaintEngine>
#include <QWidget>
#include <cmath>

namespace sadic {
namespace {

class TextRecordingEngine : public QPaintEngine {
 public:
  TextRecordingEngine(PaintedText& record, const QRectF& bounds)
      : QPaintEngine(AllFeatures), record_(record), bounds_(bounds) {}

  void drawTextItem(const QPointF& origin, const QTextItem& item) override {
    const QTransform toWidget = painter()->deviceTransform();
    const auto boxOf = [&](double left, double right) {
      return toWidget.mapRect(QRectF(origin.x() + left, origin.y() - item.ascent(), right - left,
                                     item.ascent() + item.descent()));
    };
    if (!boxOf(0, item.width()).intersects(bounds_)) return;
    if (!record_.boxes.isEmpty() && !continues(boxOf(0, 0))) add(' ', {});
    const QFontMetricsF metrics(item.font());
    const QString text = item.text();
    double total = 0;
    for (const QChar character : text) total += metrics.horizontalAdvance(character);
    double left = 0;
    for (const QChar character : text) {
      const double right = left + metrics.horizontalAdvance(character) * item.width() / std::max(total, 1.0);
      add(character, boxOf(left, right));
      left = right;
    }
  }

  bool begin(QPaintDevice* /*device*/) override { return true; }
  bool end() override { return true; }
  Type type() const override { return User; }
  void updateState(const QPaintEngineState& /*state*/) override {}
  void drawPath(const QPainterPath& /*path*/) override {}
  void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
  void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
  void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
  void drawImage(const QRectF& /*to*/, const QImage& /*image*/, const QRectF& /*from*/,
                 Qt::ImageConversionFlags /*flags*/) override {}

 private:
  bool continues(const QRectF& next) const {
    const QRectF& last = record_.boxes.last();
    return std::abs(next.left() - last.right()) < 1.5 && next.top() < last.bottom() &&
           last.top() < next.bottom();
  }

  void add(QChar character, const QRectF& box) {
    if (character.isSpace() && record_.text.endsWith(' ')) return;
    record_.text += character.isSpace() ? ' ' : character;
    record_.boxes += box;
  }

  PaintedText& record_;
  QRectF bounds_;
};

class TextRecorder : public QPaintDevice {
 public:
  TextRecorder(PaintedText& record, const QWidget& widget)
      : widget_(widget), engine_(record, widget.rect()) {}

  QPaintEngine* paintEngine() const override { return &engine_; }

 protected:
  int metric(PaintDeviceMetric which) const override {
    switch (which) {
      case PdmWidth:
        return widget_.width();
      case PdmHeight:
        return widget_.height();
      case PdmDpiX:
      case PdmDpiY:
      case PdmPhysicalDpiX:
      case PdmPhysicalDpiY:
        return widget_.logicalDpiY();
      case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
      case PdmDepth:
        return widget_.depth();
      default:
        return 1;
    }
  }

 private:
  const QWidget& widget_;
  mutable TextRecordingEngine engine_;
};

}  // namespace

qsizetype PaintedText::indexAt(QPointF point) const {
  // What is painted last lies on top.
  qsizetype index = boxes.size() - 1;
  while (index >= 0 && !boxes[index].contains(point)) --index;
  return index;
}

PaintedText paintedTextOf(QWidget& widget) {
  PaintedText record;
  TextRecorder recorder(record, widget);
  widget.render(&recorder, {}, {}, QWidget::RenderFlags());
  return record;
}

}  // namespace sadic
