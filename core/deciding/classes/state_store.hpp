#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <utility>

#include <algorithm>
#include "core/automata/automaton.hpp"
#include "core/base/error.hpp"
#include "core/base/interner.hpp"
#include "core/base/shared_array.hpp"

namespace sadic {

// The two sinks of a `StateStore`, whose numbers are their `Outcome`. No state has the number 0.
inline constexpr State rejectingSink = 1;
inline constexpr State acceptingSink = 2;

/// One stored transition. An *exit* leaves its component, and is just its target. An *inner* transition has
/// the top bit set, then the difference from its source to its target, then its priority. So a component
/// reads the same wherever it is stored.
using Cell = std::uint32_t;
/// From a state to itself, with priority 0.
inline constexpr Cell loopCell = Cell{1} << 31;
inline bool isInnerCell(Cell cell) { return cell >= loopCell; }

class CellFormat {
 public:
  explicit CellFormat(std::size_t largestComponent) : priorityBits_(30 - std::bit_width(largestComponent)) {
    if (largestComponent >= 1U << 28) throw LimitReached("A is past the limit of 268,435,455 states");
  }

  /// Odd.
  Priority highestPriority() const { return (1U << priorityBits_) - 1; }
  Cell inner(std::int32_t offset, Priority priority) const {
    return loopCell | static_cast<Cell>(offset) << priorityBits_ | priority;
  }
  Priority priority(Cell inner) const { return inner & highestPriority(); }
  State target(State source, Cell cell) const {
    return isInnerCell(cell) ? source + (static_cast<std::int32_t>(cell << 1) >> (priorityBits_ + 1)) : cell;
  }

 private:
  unsigned priorityBits_;
};

/// What is kept for a state and a letter a. Each field is 0 until it is known.
struct StateSlot {
  Cell cell;
  State preimage;       ///< The state that accepts β when this one accepts ρ_a(β).
  State predecessor;    ///< The first single state whose newest successor is this one, by the letter a.
  std::uint32_t point;  ///< The number, in the `PointMachine`, of this state as the point for a.
};

/// Unused numbers that one thread has set aside for its new states.
struct StateRoom {
  State next = 0;
  State end = 0;
};

/// The states of all the deterministic automata A_h together, for several threads. It keeps each strongly
/// connected component once, so automata that end alike share their ends, and all work that is done on them.
/// `Letters` is the size of the alphabet, or 0 for any; knowing it unrolls the loops.
template <std::size_t Letters>
class StateStore {
 public:
  StateStore(std::size_t letters, std::size_t largestComponent)
      : letters_(letters), largestComponent_(largestComponent), format_(largestComponent) {
    slots_.extend((acceptingSink + 1) * letters);
    for (const State sink : {rejectingSink, acceptingSink}) {
      for (Letter a = 0; a < letters; ++a) slot(sink, a) = {.cell = sink, .preimage = sink};
    }
  }

  std::size_t letters() const { return Letters != 0 ? Letters : letters_; }
  std::size_t largestComponent() const { return largestComponent_; }
  CellFormat format() const { return format_; }

  StateSlot& slot(State state, Letter a) const { return slots_[state * letters() + a]; }
  Cell cell(State state, Letter a) const { return slot(state, a).cell; }
  State next(State state, Letter a) const { return format_.target(state, cell(state, a)); }
  State preimage(State state, Letter a) const { return read(slot(state, a).preimage); }
  void setPreimage(State state, Letter a, State preimage) const { write(slot(state, a).preimage, preimage); }

  /// Sets all of them, or none if another thread has set one. A step that saw only some of that thread's
  /// preimages has unrolled the component, and the copies would multiply with each further step.
  bool setPreimages(std::span<const State> states, Letter a, std::span<const State> preimages) {
    const std::scoped_lock lock(preimageLocks_[a % preimageLocks_.size()].mutex);
    if (std::ranges::any_of(states, [&](State state) { return preimage(state, a) != 0; })) return false;
    for (std::size_t k = 0; k < states.size(); ++k) setPreimage(states[k], a, preimages[k]);
    return true;
  }

  /// The first state of the component whose transitions are `cells`, state by state. The others follow it.
  State intern(std::span<const Cell> cells, StateRoom& room) {
    return cells.size() == letters() ? internAlone(cells.data(), room) : internByHash(cells, room);
  }

  /// Few single states have the same newest successor, so most are found through it, without hashing.
  State internAlone(const Cell* row, StateRoom& room) {
    const std::span cells(row, letters());
    Letter toNewest = 0;
    for (Letter a = 1; a < letters(); ++a) {
      // As signed numbers, inner cells are negative.
      if (static_cast<std::int32_t>(row[a]) > static_cast<std::int32_t>(row[toNewest])) toNewest = a;
    }
    State& predecessor = slot(row[toNewest], toNewest).predecessor;
    if (const State known = read(predecessor); known != 0)
      return holdsAt(known, cells) ? known : internByHash(cells, room);
    // If two threads get here at once, there are two equal states. That costs some work, and changes no
    // verdict.
    const State added = append(cells, room);
    write(predecessor, added);
    return added;
  }

 private:
  /// A hash table of the first states of components.
  struct alignas(64) Shard {
    std::mutex mutex;
    HashIndex index;
  };

  struct alignas(64) Lock {
    std::mutex mutex;
  };

  static std::uint32_t read(std::uint32_t& field) {
    return std::atomic_ref(field).load(std::memory_order_acquire);
  }
  static void write(std::uint32_t& field, std::uint32_t value) {
    std::atomic_ref(field).store(value, std::memory_order_release);
  }

  /// Components are strongly connected, so two of different sizes differ before the end of the smaller.
  bool holdsAt(State first, std::span<const Cell> cells) const {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (slots_[first * letters() + i].cell != cells[i]) return false;
    }
    return true;
  }

  State append(std::span<const Cell> cells, StateRoom& room) {
    const auto states = static_cast<State>(cells.size() / letters());
    if (states > room.end - room.next) room = roomFor(states + 16'384 / letters());
    const State first = std::exchange(room.next, room.next + states);
    for (std::size_t i = 0; i < cells.size(); ++i) slots_[first * letters() + i].cell = cells[i];
    return first;
  }

  StateRoom roomFor(std::size_t states) {
    const std::size_t first = slots_.extend(states * letters()) / letters();
    return {static_cast<State>(first), static_cast<State>(first + states)};
  }

  State internByHash(std::span<const Cell> cells, StateRoom& room) {
    const std::uint64_t hash = hashBytes(std::as_bytes(cells));
    Shard& shard = shards_[(hash >> 27) % shards_.size()];
    const std::scoped_lock lock(shard.mutex);
    return shard.index.findOrAdd(
        hash, [&](State first) { return holdsAt(first, cells); }, [&] { return append(cells, room); });
  }

  std::size_t letters_;
  std::size_t largestComponent_;
  CellFormat format_;
  SharedArray<StateSlot> slots_;
  std::array<Shard, 32> shards_;
  std::array<Lock, 4> preimageLocks_;
};

}  // namespace sadic
