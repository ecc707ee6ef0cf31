#include "app/explorer/query.hpp"

#include <QEvent>

#include "app/explorer/session.hpp"
#include "app/explorer/veil.hpp"

namespace sadic {

QueryBase::QueryBase(Session& session, Part part, QWidget* view)
    : session_(session), part_(part), limits_([] { return Limits(); }), isPaced_(part == Part::Whole) {
  connect(&session, &Session::questionChanged, this, &QueryBase::followQuestion);
  connect(&session, &Session::stopRequested, this, [this] {
    wasStopped_ = wasStopped_ || isRunning();
    stop();
  });
  connect(&session, &Session::retryRequested, this, [this] {
    const bool isUnanswered = wasStopped_ || (failure() && failure()->isLimit);
    if (isUnanswered && (follows_ || asked_ == subject())) restart();
  });
  connect(this, &JobBase::changed, this, &QueryBase::refreshVeils);
  if (view == nullptr) return;
  showIn(view);
  runWhileVisible(view);
}

QueryBase::~QueryBase() = default;

void QueryBase::showIn(QWidget* view) {
  veils_.append(&Veil::over(view, session_));
  veils_.back()->watch(*this);
}

void QueryBase::runWhileVisible(QWidget* widget) {
  gate_ = widget;
  widget->installEventFilter(this);
}

void QueryBase::repeatAfter(JobBase& other) {
  connect(&other, &JobBase::finished, this, [this, &other] {
    if (follows_ && !other.failure()) restart();
  });
}

void QueryBase::setLimits(const Limits& limits) {
  limits_ = [limits] { return limits; };
}

void QueryBase::forget() {
  work_ = nullptr;
  asked_ = nullptr;
  wasStopped_ = false;
  suspend();
  emit changed();
}

void QueryBase::setWork(Work work, bool follows) {
  work_ = std::move(work);
  follows_ = follows;
  restart();
}

JobBase::Value QueryBase::subject() const {
  if (part_ == Part::Word) return session_.wordQuestion();
  const std::shared_ptr<const Question> question = session_.question();
  if (question == nullptr || part_ == Part::Whole) return question;
  return part_ == Part::Automaton ? Value(question->ofAutomaton()) : Value(question->ofFamily());
}

JobBase::Value QueryBase::currentValue() const {
  return asked_ != nullptr && asked_ == subject() ? untypedCurrent() : nullptr;
}

void QueryBase::followQuestion() {
  if (work_ == nullptr || (asked_ != nullptr && asked_ == subject())) return;
  if (follows_) return restart();
  asked_ = nullptr;
  isDue_ = wasStopped_ = false;
  suspend();
  emit changed();
}

void QueryBase::restart() {
  if (work_ == nullptr) return;
  asked_ = subject();
  isDue_ = wasStopped_ = false;
  if (gate_ != nullptr && !gate_->isVisible()) {
    postpone();
  } else if (asked_ != nullptr) {
    JobBase::setLimits(session_.raised(limits_()));
    run([work = work_, question = asked_](Budget& budget) { return work(question.get(), budget); },
        dragDelay());
  } else if (const std::optional<Failure> obstacle = session_.obstacle()) {
    return conclude(nullptr, obstacle);
  } else if (follows_) {
    await();
  } else {
    suspend();
  }
  emit changed();
}

void QueryBase::postpone() {
  isDue_ = true;
  suspend();
  refreshVeils();
}

/// The dragged view needs the time between the turns to follow the mouse.
std::chrono::milliseconds QueryBase::dragDelay() {
  using namespace std::chrono;
  if (!isPaced_ || !session_.isDragging()) return {};
  const steady_clock::time_point now = steady_clock::now();
  if (turn_ <= now) turn_ = std::max(now, turn_ + Session::dragPace);
  return ceil<milliseconds>(turn_ - now);
}

bool QueryBase::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Hide && !event->spontaneous() && isRunning()) postpone();
  if (event->type() == QEvent::Show && isDue_) restart();
  return false;
}

void QueryBase::refreshVeils() {
  for (const QPointer<Veil>& veil : std::as_const(veils_)) {
    if (veil != nullptr) veil->refresh();
  }
}

}  // namespace sadic
