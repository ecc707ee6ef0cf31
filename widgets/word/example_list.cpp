#include "widgets/word/example_list.hpp"

#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "widgets/common/card.hpp"

namespace sadic {

QWidget* exampleList(const QString& title, const QList<TypedExample>& examples,
                     const std::function<void(qsizetype)>& choose) {
  auto* list = new QTreeWidget;
  list->setAccessibleName(title);
  list->setColumnCount(2);
  list->setHeaderHidden(true);
  list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
  list->setRootIsDecorated(false);
  list->setFrameShape(QFrame::NoFrame);
  list->setSelectionMode(QAbstractItemView::NoSelection);
  list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  list->viewport()->setCursor(Qt::PointingHandCursor);
  for (const TypedExample& example : examples) {
    auto* item = new QTreeWidgetItem(list, {{}, example.remark});
    QLabel* text = shortenedLabel(example.text);
    text->setForegroundRole(QPalette::Link);
    text->setContentsMargins(0, 4, 10, 4);
    text->setAttribute(Qt::WA_TransparentForMouseEvents);
    item->setData(0, Qt::AccessibleTextRole, example.text);
    list->setItemWidget(item, 0, text);
  }
  for (const auto signal : {&QTreeWidget::clicked, &QTreeWidget::activated})
    QObject::connect(list, signal, list, [choose](const QModelIndex& index) { choose(index.row()); });

  QLabel* heading = shortenedLabel(title);
  emphasise(*heading);
  auto* whole = new QWidget;
  auto* column = new QVBoxLayout(whole);
  column->setContentsMargins(0, 10, 0, 0);
  column->setSpacing(2);
  column->addWidget(heading);
  column->addWidget(list, 1);
  return whole;
}

}  // namespace sadic
