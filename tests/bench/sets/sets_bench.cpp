#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

#include "core/automata/emptiness.hpp"
#include "core/base/error.hpp"
#include "core/deciding/sets/properties.hpp"
#include "core/deciding/sets/ready_made.hpp"
#include "core/deciding/sets/set_question.hpp"
#include "core/words/substitution_text.hpp"
#include "tests/support/brun_set.hpp"
#include "tests/support/families.hpp"
#include "tests/support/peak_memory.hpp"
#include "tests/support/plain_sequence_automaton.hpp"

namespace sadic {
namespace {

enum class Kind : std::uint8_t { Deterministic, Buchi };
constexpr std::size_t questionsPerRun = 9;

/// Seeded questions on 3 letters, with images of 1 to 3 letters. Each substitution uses every letter, or B
/// would mostly be tiny.
std::vector<SetQuestion> randomQuestions(Kind kind, std::size_t states, std::size_t substitutions,
                                         std::size_t count = questionsPerRun) {
  std::vector<SetQuestion> questions;
  for (std::size_t seed = 0; seed < count; ++seed) {
    test::Random random(seed);
    SubstitutionSet set = test::randomSet(random, substitutions, 3);
    for (Substitution& sigma : set.substitutions) {
      while (!usesEveryLetter(sigma)) sigma = random.substitution(3);
    }
    questions.push_back(
        {kind == Kind::Buchi ? random.buchi(states, 3) : random.deterministic(states, 3), std::move(set)});
  }
  return questions;
}

/// The time is that of all the questions together.
template <class Build>
void measure(benchmark::State& run, const std::vector<SetQuestion>& questions, Build build) {
  const test::PeakMemory peak;
  std::size_t states = 0;
  std::vector<double> milliseconds;
  for ([[maybe_unused]] auto iteration : run) {
    states = 0;
    Budget budget(Limits{.seconds = 120});
    try {
      for (const SetQuestion& question : questions) {
        const auto start = std::chrono::steady_clock::now();
        states += build(question, budget).size();
        milliseconds.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
      }
    } catch (const LimitReached& limit) {
      return run.SkipWithError(limit.what());
    }
  }
  std::ranges::sort(milliseconds);
  run.counters["median_ms"] = milliseconds[milliseconds.size() / 2];
  run.counters["slowest_ms"] = milliseconds.back();
  run.counters["states"] = static_cast<double>(states);
  run.counters["peak_MB"] = peak.megabytes();
}

void growingA(benchmark::State& run, Kind kind) {
  measure(run, randomQuestions(kind, run.range(0), 3), acceptedSequences);
}

/// The tail of the times at 10 states.
void hundredSeeds(benchmark::State& run, Kind kind, Reading reading) {
  std::vector<SetQuestion> questions = randomQuestions(kind, 10, 3, 100);
  for (SetQuestion& question : questions) question.reading = reading;
  measure(run, questions, acceptedSequences);
}

void growingS(benchmark::State& run) {
  measure(run, randomQuestions(Kind::Deterministic, 10, run.range(0)), acceptedSequences);
}

void readyMade(benchmark::State& run, std::string_view keyword) {
  std::vector<SetQuestion> questions = randomQuestions(Kind::Deterministic, 10, 3);
  for (SetQuestion& question : questions) {
    question.set = parseSubstitutionSet(
        std::ranges::find(readyMadeSets(), keyword, &ReadyMadeSet::keyword)->text, std::nullopt);
  }
  measure(run, questions, acceptedSequences);
}

void letterOverBrun(benchmark::State& run) {
  measure(run, {SetQuestion{test::letterAt(run.range(0), 3), test::brunSet()}}, acceptedSequences);
}

// These two stop at the trimmed automaton. Reducing it would only widen the gap.
void tuned(benchmark::State& run, Kind kind) {
  measure(run, randomQuestions(kind, run.range(0), 3), [](const SetQuestion& q, Budget& budget) {
    return sequenceAutomaton(q.automaton, q.set, q.reading, budget);
  });
}

void plain(benchmark::State& run, Kind kind) {
  measure(run, randomQuestions(kind, run.range(0), 3), [](const SetQuestion& q, Budget& budget) {
    return trim(test::plainSequenceAutomaton(q.automaton, q.set, q.reading, budget), budget);
  });
}

void briefly(benchmark::internal::Benchmark* run) { run->Unit(benchmark::kMillisecond)->MinTime(0.1); }

BENCHMARK_CAPTURE(growingA, deterministic, Kind::Deterministic)
    ->Arg(3)
    ->Arg(5)
    ->Arg(10)
    ->Arg(15)
    ->Arg(20)
    ->Apply(briefly);
BENCHMARK_CAPTURE(growingA, buchi, Kind::Buchi)->Arg(3)->Arg(5)->Arg(10)->Arg(20)->Apply(briefly);
BENCHMARK_CAPTURE(hundredSeeds, deterministic_directed, Kind::Deterministic, Reading::Directed)
    ->Apply(briefly);
BENCHMARK_CAPTURE(hundredSeeds, deterministic_generated, Kind::Deterministic, Reading::Generated)
    ->Apply(briefly);
BENCHMARK_CAPTURE(hundredSeeds, buchi_directed, Kind::Buchi, Reading::Directed)->Apply(briefly);
BENCHMARK_CAPTURE(hundredSeeds, buchi_generated, Kind::Buchi, Reading::Generated)->Apply(briefly);
BENCHMARK(letterOverBrun)->Arg(40)->Apply(briefly);
BENCHMARK(growingS)->DenseRange(1, 4)->Apply(briefly);
BENCHMARK_CAPTURE(readyMade, brun, "brun")->Apply(briefly);
BENCHMARK_CAPTURE(readyMade, cassaigne_selmer, "cassaigne-selmer")->Apply(briefly);
BENCHMARK_CAPTURE(tuned, deterministic, Kind::Deterministic)->Arg(3)->Arg(4)->Apply(briefly);
BENCHMARK_CAPTURE(plain, deterministic, Kind::Deterministic)->Arg(3)->Arg(4)->Apply(briefly);
BENCHMARK_CAPTURE(tuned, buchi, Kind::Buchi)->Arg(3)->Arg(5)->Apply(briefly);
BENCHMARK_CAPTURE(plain, buchi, Kind::Buchi)->Arg(3)->Arg(5)->Apply(briefly);

}  // namespace
}  // namespace sadic
