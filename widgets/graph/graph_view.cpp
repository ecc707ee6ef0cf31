#include "widgets/graph/graph_view.hpp"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "core/formats/dot.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_geometry.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {
namespace {

constexpr std::size_t neighbourhoodSize = 24;

bool isTooLargeToShow(const Diagram& diagram) {
  return diagram.states.size() > GraphView::mostStatesShown ||
         diagram.edges.size() > GraphView::mostEdgesShown;
}

std::optional<std::size_t> placeAmong(const std::vector<std::size_t>& sorted, std::size_t number) {
  const auto found = std::ranges::lower_bound(sorted, number);
  if (found == sorted.end() || *found != number) return std::nullopt;
  return found - sorted.begin();
}

std::vector<std::size_t> placesAmong(const std::vector<std::size_t>& sorted,
                                     const std::vector<std::size_t>& numbers) {
  std::vector<std::size_t> places;
  for (const std::size_t number : numbers) {
    if (const auto place = placeAmong(sorted, number)) places.push_back(*place);
  }
  return places;
}

}  // namespace

struct GraphView::Picture {
  std::shared_ptr<const Diagram> source;
  DiagramPart part;
  GraphShapes shapes;
  QString message;
  std::optional<std::size_t> centre;  ///< The state whose neighbourhood this is.
};

GraphView::GraphView(QWidget* parent) : GraphCanvas(parent) {
  setAccessibleName(tr("Graph"));
  connect(&job_, &JobBase::finished, this, &GraphView::adoptLayout);
  connect(&job_, &JobBase::changed, this, qOverload<>(&QWidget::update));
}

GraphView::~GraphView() = default;

bool GraphView::isUpToDate() const { return picture_ && picture_->source == diagram_; }

void GraphView::setDiagram(std::shared_ptr<const Diagram> diagram) {
  if (diagram == diagram_) return;
  diagram_ = std::move(diagram);
  hover_.reset();
  if (diagram_) {
    startLayout(highlight_.current);
  } else {
    job_.stop();
    picture_.reset();
    cursor_.reset();
    update();
  }
}

void GraphView::setLayoutStyle(LayoutStyle style) {
  if (std::exchange(style_, style) != style && diagram_) startLayout(highlight_.current);
}

void GraphView::setUsesLeaves(bool uses) {
  if (std::exchange(usesLeaves_, uses) != uses && diagram_) startLayout(highlight_.current);
}

void GraphView::setHighlight(GraphHighlight highlight) {
  if (highlight == highlight_) return;
  const bool samePath = highlight.states == highlight_.states;
  highlight_ = std::move(highlight);
  lightPicture();
  if (!diagram_ || !isTooLargeToShow(*diagram_)) return;
  const bool showsPath = samePath || lit_.states.size() == highlight_.states.size();
  const bool showsCurrent = !highlight_.current || lit_.current;
  if (!isUpToDate() || !showsPath || !showsCurrent) startLayout(highlight_.current);
}

void GraphView::startLayout(std::optional<std::size_t> centre) {
  std::vector<std::size_t> seeds = highlight_.states;
  if (centre) {
    // The states of the path that are next to the centre matter most.
    const auto at = std::ranges::find(seeds, *centre) - seeds.begin();
    if (at < std::ssize(seeds))
      seeds.erase(seeds.begin(), seeds.begin() + std::max<std::ptrdiff_t>(0, at - 16));
    seeds.insert(seeds.begin(), *centre);
  }
  const bool leaves = usesLeaves_ && diagram_->states.size() >= fewestStatesWithLeaves;
  job_.start(
      [source = diagram_, seeds, centre, leaves, style = style_, ruler = TextRuler(font())](Budget& budget) {
        const bool partial = isTooLargeToShow(*source);
        Picture picture{
            source, partial ? neighbourhoodOf(*source, seeds, neighbourhoodSize, budget) : wholeOf(*source)};
        const std::size_t shown = picture.part.states.size();
        if (leaves) picture.part = withLeaves(picture.part);
        if (!isLaidOut(picture.part.diagram)) {
          GraphLayout layout = layOut(std::move(picture.part.diagram), style, ruler, budget);
          picture.part.diagram = std::move(layout.diagram);
          picture.message = layout.message;
        }
        if (partial) {
          picture.centre = centre;
          picture.message = tr("Showing %1 of %2, near %3. Click a dashed state to go on. %4")
                                .arg(shown)
                                .arg(qt(counted(source->states.size(), "state")),
                                     seeds.empty() ? tr("the start") : tr("the lit ones"), picture.message)
                                .trimmed();
        }
        if (picture.message.isEmpty() && std::ranges::any_of(picture.part.diagram.states, isLeaf))
          picture.message = tr("Each ✓ is the state accept, and each ✗ is reject.");
        picture.shapes = shapesOf(picture.part.diagram, ruler, budget);
        return picture;
      });
}

