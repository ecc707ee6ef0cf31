#pragma once

#include "core/formats/document.hpp"

namespace sadic {

/// What the window opens on: "never 000", with the Fibonacci word.
inline Document firstExample() {
  return {.automaton = {.title = "Never 000",
                        .states = {{"ε", Point{0, 0}, true, 1},
                                   {"0", Point{150, 0}, false, 1},
                                   {"00", Point{300, 0}, false, 1}},
                        .edges = {{0, 0, {1}}, {0, 1, {0}}, {1, 0, {1}}, {1, 2, {0}}, {2, 0, {1}, 0, 70}}}};
}

}  // namespace sadic
