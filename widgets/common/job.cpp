#include "widgets/common/job.hpp"

#include <QCoreApplication>
#include <QLocale>
#include <QThreadPool>
#include <mutex>
#include <utility>

#include "core/automata/logic/blow_up.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr int millisecondsUntilSlow = 200;
std::atomic<int> runningJobs = 0;

/// Has more threads than cores, so that a long job never keeps a short one waiting.
QThreadPool& jobPool() {
  QThreadPool& pool = *QThreadPool::globalInstance();
  pool.setMaxThreadCount(64);
  return pool;
}

Failure limitFailure(const QString& message, Resource resource, const Place& place = {}) {
  return {message, message, place, true, resource};
}

}  // namespace

/// Links one run to its job for as long as the job wants the result.
class JobBase::Ticket : public std::enable_shared_from_this<Ticket> {
 public:
  explicit Ticket(JobBase* job) : job_(job) {}

  std::stop_token stopToken() const { return stop_.get_token(); }

  void revoke() {
    stop_.request_stop();
    const std::scoped_lock lock(mutex_);
    job_ = nullptr;
  }

  /// Calls `action` in the job's thread, unless the ticket is revoked first.
  void post(std::function<void(JobBase&)> action) {
    const std::scoped_lock lock(mutex_);
    if (job_ == nullptr) return;
    QMetaObject::invokeMethod(
        job_,
        [self = shared_from_this(), action = std::move(action)] {
          if (self->job_ != nullptr) action(*self->job_);
        },
        Qt::QueuedConnection);
  }

 private:
  std::stop_source stop_;
  std::mutex mutex_;
  JobBase* job_;
};

JobBase::JobBase(QObject* parent) : QObject(parent), delayTimer_(this), slowTimer_(this) {
  delayTimer_.setSingleShot(true);
  connect(&delayTimer_, &QTimer::timeout, this, &JobBase::dispatch);
  slowTimer_.setSingleShot(true);
  slowTimer_.setInterval(millisecondsUntilSlow);
  connect(&slowTimer_, &QTimer::timeout, this, [this] { showProgress(tr("Working…")); });
}

JobBase::~JobBase() { abandon(); }

bool JobBase::anyRunning() { return runningJobs > 0; }

void JobBase::abandon() {
  if (ticket_ == nullptr) return;
  ticket_->revoke();
  ticket_.reset();
  delayTimer_.stop();
  waitingWork_ = nullptr;
  --runningJobs;
}

void JobBase::suspend() {
  abandon();
  slowTimer_.stop();
  progress_.clear();
  failure_.reset();
  stale_ = true;
}

void JobBase::stop() {
  if (!isRunning()) return;
  suspend();
  emit changed();
}

void JobBase::showProgress(const QString& text) {
  if (slowTimer_.isActive()) return;
  progress_ = text;
  failure_.reset();
  stale_ = true;
  emit changed();
}

void JobBase::conclude(Value value, std::optional<Failure> failure) {
  abandon();
  slowTimer_.stop();
  progress_.clear();
  failure_ = std::move(failure);
  stale_ = failure_.has_value();
  if (!failure_) value_ = std::move(value);
  emit finished();
  emit changed();
}

void JobBase::await() {
  // A stream of edits keeps the first timer, so that a result that lags behind is dimmed.
  if (!isRunning()) slowTimer_.start();
  abandon();
  ticket_ = std::make_shared<Ticket>(this);
  ++runningJobs;
}

void JobBase::run(std::function<Value(Budget&)> work, std::chrono::milliseconds delay) {
  await();
  waitingWork_ = std::move(work);
  if (delay.count() > 0) return delayTimer_.start(delay);
  dispatch();
}

void JobBase::dispatch() {
  jobPool().start([ticket = ticket_, limits = limits_, work = std::exchange(waitingWork_, nullptr)] {
    Budget budget(limits, ticket->stopToken(), [&ticket](std::string_view things, std::size_t count) {
      const QString text =
          tr("Finding %1: %2").arg(qt(things), QLocale(QLocale::English).toString(qulonglong{count}));
      ticket->post([text](JobBase& job) { job.showProgress(text); });
    });
    Value value;
    std::optional<Failure> failure;
    try {
      budget.poll();
      value = work(budget);
    } catch (const Stopped&) {
      ticket->post([](JobBase& job) { job.stop(); });
      return;
    } catch (const InputError& error) {
      failure =
          Failure{qt(error.what()), qt(error.cause()), error.place(), false, Resource::Fixed, error.remedy()};
    } catch (const FormulaBlowUp& blowUp) {
      failure = limitFailure(qt(blowUp.what()), blowUp.resource(), blowUp.place());
    } catch (const LimitReached& limit) {
      failure = limitFailure(qt(limit.what()), limit.resource());
    } catch (const std::bad_alloc&) {
      failure = limitFailure(tr("the memory limit was reached"), Resource::Fixed);
    } catch (const std::exception& error) {
      const QString message = tr("internal error: %1").arg(qt(error.what()));
      failure = Failure{message, message};
    }
    ticket->post([value, failure](JobBase& job) { job.conclude(value, failure); });
  });
}

}  // namespace sadic
