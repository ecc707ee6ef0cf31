#include "app/explorer/theorems/automaton_page.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "app/explorer/editor/diagram_export.hpp"
#include "app/explorer/veil.hpp"
#include "core/base/text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {

AutomatonPage::AutomatonPage(const QString& fileName, const QString& accessibleName)
    : view_(new GraphView), caption_(plainLabel()) {
  view_->setAccessibleName(accessibleName);
  caption_->setForegroundRole(QPalette::PlaceholderText);
  auto* button = new QToolButton;
  button->setText(tr("Export…"));
  button->setAccessibleName(tr("Save this automaton as a picture, as TikZ or as HOA"));
  button->setToolTip(button->accessibleName());
  connect(button, &QToolButton::clicked, this, [this, fileName] {
    if (forHoa_ && !isVeiled(view_)) exportView(*view_, fileName, forHoa_);
  });
  auto* row = new QHBoxLayout;
  row->setContentsMargins(6, 2, 2, 2);
  row->addWidget(caption_, 1);
  row->addWidget(button);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(view_, 1);
  column->addLayout(row);
}

void AutomatonPage::setDiagram(const std::shared_ptr<const Diagram>& shown,
                               std::shared_ptr<const Diagram> forHoa, const QString& caption) {
  forHoa_ = std::move(forHoa);
  view_->setDiagram(shown);
  caption_->setText(shown ? tr("%1: %2.").arg(caption, qt(counted(shown->states.size(), "state")))
                          : QString());
}

}  // namespace sadic
