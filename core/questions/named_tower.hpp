#pragma once

#include "core/deciding/sets/tower_slice.hpp"
#include "core/questions/answer.hpp"

namespace sadic {

/// A slice of the chosen word's tower, with the names that the user knows.
struct NamedTower {
  TowerSlice slice;
  std::vector<std::string> substitutions;
  std::vector<std::vector<std::string>> letters;  ///< For each row.
};

/// The answer has a word. A row has the name of a substitution only if it follows exactly its rules.
NamedTower namedTowerOf(const Answer& answer, const Integer& from, std::size_t length, std::size_t mostRows,
                        Budget& budget);

}  // namespace sadic
