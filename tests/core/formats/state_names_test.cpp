#include "core/formats/state_names.hpp"

#include <gtest/gtest.h>

#include <set>

#include "tests/support/random.hpp"

namespace sadic {
namespace {

/// State n is reached by the first n letters of `word`.
std::vector<std::string> namesAlong(const Word& word, StateNaming naming,
                                    const Alphabet& alphabet = Alphabet({"λ₀", "λ₁"})) {
  Diagram diagram{.alphabet = alphabet, .states = std::vector<DiagramState>(word.size() + 1)};
  diagram.states[0].initial = true;
  for (State state = 0; state < word.size(); ++state)
    diagram.edges.push_back({state, state + 1, {word[state]}});
  Budget budget;
  std::vector<std::string> names;
  for (const DiagramState& state : withMeaningfulNames(diagram, naming, budget).states)
    names.emplace_back(state.name);
  return names;
}

TEST(StateNames, AreSequencesSlopesOrNumbers) {
  using Names = std::vector<std::string>;
  EXPECT_EQ(namesAlong({0, 0, 1}, StateNaming::Sequences), (Names{"ε", "λ₀", "λ₀²", "λ₀²λ₁"}));
  EXPECT_EQ(namesAlong({0, 1, 1}, StateNaming::Slopes),
            (Names{"(0, 1)", "(0, 1/2)", "(1/3, 1/2)", "(2/5, 1/2)"}));
  EXPECT_EQ(namesAlong({0}, StateNaming::Numbers), (Names{"0", "1"}));
  EXPECT_EQ(namesAlong({0, 0, 1}, StateNaming::Sequences, Alphabet({"t/0", "fib"})).back(), "(t/0)² fib");
}

TEST(StateNames, LongOnesAreCutShort) {
  Word word(60);
  for (std::size_t i = 1; i < word.size(); i += 2) word[i] = 1;
  for (const StateNaming naming : {StateNaming::Sequences, StateNaming::Slopes})
    EXPECT_EQ(namesAlong(word, naming).back(), "…λ₀λ₁ #60");
}

TEST(StateNames, TellAllStatesApart) {
  test::Random random(15);
  for (int round = 0; round < 100; ++round) {
    Budget budget;
    const Diagram named =
        withMeaningfulNames(diagramOf(random.automaton(40, 2)), StateNaming::Sequences, budget);
    std::set<std::string> names;
    for (const DiagramState& state : named.states) EXPECT_TRUE(names.insert(state.name).second) << state.name;
  }
}

}  // namespace
}  // namespace sadic
