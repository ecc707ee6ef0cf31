#include "core/formats/algebra_diagrams.hpp"

#include "core/base/text.hpp"

namespace sadic {

std::size_t cayleyStateOf(WordValue value, const WilkeAlgebra& algebra) {
  return value.element + (value.isInfinite ? algebra.finite.size() + 1 : 0);
}

WordValue valueOfCayleyState(std::size_t state, const WilkeAlgebra& algebra) {
  const bool isInfinite = state > algebra.finite.size();
  return {isInfinite, static_cast<std::uint32_t>(state - (isInfinite ? algebra.finite.size() + 1 : 0))};
}

Diagram cayleyDiagramOf(const WilkeAlgebra& algebra, CayleySide side, Budget& budget) {
  const bool left = side == CayleySide::Left;
  const std::size_t states = algebra.finite.size() + 1 + (left ? algebra.infiniteSize() : 0);
  const auto times = [&](WordValue x, Letter a) {
    if (x.isInfinite) return infiniteValue(algebra.prefixed(a, x.element));
    return finiteValue(left ? algebra.finite.left(a, x.element) : algebra.finite.right(x.element, a));
  };
  std::vector<Transition> transitions;
  transitions.reserve(states * algebra.alphabet.size());
  for (State state = 0; state < states; ++state) {
    const WordValue x = valueOfCayleyState(state, algebra);
    const bool marked =
        state != neutral && algebra.accepting[x.isInfinite ? x.element : algebra.omega(x.element)];
    for (Letter a = 0; a < algebra.alphabet.size(); ++a) {
      transitions.push_back(
          {state, a, static_cast<State>(cayleyStateOf(times(x, a), algebra)), marked ? 2U : 1U});
    }
  }
  Diagram diagram = diagramOf(Automaton(algebra.alphabet, states, {neutral}, std::move(transitions)));
  for (State state = 0; state < states; ++state) {
    budget.poll();
    const WordValue x = valueOfCayleyState(state, algebra);
    diagram.states[state].name = algebra.nameOf(x);
    if (algebra.accepts(x)) diagram.states[state].tone = Tone::Accept;
  }
  return diagram;
}

Diagram diagramOf(const ExploredPart& exploration) {
  constexpr std::size_t longestName = 18;
  const bool named = std::ranges::all_of(
      exploration.stateNames, [](const std::string& name) { return characterCount(name) <= longestName; });
  Diagram diagram = diagramOf(exploration.automaton);
  for (State state = 0; state < diagram.states.size(); ++state) {
    diagram.states[state].name = (named ? exploration.stateNames[state] : std::to_string(state)) +
                                 (exploration.expanded[state] ? "" : "…");
  }
  return diagram;
}

}  // namespace sadic
