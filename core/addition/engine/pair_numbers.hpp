#pragma once

#include "core/addition/engine/dfa.hpp"

namespace sadic::addition {

/// Numbers pairs of states in order of appearance. The pair of dead states is number 0.
class PairNumbers {
 public:
  struct Pair {
    State left = Dfa::dead;
    State right = Dfa::dead;
    bool operator==(const Pair&) const = default;
  };

  std::size_t size() const { return pairs_.size(); }
  Pair operator[](std::size_t number) const { return pairs_[number]; }

  /// Not for the pair of dead states.
  State numberOf(Pair pair) {
    Slot& slot = slotOf(pair);
    if (slot.number != 0) return slot.number;
    slot = {pair, static_cast<State>(pairs_.size())};
    pairs_.push_back(pair);
    if (2 * pairs_.size() > slots_.size()) grow();
    return static_cast<State>(pairs_.size() - 1);
  }

 private:
  struct Slot {
    Pair pair;
    State number = 0;
  };

  Slot& slotOf(Pair pair) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = ((pair.left * 0x9E3779B97F4A7C15ULL + pair.right) * 0xD6E8FEB86659FD93ULL >> 32) & mask;
    while (slots_[at].number != 0 && slots_[at].pair != pair) at = (at + 1) & mask;
    return slots_[at];
  }

  void grow() {
    slots_.assign(2 * slots_.size(), {});
    for (State number = 1; number < pairs_.size(); ++number)
      slotOf(pairs_[number]) = {pairs_[number], number};
  }

  std::vector<Pair> pairs_ = std::vector<Pair>(1);
  std::vector<Slot> slots_ = std::vector<Slot>(256);
};

}  // namespace sadic::addition
