#include "app/explorer/panel_layout.hpp"

#include <QSettings>
#include <QSplitter>
#include <QVBoxLayout>
#include <algorithm>

#include <array>
#include "app/explorer/shell/pane.hpp"
#include "widgets/common/font_follower.hpp"

namespace sadic {
namespace {

constexpr int gapBetweenPanes = 6;
/// The panes along the bottom, which are as tall as their letters.
constexpr std::array strips{Region::Strip, Region::Witness};

QString shownPartsOf(const QSplitter& splitter) {
  QStringList names;
  for (int i = 0; i < splitter.count(); ++i) {
    if (!splitter.widget(i)->isHidden()) names += splitter.widget(i)->accessibleName();
  }
  return names.join(',');
}

}  // namespace

PanelLayout::PanelLayout(QWidget* parent)
    : QWidget(parent),
      middle_(new QWidget),
      workspace_(&workspacePlans().first()),
      regions_(workspace_->regions) {
  QWidgetList topRow;
  for (const PanePlan& plan : panePlans()) {
    auto* added = new Pane(plan);
    const Region region = plan.region;
    panes_ += added;
    if (plan.share > 0) topRow += added;
    // No panel may force the window to be larger than a small screen.
    if (std::ranges::count(strips, region) == 0) added->setMinimumSize(220, 140);
    connect(added, &Pane::frontChanged, this,
            [this, region](const QString& name) { emit frontPanelChanged(region, name); });
    connect(added, &Pane::buttonClicked, this, [this, region] {
      region == Region::Words ? setDetailsShown(false)
                              : enlarge(enlarged_ ? std::nullopt : std::optional(region));
    });
  }
  top_ = makeSplitter(Qt::Horizontal, topRow);
  rows_ = makeSplitter(Qt::Vertical, {top_, &pane(Region::Slopes)});
  auto* column = new QVBoxLayout(middle_);
  column->setContentsMargins({});
  column->setSpacing(gapBetweenPanes);
  column->addWidget(rows_, 1);
  for (const Region strip : strips) {
    pane(strip).setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->addWidget(&pane(strip));
  }
  columns_ = makeSplitter(Qt::Horizontal, {&pane(Region::Words), middle_});
  columns_->setStretchFactor(1, 1);
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins({});
  whole->addWidget(columns_);
  followFont(this, [this](const QFontMetrics&) {
    QMetaObject::invokeMethod(this, &PanelLayout::shareRoom, Qt::QueuedConnection);
  });
}

QSplitter* PanelLayout::makeSplitter(Qt::Orientation orientation, const QWidgetList& parts) {
  auto* splitter = new QSplitter(orientation);
  for (QWidget* part : parts) splitter->addWidget(part);
  splitter->setChildrenCollapsible(false);
  splitter->setHandleWidth(gapBetweenPanes);
  connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] {
    const QList<int> sizes = splitter->sizes();
    draggedSizes_[shownPartsOf(*splitter)] = QVariantList(sizes.begin(), sizes.end());
  });
  return splitter;
}

void PanelLayout::add(Region region, const QString& name, const QString& title, QWidget* panel) {
  panel->setObjectName(name);
  if (panel->accessibleName().isEmpty()) panel->setAccessibleName(QString(title).remove('&'));
  const auto known = std::ranges::find(viewPlaces(), name, &ViewPlace::name);
  const ViewPlace place = known != viewPlaces().end() ? *known : ViewPlace{name, region, "tour.md"};
  pane(place.region).add(place, title, panel);
  arrange();
}

void PanelLayout::addSidePane(QWidget* side) { columns_->addWidget(side); }

QStringList PanelLayout::panelNames() const {
  QStringList names;
  for (const Pane* each : panes_) names += each->names();
  return names;
}

QString PanelLayout::frontPanel(Region region) const {
  const ViewPlace* front = pane(region).front();
  return front != nullptr ? front->name : QString();
}

std::optional<Region> PanelLayout::regionOf(const QString& name) const {
  for (const PanePlan& plan : panePlans()) {
    if (pane(plan.region).names().contains(name)) return plan.region;
  }
  return std::nullopt;
}

std::optional<Region> PanelLayout::focusedRegion() const {
  for (const Region region : shownRegions()) {
    if (pane(region).isAncestorOf(window()->focusWidget())) return region;
  }
  return std::nullopt;
}

Region PanelLayout::currentRegion() const {
  const Region main = regions_.contains(workspace_->mainRegion) ? workspace_->mainRegion : regions_.last();
  return enlarged_.value_or(focusedRegion().value_or(main));
}

