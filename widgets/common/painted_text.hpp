#pragma once

#include <QList>
#include <QRectF>
#include <QString>

class QWidget;

namespace sadic {

/// The text that a widget paints, whether it is a label, a table or a picture.
struct PaintedText {
  QString text;         ///< In the order of painting, with a blank between pieces that do not touch.
  QList<QRectF> boxes;  ///< One for each character, in the widget's coordinates.

  /// The index of the character under the point, or −1.
  qsizetype indexAt(QPointF point) const;
};

/// Has the widget paint itself, without its children, and notes only the text.
PaintedText paintedTextOf(QWidget& widget);

}  // namespace sadic
