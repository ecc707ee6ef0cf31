#include "app/explorer/panels/verdict_bar.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>

#include "core/sentences/answer_text.hpp"
#include "widgets/common/failure_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {

VerdictBar::VerdictBar(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      reasonText_(session),
      verdict_(plainLabel()),
      reason_(plainLabel()),
      wayOn_(new WayOnButton(session)),
      useDrawing_(new QPushButton(tr("Use the drawing instead"))) {
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  verdict_->setObjectName("verdict");
  verdict_->setWordWrap(false);
  verdict_->setAlignment(Qt::AlignCenter);
  verdict_->setAutoFillBackground(true);
  verdict_->setContentsMargins(12, 4, 12, 4);
  reason_->setObjectName("reason");
  useDrawing_->setObjectName("useDrawing");
  useDrawing_->setToolTip(tr("Set the formula aside, and ask about the automaton that is drawn"));

  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 1, 0, 0);
  row->setSpacing(10);
  row->addWidget(verdict_);
  row->addWidget(reason_, 1);
  row->addWidget(wayOn_);
  row->addWidget(useDrawing_);

  connect(useDrawing_, &QPushButton::clicked, this,
          [&session] { session.editDiagram(session.diagram(), tr("use the drawing")); });
  connect(&session.answer(), &JobBase::changed, this, &VerdictBar::refresh);
  connect(&reasonText_, &JobBase::finished, this, &VerdictBar::refresh);
  reasonText_.repeatAfter(session.derivation());
  reasonText_.ask(reasonBesideB);
  refresh();
}

void VerdictBar::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) refresh();
}

void VerdictBar::refresh() {
  const Theme theme = themeOf(palette());
  const Query<Answer>& query = session_.answer();
  const std::shared_ptr<const Answer> answer = query.current();
  if (query.isAboutToFinish() && !verdict_->text().isEmpty()) return;
  QColor fill = theme.openFill;
  if (answer != nullptr) {
    const bool accepted = answer->verdict == Verdict::Accept;
    fill = accepted ? theme.acceptFill : theme.rejectFill;
    verdict_->setText(accepted ? tr("✓ Accepted") : tr("✗ Rejected"));
    const std::shared_ptr<const std::string> reason = reasonText_.current();
    reason_->setText(qt(reason != nullptr ? *reason : reasonFor(*answer, PowerStyle::Raised)));
  } else {
    verdict_->setText(tr("No verdict"));
    reason_->setText(query.failure()            ? sentenceOf(*query.failure())
                     : query.wasStoppedByUser() ? tr("Stopped.")
                                                : query.progress());
  }
  wayOn_->offerFor(&query);
  useDrawing_->setVisible(query.failure() && session_.document().formula.isPending);

  QPalette colours = palette();
  colours.setColor(QPalette::Window, fill);
  colours.setColor(QPalette::WindowText, theme.ink);
  verdict_->setPalette(colours);
  QFont large = font();
  large.setBold(true);
  large.setPointSizeF(large.pointSizeF() * 1.25);
  verdict_->setFont(large);
  verdict_->setMinimumWidth(QFontMetrics(large).horizontalAdvance(tr("✓ Accepted")) + 30);
}

}  // namespace sadic
