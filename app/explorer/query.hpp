#pragma once

#include <QPointer>
#include <QWidget>
#include <type_traits>

#include "core/questions/question.hpp"
#include "widgets/common/job.hpp"

namespace sadic {

class Session;
class Veil;

/// For work that the user did not ask for by name, and that must not take over the machine.
inline constexpr Limits sideLimits{.states = 3'000'000, .seconds = 30, .threads = 1};

/// The part of `Query` that does not depend on the type of the result.
class QueryBase : public JobBase {
  Q_OBJECT

 public:
  ~QueryBase() override;

  /// Puts `view` under a veil whenever the result is not current.
  void showIn(QWidget* view);
  /// Works only while `widget` is visible, so that a hidden view costs nothing.
  void runWhileVisible(QWidget* widget);
  /// Runs again whenever `other` ends, for work that uses what is known by then.
  void repeatAfter(JobBase& other);
  /// During a drag, runs only at `Session::dragPace`. All that is about the whole question does so anyway.
  void keepDragPace() { isPaced_ = true; }
  /// The limits before the user raises them.
  void setLimits(const Limits& limits);
  /// For limits that depend on the question: `limits` is called as each run starts.
  void setLimitsBy(std::function<Limits()> limits) { limits_ = std::move(limits); }
  /// Has no more work, and no result.
  void forget();

  bool hasWork() const { return work_ != nullptr; }
  bool wasStoppedByUser() const { return wasStopped_; }

 protected:
  enum class Part : std::uint8_t { Automaton, Word, Family, Whole };
  using Work = std::function<Value(const void* question, Budget&)>;

  QueryBase(Session& session, Part part, QWidget* view);
  void setWork(Work work, bool follows);
  /// Null unless it answers the question that is on screen now.
  Value currentValue() const;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  Value subject() const;
  void followQuestion();
  void restart();
  void postpone();
  std::chrono::milliseconds dragDelay();
  void refreshVeils();

  Session& session_;
  Part part_;
  Work work_;
  bool follows_ = false;
  Value asked_;  ///< The question that the run or the result belongs to.
  std::function<Limits()> limits_;
  QPointer<QWidget> gate_;
  QList<QPointer<Veil>> veils_;
  bool isDue_ = false;
  bool wasStopped_ = false;
  bool isPaced_;
  std::chrono::steady_clock::time_point turn_;
};

/// A result that belongs to the session's question, computed in the background. `About` is the part of the
/// question that the work is given: it can depend on no other, and so runs again exactly when that part
/// changes.
///
/// The only way to the result is `current()`. Until there is one, the view lies under a `Veil`, which tells
/// why.
template <class T, class About = Question>
class Query : public QueryBase {
 public:
  /// `view`, if given, shows the result: see `showIn` and `runWhileVisible`.
  explicit Query(Session& session, QWidget* view = nullptr) : QueryBase(session, part(), view) {}

  /// `work` takes a `const About&` and a `Budget&`, and returns a T or a shared pointer to one. It runs now
  /// and for every later question. It may outlive the view, so it captures values, and none that came from a
  /// question.
  template <class Compute>
  void ask(Compute work) {
    setWork(untyped(std::move(work)), true);
  }
  /// For work that captures something of the present question. The next question leaves it without a result.
  template <class Compute>
  void askOnce(Compute work) {
    setWork(untyped(std::move(work)), false);
  }

  std::shared_ptr<const T> current() const { return std::static_pointer_cast<const T>(currentValue()); }

  /// Calls `show` with each new result.
  template <class Show>
  void onResult(QObject* receiver, const Show& show) {
    connect(this, &JobBase::finished, receiver, [this, show] {
      if (const std::shared_ptr<const T> result = current()) show(result);
    });
  }

 private:
  static constexpr Part part() {
    if (std::is_same_v<About, AutomatonQuestion>) return Part::Automaton;
    if (std::is_same_v<About, WordQuestion>) return Part::Word;
    return std::is_same_v<About, FamilyQuestion> ? Part::Family : Part::Whole;
  }

  template <class Compute>
  static Work untyped(Compute work) {
    return [work = std::move(work)](const void* question, Budget& budget) -> Value {
      auto result = work(*static_cast<const About*>(question), budget);
      if constexpr (std::is_same_v<decltype(result), std::shared_ptr<const T>>) {
        return result;
      } else {
        return std::make_shared<const T>(std::move(result));
      }
    };
  }
};

}  // namespace sadic
