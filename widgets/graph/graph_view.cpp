#include "widgets/graph/graph_view.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr std::size_t neighbourhoodSize = 24;

bool isTooLargeToShow(const Diagram& diagram) {
  return diagram.states.size() > GraphView::mostStatesShown ||
         diagram.edges.size() > GraphView::mostEdgesShown;
}

std::vector<std::size_t> edgesShownFor(const DiagramPart& part, const std::vector<std::size_t>& edges) {
  std::set<std::size_t> wanted;
  for (const std::size_t edge : edges)
    wanted.insert(part.standIns.contains(edge) ? part.standIns.at(edge) : edge);
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < part.edges.size(); ++i) {
    if (wanted.contains(part.edges[i])) places.push_back(i);
  }
  return places;
}

}  // namespace

GraphView::GraphView(QWidget* parent) : DiagramView(parent) {
  setAccessibleName(tr("Graph"));
  connect(&job_, &JobBase::finished, this, &GraphView::adoptLayout);
  connect(&job_, &JobBase::changed, this, qOverload<>(&QWidget::update));
}

void GraphView::followDiagram() {
  if (diagram()) {
    startLayout(highlight_.current);
  } else {
    job_.stop();
  }
}

void GraphView::setOptions(PictureOptions options) {
  if (std::exchange(options_, options) != options && diagram()) startLayout(highlight_.current);
}

void GraphView::setHighlight(GraphHighlight highlight) {
  if (highlight == highlight_) return;
  const bool samePath = highlight.states == highlight_.states;
  highlight_ = std::move(highlight);
  lightPicture();
  if (!diagram() || !isTooLargeToShow(*diagram())) return;
  const bool showsPath = samePath || lit().states.size() == highlight_.states.size();
  const bool showsCurrent = !highlight_.current || lit().current;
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
  centre_ = isTooLargeToShow(*diagram()) ? centre : std::nullopt;
  job_.start([source = diagram(), seeds, options = options_, ruler = TextRuler(font())](Budget& budget) {
    if (!isTooLargeToShow(*source)) return diagramPicture(source, wholeOf(*source), options, ruler, budget);
    DiagramPart part = neighbourhoodOf(*source, seeds, neighbourhoodSize, budget);
    const std::size_t shown = part.states.size();
    // Without powers, which might hide the centre.
    DiagramPicture picture =
        diagramPicture(source, std::move(part), {options.style, options.leaves}, ruler, budget);
    picture.message = tr("Showing %1 of %2, near %3. Click a dashed state to go on. %4")
                          .arg(shown)
                          .arg(qt(counted(source->states.size(), "state")),
                               seeds.empty() ? tr("the start") : tr("the lit ones"), picture.message)
                          .trimmed();
    return picture;
  });
}

void GraphView::adoptLayout() {
  const std::shared_ptr<const DiagramPicture> before = lastPicture();
  const std::shared_ptr<const DiagramPicture> after = job_.current();
  const bool sameLook = before && after && before->part.diagram == after->part.diagram;
  if (!sameLook) placeCursor(std::nullopt);
  setPicture(after);
  lightPicture();
  if (!sameLook) {
    fit();
    if (const auto centre = after && centre_ ? placeOf(*centre_, {}) : std::nullopt)
      placeCursor(Spot{*centre});
  }
  emit laidOut();
}

void GraphView::lightPicture() {
  if (!isUpToDate()) return;
  GraphHighlight next{{}, edgesShownFor(picture()->part, highlight_.edges)};
  if (highlight_.current) next.current = placeOf(*highlight_.current, next.edges);
  if (highlight_.deadEnd) next.deadEnd = placeOf(*highlight_.deadEnd, next.edges);
  const std::set<std::size_t> shown(picture()->part.states.begin(), picture()->part.states.end());
  for (const std::size_t state : highlight_.states) {
    if (shown.contains(state)) next.states.push_back(placeOf(state, next.edges).value_or(0));
  }
  if (next.current && next.current != lit().current && !isFitted())
    reveal(picture()->shapes.states[*next.current].box);
  setLit(std::move(next));
}

void GraphView::activate(Spot spot) {
  const std::shared_ptr<const DiagramPicture> clicked = picture();
  DiagramView::activate(spot);
  if (!spot.edge && isUpToDate() && clicked->shapes.states[spot.state].dashed)
    startLayout(clicked->part.states[spot.state]);
}

}  // namespace sadic