void GraphView::adoptLayout() {
  const std::shared_ptr<const Picture> before = std::exchange(picture_, job_.current());
  hover_.reset();
  lightPicture();
  const bool sameLook = before && picture_ && before->part.diagram == picture_->part.diagram;
  if (!sameLook) {
    cursor_.reset();
    fit();
    const auto centre =
        picture_ && picture_->centre ? placeAmong(picture_->part.states, *picture_->centre) : std::nullopt;
    if (centre) cursor_ = Spot{*centre};
  }
  emit laidOut();
}

/// Of the leaves of a sink, the one that a lit edge leads to, or else the one that was clicked.
std::optional<std::size_t> GraphView::placeOf(std::size_t state) const {
  const DiagramPart& part = picture_->part;
  for (const std::size_t edge : placesAmong(part.edges, highlight_.edges)) {
    const State target = part.diagram.edges[edge].target;
    if (part.states[target] == state) return target;
  }
  if (cursor_ && cursor_->state < part.states.size() && part.states[cursor_->state] == state)
    return cursor_->state;
  return placeAmong(part.states, state);
}

void GraphView::lightPicture() {
  if (!isUpToDate()) return;
  const DiagramPart& part = picture_->part;
  const auto before = lit_.current;
  lit_ = {{},
          placesAmong(part.edges, highlight_.edges),
          highlight_.current ? placeOf(*highlight_.current) : std::nullopt};
  for (const std::size_t state : highlight_.states) {
    const auto first = placeAmong(part.states, state);
    if (first)
      lit_.states.push_back(isLeaf(part.diagram.states[*first]) ? placeOf(state).value_or(*first) : *first);
  }
  if (lit_.current && lit_.current != before && !isFitted())
    reveal(picture_->shapes.states[*lit_.current].box);
  update();
}

std::shared_ptr<const Diagram> GraphView::shownDiagram() const {
  return isUpToDate() ? std::shared_ptr<const Diagram>(picture_, &picture_->part.diagram) : nullptr;
}

QString GraphView::message() const {
  if (!job_.progress().isEmpty()) return tr("Laying out…");
  if (diagram_ && job_.failure()) return job_.failure()->message;
  return picture_ ? picture_->message : QString();
}

QPoint GraphView::statePoint(std::size_t state) const {
  const auto place = isUpToDate() ? placeOf(state) : std::nullopt;
  return place ? toScreen(picture_->shapes.states[*place].centre()).toPoint() : QPoint(-1, -1);
}

QPoint GraphView::edgePoint(std::size_t edge) const {
  const auto place = isUpToDate() ? placeAmong(picture_->part.edges, edge) : std::nullopt;
  return place ? toScreen(picture_->shapes.edges[*place].label.center()).toPoint() : QPoint(-1, -1);
}

QRectF GraphView::contentBounds() const { return picture_ ? picture_->shapes.bounds : QRectF(); }

int GraphView::footerHeight() const {
  return picture_ && !picture_->message.isEmpty() ? footerArea().height() : 0;
}

void GraphView::paintFigure(QPainter& painter, const Theme& theme) const {
  if (picture_) {
    painter.save();
    painter.setClipRect(rect());
    enterPlane(painter);
    if (!isUpToDate() && job_.isStale()) painter.setOpacity(0.4);
    paintGraph(painter, picture_->shapes, theme, visibleArea(), lit_, picture_->part.border);
    painter.restore();
  }
  paintFooter(painter, message(), theme.faintInk, theme);
}

