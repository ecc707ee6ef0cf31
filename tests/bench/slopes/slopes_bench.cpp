#include <benchmark/benchmark.h>

#include <algorithm>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/slopes/slope_set.hpp"
#include "core/analysis/slopes/word_map.hpp"
#include "core/questions/spelling.hpp"
#include "tests/support/position_automaton.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

/// Its B has no cycle but for runs, and its map is made of straight bands.
const VerdictAutomaton& bandedMachine() {
  Budget budget;
  static const VerdictAutomaton machine =
      deriveVerdicts(automatonOf(test::oneAtPosition(30)), WordClass::Sturmian, budget);
  return machine;
}

/// Not derived from any automaton, but a hard case: 1,000 states with random edges, a fifth of them into the
/// sinks. Both verdicts then occur at every scale.
const VerdictAutomaton& fractalMachine() {
  static const VerdictAutomaton machine = [] {
    constexpr State open = 998;
    test::Random random(1);
    VerdictAutomaton table{
        substitutionsOf(WordClass::Sturmian, Alphabet()), {}, std::vector(open, Outcome::Some)};
    for (State edge = 0; edge < 4 * open; ++edge) {
      table.targets.push_back(edge >= 4 && random.percent(20) ? open + random.below(2) : random.below(open));
    }
    for (const Outcome sink : {Outcome::None, Outcome::All}) {
      table.targets.insert(table.targets.end(), 4, static_cast<State>(table.size()));
      table.outcomes.push_back(sink);
    }
    return table;
  }();
  return machine;
}

void drawMap(benchmark::State& state, const VerdictAutomaton& (*machineOf)(), const MapView& view) {
  const VerdictAutomaton& machine = machineOf();
  Budget budget;
  WordMap map;
  for ([[maybe_unused]] auto iteration : state) map = shadeSquare(sturmianGraph(machine), view, budget);
  state.counters["states"] = static_cast<double>(machine.size());
  state.counters["unresolved_pixels"] = static_cast<double>(std::ranges::count(map.shades, Unresolved));
}

MapView deepView() {
  const Rational width = ratio(1, parseNatural("10^100"));
  return {{Rational(1, 2), Rational(1, 2) + width}, {Rational(1, 2) - 4 * width, Rational(1, 2)}, 800, 600};
}

BENCHMARK_CAPTURE(drawMap, banded_800x600, bandedMachine, MapView{{}, {}, 800, 600})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawMap, fractal_coarse, fractalMachine, MapView{{}, {}, 201, 151})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawMap, fractal_800x600, fractalMachine, MapView{{}, {}, 800, 600})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawMap, fractal_zoom_1e100, fractalMachine, deepView())->Unit(benchmark::kMillisecond);

void measureOfSlopes(benchmark::State& state) {
  const ShadingGraph graph = characteristicGraph(fractalMachine());
  Budget budget;
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(encloseMeasure(graph, Rational(1, 1000), budget));
}
BENCHMARK(measureOfSlopes)->Unit(benchmark::kMillisecond);

void letterAtAGoogol(benchmark::State& state, const char* slope) {
  Budget budget;
  for ([[maybe_unused]] auto iteration : state) {
    const InfiniteWord word = wordOf({.slope = slope, .intercept = "1/3+eta"}, Alphabet(), budget);
    benchmark::DoNotOptimize(lettersAt(word, parseNatural("10^100"), 1, budget));
  }
}
BENCHMARK_CAPTURE(letterAtAGoogol, quadratic, "1/phi^2")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(letterAtAGoogol, logarithms, "log(2)/log(3)")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic
