#include "app/explorer/slopes/answer_panel.hpp"

#include <QBoxLayout>
#include <QTabBar>
#include <utility>

#include "app/explorer/slopes/copy_buttons.hpp"
#include "core/base/text.hpp"
#include "core/sentences/expression_text.hpp"
#include "core/sentences/slope_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/mathematics/passage_view.hpp"

namespace sadic {
namespace {

enum AnswerTopic : std::uint8_t {
  OneIntercept,
  EveryIntercept,
  SomeIntercept,
  AcceptedArea,
  AcceptedSequences
};

/// A measure is enclosed as tightly as a moment allows.
Passage answerOn(int topic, const std::string& intercept, bool ceiling, const FamilyQuestion& question,
                 Budget& budget) {
  constexpr std::size_t mostIntervals = 1'000'000;
  const Rational precision(1, 10'000);
  if (topic == AcceptedSequences) return sequenceStatement(question, budget).passage;
  const AutomatonQuestion& ofA = question.ofAutomaton();
  if (ofA.automaton().alphabet().size() != 2) throw InputError("Slopes need an automaton over two letters.");
  if (topic == AcceptedArea) {
    const Range area =
        encloseArea(*shadingOf(ofA, WordClass::Sturmian, budget), precision, budget, mostIntervals);
    return {paragraphOf(areaSentence(area, precision))};
  }
  SlopeQuery query = topic == EveryIntercept ? Intercepts::All : Intercepts::Some;
  if (topic == OneIntercept)
    query =
        InterceptLine{parseInterceptLine(intercept, budget), ceiling ? Rounding::Ceiling : Rounding::Floor};
  return slopeStatement(claimOf(query), slopesFor(ofA, query, precision, budget, mostIntervals), precision);
}

}  // namespace

AnswerPanel::AnswerPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      topics_(new QTabBar),
      view_(new PassageView(tr("The answer"))),
      passage_(session, view_) {
  topics_->setObjectName("answerTopics");
  topics_->setAccessibleName(tr("What the answer is about"));
  topics_->setExpanding(false);
  topics_->setDocumentMode(true);
  topics_->setDrawBase(false);
  for (const QString& title :
       {QString(), tr("Every intercept"), tr("Some intercept"), tr("Area"), tr("Sequences")})
    topics_->addTab(title);
  QWidget* copy = copyButtons([this] { return *passage_.current(); });

  auto* row = new QHBoxLayout;
  row->setContentsMargins(0, 0, 2, 0);
  row->addWidget(topics_, 1);
  row->addWidget(copy);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addLayout(row);
  column->addWidget(view_, 1);

  passage_.onResult(this, [this](const auto& passage) { view_->setPassage(*passage); });
  connect(&passage_, &JobBase::changed, this,
          [this, copy] { copy->setEnabled(passage_.current() != nullptr); });
  connect(topics_, &QTabBar::currentChanged, this, &AnswerPanel::ask);
  connect(&session, &Session::documentChanged, this, &AnswerPanel::followWords);
  followWords();
}

void AnswerPanel::followWords() {
  const WordChoice& words = session_.words();
  // Digits name another intercept for each slope.
  const bool hasIntercept =
      words.kind == WordKind::Slope && trimmed(words.digits).empty() && !trimmed(words.intercept).empty();
  const std::string intercept = hasIntercept ? words.intercept : "0";
  const bool ceiling = hasIntercept && words.ceiling;
  const bool isNew = intercept != intercept_ || ceiling != ceiling_;
  intercept_ = intercept;
  ceiling_ = ceiling;
  const QString shown = fontMetrics().elidedText(qt(intercept), Qt::ElideRight, 6 * fontMetrics().height());
  topics_->setTabText(OneIntercept, tr("Intercept %1").arg(QString(shown).replace('&', "&&")));

  const bool isOverSet = words.kind == WordKind::Sequence || session_.diagram().alphabet.size() != 2;
  if (std::exchange(isOverSet_, isOverSet) != isOverSet)
    topics_->setCurrentIndex(isOverSet ? AcceptedSequences : OneIntercept);
  if (isNew && topics_->currentIndex() == OneIntercept) ask();
}

void AnswerPanel::ask() {
  passage_.ask([topic = topics_->currentIndex(), intercept = intercept_, ceiling = ceiling_](
                   const FamilyQuestion& question, Budget& budget) {
    return answerOn(topic, intercept, ceiling, question, budget);
  });
}

}  // namespace sadic
