#include "app/explorer/panels/notice_bar.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "widgets/common/text.hpp"

namespace sadic {

NoticeBar::NoticeBar(QWidget* parent) : Card(parent), label_(plainLabel()) {
  setFill(&Theme::noteFill);
  label_->setObjectName("notice");
  QToolButton* dismiss = iconButton("close", tr("Dismiss"));
  connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(12, 5, 4, 5);
  row->addWidget(label_, 1);
  row->addWidget(dismiss);
  hide();
}

void NoticeBar::showText(const QString& text) {
  label_->setText(text);
  show();
}

}  // namespace sadic
