#include "core/deciding/morphic/ready_made.hpp"

#include <array>

namespace sadic {

std::span<const ReadyMadeWord> readyMadeWords() {
  static constexpr std::array<ReadyMadeWord, 7> words{{
      {"Fibonacci", "0->01, 1->0", ""},
      {"Tribonacci", "0->01, 1->02, 2->0", ""},
      {"Thue–Morse", "0->01, 1->10", ""},
      {"Period doubling", "0->01, 1->00", ""},
      {"Rudin–Shapiro", "a->ab, b->ac, c->db, d->dc", "a->0, b->0, c->1, d->1"},
      {"Squares", "a->ab, b->ccb, c->c", "a->1, b->1, c->0"},
      {"Powers of two", "a->ab, b->bc, c->cc", "a->0, b->1, c->0"},
  }};
  return words;
}

}  // namespace sadic
