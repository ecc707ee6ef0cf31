#include "core/analysis/precision/partial_quotients.hpp"

#include "core/words/support.hpp"

namespace sadic {

std::vector<PartialQuotient> partialQuotientsOf(const SubstitutionSet& set, const PackedWord& powers,
                                                std::size_t most, Budget& budget) {
  const Support identity(identitySubstitution(set.alphabet.size()));
  std::vector<PartialQuotient> quotients;
  Support block = identity;
  for (const LetterPower& power : powers) {
    const Support step(set.substitutions[power.letter]);
    for (Integer left = power.count; left > 0;) {
      if (quotients.empty() || quotients.back().isComplete) {
        if (quotients.size() == most) return quotients;
        quotients.emplace_back();
        block = identity;
      }
      Integer taken = left;
      if (Support whole = block.after(step.power(left, budget), budget); whole.isPositive()) {
        // Positive stays positive, so this ends within the power, and within the period of the powers.
        for (taken = 0; taken == 0 || !block.isPositive(); ++taken) block = block.after(step, budget);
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
