#include "core/deciding/classes/table_graph.hpp"

#include <mutex>
#include <numeric>

#include "core/base/interner.hpp"
#include "core/base/work_sharing.hpp"

namespace sadic {
namespace {

using Words32 = std::vector<std::uint32_t>;

/// Sequences of words, end to end.
struct Packets {
  Words32 words;
  std::vector<std::size_t> starts{0};

  std::size_t size() const { return starts.size() - 1; }
  std::span<const std::uint32_t> operator[](std::size_t i) const {
    return std::span(words).subspan(starts[i], starts[i + 1] - starts[i]);
  }
  void close() { starts.push_back(words.size()); }
  void clear() {
    words.clear();
    starts.resize(1);
  }
};

/// Finds the successors of tables. A key is a table; for each letter, the list of the points that can follow
/// it as a first letter; the lengths of those lists; and the length of the table. A point's *place* is its
/// position in all the lists together, from 2 on, or the sink itself.
class TableWorker {
 public:
  TableWorker(std::unique_ptr<TableStepper> stepper, std::size_t letters, bool hasRight)
      : stepper_(std::move(stepper)),
        letters_(letters),
        hasRight_(hasRight),
        lists_(letters),
        rightStarts_(letters + 1) {}

  Packets keys;
  /// For each key, the new place of each of `points_`.
  Packets renamings;

  /// Returns the places of A's initial state.
  Words32 start() {
    const PointNumber initial = stepper_->loadAutomaton();
    points_.clear();
    for (Letter a = 0; a < letters_; ++a) points_.push_back(stepper_->move(initial, a));
    std::ranges::fill(rightStarts_, letters_);
    addKey(std::nullopt);
    return points_;
  }

  void expand(std::span<const std::uint32_t> key) {
    keys.clear();
    renamings.clear();
    const std::span<const std::uint32_t> lengths = key.last(letters_ + 1);
    std::size_t at = lengths.back();
    stepper_->load(key.first(at));
    for (Letter a = 0; a < letters_; at += lengths[a++]) lists_[a] = key.subspan(at, lengths[a]);
    for (Letter i = 0; i < letters_; ++i) {
      movePoints(i);
      addKey(i);
      renamings.words.insert(renamings.words.end(), points_.begin(), points_.end());
      renamings.close();
    }
  }

 private:
  void movePoints(Letter i) {
    points_.clear();
    for (const PointNumber point : lists_[i]) {
      for (Letter a = 0; a < letters_; ++a)
        points_.push_back(stepper_->move(a == i ? point : stepper_->move(point, a), i));
    }
    for (Letter a = 0; a < letters_; ++a) {
      rightStarts_[a] = points_.size();
      if (!hasRight_) continue;
      for (const PointNumber point : lists_[a]) points_.push_back(a == i ? point : stepper_->move(point, i));
    }
    rightStarts_.back() = points_.size();
  }

  template <class Visit>
  void forPointsAfter(Letter a, Visit visit) {
    for (std::size_t at = a; at < rightStarts_.front(); at += letters_) visit(points_[at]);
    for (std::size_t at = rightStarts_[a]; at < rightStarts_[a + 1]; ++at) visit(points_[at]);
  }

  /// Also turns `points_` into places.
  void addKey(std::optional<Letter> i) {
    Words32& key = keys.words;
    stepper_->emitTable(i, points_, key);
    const std::size_t tableLength = key.size() - keys.starts.back();
    const PointNumber largest =
        points_.empty() ? acceptingPoint : std::max(acceptingPoint, std::ranges::max(points_));
    listLengths_.clear();
    std::uint32_t nextPlace = 2;
    for (Letter a = 0; a < letters_; ++a) {
      places_.assign(largest + 1, 0);
      forPointsAfter(a, [&](PointNumber point) { places_[point] = 1; });
      places_[rejectingPoint] = rejectingPoint;
      places_[acceptingPoint] = acceptingPoint;
      const std::uint32_t firstPlace = nextPlace;
      for (PointNumber point = 2; point <= largest; ++point) {
        if (places_[point] == 0) continue;
        places_[point] = nextPlace++;
        key.push_back(point);
      }
      forPointsAfter(a, [&](PointNumber& point) { point = places_[point]; });
      listLengths_.push_back(nextPlace - firstPlace);
    }
    key.insert(key.end(), listLengths_.begin(), listLengths_.end());
    key.push_back(tableLength);
    keys.close();
  }

