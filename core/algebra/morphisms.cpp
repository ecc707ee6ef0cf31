#include "core/algebra/morphisms.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {

Morphisms::Morphisms(std::shared_ptr<const WilkeAlgebra> algebra, Budget& budget)
    : algebra_(std::move(algebra)), strides_(letters()) {
  const std::size_t most = std::min<std::size_t>(budget.limits().states, INT32_MAX);
  for (std::size_t letter = letters(); letter-- > 0;) {
    strides_[letter] = size_;
    size_ *= semigroup().size();
    if (size_ > most) {
      throw LimitReached("a class has a value for each of the " + std::to_string(semigroup().size()) + "^" +
                         std::to_string(letters()) + " morphisms, which is over the limit of " +
                         counted(most, "state"));
    }
  }
}

Morphism Morphisms::recognising() const {
  std::vector<Element> images(letters());
  for (Letter letter = 0; letter < letters(); ++letter) images[letter] = semigroup().generator(letter);
  return sending(images);
}

Morphism Morphisms::sending(const std::vector<Element>& images) const {
  std::size_t number = 0;
  for (Letter letter = 0; letter < letters(); ++letter) number += (images[letter] - 1) * strides_[letter];
  return static_cast<Morphism>(number);
}

Element Morphisms::apply(Morphism h, std::span<const Letter> word) const {
  Element x = neutral;
  for (const Letter letter : word) x = semigroup().product(x, apply(h, letter));
  return x;
}

Substitution Morphisms::substitutionFor(Morphism h) const {
  Substitution sigma{std::vector<Word>(letters())};
  for (Letter letter = 0; letter < letters(); ++letter) {
    sigma.images[letter] = semigroup().wordOf(apply(h, letter));
  }
  return sigma;
}

std::string Morphisms::nameOf(Morphism h) const {
  std::vector<std::string> rules(letters());
  for (Letter letter = 0; letter < letters(); ++letter) {
    rules[letter] = algebra().alphabet.name(letter) + " ↦ " + algebra().nameOf(apply(h, letter));
  }
  return joined(rules, ", ");
}

}  // namespace sadic
