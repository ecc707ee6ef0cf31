#include "core/words/substitution.hpp"

namespace sadic {

Word Substitution::operator()(const Word& word) const {
  Word image;
  for (const Letter letter : word) image.insert(image.end(), images[letter].begin(), images[letter].end());
  return image;
}

Substitution identitySubstitution(std::size_t letters) {
  Substitution identity;
  for (Letter a = 0; a < letters; ++a) identity.images.push_back({a});
  return identity;
}

Substitution compose(const Substitution& outer, const Substitution& inner) {
  Substitution both;
  for (const Word& image : inner.images) both.images.push_back(outer(image));
  return both;
}

Substitution lambda(Letter i, std::size_t letters) {
  Substitution result;
  for (Letter j = 0; j < letters; ++j) result.images.push_back(j == i ? Word{i} : Word{i, j});
  return result;
}

Substitution rho(Letter i, std::size_t letters) {
  Substitution result;
  for (Letter j = 0; j < letters; ++j) result.images.push_back(j == i ? Word{i} : Word{j, i});
  return result;
}

PackedWord packed(const Word& word) {
  PackedWord powers;
  for (const Letter letter : word) {
    if (!powers.empty() && powers.back().letter == letter) {
      ++powers.back().count;
    } else {
      powers.push_back({letter});
    }
  }
  return powers;
}

PackedSubstitution packed(const Substitution& substitution) {
  PackedSubstitution result;
  for (const Word& image : substitution.images) result.images.push_back(packed(image));
  return result;
}

}  // namespace sadic
