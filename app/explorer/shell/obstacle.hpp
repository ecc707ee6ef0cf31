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

/// What the chosen word has, however it was given.
struct WordForms {
  bool hasSlope = true;
  bool hasSequence = true;
};

std::optional<Obstacle> obstacleTo(Need need, const WordForms& forms, Session& session);

}  // namespace sadic
