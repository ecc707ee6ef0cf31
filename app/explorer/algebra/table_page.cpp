#include "app/explorer/algebra/table_page.hpp"

#include <QBoxLayout>
#include <QLabel>

#include "widgets/common/text.hpp"

namespace sadic {

TablePage::TablePage(Session& session, const QString& name, QWidget* parent)
    : QWidget(parent),
      view_(new LazyTableView(name)),
      caption_(plainLabel()),
      row_(new QHBoxLayout),
      content_(session, view_) {
  setObjectName(name);
  caption_->setObjectName("caption");
  row_->setContentsMargins(6, 2, 2, 2);
  row_->setSpacing(6);
  row_->addWidget(caption_, 1);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(view_, 1);
  column->addLayout(row_);

  connect(&content_, &JobBase::changed, this, [this] {
    if (content_.isStale()) caption_->clear();
  });
  content_.onResult(this, [this](const auto& content) {
    view_->setTable(content->table);
    caption_->setText(content->caption);
  });
}

void TablePage::addControl(QWidget* control) { row_->addWidget(control); }

}  // namespace sadic
