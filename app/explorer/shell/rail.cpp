#include "app/explorer/shell/rail.hpp"

#include <QAction>
#include <QToolButton>
#include <QVBoxLayout>

#include "widgets/common/font_follower.hpp"

namespace sadic {

QWidget* makeRail(const QList<QAction*>& top, const QList<QAction*>& bottom) {
  auto* rail = new QWidget;
  rail->setObjectName("rail");
  rail->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
  auto* column = new QVBoxLayout(rail);
  column->setContentsMargins({});
  column->setSpacing(2);
  const auto addButtons = [column](const QList<QAction*>& actions) {
    for (QAction* action : actions) {
      auto* button = new QToolButton;
      button->setDefaultAction(action);
      button->setAutoRaise(true);
      button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
      button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
      followFont(button, [button](const QFontMetrics& metrics) {
        button->setIconSize(QSize(1, 1) * (1.7 * metrics.height()));
      });
      column->addWidget(button);
    }
  };
  addButtons(top);
  column->addStretch();
  addButtons(bottom);
  return rail;
}

}  // namespace sadic
