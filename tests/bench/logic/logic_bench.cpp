#include <benchmark/benchmark.h>

#include <utility>

#include "core/automata/logic/formula.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/reduce.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

void translateFormula(benchmark::State& state, const char* language, const std::string& text) {
  std::size_t states = 0;
  for ([[maybe_unused]] auto round : state) {
    Budget budget;
    states = automatonOfFormula(language, text, Alphabet(), budget).size();
  }
  state.counters["states"] = static_cast<double>(states);
}

void inFewRounds(benchmark::internal::Benchmark* benchmark) {
  benchmark->Unit(benchmark::kMillisecond)->MinTime(0.1);
}

BENCHMARK_CAPTURE(translateFormula, ltl_nested, "ltl", "G (F (0 & X 0) U (1 R X (0 W G F (1 & X 1))))")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, ltl_fairness, "ltl",
                  "(G F (0 & X 0) -> G F (1 & X 1)) & (G F (0 & X 1 & X X 0) -> F G (1 -> X 0))")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, mso_recurring_square, "mso",
                  "forall x. exists y > x. w[y] = w[y+3] & w[y+1] = w[y+4] & w[y+2] = w[y+5]")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, mso_residues, "mso",
                  "forall x. exists y > x. y % 5 = 2 & w[y] = 1 & w[y+5] = 1")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, mso_parity_set, "mso",
                  "exists X. 0 in X & (forall x. x+1 in X <-> (x in X <-> w[x] = 0)) & "
                  "forall x. exists y > x. y in X & w[y] = 0 & w[y+1] = 0")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, regex, "regex", "(0|1)* 1 .{4} (01 | 001)^w | (0{1,5} 1)^w")
    ->Apply(inFewRounds);
BENCHMARK_CAPTURE(translateFormula, gaps, "gaps", "0100101,010,2,7")->Apply(inFewRounds);

/// A prefix of the Fibonacci word, which overlaps itself as much as a factor of a Sturmian word can.
std::string fibonacciFactor(const benchmark::State& state) {
  std::string shorter = "0";
  std::string longer = "01";
  while (std::ssize(longer) < state.range()) shorter = std::exchange(longer, longer + shorter);
  return longer.substr(0, static_cast<std::size_t>(state.range()));
}

std::string factorInMso(const std::string& factor) {
  std::string text = "true";
  for (std::size_t i = 0; i < factor.size(); ++i) text += " & w[y+" + std::to_string(i) + "] = " + factor[i];
  return text;
}

void factorNeverInLtl(benchmark::State& state) {
  std::string text = "G !(true";
  std::string nexts;
  for (const char letter : fibonacciFactor(state)) {
    text += " & " + nexts + letter;
    nexts += "X";
  }
  translateFormula(state, "ltl", text + ")");
}
BENCHMARK(factorNeverInLtl)->RangeMultiplier(4)->Range(4, 256)->Apply(inFewRounds);

void factorNeverInMso(benchmark::State& state) {
  translateFormula(state, "mso", "!exists y. " + factorInMso(fibonacciFactor(state)));
}
BENCHMARK(factorNeverInMso)->RangeMultiplier(4)->Range(4, 256)->Apply(inFewRounds);

void factorRecursInMso(benchmark::State& state) {
  translateFormula(state, "mso", "forall x. exists y > x. " + factorInMso(fibonacciFactor(state)));
}
BENCHMARK(factorRecursInMso)->RangeMultiplier(4)->Range(4, 256)->Apply(inFewRounds);

void factorRecursAsPattern(benchmark::State& state) {
  translateFormula(state, "pattern", "recurs " + fibonacciFactor(state));
}
BENCHMARK(factorRecursAsPattern)->RangeMultiplier(16)->Range(4, 16384)->Apply(inFewRounds);

/// A game in which the players take turns to move 1 to 3 letters on, one always to a 0 and the other to a 1.
void alternatingQuantifiers(benchmark::State& state) {
  std::string text = "exists x0. x0 = 0 & ";
  for (std::int64_t i = 1; i <= state.range(); ++i) {
    const std::string x = "x" + std::to_string(i);
    const std::string last = "x" + std::to_string(i - 1);
    const bool universal = i % 2 == 1;
    text.append(universal ? "forall " : "exists ").append(x).append(" > ").append(last).append(". ");
    text.append(x).append(" <= ").append(last).append("+3 & w[").append(x).append(universal ? "] = 0 -> "
                                                                                            : "] = 1 & ");
  }
  translateFormula(state, "mso", text + "w[x" + std::to_string(state.range()) + "+1] = 0");
}
BENCHMARK(alternatingQuantifiers)->DenseRange(1, 8)->Apply(inFewRounds);

void reduceRandomBuchi(benchmark::State& state) {
  const Automaton automaton = test::Random(1).buchi(static_cast<std::size_t>(state.range()), 2);
  for ([[maybe_unused]] auto round : state) {
    Budget budget;
    benchmark::DoNotOptimize(reduce(automaton, budget));
  }
}
BENCHMARK(reduceRandomBuchi)->RangeMultiplier(10)->Range(100, 100'000)->Apply(inFewRounds);

void determiniseLookahead(benchmark::State& state) {
  Budget budget;
  const std::string text = "(.* 1 .{" + std::to_string(state.range()) + "} 1)^w";
  const Automaton automaton = automatonOfFormula("regex", text, Alphabet(), budget);
  for ([[maybe_unused]] auto round : state) {
    state.counters["states"] = static_cast<double>(determinise(automaton, budget).size());
  }
}
BENCHMARK(determiniseLookahead)->DenseRange(4, 12, 4)->Apply(inFewRounds);

}  // namespace
}  // namespace sadic
