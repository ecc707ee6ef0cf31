#include <QMap>
#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/error.hpp"
#include "core/formats/tex_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/edge_routes.hpp"
#include "widgets/graph/graph_export.hpp"

namespace sadic {
namespace {

/// With this, the text of a diagram is as large as the 10 pt of a paper, and the editor's grid is 5 mm.
constexpr double unitsInCentimetre = 40;

struct TikzStyle {
  const char* name;
  const char* inColour;
  const char* inGrey = inColour;
};

constexpr TikzStyle tikzStyles[] = {
    {"wide", "rectangle, rounded corners=2.5mm, inner xsep=2mm"},
    {"leaf", "minimum size=5.5mm, inner sep=0pt"},
    {"lit", "draw=violet, text=violet, very thick", "ultra thick"},
    {"accept", "draw=blue!60!black, fill=blue!15, text=black", "fill=black!20"},
    {"reject", "rectangle, sharp corners, draw=orange!70!black, fill=orange!25, text=black",
     "rectangle, sharp corners"},
    {"on edge", "anchor=center, fill=white, inner sep=1pt"},
    {"odd", "anchor=center, circle, draw, thin, text=black, fill=white, inner sep=1pt, font=\\scriptsize"},
    {"even", "anchor=center, circle, text=white, fill=blue!60!black, inner sep=1.3pt, font=\\scriptsize",
     "anchor=center, circle, text=white, fill=black, inner sep=1.3pt, font=\\scriptsize"},
    {"dot", "anchor=center, circle, fill=blue!60!black, inner sep=2pt",
     "anchor=center, circle, fill=black, inner sep=2pt"}};

QString tikzNumber(double value) { return QString::number(std::round(value * 100) / 100 + 0.0); }
QString tikzLength(double units) { return tikzNumber(units / unitsInCentimetre); }
QString tikzAngle(double degrees) { return QString::number((std::lround(degrees) + 720) % 360); }
QString tikzPair(QPointF step) { return "(" + tikzLength(step.x()) + ", " + tikzLength(-step.y()) + ")"; }
QString tikzOptions(const QStringList& options) {
  return options.isEmpty() ? "" : "[" + options.join(", ") + "]";
}
QString tikzText(const QString& text) { return "{" + qt(texLabel(text.toStdString())) + "}"; }

/// TikZ's word for a direction, if it has one.
QString sideAt(double degrees) {
  const QMap<QString, QString> sides{{"0", "right"}, {"90", "above"}, {"180", "left"}, {"270", "below"}};
  return sides.value(tikzAngle(degrees));
}

class TikzWriter {
 public:
  TikzWriter(const GraphShapes& shapes, const GraphHighlight& lit) : shapes_(shapes), lit_(lit) {}

  QString body() {
    QString text;
    for (std::size_t i = 0; i < shapes_.states.size(); ++i) text += state(i);
    QString edges;
    for (std::size_t i = 0; i < shapes_.edges.size(); ++i) {
      const EdgeShape& shape = shapes_.edges[i];
      if (shape.source != shape.target && shape.curve.points.size() > 4) {
        text += branch(i);
      } else {
        edges += (edges.isEmpty() ? "  \\path " : "\n        ") + edge(i);
      }
    }
    return edges.isEmpty() ? text : text + edges + ";\n";
  }

  bool uses(const QString& style) const { return used_.contains(style); }

 private:
  QString use(const QString& style) { return *used_.insert(style).first; }
  static QString nodeName(std::size_t state) { return QString("(q%1)").arg(state); }
  QString at(QPointF point) const { return tikzPair(point - shapes_.states[0].centre()); }
  QString styleOf(const Badge& badge) {
    return use(badge.text.isEmpty() ? "dot" : badge.accepting ? "even" : "odd");
  }

  QString state(std::size_t i) {
    const StateShape& shape = shapes_.states[i];
    QStringList options{"state"};
    const bool low = !shape.leaf && shape.box.height() < 2 * stateRadius;
    if (shape.leaf) options += use("leaf");
    if (!shape.leaf && shape.box.width() > shape.box.height()) options += use("wide");
    if (low) options << "minimum height=7mm" << "minimum width=" + tikzLength(shape.box.width()) + "cm";
    if (lit_.current == i || std::ranges::count(lit_.states, i) > 0) options += use("lit");
    if (shape.tone != Tone::Plain) options += use(shape.tone == Tone::Accept ? "accept" : "reject");
    if (shape.ringed) options += "accepting";
    if (shape.dashed) options += "dashed";
    if (shape.badge) {
      options += QString("label={[%1]%2:%3}")
                     .arg(styleOf(*shape.badge),
                          tikzAngle(angleOf(shape.badge->box.center() - shape.centre())), shape.badge->text);
    }
    if (lit_.deadEnd == i) options += "label={45:$\\times$}";
    QString arrow;
    if (shape.startArrow) {
      const double degrees = angleOf(shape.startArrow->p1() - shape.centre());
      if (const QString side = sideAt(degrees); !side.isEmpty()) {
        options += side == "left" ? "initial" : "initial " + side;
      } else {
        arrow = QString("  \\draw[<-] %1 -- %2;\n").arg(nodeName(i), at(shape.startArrow->p1()));
      }
    }
    return "  \\node" + tikzOptions(options) + " " + nodeName(i) + " at " + at(shape.centre()) + " " +
           tikzText(shape.text) + ";\n" + arrow;
  }

