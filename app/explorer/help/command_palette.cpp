#include "app/explorer/help/command_palette.hpp"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QTreeWidget>
#include <QVBoxLayout>
#include <algorithm>
#include <map>

#include "widgets/common/icons.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

/// So that "buchi" finds "Büchi".
QString foldedForSearch(const QString& text) {
  QString folded = text.normalized(QString::NormalizationForm_KD).toLower();
  folded.removeIf([](QChar character) { return character.isMark(); });
  return folded;
}

/// The lower the better; nothing unless the command has every word of the query.
std::optional<int> rankOfCommand(const PaletteCommand& command, const QString& query) {
  const QString title = foldedForSearch(command.title);
  const QStringList words = query.split(' ', Qt::SkipEmptyParts);
  const auto areAllIn = [&words](const QString& text) {
    return std::ranges::all_of(words, [&text](const QString& word) { return text.contains(word); });
  };
  if (!areAllIn(title + ' ' + foldedForSearch(command.place))) return std::nullopt;
  return title.startsWith(query) ? 0 : title.contains(' ' + query) ? 1 : areAllIn(title) ? 2 : 3;
}

}  // namespace

QList<PaletteCommand> commandsOf(const QMenu& menu, const QString& place) {
  QList<PaletteCommand> commands;
  for (QAction* action : menu.actions()) {
    if (action->isSeparator() || !action->isEnabled() || !action->isVisible()) continue;
    const QString title = action->text().remove('&');
    if (const QMenu* inner = action->menu()) {
      commands += commandsOf(*inner, place + " ▸ " + title);
    } else {
      commands += PaletteCommand{title, place, action->shortcut().toString(QKeySequence::NativeText),
                                 [target = QPointer(action)] {
                                   if (target) target->trigger();
                                 }};
    }
  }
  return commands;
}

CommandPalette::CommandPalette(QList<PaletteCommand> commands, QWidget* parent)
    : QDialog(parent, Qt::Popup),
      commands_(std::move(commands)),
      query_(new QLineEdit),
      list_(new QTreeWidget) {
  setAttribute(Qt::WA_DeleteOnClose);
  setAccessibleName(tr("Find a command"));
  query_->setPlaceholderText(tr("Find an action, a view, an example, a lesson or a term"));
  query_->setAccessibleName(query_->placeholderText());
  query_->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
  query_->setTextMargins(0, 4, 0, 4);
  list_->setAccessibleName(tr("Commands"));
  list_->setColumnCount(3);
  list_->setHeaderHidden(true);
  list_->setRootIsDecorated(false);
  list_->setUniformRowHeights(true);
  list_->setFrameShape(QFrame::NoFrame);
  list_->setFocusPolicy(Qt::NoFocus);
  const int unit = fontMetrics().height();
  list_->header()->setStretchLastSection(false);
  list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  list_->setColumnWidth(1, 13 * unit);
  list_->setColumnWidth(2, 6 * unit);
  auto* frame = new QFrame;
  frame->setFrameShape(QFrame::Box);
  frame->setBackgroundRole(QPalette::Base);
  frame->setForegroundRole(QPalette::PlaceholderText);
  frame->setAutoFillBackground(true);
  auto* column = new QVBoxLayout(frame);
  column->addWidget(query_);
  column->addWidget(list_);
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins({});
  whole->addWidget(frame);
  resize(QSize(44 * unit, 24 * unit).boundedTo(parent->size() * 0.9));
  move(parent->mapToGlobal(QPoint((parent->width() - width()) / 2, 3 * unit)));

  connect(query_, &QLineEdit::textChanged, this, &CommandPalette::filter);
  connect(list_, &QTreeWidget::itemClicked, this, &CommandPalette::runChosen);
  filter();
  query_->setFocus();
}

void CommandPalette::filter() {
  const QString query = foldedForSearch(query_->text()).simplified();
  std::multimap<int, qsizetype> ranked;
  for (qsizetype i = 0; i < commands_.size(); ++i) {
    if (const std::optional<int> rank = rankOfCommand(commands_[i], query)) ranked.emplace(*rank, i);
  }
  list_->clear();
  for (const auto& [rank, index] : ranked) {
    const PaletteCommand& command = commands_[index];
    auto* item = new QTreeWidgetItem(list_, {command.title, command.place, command.keys});
    item->setData(0, Qt::UserRole, index);
    item->setSizeHint(0, {0, fontMetrics().height() + 10});
    for (const int column : {1, 2}) item->setForeground(column, themeOf(palette()).faintInk);
  }
  if (ranked.empty()) return list_->addTopLevelItem(new QTreeWidgetItem({tr("Nothing was found.")}));
  list_->setCurrentItem(list_->topLevelItem(0));
}

void CommandPalette::runChosen() {
  const QTreeWidgetItem* item = list_->currentItem();
  if (item == nullptr || !item->data(0, Qt::UserRole).isValid()) return;
  // The command must find the focus back in the window.
  QMetaObject::invokeMethod(parent(), commands_[item->data(0, Qt::UserRole).toInt()].run,
                            Qt::QueuedConnection);
  close();
}

void CommandPalette::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  if (key == Qt::Key_Return || key == Qt::Key_Enter) return runChosen();
  if (key != Qt::Key_Up && key != Qt::Key_Down) return QDialog::keyPressEvent(event);
  const int row = list_->currentIndex().row() + (key == Qt::Key_Up ? -1 : 1);
  list_->setCurrentItem(list_->topLevelItem(std::clamp(row, 0, list_->topLevelItemCount() - 1)));
}

}  // namespace sadic
