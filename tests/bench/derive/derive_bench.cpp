#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <thread>

#include "core/base/error.hpp"
#include "core/questions/question.hpp"
#include "tests/support/families.hpp"
#include "tests/support/plain_derivation.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

using Clock = std::chrono::steady_clock;

double millisecondsSince(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// The peak of the whole process: run one benchmark at a time to read it.
void reportPeakMemory(benchmark::State& state) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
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

void verdictOnFibonacci(benchmark::State& state, bool permutes) {
  const auto size = static_cast<std::size_t>(state.range(0));
  const Automaton automaton =
      permutes ? Random(1).permutation(size, 2, size) : Random(1).deterministic(size, 2, size);
  for ([[maybe_unused]] auto round : state) {
    Budget budget;
    benchmark::DoNotOptimize(answerFor(automaton, {}, budget));
  }
  reportPeakMemory(state);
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

/// The longest wait for a stop request made at various moments of a large derivation.
void slowestStop(benchmark::State& state) {
  double longest = 0;
  const Automaton automaton = letterAt(1500);
  for ([[maybe_unused]] auto round : state) {
    for (int delay = 50; delay < 2000; delay += delay / 2) {
      std::jthread work([&](const std::stop_token& stop) {
        Budget budget({}, stop);
        try {
          deriveVerdicts(automaton, WordClass::Sturmian, budget);
        } catch (const Stopped&) {
          return;
        }
      });
      std::this_thread::sleep_for(std::chrono::milliseconds(delay));
      const Clock::time_point start = Clock::now();
      work = {};
      longest = std::max(longest, millisecondsSince(start));
    }
  }
  state.counters["stop_ms"] = longest;
}
BENCHMARK(slowestStop)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic::test
