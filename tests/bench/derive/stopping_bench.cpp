#include <benchmark/benchmark.h>

#include <thread>

#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/error.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/deciding/sets/set_question.hpp"
#include "tests/support/brun_set.hpp"
#include "tests/support/families.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

void largeClass(Budget& budget) { deriveVerdicts(letterAt(1500), WordClass::Sturmian, budget); }

void largeSet(Budget& budget) { acceptedSequences({letterAt(75, 3), brunSet()}, budget); }

void largeProduct(Budget& budget) {
  reduce(intersect(Random(1).deterministic(700, 2), Random(2).deterministic(700, 2), budget), budget);
}

/// The longest wait for a stop request made at various moments of the work.
void slowestStop(benchmark::State& state, void (*work)(Budget&)) {
  using Milliseconds = std::chrono::duration<double, std::milli>;
  Milliseconds longest{};
  for ([[maybe_unused]] auto round : state) {
    for (int delay = 50; delay < 3000; delay += delay / 4) {
      std::jthread thread([work](const std::stop_token& stop) {
        Budget budget({}, stop);
        try {
          work(budget);
        } catch (const Stopped&) {
          return;
        }
      });
      std::this_thread::sleep_for(std::chrono::milliseconds(delay));
      const auto start = std::chrono::steady_clock::now();
      thread = {};
      longest = std::max<Milliseconds>(longest, std::chrono::steady_clock::now() - start);
    }
  }
  state.counters["stop_ms"] = longest.count();
}
BENCHMARK_CAPTURE(slowestStop, class, largeClass)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(slowestStop, set, largeSet)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(slowestStop, product, largeProduct)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic::test
