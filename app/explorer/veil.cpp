#include "app/explorer/veil.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>

#include "app/explorer/query.hpp"
#include "app/explorer/way_on_button.hpp"
#include "widgets/common/failure_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

Veil* veilOf(const QWidget* view) { return view->findChild<Veil*>({}, Qt::FindDirectChildrenOnly); }

}  // namespace

Veil& Veil::over(QWidget* view, Session& session) {
  Veil* veil = veilOf(view);
  return veil != nullptr ? *veil : *new Veil(view, session);
}

Veil::Veil(QWidget* view, Session& session)
    : QWidget(view), notice_(new QWidget(view)), label_(plainLabel()), button_(new WayOnButton(session)) {
  setAttribute(Qt::WA_TransparentForMouseEvents);
  label_->setObjectName("cover");
  label_->setAlignment(Qt::AlignCenter);
  notice_->setObjectName("veilNotice");
  notice_->setAutoFillBackground(true);
  notice_->setBackgroundRole(QPalette::Base);
  auto* column = new QVBoxLayout(notice_);
  column->setContentsMargins(12, 4, 12, 4);
  column->setSpacing(8);
  column->addStretch();
  column->addWidget(label_);
  column->addWidget(button_, 0, Qt::AlignHCenter);
  column->addStretch();
  hide();
  notice_->hide();
  view->installEventFilter(this);
}

void Veil::watch(QueryBase& query) {
  queries_.append(&query);
  refresh();
}

void Veil::refresh() {
  const QueryBase* stale = nullptr;
  for (const QPointer<QueryBase>& query : std::as_const(queries_)) {
    if (query == nullptr || !query->hasWork() || !query->isStale()) continue;
    if (stale == nullptr || (query->failure() && !stale->failure())) stale = query;
  }
  if (stale == nullptr && isHidden()) return;
  // Bad input in a field is explained there and beside the verdict, and need not be repeated in every view.
  hidesView_ = stale != nullptr && stale->failure() && stale->failure()->place.source.empty();
  label_->setText(stale == nullptr            ? QString()
                  : hidesView_                ? sentenceOf(*stale->failure())
                  : stale->wasStoppedByUser() ? tr("Stopped.")
                                              : stale->progress());
  button_->offerFor(stale);
  setVisible(stale != nullptr);
  notice_->setVisible(!label_->text().isEmpty());
  place();
  raise();
  notice_->raise();
}

void Veil::place() {
  setGeometry(parentWidget()->rect());
  QRect box(
      QPoint(),
      QSize(30 * fontMetrics().averageCharWidth(), 0).expandedTo(notice_->sizeHint()).boundedTo(size()));
  box.moveCenter(rect().center());
  notice_->setGeometry(hidesView_ ? rect() : box);
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize && !isHidden()) place();
  return false;
}

void Veil::paintEvent(QPaintEvent* /*event*/) {
  QColor colour = themeOf(palette()).background;
  colour.setAlpha(175);
  QPainter(this).fillRect(rect(), colour);
}

bool isVeiled(const QWidget* widget) {
  for (; widget != nullptr; widget = widget->parentWidget()) {
    const Veil* veil = veilOf(widget);
    if (veil != nullptr && !veil->isHidden()) return true;
  }
  return false;
}

}  // namespace sadic
