#pragma once

#include <functional>

#include "app/explorer/shell/places.hpp"

namespace sadic {

/// Why a view does not apply to the question, and the one edit that would make it.
struct Obstacle {
  QString reason;
  QString remedy;
  std::function<void()> apply;
};

std::optional<Obstacle> obstacleTo(Need need, Session& session);

}  // namespace sadic
