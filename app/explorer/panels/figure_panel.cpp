#include "app/explorer/panels/figure_panel.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <utility>

#include <algorithm>
#include "app/explorer/panels/figure_export.hpp"
#include "app/explorer/veil.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

class DeferredRefresh : public QObject {
 public:
  DeferredRefresh(QWidget* widget, std::function<void()> refresh)
      : QObject(widget), widget_(widget), refresh_(std::move(refresh)) {
    widget->installEventFilter(this);
  }

  void request() {
    pending_ = !widget_->isVisible();
    if (!pending_) refresh_();
  }

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() == QEvent::Show && std::exchange(pending_, false)) refresh_();
    return false;
  }

 private:
  QWidget* widget_;
  std::function<void()> refresh_;
  bool pending_ = true;
};

}  // namespace

FigurePanel::FigurePanel(const QString& caption, QWidget* content, QWidget* parent)
    : QWidget(parent), label_(plainLabel()), row_(new QHBoxLayout) {
  label_->setObjectName("caption");
  label_->setForegroundRole(QPalette::PlaceholderText);
  followFont(label_, [this](const QFontMetrics&) { limitCaption(); });
  setCaption(caption);
  auto* button = new QToolButton;
  button->setText(tr("Export…"));
  button->setAccessibleName(tr("Export this picture"));
  button->setToolTip(tr("Save this picture as SVG, PDF or PNG"));
  connect(button, &QToolButton::clicked, this, [this, button] {
    QMenu choice;
    for (FigureView* figure : figures()) {
      if (!figure->isVisible() || isVeiled(figure)) continue;
      choice.addAction(figure->accessibleName(), figure, [figure] { exportFigure(*figure); });
    }
    if (choice.actions().size() == 1) {
      choice.actions().front()->trigger();
    } else if (!choice.isEmpty()) {
      choice.exec(button->mapToGlobal(button->rect().bottomLeft()));
    }
  });
  row_->setContentsMargins(6, 2, 2, 2);
  row_->setSpacing(6);
  row_->addWidget(label_, 1);
  row_->addWidget(button);
  auto* column = new QGridLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(content, 0, 0);
  column->addLayout(row_, 1, 0);
  column->setRowStretch(0, 1);
}

void FigurePanel::setCaption(const QString& caption) {
  label_->setText(caption);
  label_->setToolTip(caption.isEmpty() ? QString() : plainToolTip(caption));
}

void FigurePanel::addControl(QWidget* control) { row_->insertWidget(row_->count() - 1, control); }

void FigurePanel::resizeEvent(QResizeEvent* /*event*/) { limitCaption(); }

/// A row of controls can squeeze the caption into a tall column that would crowd out the picture.
void FigurePanel::limitCaption() {
  const int line = label_->fontMetrics().lineSpacing();
  label_->setMaximumHeight(std::clamp(height() / (7 * line), 2, 4) * line + 2);
}

QList<FigureView*> FigurePanel::figures() const { return findChildren<FigureView*>(); }

std::function<void()> whenVisible(QWidget* widget, std::function<void()> refresh) {
  return [deferred = new DeferredRefresh(widget, std::move(refresh))] { deferred->request(); };
}

}  // namespace sadic
