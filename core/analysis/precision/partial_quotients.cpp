#include "core/analysis/precision/partial_quotients.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>

namespace sadic {
namespace {

/// For each letter, the letters in its image.
using Incidence = std::vector<boost::dynamic_bitset<>>;

Incidence incidenceOf(const Substitution& substitution) {
  Incidence incidence(substitution.size(), boost::dynamic_bitset<>(substitution.size()));
  for (Letter a = 0; a < substitution.size(); ++a) {
    for (const Letter b : substitution(a)) incidence[a].set(b);
  }
  return incidence;
}

Incidence composed(const Incidence& outer, const Incidence& inner, Budget& budget) {
  Incidence incidence(inner.size(), boost::dynamic_bitset<>(inner.size()));
  for (std::size_t a = 0; a < inner.size(); ++a) {
    budget.poll();
    for (std::size_t b = 0; b < inner.size(); ++b) {
      if (inner[a][b]) incidence[a] |= outer[b];
    }
  }
  return incidence;
}

bool isPositive(const Incidence& incidence) {
  return std::ranges::all_of(incidence, [](const auto& letters) { return letters.all(); });
}

}  // namespace

std::vector<PartialQuotient> partialQuotientsOf(const SubstitutionSet& set, const PackedWord& powers,
                                                std::size_t most, Budget& budget) {
  const Incidence identity = incidenceOf(identitySubstitution(set.alphabet.size()));
  const auto multiply = [&](const Incidence& x, const Incidence& y) { return composed(x, y, budget); };
  std::vector<PartialQuotient> quotients;
  Incidence block = identity;
  for (const LetterPower& power : powers) {
    const Incidence step = incidenceOf(set.substitutions[power.letter]);
    for (Integer left = power.count; left > 0;) {
      if (quotients.empty() || quotients.back().isComplete) {
        if (quotients.size() == most) return quotients;
        quotients.emplace_back();
        block = identity;
      }
      Integer taken = left;
      if (Incidence whole = multiply(block, positivePower(step, left, multiply)); isPositive(whole)) {
        // Positive stays positive, so this ends within the power, and within the period of the powers.
        for (taken = 0; taken == 0 || !isPositive(block); ++taken) block = multiply(block, step);
        quotients.back().isComplete = true;
      } else {
        block = std::move(whole);
      }
      quotients.back().powers.push_back({power.letter, taken});
      left -= taken;
    }
  }
  return quotients;
}

std::optional<Integer> stepsToSettle(const VerdictAutomaton& machine, const PackedWord& powers,
                                     Budget& budget) {
  Integer steps = 0;
  State state = 0;
  for (const LetterPower& power : powers) {
    budget.poll();
    const State after = machine.next(state, power);
    if (!machine.isOpen(after)) {
      for (; machine.isOpen(state); ++steps) state = machine.next(state, power.letter);
      return steps;
    }
    state = after;
    steps += power.count;
  }
  return std::nullopt;
}

}  // namespace sadic
