#include <benchmark/benchmark.h>

#include "core/analysis/factors/factors.hpp"
#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/precision/explanation.hpp"
#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/analysis/runs/run.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/questions/spelling.hpp"
#include "tests/support/peak_memory.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {
namespace {

InfiniteWord fibonacciWord() { return sturmianWordOf("(L0 L1)"); }
InfiniteWord thueMorseWord() { return fixedPointOf("0->01, 1->10"); }
InfiniteWord wordOfSquares() { return fixedPointOf("a->ab, b->ccb, c->c", "a->1, b->1, c->0"); }

/// Five letters at position 10^n.
void farLetters(benchmark::State& state, InfiniteWord (*word)()) {
  const PeakMemory peak;
  Budget budget;
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(
        lettersAt(word(), parseNatural("10^" + std::to_string(state.range(0))), 5, budget));
  }
  state.counters["peak_MB"] = peak.megabytes();
}

InfiniteWord wordOfGoldenSlope() {
  Budget budget;
  return wordOf({.slope = "1/phi"}, Alphabet(), budget);
}

BENCHMARK_CAPTURE(farLetters, slope, wordOfGoldenSlope)
    ->Arg(10'000)
    ->Arg(30'000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(farLetters, thueMorse, thueMorseWord)
    ->Arg(10'000)
    ->Arg(99'999)
    ->Unit(benchmark::kMillisecond);

void pageAtGoogol(benchmark::State& state, const Automaton& automaton, const InfiniteWord& word) {
  Budget budget;
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(runExcerpt(automaton, word, parseNatural("10^100"), 500, budget));
  }
}

/// A page of the strip at position 10^100, for a deterministic A of that many states.
void runAtGoogol(benchmark::State& state, InfiniteWord (*word)()) {
  pageAtGoogol(state, Random(1).deterministic(state.range(0), 2), word());
}
BENCHMARK_CAPTURE(runAtGoogol, fibonacci, fibonacciWord)->Arg(10)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(runAtGoogol, squares, wordOfSquares)->Arg(10)->Unit(benchmark::kMillisecond);

void acceptingRunAtGoogol(benchmark::State& state) {
  Budget budget;
  Random random(1);
  Automaton automaton;
  while (verdictOn(automaton, fibonacciWord(), budget) == Verdict::Reject)
    automaton = random.buchi(state.range(0), 2);
  pageAtGoogol(state, automaton, fibonacciWord());
}
BENCHMARK(acceptingRunAtGoogol)->Arg(10)->Unit(benchmark::kMillisecond);

void windowAndRecurringStates(benchmark::State& state) {
  Budget budget;
  const Automaton automaton = Random(1).deterministic(state.range(0), 2);
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(runFactsOf(automaton, fibonacciWord(), budget));
}
BENCHMARK(windowAndRecurringStates)->Arg(10)->Arg(1000)->Unit(benchmark::kMillisecond);

void saturatedPrefixOfFibonacci(benchmark::State& state) {
  Budget budget;
  const Automaton automaton = Random(1).deterministic(state.range(0), 2);
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(saturatedPrefix(automaton, fibonacciWord(), budget));
}
BENCHMARK(saturatedPrefixOfFibonacci)->Arg(10)->Arg(30)->Unit(benchmark::kMillisecond);

void factorsOfThueMorse(benchmark::State& state) {
  Budget budget;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(factorCounts(thueMorseWord(), state.range(0), budget));
}
BENCHMARK(factorsOfThueMorse)->Arg(100)->Arg(10'000)->Unit(benchmark::kMillisecond);

/// N on a Sturmian machine of that many states, each leading to later ones as in a real B.
void precisionOfMachine(benchmark::State& state) {
  const auto size = static_cast<State>(state.range(0));
  VerdictAutomaton machine{
      substitutionsOf(WordClass::Sturmian, Alphabet()), {}, std::vector(size, Outcome::Some)};
  machine.outcomes[size - 2] = Outcome::All;
  machine.outcomes[size - 1] = Outcome::None;
  Random random(1);
  for (State q = 0; q < size; ++q) {
    for (Letter s = 0; s < 4; ++s) {
      machine.targets.push_back(machine.isOpen(q) ? random.between(q + 1, std::min(q + 5000, size - 1)) : q);
    }
  }
  Budget budget;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(precisionOf(machine, budget));
}
BENCHMARK(precisionOfMachine)->Arg(100'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic::test