  std::unique_ptr<TableStepper> stepper_;
  std::size_t letters_;
  bool hasRight_;
  std::vector<std::span<const PointNumber>> lists_;
  Words32 points_;  ///< Those for L_i, then from `rightStarts_[a]` those of list a for R_i.
  Words32 rightStarts_;
  Words32 places_;
  Words32 listLengths_;
};

/// The tables found so far, which all workers share.
class TableSearch {
 public:
  TableSearch(const StepperFactory& makeStepper, std::size_t letters, bool hasRight, Budget& budget)
      : makeStepper_(makeStepper),
        letters_(letters),
        hasRight_(hasRight),
        budget_(budget),
        machine_(hasRight ? 2 * letters : letters) {}

  PointMachine run() && {
    TableWorker first(makeStepper_(), letters_, hasRight_);
    machine_.initial = first.start();
    Words32 tasks;
    enter(first.keys[0], tasks);
    const auto makeWorker = [this]() -> Worker {
      return [this, worker = std::make_shared<TableWorker>(makeStepper_(), letters_, hasRight_)](
                 std::uint32_t table, Words32& pending) { expand(table, *worker, pending); };
    };
    shareWork(std::move(tasks), makeWorker, budget_);
    return std::move(machine_);
  }

 private:
  void expand(std::uint32_t table, TableWorker& worker, Words32& pending) {
    std::unique_lock lock(mutex_);
    const Words32 key(tables_[table].begin(), tables_[table].end());
    lock.unlock();
    worker.expand(key);
    lock.lock();
    for (Letter i = 0; i < letters_; ++i) {
      const std::uint32_t firstTarget = enter(worker.keys[i], pending);
      link(firstNodes_[table], key, i, firstTarget, worker.renamings[i]);
    }
    budget_.explored("states of B", machine_.size() / letters_);
  }

  std::span<const std::uint32_t> listLengthsIn(std::span<const std::uint32_t> key) const {
    return key.last(letters_ + 1).first(letters_);
  }

  /// Returns the first node of the table's points.
  std::uint32_t enter(std::span<const std::uint32_t> key, Words32& pending) {
    const auto [table, isNew] = tables_.intern(key);
    if (isNew) {
      pending.push_back(table);
      firstNodes_.push_back(machine_.size());
      const auto lengths = listLengthsIn(key);
      machine_.targets.resize(machine_.targets.size() +
                              std::reduce(lengths.begin(), lengths.end()) * machine_.degree);
    }
    return firstNodes_[table];
  }

  /// Fills in the edges of index i from the points of one table.
  void link(std::uint32_t firstNode, std::span<const std::uint32_t> key, Letter i, std::uint32_t firstTarget,
            std::span<const std::uint32_t> places) {
    const auto lengths = listLengthsIn(key);
    const auto nodeAt = [&](std::uint32_t place) {
      return place <= acceptingPoint ? place : firstTarget + place - 2;
    };
    const std::uint32_t* place = places.data();
    std::uint32_t node = firstNode + std::reduce(lengths.begin(), lengths.begin() + i);
    for (const std::uint32_t end = node + lengths[i]; node < end; ++node) {
      for (Letter a = 0; a < letters_; ++a) machine_.targets[node * machine_.degree + a] = nodeAt(*place++);
    }
    for (node = firstNode; place != places.data() + places.size(); ++node) {
      machine_.targets[node * machine_.degree + letters_ + i] = nodeAt(*place++);
    }
  }

  const StepperFactory& makeStepper_;
  std::size_t letters_;
  bool hasRight_;
  Budget& budget_;
  std::mutex mutex_;
  Interner<> tables_;
  PointMachine machine_;
  Words32 firstNodes_;
};

}  // namespace

PointMachine exploreTables(const StepperFactory& makeStepper, std::size_t letters, bool hasRight,
                           Budget& budget) {
  return TableSearch(makeStepper, letters, hasRight, budget).run();
}

}  // namespace sadic
