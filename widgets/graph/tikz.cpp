#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "core/formats/tex_text.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/graph/graph_export.hpp"

namespace sadic {
namespace {

/// With this unit, the text of a diagram is as large as the 10 pt of a paper.
constexpr std::string_view tikzStyles = R"(\begin{tikzpicture}[x=0.7pt, y=-0.7pt, >=stealth, text=sadicInk,
  every node/.style={inner sep=0pt, align=center},
  state/.style={draw=sadicInk, fill=sadicSurface, line width=0.9pt},
  accept/.style={state, draw=sadicAccept, fill=sadicAcceptFill},
  reject/.style={state, draw=sadicReject, fill=sadicRejectFill},
  arrow/.style={->, draw=sadicLine, line width=0.9pt},
  even/.style={draw=sadicAccept, fill=sadicAccept},
  odd/.style={draw=sadicReject, fill=white}]
)";

std::string tikzNumber(double value) {
  return QString::number(std::round(value * 10) / 10 + 0.0).toStdString();
}

class TikzWriter {
 public:
  explicit TikzWriter(QPointF origin) : origin_(origin) {}

  std::string edge(const EdgeShape& shape) const {
    const std::vector<QPointF>& points = shape.curve.points;
    std::string text = "  \\draw[arrow] " + at(points[0]);
    for (std::size_t i = 3; i < points.size(); i += 3)
      text += " .. controls " + at(points[i - 2]) + " and " + at(points[i - 1]) + " .. " + at(points[i]);
    return text + ";\n";
  }

  std::string label(const EdgeShape& shape) const {
    return node(shape.labelCovers ? "[fill=white]" : "", shape.label, shape.text) + badge(shape.badge);
  }

  std::string state(const StateShape& shape) const {
    const std::string style = shape.tone == Tone::Plain    ? "state"
                              : shape.tone == Tone::Accept ? "accept"
                                                           : "reject";
    std::string text;
    if (shape.startArrow)
      text += "  \\draw[arrow, sadicInk] " + at(shape.startArrow->p1()) + " -- " +
              at(shape.startArrow->p2()) + ";\n";
    if (shape.tone == Tone::Reject) {
      text += "  \\path[reject]";
      for (const QPointF corner : shape.hexagon()) text += " " + at(corner) + " --";
      text += " cycle;\n";
    } else {
      text += pill(style, shape.box);
    }
    if (shape.ringed) text += pill(style, shape.box.adjusted(ringInset, ringInset, -ringInset, -ringInset));
    return text + node("", shape.box, shape.text) + badge(shape.badge);
  }

 private:
  std::string at(QPointF point) const {
    return "(" + tikzNumber(point.x() - origin_.x()) + "," + tikzNumber(point.y() - origin_.y()) + ")";
  }

  std::string node(const std::string& options, const QRectF& box, const QString& text) const {
    if (text.isEmpty()) return {};
    return "  \\node" + options + " at " + at(box.center()) + " {" + texText(text.toStdString()) + "};\n";
  }

  std::string pill(const std::string& style, const QRectF& box) const {
    const double radius = box.height() / 2;
    if (box.width() < box.height() + 0.5)
      return "  \\path[" + style + "] " + at(box.center()) + " circle[radius=" + tikzNumber(radius) + "];\n";
    return "  \\path[" + style + ", rounded corners=" + tikzNumber(0.7 * radius - 0.05) + "pt] " +
           at(box.topLeft()) + " rectangle " + at(box.bottomRight()) + ";\n";
  }

  std::string badge(const std::optional<Badge>& shape) const {
    if (!shape) return {};
    return pill(shape->accepting ? "even" : "odd", shape->box) +
           node(
               shape->accepting ? "[font=\\scriptsize, text=white]" : "[font=\\scriptsize, text=sadicReject]",
               shape->box, shape->text);
  }

  QPointF origin_;
};

}  // namespace

std::string writeTikz(const GraphShapes& shapes) {
  if (std::max(shapes.bounds.width(), shapes.bounds.height()) > 16000)
    throw LimitReached("the drawing is wider than TeX's largest length; write it as PDF or SVG");
  const Theme theme = lightTheme();
  std::string text = "% Drawn by Sadic. Needs \\usepackage{tikz}.\n";
  for (const auto& [name, colour] : {std::pair{"Ink", theme.ink},
                                     {"Line", theme.faintInk},
                                     {"Surface", theme.surface},
                                     {"Accept", theme.accept},
                                     {"AcceptFill", theme.acceptFill},
                                     {"Reject", theme.reject},
                                     {"RejectFill", theme.rejectFill}}) {
    text += QString("\\definecolor{sadic%1}{RGB}{%2,%3,%4}%\n")
                .arg(name)
                .arg(colour.red())
                .arg(colour.green())
                .arg(colour.blue())
                .toStdString();
  }
  text += tikzStyles;
  const TikzWriter writer(shapes.bounds.topLeft());
  for (const EdgeShape& edge : shapes.edges) text += writer.edge(edge);
  for (const EdgeShape& edge : shapes.edges) text += writer.label(edge);
  for (const StateShape& state : shapes.states) text += writer.state(state);
  return text + "\\end{tikzpicture}\n";
}

}  // namespace sadic