bool PanelLayout::bringToFront(const QString& name) {
  const std::optional<Region> region = regionOf(name);
  if (!region) return false;
  pane(*region).bringToFront(name);
  if (region == Region::Words) {
    setDetailsShown(true);
    return true;
  }
  const bool wasEnlarged = enlarged_.has_value();
  if (!regions_.contains(*region)) showWorkspace(*workspaceFor(*region));
  if (wasEnlarged) enlarge(region);
  return true;
}

QList<const WorkspacePlan*> PanelLayout::offeredWorkspaces() const {
  QList<const WorkspacePlan*> offered;
  for (const WorkspacePlan& plan : workspacePlans()) {
    if (pane(plan.mainRegion).front() != nullptr) offered += &plan;
  }
  return offered;
}

void PanelLayout::showWorkspace(const WorkspacePlan& workspace) {
  workspace_ = &workspace;
  regions_ = workspace.regions;
  enlarged_.reset();
  arrange();
}

void PanelLayout::showRegions(const QList<Region>& regions) {
  workspace_ = &workspacePlans().first();
  for (const Region region : regions) {
    const WorkspacePlan* plan = workspaceFor(region);
    if (plan != nullptr && plan != &workspacePlans().first()) workspace_ = plan;
  }
  regions_ = regions.isEmpty() ? workspace_->regions : regions;
  enlarged_.reset();
  arrange();
}

QList<Region> PanelLayout::shownRegions() const {
  QList<Region> shown;
  for (const PanePlan& plan : panePlans()) {
    const bool isWanted = plan.region == Region::Words ? showsDetails_
                          : enlarged_                  ? enlarged_ == plan.region
                                                       : regions_.contains(plan.region);
    if (isWanted && pane(plan.region).front() != nullptr) shown += plan.region;
  }
  return shown;
}

void PanelLayout::setDetailsShown(bool isShown) {
  if (isShown == showsDetails_) return;
  showsDetails_ = isShown;
  arrange();
}

void PanelLayout::enlarge(std::optional<Region> region) {
  if (region == enlarged_ || region == Region::Words) return;
  enlarged_ = region;
  arrange();
}

void PanelLayout::arrange() {
  const QList<Region> shown = shownRegions();
  bool hasTop = false;
  for (const PanePlan& plan : panePlans()) {
    pane(plan.region).setVisible(shown.contains(plan.region));
    pane(plan.region).setEnlarged(enlarged_.has_value());
    hasTop = hasTop || (plan.share > 0 && shown.contains(plan.region));
  }
  top_->setVisible(hasTop);
  rows_->setVisible(hasTop || shown.contains(Region::Slopes));
  // Until the window is shown, a splitter would go on asking for the room of its hidden parts.
  for (QSplitter* splitter : {top_, rows_, columns_}) splitter->refresh();
  shareRoom();
  emit rearranged();
}

void PanelLayout::shareRoom() {
  const auto share = [this](QSplitter& splitter, QList<int> sizes) {
    const QVariantList dragged = draggedSizes_.value(shownPartsOf(splitter)).toList();
    for (qsizetype i = 0; i < std::min(sizes.size(), dragged.size()); ++i) sizes[i] = dragged[i].toInt();
    splitter.setSizes(sizes);
  };
  QList<int> shares;
  for (const PanePlan& plan : panePlans()) {
    if (plan.share > 0) shares += 100 * plan.share;
  }
  const int side = std::min(24 * fontMetrics().height(), width() * 31 / 100);
  QList<int> columns{showsDetails_ ? side : 0, 0};
  if (columns_->count() > 2) columns += columns_->widget(2)->isHidden() ? 0 : side;
  columns[1] = width() - columns[0] - columns.value(2);
  share(*columns_, columns);
  share(*rows_, {4400, 5600});
  share(*top_, shares);
}

void PanelLayout::resizeEvent(QResizeEvent* /*event*/) { shareRoom(); }

void PanelLayout::save(QSettings& settings) const {
  QStringList fronts;
  for (const PanePlan& plan : panePlans()) {
    if (plan.region != Region::Words) fronts += frontPanel(plan.region);
  }
  settings.setValue("layout/fronts", fronts);
  settings.setValue("layout/sizes", draggedSizes_);
  settings.setValue("layout/details", showsDetails_);
}

void PanelLayout::restore(const QSettings& settings) {
  for (const QString& name : settings.value("layout/fronts").toStringList()) {
    const std::optional<Region> region = regionOf(name);
    if (region && region != Region::Words && pane(*region).offeredNames().contains(name))
      pane(*region).bringToFront(name);
  }
  draggedSizes_ = settings.value("layout/sizes").toMap();
  showsDetails_ = settings.value("layout/details").toBool();
  arrange();
}

}  // namespace sadic
