#pragma once

#include "core/base/budget.hpp"

namespace sadic {

/// Polls a budget now and then, for loops whose steps cost less than a poll.
class Pacer {
 public:
  explicit Pacer(Budget& budget) : budget_(budget) {}

  void step() {
    if (++steps_ % stepsBetweenPolls == 0) budget_.poll();
  }

 private:
  static constexpr unsigned stepsBetweenPolls = 4096;
  Budget& budget_;
  unsigned steps_ = 0;
};

}  // namespace sadic
