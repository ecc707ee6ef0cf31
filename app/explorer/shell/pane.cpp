#include "app/explorer/shell/pane.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>
#include <algorithm>
#include <utility>

#include "widgets/common/font_follower.hpp"
#include "widgets/common/icons.hpp"
#include "widgets/common/style.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// Asks for the room of the page in front, not for that of the largest.
class FrontPageStack : public QStackedWidget {
 public:
  QSize minimumSizeHint() const override {
    return {0, count() > 0 ? currentWidget()->minimumSizeHint().height() : 0};
  }
};

qsizetype rankOfView(const QString& name) {
  return std::ranges::find(viewPlaces(), name, &ViewPlace::name) - viewPlaces().begin();
}

}  // namespace

Pane::Pane(const PanePlan& plan)
    : isDetails_(plan.region == Region::Words),
      tabs_(new QTabBar),
      subjectLabel_(shortenedLabel()),
      button_(isDetails_ ? iconButton("close", tr("Close the details (F4)"))
                         : iconButton("enlarge", tr("Enlarge or restore: %1 (Ctrl+M)").arg(plan.title))),
      pages_(new FrontPageStack),
      reason_(plainLabel()),
      remedy_(new QPushButton),
      offer_(makeOffer()) {
  setAccessibleName(plan.title);
  QLabel* title = shortenedLabel(plan.title);
  emphasise(*title);
  tabs_->setAccessibleName(tr("Views: %1").arg(plan.title));
  tabs_->setDrawBase(false);
  tabs_->setExpanding(false);
  // Or panes side by side, one with tabs and one without, would have their titles at different heights.
  followFont(subjectLabel_,
             [this](const QFontMetrics& metrics) { subjectLabel_->setMinimumHeight(metrics.height() + 12); });
  subjectLabel_->setObjectName("subject");
  subjectLabel_->setForegroundRole(QPalette::PlaceholderText);
  subjectLabel_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  auto* header = new QHBoxLayout;
  header->setContentsMargins(8, 0, 0, 0);
  header->setSpacing(8);
  header->addWidget(title);
  header->addWidget(tabs_);
  header->addWidget(subjectLabel_, 1);
  header->addWidget(button_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(3, 3, 3, 3);
  column->setSpacing(1);
  column->addLayout(header);
  column->addWidget(pages_, 1);
  pages_->addWidget(offer_);

  connect(button_, &QToolButton::clicked, this, &Pane::buttonClicked);
  connect(tabs_, &QTabBar::currentChanged, this,
          [this](int index) { bringToFront(tabs_->tabData(index).toString()); });
}

QWidget* Pane::makeOffer() {
  reason_->setAlignment(Qt::AlignCenter);
  remedy_->setObjectName("remedy");
  makePrimary(*remedy_);
  connect(remedy_, &QPushButton::clicked, this, [this] {
    // A copy, since the edit replaces the obstacle.
    if (const std::optional<Obstacle> obstacle = views_[indexOf(frontName_)].obstacle) obstacle->apply();
  });
  auto* offer = new QWidget;
  auto* column = new QVBoxLayout(offer);
  column->addStretch();
  column->addWidget(reason_);
  column->addWidget(remedy_, 0, Qt::AlignHCenter);
  column->addStretch();
  return offer;
}

void Pane::add(const ViewPlace& place, const QString& title, QWidget* panel) {
  const auto later = std::ranges::find_if(
      views_, [&](const View& view) { return rankOfView(view.place.name) > rankOfView(place.name); });
  views_.insert(later - views_.begin(), View{place, title, panel, std::nullopt});
  pages_->addWidget(panel);
  refresh();
}

qsizetype Pane::indexOf(const QString& name) const { return names().indexOf(name); }

QStringList Pane::names() const {
  QStringList all;
  for (const View& view : views_) all += view.place.name;
  return all;
}

QStringList Pane::offeredNames() const {
  QStringList offered;
  for (const View& view : views_) {
    if (!view.obstacle) offered += view.place.name;
  }
  return offered;
}

QString Pane::titleOf(const QString& name) const { return views_[indexOf(name)].title; }

const ViewPlace* Pane::front() const {
  return views_.isEmpty() ? nullptr : &views_[indexOf(frontName_)].place;
}

void Pane::bringToFront(const QString& name) {
  wanted_ = name;
  insists_ = !offeredNames().contains(name);
  refresh();
}

void Pane::follow(Session& session, const WordForms& forms) {
  for (View& view : views_) view.obstacle = obstacleTo(view.place.need, forms, session);
  refresh();
}

void Pane::setSubject(const QString& subject) {
  subject_ = subject;
  refresh();
}

void Pane::setEnlarged(bool isEnlarged) {
  if (!isDetails_) button_->setIcon(iconNamed(isEnlarged ? "restore" : "enlarge"));
}

void Pane::refresh() {
  if (views_.isEmpty()) return;
  QStringList listed = offeredNames();
  if (listed.contains(wanted_) || indexOf(wanted_) < 0) insists_ = false;
  const QString name = insists_ || listed.contains(wanted_) ? wanted_ : listed.value(0, names().first());
  if (!listed.contains(name)) listed += name;

  const QSignalBlocker blocker(tabs_);
  QStringList present;
  for (int i = 0; i < tabs_->count(); ++i) present += tabs_->tabData(i).toString();
  if (present != listed) {
    while (tabs_->count() > 0) tabs_->removeTab(0);
    for (const QString& each : listed) tabs_->setTabData(tabs_->addTab(titleOf(each)), each);
  }
  tabs_->setCurrentIndex(static_cast<int>(listed.indexOf(name)));
  tabs_->setVisible(views_.size() > 1 && !isDetails_);

  const View& view = views_[indexOf(name)];
  subjectLabel_->setText(view.place.subject.isEmpty() ? subject_ : view.place.subject);
  if (view.obstacle) {
    reason_->setText(view.obstacle->reason);
    remedy_->setText(view.obstacle->remedy);
  }
  pages_->setCurrentWidget(view.obstacle ? offer_ : view.panel);
  if (std::exchange(frontName_, name) != name) emit frontChanged(name);
}

void Pane::takeFocus() {
  const auto area = [](const QWidget* widget) { return widget->width() * widget->height(); };
  QWidget* best = nullptr;
  for (QWidget* widget : pages_->findChildren<QWidget*>()) {
    if ((widget->focusPolicy() & Qt::TabFocus) == 0 || !widget->isVisible() || !widget->isEnabled()) continue;
    if (best == nullptr || area(widget) > area(best)) best = widget;
  }
  (best != nullptr ? best : button_)->setFocus(Qt::OtherFocusReason);
}

}  // namespace sadic
