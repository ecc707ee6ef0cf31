#pragma once

#include <algorithm>

#include "core/deciding/sets/ready_made.hpp"
#include "core/words/substitution_text.hpp"

namespace sadic::test {

inline SubstitutionSet brunSet() {
  return parseSubstitutionSet(std::ranges::find(readyMadeSets(), "brun", &ReadyMadeSet::keyword)->text,
                              std::nullopt);
}

}  // namespace sadic::test
