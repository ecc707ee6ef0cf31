#include "app/explorer/algebra/algebra_inputs.hpp"

#include <algorithm>

#include "core/algebra/omega_semigroup.hpp"

namespace sadic {

Limits limitsForElementsOfSize(std::size_t numbers) {
  constexpr std::size_t mostNumbers = 50'000'000;
  return {.states = std::clamp<std::size_t>(mostNumbers / (numbers + 1), 10, 1'000'000)};
}

std::shared_ptr<const Morphisms> morphismsOf(const AutomatonQuestion& question, Budget& budget) {
  return question.cached("syntactic", budget, [&] {
    return Morphisms(std::make_shared<const WilkeAlgebra>(syntacticSemigroupOf(question.automaton(), budget)),
                     budget);
  });
}

}  // namespace sadic
