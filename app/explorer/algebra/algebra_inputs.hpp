#pragma once

#include "core/base/budget.hpp"

namespace sadic {

/// Keeps an enumeration whose elements have about that many numbers each to a few hundred megabytes.
Limits limitsForElementsOfSize(std::size_t numbers);

}  // namespace sadic
