#include "core/automata/operations/inclusion.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/automata/operations/simulation.hpp"

namespace sadic {
namespace {

/// Proves many inclusions without a complement, which may be out of reach.
bool isSimulatedBy(const Automaton& first, const Automaton& second, Budget& budget) {
  if (first == second) return true;
  const std::optional<Simulation> simulation = Simulation::of(disjointSum(first, second), budget);
  return simulation && std::ranges::all_of(first.initial(), [&](State p) {
           return std::ranges::any_of(second.initial(),
                                      [&](State q) { return simulation->simulates(first.size() + q, p); });
         });
}

/// The same word with the shortest loop.
Lasso tightened(Lasso lasso) {
  Word& loop = lasso.loop;
  std::size_t period = 1;
  while (loop.size() % period != 0 ||
         !std::equal(loop.begin() + static_cast<std::ptrdiff_t>(period), loop.end(), loop.begin())) {
    ++period;
  }
  loop.resize(period);
  return lasso;
}

}  // namespace

std::optional<Lasso> counterexampleToInclusion(const Automaton& first, const Automaton& second,
                                               Budget& budget) {
  const Automaton outer = reduce(withSameLetters(second, first.alphabet()), budget);
  const Automaton inner = reduce(first, budget);
  if (!outer.isDeterministic() && isSimulatedBy(inner, outer, budget)) return std::nullopt;
  const std::optional<Lasso> word =
      acceptedLasso(intersect(inner, complement(outer, budget), budget), budget);
  if (!word) return std::nullopt;
  return tightened(*word);
}

std::optional<DistinguishingWord> counterexampleToEquivalence(const Automaton& first, const Automaton& second,
                                                              Budget& budget) {
  const Automaton other = withSameLetters(second, first.alphabet());
  if (const auto word = counterexampleToInclusion(first, other, budget)) return {{*word, true}};
  if (const auto word = counterexampleToInclusion(other, first, budget)) return {{*word, false}};
  return std::nullopt;
}

}  // namespace sadic
