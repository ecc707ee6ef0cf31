#include "core/base/work_sharing.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace sadic {
namespace {

using Tasks = std::vector<std::uint32_t>;

void doNewest(Tasks& tasks, const Worker& worker) {
  const std::uint32_t task = tasks.back();
  tasks.pop_back();
  worker(task, tasks);
}

/// Each thread has a stack of its own, and gives away the older half of it when another has run out.
class Team {
 public:
  /// The thread that has the first tasks counts as busy from the start.
  void lead(Tasks tasks, const Worker& worker) {
    guarded([&] { work(std::move(tasks), worker); });
  }

  void help(const std::function<Worker()>& makeWorker) {
    guarded([&] {
      const Worker worker = makeWorker();
      work(waitForTasks(false), worker);
    });
  }

  void rethrowFailure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void work(Tasks tasks, const Worker& worker) {
    for (; !tasks.empty(); tasks = waitForTasks(true)) {
      while (!tasks.empty() && !hasFailed_) {
        doNewest(tasks, worker);
        if (tasks.size() > 1 && isHungry_) offerHalf(tasks);
      }
    }
  }

  void offerHalf(Tasks& tasks) {
    const std::scoped_lock lock(mutex_);
    const auto middle = tasks.begin() + std::ssize(tasks) / 2;
    offered_.insert(offered_.end(), tasks.begin(), middle);
    tasks.erase(tasks.begin(), middle);
    isHungry_ = false;
    changed_.notify_one();
  }

  /// None once the work is over.
  Tasks waitForTasks(bool wasBusy) {
    std::unique_lock lock(mutex_);
    if (wasBusy && --busy_ == 0) changed_.notify_all();
    ++waiting_;
    isHungry_ = offered_.empty();
    changed_.wait(lock, [this] { return hasFailed_ || !offered_.empty() || busy_ == 0; });
    isHungry_ = --waiting_ > 0;
    if (hasFailed_ || offered_.empty()) return {};
    ++busy_;
    return std::exchange(offered_, {});
  }

  void guarded(const std::function<void()>& job) {
    try {
      job();
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      hasFailed_ = true;
      changed_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  Tasks offered_;
  unsigned busy_ = 1;
  unsigned waiting_ = 0;
  std::exception_ptr failure_;
  std::atomic<bool> isHungry_ = false;
  std::atomic<bool> hasFailed_ = false;
};

}  // namespace

void shareWork(Tasks tasks, const std::function<Worker()>& makeWorker, Budget& budget) {
  const Worker worker = makeWorker();
  const auto worthAThread = std::chrono::steady_clock::now() + std::chrono::milliseconds(2);
  while (!tasks.empty() && std::chrono::steady_clock::now() < worthAThread) doNewest(tasks, worker);
  if (tasks.empty()) return;

  Team team;
  std::vector<std::jthread> helpers(budget.threads() - 1);
  for (std::jthread& helper : helpers) {
    try {
      helper = std::jthread([&] { team.help(makeWorker); });
    } catch (const std::exception&) {
      break;  // Fewer threads do the same work.
    }
  }
  team.lead(std::move(tasks), worker);
  helpers.clear();
  team.rethrowFailure();
}

}  // namespace sadic