  QStringList routeOf(const EdgeShape& shape) const {
    const QPointF source = shapes_.states[shape.source].centre();
    const QPointF target = shapes_.states[shape.target].centre();
    if (shape.source == shape.target) {
      const QString side = sideAt(shape.bend);
      if (!side.isEmpty() && shape.place.along == 0.5) return {"loop " + side};
      return {"loop", "out=" + tikzAngle(shape.bend + 15), "in=" + tikzAngle(shape.bend - 15)};
    }
    const std::vector<QPointF>& points = shape.curve.points;
    const double out = angleOf(points[0] - source);
    const double in = angleOf(points[3] - target);
    const double turn = std::remainder(out - angleOf(target - source), 360);
    const double turnBack = std::remainder(angleOf(source - target) - in, 360);
    QStringList options;
    if (std::abs(turn - turnBack) > 3) {
      options = {"out=" + tikzAngle(out), "in=" + tikzAngle(in)};
    } else if (const long bend = std::lround((turn + turnBack) / 2); std::abs(bend) > 1) {
      options = {QString("bend %1=%2").arg(bend > 0 ? "left" : "right").arg(std::abs(bend))};
    }
    const double looseness =
        lengthOf(points[1] - points[0]) / (handleShare * std::max(1.0, lengthOf(points[3] - points[0])));
    if (!options.isEmpty() && std::abs(looseness - 1) > 0.06) options += "looseness=" + tikzNumber(looseness);
    return options;
  }

  QString label(const EdgeShape& shape) {
    const QPointF normal = leftOf(shape.curve.directionAt(shape.place.along));
    const double gap = std::abs(shape.place.aside) - reachOf(shape.label.size(), normal);
    QStringList options;
    if (shape.place.along != 0.5) options += "pos=" + tikzNumber(shape.place.along);
    if (gap < -2) {
      options += use("on edge");
    } else if (shape.place.aside < 0) {
      options += "swap";
    }
    const double shift = gap < -2  ? shape.place.aside
                         : gap > 5 ? std::copysign(gap - 2, shape.place.aside)
                                   : 0;
    if (std::abs(shift) > 1) options += "shift={" + tikzPair(normal * shift) + "}";
    if (shape.text.contains('\n')) options += "align=center";
    return "node" + tikzOptions(options) + " " + tikzText(shape.text);
  }

  QString badge(const EdgeShape& shape, double along) {
    if (!shape.badge) return {};
    QStringList options{styleOf(*shape.badge)};
    if (along != 0.5) options += "pos=" + tikzNumber(along);
    return " node" + tikzOptions(options) + " {" + shape.badge->text + "}";
  }

  QStringList lightOf(std::size_t edge) {
    return std::ranges::count(lit_.edges, edge) > 0 ? QStringList{use("lit")} : QStringList();
  }

  QString edge(std::size_t i) {
    const EdgeShape& shape = shapes_.edges[i];
    return nodeName(shape.source) + " edge" + tikzOptions(routeOf(shape) + lightOf(i)) + " " + label(shape) +
           badge(shape, shape.badge ? shape.badge->along : 0) + " " + nodeName(shape.target);
  }

  /// An edge of a tree, which fans out and then runs straight.
  QString branch(std::size_t i) {
    const EdgeShape& shape = shapes_.edges[i];
    return "  \\draw" + tikzOptions(lightOf(i)) + " " + nodeName(shape.source) +
           " to[out=0, in=180, distance=4.5mm] " + at(shape.curve.points[3]) + " -- node[pos=0.4] " +
           tikzText(shape.text) + badge(shape, 0) + " " + nodeName(shape.target) + ";\n";
  }

  const GraphShapes& shapes_;
  const GraphHighlight& lit_;
  std::set<QString> used_;
};

}  // namespace

std::string writeTikz(const GraphShapes& shapes, const PictureStyle& style, const GraphHighlight& lit) {
  if (std::max(shapes.bounds.width(), shapes.bounds.height()) > 16000)
    throw LimitReached("the drawing is wider than TeX's largest length; write it as PDF or SVG");
  TikzWriter writer(shapes, lit);
  const QString body = writer.body();
  QStringList lines{"->, >=stealth, semithick, auto, initial text=, inner sep=2pt",
                    "every state/.style={minimum size=9.5mm, inner sep=1pt}"};
  // TeX's arrows and labels stand out a little further than ours.
  const double scale = style.centimetres * unitsInCentimetre / (shapes.bounds.width() + 16);
  if (scale > 0 && scale < 1)
    lines += "scale=" + tikzNumber(std::max(0.01, scale - 0.005)) + ", transform shape";
  if (body.contains("edge[loop")) lines += "every loop/.style={distance=9mm}";
  for (const TikzStyle& known : tikzStyles) {
    if (writer.uses(known.name))
      lines += QString("%1/.style={%2}").arg(known.name, style.grey ? known.inGrey : known.inColour);
  }
  const QString tick = body.contains("\\checkmark") ? "  \\providecommand{\\checkmark}{\\surd}\n" : "";
  return ("% Drawn by Sadic. Needs \\usepackage{tikz} and "
          "\\usetikzlibrary{automata}.\n\\begin{tikzpicture}[" +
          lines.join(",\n    ") + "]\n" + tick + body + "\\end{tikzpicture}\n")
      .toStdString();
}

}  // namespace sadic
