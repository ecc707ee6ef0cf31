#include "widgets/common/figure_svg.hpp"

#include <QFontInfo>
#include <QFontMetricsF>
#include <QHash>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>

namespace sadic {
namespace {

using SvgChanges = QHash<QString, QString>;

QFont fontOfElement(const QXmlStreamAttributes& attributes, int pixels) {
  QFont font(attributes.value("font-family").toString());
  font.setPixelSize(pixels);
  font.setBold(attributes.value("font-weight").toInt() > 500);
  font.setItalic(attributes.value("font-style") == u"italic");
  font.setHintingPreference(QFont::PreferNoHinting);
  return font;
}

SvgChanges changesForText(const QXmlStreamAttributes& attributes, const QString& text) {
  constexpr int pixels = 100;
  const QFont font = fontOfElement(attributes, pixels);
  const QFontInfo found(font);
  SvgChanges changes{{"font-family", found.family() + (found.fixedPitch() ? ", monospace" : ", sans-serif")}};
  const double width =
      QFontMetricsF(font).horizontalAdvance(text) * attributes.value("font-size").toDouble() / pixels;
  // A sentence starts at a margin, and must not grow past it.
  if (text.size() > 24 && text.count(' ') > text.count(", ") + 1) {
    changes["textLength"] = QString::number(width);
  } else {
    changes["x"] = QString::number(attributes.value("x").toDouble() + width / 2);
    changes["text-anchor"] = "middle";
  }
  return changes;
}

void writeChanged(QXmlStreamWriter& out, const QXmlStreamAttributes& attributes, const SvgChanges& changes) {
  for (const QXmlStreamAttribute& attribute : attributes) {
    const QString name = attribute.qualifiedName().toString();
    out.writeAttribute(name, changes.value(name, attribute.value().toString()));
  }
  for (const QString name : {"text-anchor", "textLength"}) {
    if (changes.contains(name)) out.writeAttribute(name, changes[name]);
  }
}

}  // namespace

QByteArray portableSvg(const QByteArray& svg, QSizeF centimetres) {
  QXmlStreamReader in(svg);
  in.setNamespaceProcessing(false);
  QByteArray result;
  QXmlStreamWriter out(&result);
  while (!in.atEnd()) {
    if (in.readNext() != QXmlStreamReader::StartElement) {
      if (!in.hasError()) out.writeCurrentToken(in);
      continue;
    }
    const QString name = in.qualifiedName().toString();
    const QXmlStreamAttributes attributes = in.attributes();
    out.writeStartElement(name);
    if (name == "text") {
      const QString text = in.readElementText();
      writeChanged(out, attributes, changesForText(attributes, text));
      out.writeCharacters(text);
      out.writeEndElement();
    } else if (name == "svg") {
      const auto length = [](double value) { return QString::number(value, 'f', 2) + "cm"; };
      writeChanged(out, attributes,
                   {{"width", length(centimetres.width())}, {"height", length(centimetres.height())}});
    } else {
      writeChanged(out, attributes, {});
    }
  }
  return in.hasError() ? svg : result;
}

}  // namespace sadic
