#include <benchmark/benchmark.h>

#include "core/addition/prover.hpp"
#include "core/addition/sturmian/family_prover.hpp"
#include "core/addition/syntax/parser.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {
namespace {

/// From the substitution to the verdict, with nothing kept.
void theorem(benchmark::State& state, std::string_view rules, std::string_view pi, std::string_view text) {
  const MorphicWord word = fixedPointOf(rules, pi);
  for ([[maybe_unused]] auto _ : state) {
    Budget budget;
    addition::Prover prover(word, budget);
    benchmark::DoNotOptimize(prover.answer(addition::parseStatement(text, word.alphabet), {}, budget));
  }
}

const bool areTheoremsRegistered = [] {
  constexpr std::string_view tribonacci = "0->01, 1->02, 2->0";
  constexpr std::string_view coding = "0->0, 1->0, 2->1, 3->1";
  const auto add = [](const std::string& name, std::string_view rules, std::string_view pi,
                      std::string_view text) {
    benchmark::RegisterBenchmark(("theorem/" + name).c_str(), theorem, rules, pi, text)
        ->Unit(benchmark::kMillisecond);
  };
  add("thue_morse_overlaps", "0->01, 1->10", {}, "!exists i, p. overlap(i, p)");
  add("fibonacci_exponent", "0->01, 1->0", {}, "exists i, n, p. period(i, n, p) & 8*n >= 29*p");
  add("rudin_shapiro_recurrence", "0->01, 1->02, 2->31, 3->32", coding,
      "forall n. exists l. forall i, k. exists j >= k. j+n <= k+l & same(i, j, n)");
  add("paperfolding_unbordered", "0->01, 1->21, 2->03, 3->23", coding,
      "forall i, n, p. n > 0 & least_period(i, n, p) -> exists j >= i. j+p <= i+n & unbordered(j, p)");
  add("tribonacci_equal_factors", tribonacci, {}, "same(i, j, n)");
  add("tribonacci_fourth_powers", tribonacci, {}, "exists i, p. power[4](i, p)");
  add("tribonacci_palindromes", tribonacci, {}, "forall n. exists i. palindrome(i, n)");
  add("tribonacci_initial_exponent", tribonacci, {}, "exists n, p. period(0, n, p) & 4*n >= 9*p");
  add("tribonacci_far_letters", tribonacci, {}, "w[10^100+n] = 1");
  return true;
}();

void allSlopes(benchmark::State& state, WordClass family, std::string_view text) {
  for ([[maybe_unused]] auto _ : state) {
    Budget budget;
    addition::sturmian::FamilyProver prover(family);
    benchmark::DoNotOptimize(prover.prove(addition::parseStatement(text, Alphabet()), budget));
  }
}

const bool areSentencesRegistered = [] {
  const auto add = [](const std::string& name, std::string_view text) {
    for (const WordClass family : {WordClass::Characteristic, WordClass::Sturmian}) {
      const std::string whole = "allSlopes/" + name + "/" + std::string(keywordOf(family));
      benchmark::RegisterBenchmark(whole.c_str(), allSlopes, family, text)->Unit(benchmark::kMillisecond);
    }
  };
  add("palindromes", "forall n. exists i. palindrome(i, n)");
  add("fourth_power", "exists i, p. power[4](i, p)");
  add("cubes_at_the_start", "forall m. exists p > m. cube(0, p)");
  add("palindromes_at_their_length", "exists m. forall n > m. palindrome(n, n)");
  add("least_periods",
      "forall p > 0. (exists i, n. p <= n & least_period(i, n, p)) <-> (exists i. unbordered(i, p))");
  return true;
}();

/// The last line of a page is edited, and the prover keeps what the lines before it built.
void editedStatement(benchmark::State& state) {
  const MorphicWord word = fixedPointOf("0->01, 1->02, 2->0");
  Budget budget;
  addition::Prover prover(word, budget);
  prover.answer(addition::parseStatement("cube(i, p)", word.alphabet), {}, budget);
  int least = 0;
  for ([[maybe_unused]] auto _ : state) {
    const std::string text = "exists p > " + std::to_string(++least) + ". exists i. cube(i, p)";
    benchmark::DoNotOptimize(prover.answer(addition::parseStatement(text, word.alphabet), {}, budget));
  }
}
BENCHMARK(editedStatement)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic::test
