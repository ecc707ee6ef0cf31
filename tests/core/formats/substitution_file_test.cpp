#include "core/formats/substitution_file.hpp"

#include <algorithm>

#include "core/words/substitution_text.hpp"
#include "tests/core/formats/reading.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

std::string rulesIn(std::string_view bytes) {
  const std::string rules = readSubstitutionFile(bytes).rules;
  const Alphabet letters = lettersDefinedBy(rules);
  return substitutionText(parseSubstitution(rules, letters, letters), letters, letters);
}

std::string refusalOfRules(std::string_view bytes) {
  return refusalBy([&] { rulesIn(bytes); });
}

/// The first outputs of π(σ^ω(0)).
std::vector<std::string> automaticWord(std::string_view bytes, std::size_t length) {
  const SubstitutionFile file = readSubstitutionFile(bytes);
  const Alphabet states = lettersDefinedBy(file.rules);
  const Alphabet outputs = lettersUsedBy(file.pi);
  const Substitution sigma = parseSubstitution(file.rules, states, states);
  Word word{0};
  while (word.size() < length) word = sigma(word);
  word.resize(length);
  std::vector<std::string> names;
  for (const Letter letter : parseSubstitution(file.pi, states, outputs)(word))
    names.push_back(outputs.name(letter));
  return names;
}

TEST(SubstitutionFile, ReadsWhatWalnutAndSageWrite) {
  for (const char* text :
       {"0 -> 01\r\n1 -> 0\r\n", "\xEF\xBB\xBF# Fibonacci, 1->0\n0↦01; 1→0", "morphism fib \"0->01 1->0\";",
        "[0]->[0]1 1->0", "WordMorphism: 0->01, 1->0", "sage: s = WordMorphism('0->01,1->0')",
        "WordMorphism({0: [0, 1], 1: (0,)})", "{'0': '01', \"1\": 0}"}) {
    EXPECT_EQ(rulesIn(text), "0->01, 1->0") << text;
  }
  EXPECT_EQ(rulesIn("#->#a\na->#"), "#->#a, a->#");
}

TEST(SubstitutionFile, ReadsLongLetters) {
  for (const char* text :
       {"0->0[12]0 [12]->[12]", "{0: [0, 12, 0], 12: [12]}", "WordMorphism: 0->0,12,0, 12->12"}) {
    EXPECT_EQ(rulesIn(text), "0->0 12 0, 12->12") << text;
  }
  EXPECT_EQ(lettersUsedBy(readSubstitutionFile("0->[-1]1 1->[10]").rules).listed(), "-1, 1, 10");
}

TEST(SubstitutionFile, NamesPlaceAndCause) {
  EXPECT_TRUE(says(refusalOfRules("# x\nWordMorphism('a->ab')"), "line 2, column 19: 'b' is not a letter"));
  EXPECT_TRUE(says(refusalOfRules("{0: [0, 1}"), "column 10: expected ']'"));
  EXPECT_TRUE(says(refusalOfRules("WordMorphism: 0->10, 1->0, 10->1"), "one letter or several"));
  EXPECT_TRUE(says(refusalOfRules("WordMorphism: a->aaaa..."), "shortened"));
  EXPECT_TRUE(says(refusalOfRules("WordMorphism('a->aa') * t"), "nothing can follow"));
  EXPECT_TRUE(says(refusalOfRules("msd_2\n0 0\n0 -> 0\n1 -> 4"), "line 4, column 6: there is no state '4'"));
  EXPECT_TRUE(says(refusalOfRules("msd_2\n0 0\nx -> 0"), "a digit below 2"));
  EXPECT_TRUE(says(refusalOfRules("msd_2 msd_2\n0 0"), "must read one number"));
  EXPECT_TRUE(says(refusalOfRules("{-1,1} lsd_2\n0 0\n1 0 -> 0"), "must read one number"));
  EXPECT_TRUE(says(refusalOfRules("msd_pell\n0 0"), "'msd_pell' is not supported"));
}

TEST(WordAutomaton, KeepsTheNumbersOfItsStates) {
  const SubstitutionFile file = readSubstitutionFile("{0, 1}\n0 1\n0 -> 0\n1 -> 5\n\n5 -1\n* -> 0\n");
  EXPECT_EQ(file.rules, "0->05, 5->00");
  EXPECT_EQ(file.pi, "0->1, 5->\"-1\"");
}

TEST(WordAutomaton, AMissingTransitionLeadsToZerosAndASpareDigitIsNeverRead) {
  EXPECT_EQ(joined(automaticWord("msd_2\n0 5\n0 -> 0\n1 -> 1\n1 +1\n0 -> 1\n2 -> 0\n", 9), ""), "511010001");
  EXPECT_EQ(joined(automaticWord("lsd_2\n0 5\n0 -> 0\n1 -> 1\n1 1\n", 9), ""), "511010001");
}

/// The digits of n, the most significant first.
Word digitsIn(const std::string& system, std::size_t n) {
  std::vector<std::size_t> weights{1};
  while (weights.back() <= n) {
    const std::size_t terms = system == "msd_fib" ? 2 : 3;
    std::size_t next = weights.size() < terms ? 1 : 0;
    for (std::size_t i = 1; i <= std::min(terms, weights.size()); ++i) next += weights[weights.size() - i];
    weights.push_back(system.ends_with('3') ? 3 * weights.back() : next);
  }
  Word digits;
  for (weights.pop_back(); !weights.empty(); weights.pop_back()) {
    digits.push_back(static_cast<Letter>(n / weights.back()));
    n %= weights.back();
  }
  return digits;
}

TEST(WordAutomaton, GivesTheOutputOnTheDigitsOfEachPosition) {
  Random random(5);
  for (const std::string system : {"msd_3", "lsd_3", "msd_fib", "msd_trib"}) {
    for (int round = 0; round < 40; ++round) {
      const Automaton machine = random.deterministic(random.between(1, 4), system.ends_with('3') ? 3 : 2);
      const auto outputOf = [](State state) { return std::to_string(11 * static_cast<int>(state) - 1); };
      std::string text = system + "\n";
      for (State state = 0; state < machine.size(); ++state) {
        text += std::to_string(state) + " " + outputOf(state) + "\n";
        for (const Transition& t : machine.from(state))
          text += std::to_string(t.letter) + " -> " + std::to_string(t.target) + "\n";
      }
      const std::vector<std::string> word = automaticWord(text, 60);
      for (std::size_t n = 0; n < word.size(); ++n) {
        Word digits = digitsIn(system, n);
        if (system == "lsd_3") std::ranges::reverse(digits);
        State state = 0;
        for (const Letter digit : digits) state = machine.from(state, digit).front().target;
        ASSERT_EQ(word[n], outputOf(state)) << text << "at " << n;
      }
    }
  }
}

TEST(RoundTrip, Substitution) {
  Random random(6);
  for (int round = 0; round < 200; ++round) {
    const Alphabet letters = Alphabet::numbered(random.between(1, 14));
    const std::string text = substitutionText(random.substitution(letters.size()), letters, letters);
    ASSERT_EQ(rulesIn(text), text);
  }
}

}  // namespace
}  // namespace sadic::test
