#pragma once

#include <QByteArray>
#include <QSizeF>

namespace sadic {

/// Qt's SVG places text by its left end, in a font that only Qt knows by that name. This names a real font
/// and a fallback, and places short texts by their middle, so that they stay centred where the font differs.
QByteArray portableSvg(const QByteArray& svg, QSizeF centimetres);

}  // namespace sadic
