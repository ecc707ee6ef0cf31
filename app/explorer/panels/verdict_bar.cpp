#include "app/explorer/panels/verdict_bar.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

#include "core/sentences/answer_text.hpp"
#include "widgets/common/failure_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {

VerdictBar::VerdictBar(Session& session, QWidget* question)
    : session_(session),
      reasonText_(session),
      badge_(new Card),
      explanation_(new QWidget),
      verdict_(plainLabel()),
      reason_(plainLabel()),
      wayOn_(new WayOnButton(session)),
      useDrawing_(new QPushButton(tr("Use the drawing instead"))) {
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  verdict_->setObjectName("verdict");
  verdict_->setWordWrap(false);
  verdict_->setAlignment(Qt::AlignCenter);
  reason_->setObjectName("reason");
  useDrawing_->setObjectName("useDrawing");
  useDrawing_->setToolTip(tr("Set the formula aside, and ask about the automaton that is drawn"));

  auto* inBadge = new QHBoxLayout(badge_);
  inBadge->setContentsMargins(10, 0, 10, 0);
  inBadge->addWidget(verdict_);
  auto* line = new QHBoxLayout;
  line->setSpacing(12);
  line->addWidget(question);
  line->addWidget(badge_);
  line->addStretch();
  auto* row = new QHBoxLayout(explanation_);
  row->setContentsMargins({});
  row->addWidget(reason_, 1);
  row->addWidget(wayOn_);
  row->addWidget(useDrawing_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(11, 7, 7, 6);
  column->setSpacing(4);
  column->addLayout(line);
  column->addWidget(explanation_);

  connect(useDrawing_, &QPushButton::clicked, this,
          [&session] { session.editDiagram(session.diagram(), tr("use the drawing")); });
  connect(&session.answer(), &JobBase::changed, this, &VerdictBar::refresh);
  connect(&reasonText_, &JobBase::finished, this, &VerdictBar::refresh);
  reasonText_.repeatAfter(session.derivation());
  reasonText_.ask(reasonBesideB);
  refresh();
}

void VerdictBar::setQuiet(bool isQuiet) {
  isQuiet_ = isQuiet;
  refresh();
}

void VerdictBar::setWanted(bool isWanted) {
  badge_->setVisible(isWanted);
  explanation_->setVisible(isWanted);
}

void VerdictBar::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) refresh();
}

void VerdictBar::refresh() {
  const Query<Answer>& query = session_.answer();
  const std::shared_ptr<const Answer> answer = query.current();
  if (query.isAboutToFinish() && !verdict_->text().isEmpty()) return;
  QColor Theme::* fill = &Theme::openFill;
  if (answer != nullptr) {
    const bool accepted = answer->verdict == Verdict::Accept;
    fill = accepted ? &Theme::acceptFill : &Theme::rejectFill;
    verdict_->setText(isQuiet_
                          ? (accepted ? tr("This one word is accepted.") : tr("This one word is rejected."))
                      : accepted ? tr("✓ Accepted")
                                 : tr("✗ Rejected"));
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

  badge_->setFill(isQuiet_ ? nullptr : fill);
  QFont large = font();
  large.setBold(true);
  large.setPointSizeF(large.pointSizeF() * 1.3);
  verdict_->setFont(isQuiet_ ? font() : large);
  verdict_->setMinimumSize(QFontMetrics(large).horizontalAdvance(tr("✓ Accepted")) + 6,
                           QFontMetrics(large).height() + 10);
}

}  // namespace sadic
