#pragma once

#include <cmath>

namespace sadic {

/// Keeps the cheapest of the choices offered; the first wins a tie.
template <class T>
struct Cheapest {
  T choice{};
  double cost = HUGE_VAL;
  void offer(const T& other, double otherCost) {
    if (otherCost < cost) *this = {other, otherCost};
  }
};

}  // namespace sadic
