#pragma once

#include <QObject>
#include <QTimer>
#include <chrono>
#include <functional>
#include <memory>
#include <optional>

#include "core/base/budget.hpp"
#include "core/base/error.hpp"

namespace sadic {

struct Failure {
  QString message;  ///< With the place.
  QString cause;    ///< Without it, for showing beside the field.
  Place place;
  bool isLimit = false;
  Resource resource = Resource::Fixed;  ///< Of a limit.
  std::optional<Remedy> remedy;
};

/// The part of `Job` that does not depend on the type of the result.
class JobBase : public QObject {
  Q_OBJECT

 public:
  explicit JobBase(QObject* parent = nullptr);
  ~JobBase() override;

  bool isRunning() const { return ticket_ != nullptr; }
  /// Whether the value should be dimmed: the newest run failed, was stopped, or has taken over 200 ms.
  bool isStale() const { return stale_; }
  /// Whether a run has just begun, so that a view may wait for it rather than flicker.
  bool isAboutToFinish() const { return isRunning() && !stale_; }
  const std::optional<Failure>& failure() const { return failure_; }
  /// Such as "Finding states of B: 12,000" once a run has taken 200 ms, and otherwise empty.
  const QString& progress() const { return progress_; }

  void setLimits(const Limits& limits) { limits_ = limits; }
  /// Ends the run, if any, and leaves the value stale. This is not a failure.
  void stop();

  /// Whether any job of the program has a run whose result is still to come.
  static bool anyRunning();

 signals:
  /// A run ended, with a value or a failure.
  void finished();
  /// Anything above changed: also emitted just after `finished`.
  void changed();

 protected:
  using Value = std::shared_ptr<const void>;
  void run(std::function<Value(Budget&)> work, std::chrono::milliseconds delay);
  const Value& untypedValue() const { return value_; }
  Value untypedCurrent() const { return isRunning() || stale_ ? nullptr : value_; }
  /// Counts as running, but does nothing until the next `run`.
  void await();
  /// Leaves the value stale, without a signal.
  void suspend();
  void conclude(Value value, std::optional<Failure> failure);

 private:
  class Ticket;
  void dispatch();
  void abandon();
  void showProgress(const QString& text);

  Limits limits_;
  std::shared_ptr<Ticket> ticket_;
  std::function<Value(Budget&)> waitingWork_;
  QTimer delayTimer_;
  QTimer slowTimer_;
  Value value_;
  std::optional<Failure> failure_;
  QString progress_;
  bool stale_ = false;
};

/// A computation in the background, of which only the newest run counts: starting one stops the one before.
/// The work may outlive the job, so it must capture values, never `this`.
template <class T>
class Job : public JobBase {
 public:
  using JobBase::JobBase;

  /// `work` takes a `Budget&` and returns a T. The run counts as started during its `delay`.
  template <class Work>
  void start(Work work, std::chrono::milliseconds delay = {}) {
    run([work = std::move(work)](Budget& budget) -> Value { return std::make_shared<const T>(work(budget)); },
        delay);
  }

  /// The last good result, or null.
  std::shared_ptr<const T> value() const { return std::static_pointer_cast<const T>(untypedValue()); }
  /// The result for the newest inputs, or null.
  std::shared_ptr<const T> current() const { return std::static_pointer_cast<const T>(untypedCurrent()); }
};

}  // namespace sadic
