#include "core/words/sturmian_word.hpp"

#include "core/words/substitution_set.hpp"

namespace sadic {

Tower towerOf(const SturmianWord& word) {
  return [power = word.power](std::size_t n, Budget& budget) {
    // R keeps the first letter, and L_b makes it b.
    std::size_t nextLeft = n + 1;
    while (power(nextLeft, budget).letter >= 2) ++nextLeft;
    return CongenialTerm{elementaryPower(power(n, budget), 2), power(nextLeft, budget).letter};
  };
}

}  // namespace sadic
