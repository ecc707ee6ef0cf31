#pragma once

#include "core/addition/prover.hpp"
#include "core/addition/syntax/parser.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {

/// A prover that takes text.
class Proving {
 public:
  explicit Proving(const MorphicWord& word) : alphabet_(word.alphabet), prover(word, budget) {}
  explicit Proving(std::string_view rules, std::string_view pi = {}) : Proving(fixedPointOf(rules, pi)) {}

  addition::Finding answer(std::string_view text, const addition::Query& query) {
    return prover.answer(addition::parseStatement(text, alphabet_), query, budget);
  }
  addition::Truth truth(std::string_view text, const addition::Query& query = {}) {
    return std::get<addition::Truth>(answer(text, query));
  }
  bool holds(std::string_view text) { return truth(text).holds; }
  addition::Solutions solutions(std::string_view text, const addition::Query& query = {}) {
    return std::get<addition::Solutions>(answer(text, query));
  }
  /// For one free variable.
  std::vector<long> valuesBelow(std::string_view text, long bound) {
    std::vector<long> values;
    const addition::Solutions found = solutions(text, {.below = bound});
    values.reserve(found.below.size());
    for (const addition::Tuple& tuple : found.below) values.push_back(tuple.at(0).get_si());
    return values;
  }

 private:
  Alphabet alphabet_;

 public:
  Budget budget{Limits{.states = 1'000'000}};
  addition::Prover prover;
};

inline constexpr std::string_view thueMorseRules = "0->01, 1->10";
inline constexpr std::string_view fibonacciRules = "0->01, 1->0";
inline constexpr std::string_view tribonacciRules = "0->01, 1->02, 2->0";

}  // namespace sadic::test
