#include "core/words/support.hpp"

namespace sadic {

Support::Support(const Substitution& sigma) : Support(sigma.size()) {
  for (Letter a = 0; a < letters_; ++a) {
    for (const Letter b : sigma(a)) setBit(&rows_[a * width_], b);
  }
}

Support Support::after(const Support& inner, Budget& budget) const {
  Support both(letters_);
  for (Letter a = 0; a < letters_; ++a) {
    budget.poll();
    forEachBit(&inner.rows_[a * width_], width_,
               [&](Letter b) { addBits(&both.rows_[a * width_], &rows_[b * width_], width_); });
  }
  return both;
}

Support Support::power(const Integer& exponent, Budget& budget) const {
  return positivePower(*this, exponent,
                       [&](const Support& x, const Support& y) { return x.after(y, budget); });
}

bool Support::isPositive() const {
  std::size_t entries = 0;
  for (const std::uint64_t word : rows_) entries += std::popcount(word);
  return entries == letters_ * letters_;
}

/// Wielandt: over d letters, a primitive substitution has the positive power (d − 1)² + 1.
bool Support::isPrimitive(Budget& budget) const {
  return power((letters_ - 1) * (letters_ - 1) + 1, budget).isPositive();
}

}  // namespace sadic
