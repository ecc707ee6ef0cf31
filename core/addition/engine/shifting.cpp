#include "core/addition/engine/shifting.hpp"

#include <algorithm>

namespace sadic::addition {
namespace {

/// Where a variable occurs outside comparisons of numbers.
struct Occurrences {
  std::vector<Term> terms;
  std::vector<Term> naturalTerms;  ///< Those that cannot be negative where the body holds.
  bool isInNativeAtom = false;
};

void findOccurrences(const Formula& formula, Variable k, bool isRequired, Occurrences& found) {
  using Kind = Formula::Kind;
  for (const Formula& operand : formula.operands)
    findOccurrences(operand, k, isRequired && formula.kind == Kind::And, found);
  if (formula.kind == Kind::Zero || formula.kind == Kind::Natural) return;
  for (const Term& term : formula.terms) {
    if (!term.factors.contains(k)) continue;
    found.isInNativeAtom = found.isInNativeAtom || formula.kind == Kind::Native;
    found.terms.push_back(term);
    if (isRequired || term.isNatural()) found.naturalTerms.push_back(term);
  }
}

std::size_t costAfterShift(const std::vector<Term>& terms, Variable k, const Term& shift) {
  std::size_t cost = 0;
  for (const Term& term : terms) {
    const Term shifted = term - term.factorOf(k) * shift;
    cost += shifted.constant == 0 ? 0 : 1;
    for (const auto& entry : shifted.factors) cost += abs(entry.second) == 1 ? 2 : 3;
  }
  return cost;
}

}  // namespace

std::optional<Term> simplifyingShift(const Formula& body, Variable k) {
  constexpr std::size_t mostOccurrences = 100;
  Occurrences found;
  findOccurrences(body, k, true, found);
  if (found.isInNativeAtom || found.terms.size() > mostOccurrences) return std::nullopt;
  const std::vector<Variable> free = freeVariables(body);
  const auto isFree = [&](const auto& entry) { return std::ranges::binary_search(free, entry.first); };
  std::optional<Term> best;
  std::size_t leastCost = costAfterShift(found.terms, k, Term());
  for (const Term& term : found.naturalTerms) {
    if (term.factorOf(k) != 1 || !std::ranges::all_of(term.factors, isFree)) continue;
    Term shift = term - Term::of(k);
    const std::size_t cost = costAfterShift(found.terms, k, shift);
    if (cost >= leastCost) continue;
    leastCost = cost;
    best = std::move(shift);
  }
  return best;
}

}  // namespace sadic::addition