void GraphView::paintOverlay(QPainter& painter, const Theme& theme) const {
  if (!picture_) return;
  enterPlane(painter);
  const auto mark = [&](Spot spot, int alpha) {
    QColor colour = theme.accept;
    colour.setAlpha(alpha);
    const GraphShapes& shapes = picture_->shapes;
    painter.strokePath(
        spot.edge ? pathOf(shapes.edges[*spot.edge].curve) : outlineOf(shapes.states[spot.state]),
        QPen(colour, std::max(6.0, 4 / zoom()), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  };
  if (hover_) mark(*hover_, 60);
  if (cursor_ && cursorShown_ && hasFocus()) mark(*cursor_, 130);
}

std::optional<GraphView::Spot> GraphView::spotAt(QPointF pixel) const {
  if (!isUpToDate()) return std::nullopt;
  if (const auto state = picture_->shapes.stateAt(toPlane(pixel), 2 / zoom())) return Spot{*state};
  const auto edge = picture_->shapes.edgeAt(toPlane(pixel), 5 / zoom());
  return edge ? std::optional(Spot{picture_->part.diagram.edges[*edge].source, edge}) : std::nullopt;
}

QString GraphView::describe(Spot spot) const {
  const Diagram& diagram = picture_->part.diagram;
  const auto name = [&](State state) {
    const bool leaf = isLeaf(diagram.states[state]);
    return qt(leaf ? stateLabel(*picture_->source, picture_->part.states[state]) : stateLabel(diagram, state))
        .left(400);
  };
  if (!spot.edge) return name(spot.state);
  return tr("From %1 to %2 on %3")
      .arg(name(spot.state), name(diagram.edges[*spot.edge].target), picture_->shapes.edges[*spot.edge].text);
}

void GraphView::moveCursorTo(Spot spot) {
  cursor_ = spot;
  cursorShown_ = true;
  reveal(spot.edge ? picture_->shapes.edges[*spot.edge].label : picture_->shapes.states[spot.state].box);
  setAccessibleDescription(describe(spot));
  update();
}

void GraphView::activate(Spot spot) {
  const std::shared_ptr<const Picture> picture = picture_;
  if (spot.edge) {
    emit edgeClicked(picture->part.edges[*spot.edge]);
    return;
  }
  const std::size_t state = picture->part.states[spot.state];
  emit stateClicked(state);
  if (isUpToDate() && placeAmong(picture->part.border, spot.state)) startLayout(state);
}

bool GraphView::event(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    hover_.reset();
    update();
  } else if (event->type() == QEvent::ToolTip) {
    const auto& help = static_cast<const QHelpEvent&>(*event);
    const auto spot = spotAt(help.pos());
    const QString text = spot ? describe(*spot) : footerArea().contains(help.pos()) ? message() : QString();
    if (!text.isEmpty()) {
      QToolTip::showText(help.globalPos(), plainToolTip(text), this);
      return true;
    }
  }
  return GraphCanvas::event(event);
}

void GraphView::keyPressEvent(QKeyEvent* event) {
  if (!isUpToDate() || picture_->part.states.empty() || (event->modifiers() & ~Qt::KeypadModifier) != 0) {
    GraphCanvas::keyPressEvent(event);
    return;
  }
  const Diagram& diagram = picture_->part.diagram;
  const auto initial = std::ranges::find(diagram.states, true, &DiagramState::initial);
  const std::size_t first = (initial - diagram.states.begin()) % diagram.states.size();
  const Spot at = cursor_.value_or(Spot{lit_.current.value_or(first)});
  if (const auto direction = arrowDirection(*event)) {
    const auto next = picture_->shapes.stateTowards(picture_->shapes.states[at.state].centre(), *direction);
    moveCursorTo({cursor_ && next ? *next : at.state});
  } else if (event->key() == Qt::Key_Home) {
    moveCursorTo({first});
  } else if (event->key() == Qt::Key_E) {
    std::size_t edge = at.edge ? *at.edge + 1 : 0;
    while (edge < diagram.edges.size() && diagram.edges[edge].source != at.state) ++edge;
    moveCursorTo({at.state, edge < diagram.edges.size() ? std::optional(edge) : std::nullopt});
  } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ||
             event->key() == Qt::Key_Space) {
    moveCursorTo({at.edge ? diagram.edges[*at.edge].target : at.state});
    activate(at);
  } else {
    GraphCanvas::keyPressEvent(event);
  }
}

void GraphView::mousePressEvent(QMouseEvent* event) {
  pressedAt_ = event->button() == Qt::LeftButton ? std::optional(event->position()) : std::nullopt;
  GraphCanvas::mousePressEvent(event);
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
  if (pressedAt_ && lengthOf(event->position() - *pressedAt_) < QApplication::startDragDistance() / 2.0)
    return;
  pressedAt_.reset();
  if (event->buttons() != Qt::NoButton) {
    GraphCanvas::mouseMoveEvent(event);
  } else if (const auto spot = spotAt(event->position()); spot != hover_) {
    hover_ = spot;
    setCursor(spot ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
  }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
  GraphCanvas::mouseReleaseEvent(event);
  const auto spot = std::exchange(pressedAt_, std::nullopt) ? spotAt(event->position()) : std::nullopt;
  if (!spot) return;
  cursor_ = spot;
  cursorShown_ = false;
  activate(*spot);
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (spotAt(event->position())) return;
  if (isFitted()) {
    showCloseUp(toPlane(event->position()));
  } else {
    fit();
  }
}

}  // namespace sadic
