#include "widgets/slopes/shade_picture.hpp"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace sadic {
namespace {

constexpr int hatchSpacing = 8;

QColor blend(const QColor& over, const QColor& under, float share) {
  const auto mix = [share](float x, float y) { return share * x + (1 - share) * y; };
  return QColor::fromRgbF(mix(over.redF(), under.redF()), mix(over.greenF(), under.greenF()),
                          mix(over.blueF(), under.blueF()));
}

QColor fillOf(Shade shade, const Theme& theme) {
  if (shade == Accepted) return theme.acceptFill;
  return shade == Rejected ? theme.rejectFill : blend(theme.faintInk, theme.openFill, 0.5F);
}

QColor dustColour(Shade shade, const Theme& theme) {
  if (shade == Accepted) return theme.accept;
  return shade == Rejected ? blend(theme.reject, theme.rejectFill, 0.55F)
                           : blend(theme.faintInk, theme.openFill, 0.5F);
}

QColor hatchColour(const Theme& theme) { return blend(theme.reject, theme.rejectFill, 0.35F); }

QColor veilColour(const Theme& theme, int opacity = 130) {
  QColor veil = theme.highlight;
  veil.setAlpha(opacity);
  return veil;
}

void fillShade(QPainter& painter, const QRectF& area, Shade shade, const Theme& theme) {
  painter.fillRect(area, fillOf(shade, theme));
  if (shade != Rejected) return;
  painter.setPen(hatchColour(theme));
  const double height = area.height();
  for (int i = static_cast<int>(std::floor((area.left() - height) / hatchSpacing));
       i * hatchSpacing < area.right(); ++i) {
    const double foot = i * hatchSpacing;
    const double from = std::max(foot, area.left());
    const double to = std::min(foot + height, area.right());
    if (from < to) painter.drawLine(QLineF(from, area.bottom() - from + foot, to, area.bottom() - to + foot));
  }
}

}  // namespace

void ShadePicture::setMap(std::shared_ptr<const WordMap> map) {
  map_ = std::move(map);
  image_ = {};
}

void ShadePicture::paint(QPainter& painter, const QRectF& area, const Theme& theme) const {
  if (image_.isNull() || imageIsDark_ != theme.dark) {
    const bool isLit = kind_ == Kind::Lit;
    const bool isDust = kind_ == Kind::Dust;
    std::array<QRgb, 4> colours{isLit ? 0 : theme.background.rgb()};
    for (const Shade shade : {Accepted, Rejected, Unresolved})
      colours[shade] = isLit ? 0 : (isDust ? dustColour(shade, theme) : fillOf(shade, theme)).rgb();
    if (isLit) colours[Accepted] = qPremultiply(veilColour(theme).rgba());
    if (isLit) colours[Unresolved] = qPremultiply(veilColour(theme, 70).rgba());
    const QRgb hatch = isLit || isDust ? colours[Rejected] : hatchColour(theme).rgb();
    const int columns = map_->view.columns;
    const int rows = map_->view.rows;
    const bool isCoarse = columns < area.width() / 2;
    image_ = QImage(columns, rows, isLit ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    imageIsDark_ = theme.dark;
    for (int y = 0; y < rows; ++y) {
      auto* pixels = reinterpret_cast<QRgb*>(image_.scanLine(y));
      for (int x = 0; x < columns; ++x) {
        const Shade shade = map_->at(x, rows - 1 - y);
        pixels[x] = shade == Rejected && !isCoarse && (x + y) % hatchSpacing == 0 ? hatch : colours[shade];
      }
    }
  }
  painter.drawImage(area, image_);
}

double paintShadeKey(QPainter& painter, const QRectF& area, const Theme& theme, bool withLit) {
  const QFontMetricsF metrics(painter.font());
  const double side = 0.75 * metrics.height();
  double x = area.right();
  const auto entry = [&](const QString& word) {
    x -= metrics.horizontalAdvance(word);
    painter.setPen(theme.faintInk);
    painter.drawText(QRectF(x, area.top(), 0, area.height()), Qt::AlignVCenter | Qt::TextDontClip, word);
    x -= 2.2 * side;
    return QRectF(x + 0.85 * side, area.center().y() - side / 2, side, side);
  };
  if (withLit) painter.fillRect(entry(QObject::tr("through the chosen state")), veilColour(theme));
  fillShade(painter, entry(QObject::tr("unresolved")), Unresolved, theme);
  fillShade(painter, entry(QObject::tr("rejected")), Rejected, theme);
  fillShade(painter, entry(QObject::tr("accepted")), Accepted, theme);
  return x;
}

void paintShadeColumn(QPainter& painter, QPointF topLeft, const Theme& theme, ShadePicture::Kind kind) {
  const double line = QFontMetricsF(painter.font()).height();
  for (const auto& [shade, word] :
       {std::pair(Accepted, QObject::tr("accepted")), std::pair(Rejected, QObject::tr("rejected")),
        std::pair(Unresolved, QObject::tr("unresolved"))}) {
    const QRectF swatch(topLeft + QPointF(0, line / 8), QSizeF(0.75 * line, 0.75 * line));
    if (kind == ShadePicture::Kind::Dust) {
      painter.fillRect(swatch, dustColour(shade, theme));
    } else {
      fillShade(painter, swatch, shade, theme);
    }
    painter.setPen(theme.faintInk);
    painter.drawText(QRectF(topLeft + QPointF(line, 0), QSizeF(0, line)), Qt::TextDontClip, word);
    topLeft.ry() += line;
  }
}

void paintShadeBand(QPainter& painter, const QRectF& area, const std::vector<Shade>& shades,
                    const Theme& theme) {
  const double pixel = area.width() / static_cast<double>(shades.size());
  for (auto from = shades.begin(); from != shades.end();) {
    const auto to = std::find_if(from, shades.end(), [&from](Shade shade) { return shade != *from; });
    fillShade(painter,
              {area.left() + pixel * static_cast<double>(from - shades.begin()), area.top(),
               pixel * static_cast<double>(to - from), area.height()},
              *from, theme);
    from = to;
  }
}

}  // namespace sadic
