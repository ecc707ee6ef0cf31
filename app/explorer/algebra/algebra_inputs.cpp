#include "app/explorer/algebra/algebra_inputs.hpp"

#include <algorithm>

namespace sadic {

Limits limitsForElementsOfSize(std::size_t numbers) {
  constexpr std::size_t mostNumbers = 50'000'000;
  return {.states = std::clamp<std::size_t>(mostNumbers / (numbers + 1), 10, 1'000'000)};
}

}  // namespace sadic
