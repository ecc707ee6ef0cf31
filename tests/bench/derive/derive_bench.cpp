#include <benchmark/benchmark.h>

#include <chrono>

#include "core/questions/question.hpp"
#include "tests/support/families.hpp"
#include "tests/support/peak_memory.hpp"
#include "tests/support/plain_derivation.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

using Clock = std::chrono::steady_clock;

double millisecondsSince(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// Argument: threads, or 0 for the plain construction.
void derive(benchmark::State& state, const Automaton& automaton, WordClass wordClass) {
  for ([[maybe_unused]] auto round : state) {
    Budget budget(Limits{.threads = static_cast<unsigned>(state.range(0))});
    const auto construct = state.range(0) == 0 ? plainVerdicts : deriveVerdicts;
    state.counters["states"] = static_cast<double>(construct(automaton, wordClass, budget).size());
  }
}

void plainAndTuned(benchmark::internal::Benchmark* bench) {
  bench->ArgName("threads")->DenseRange(0, 2)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(derive, letterAt40_sturmian, letterAt(40), WordClass::Sturmian)->Apply(plainAndTuned);
BENCHMARK_CAPTURE(derive, letterAt300_characteristic, letterAt(300), WordClass::Characteristic)
    ->Apply(plainAndTuned);
BENCHMARK_CAPTURE(derive, onesApart9_sturmian, onesApart(9), WordClass::Sturmian)->Apply(plainAndTuned);
BENCHMARK_CAPTURE(derive, onesApart14_characteristic, onesApart(14), WordClass::Characteristic)
    ->Apply(plainAndTuned);
BENCHMARK_CAPTURE(derive, buchi30_sturmian, Random(3).buchi(30, 2), WordClass::Sturmian)
    ->Apply(plainAndTuned);

BENCHMARK_CAPTURE(derive, letterAt30_arnouxRauzy, letterAt(30, 3), WordClass::ArnouxRauzy)
    ->Apply(plainAndTuned);

/// Too large for the plain construction.
void oneAndTwoThreads(benchmark::internal::Benchmark* bench) {
  bench->ArgName("threads")->DenseRange(1, 2)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(derive, large_letterAt1000_sturmian, letterAt(1000), WordClass::Sturmian)
    ->Apply(oneAndTwoThreads);
BENCHMARK_CAPTURE(derive, large_letterAt3000_characteristic, letterAt(3000), WordClass::Characteristic)
    ->Apply(oneAndTwoThreads);
BENCHMARK_CAPTURE(derive, large_random3000_characteristic, Random(1).deterministic(3000, 2, 3000),
                  WordClass::Characteristic)
    ->Apply(oneAndTwoThreads);
BENCHMARK_CAPTURE(derive, large_onesApart200_characteristic, onesApart(200), WordClass::Characteristic)
    ->Apply(oneAndTwoThreads);

void verdictOnFibonacci(benchmark::State& state, bool permutes) {
  const auto size = static_cast<std::size_t>(state.range(0));
  const PeakMemory peak;
  const Automaton automaton =
      permutes ? Random(1).permutation(size, 2, size) : Random(1).deterministic(size, 2, size);
  for ([[maybe_unused]] auto round : state) {
    Budget budget;
    benchmark::DoNotOptimize(answerFor(automaton, {}, budget));
  }
  state.counters["peak_MB"] = peak.megabytes();
}
BENCHMARK_CAPTURE(verdictOnFibonacci, permutation, true)
    ->Arg(1000)
    ->Arg(10'000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(verdictOnFibonacci, deterministic, false)
    ->Arg(100'000)
    ->Arg(1'000'000)
    ->Unit(benchmark::kMillisecond);

/// The slowest answers to an edit, over 300 random automata of 20 states.
void slowestEdit(benchmark::State& state) {
  double verdict = 0;
  double derivation = 0;
  for ([[maybe_unused]] auto round : state) {
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
      Random random(seed);
      const Automaton automaton = seed % 3 == 0   ? random.deterministic(20, 2, 20)
                                  : seed % 3 == 1 ? random.buchi(20, 2)
                                                  : random.nondeterministic(20, 2);
      const WordChoice choice{.slope = "e-2", .intercept = "1/3", .allIntercepts = true};
      Budget budget;
      Clock::time_point start = Clock::now();
      benchmark::DoNotOptimize(answerFor(automaton, choice, budget));
      verdict = std::max(verdict, millisecondsSince(start));
      start = Clock::now();
      benchmark::DoNotOptimize(derivationFor(automaton, choice, budget));
      derivation = std::max(derivation, millisecondsSince(start));
    }
  }
  state.counters["verdict_ms"] = verdict;
  state.counters["B_ms"] = derivation;
}
BENCHMARK(slowestEdit)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic::test
