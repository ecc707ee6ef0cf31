#include "core/words/morphic_word.hpp"

namespace sadic {

MorphicWord morphicWordOf(const Lasso& lasso, const Alphabet& alphabet) {
  // The loop is doubled at each term, so that a far position is few terms away.
  return {.alphabet = alphabet,
          .stem = {packed(Substitution{{lasso.stem.empty() ? lasso.loop : lasso.stem, lasso.loop}})},
          .loop = {packed(Substitution{{{0, 1}, {1, 1}}})}};
}

Tower towerOf(const MorphicWord& word) {
  const std::size_t stemSize = word.stem.size();
  auto terms = std::make_shared<std::vector<CongenialTerm>>(stemSize + word.loop.size());
  Letter seed = word.seed;
  for (std::size_t n = terms->size(); n-- > 0;) {
    (*terms)[n] = {n < stemSize ? word.stem[n] : word.loop[n - stemSize], seed};
    seed = (*terms)[n].substitution.images[seed].front().letter;
  }
  return [terms, stemSize](std::size_t n, Budget&) {
    return (*terms)[n < stemSize ? n : stemSize + (n - stemSize) % (terms->size() - stemSize)];
  };
}

}  // namespace sadic
