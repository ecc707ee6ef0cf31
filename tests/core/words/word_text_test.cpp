#include "core/words/word_text.hpp"

#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/morphic_word.hpp"
#include "core/words/substitution_text.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

template <class Read>
std::string complaintOf(Read read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no complaint";
}

}  // namespace

TEST(WordText, LassosComeBackOverAnyAlphabet) {
  for (const Alphabet& alphabet :
       {Alphabet(), Alphabet({"α", "(", " "}), Alphabet({"f/0", "a b", "\"\\", "10"})}) {
    Random random(alphabet.size());
    for (int i = 0; i < 50; ++i) {
      const Lasso lasso = random.lasso(alphabet.size());
      EXPECT_EQ(parseLasso(lassoText(lasso, alphabet), alphabet), lasso);
    }
  }
}

TEST(WordText, ErrorsNameThePlaceInCharacters) {
  const Alphabet greek({"α", "β"});
  EXPECT_EQ(complaintOf([&] { parseLasso("αβ(γ)", greek); }),
            "line 1, column 4: 'γ' is not a letter of the alphabet α, β");
  EXPECT_EQ(complaintOf([&] { parseLasso("α(β", greek); }), "line 1, column 4: expected ')'");
  EXPECT_EQ(complaintOf([&] { parseLasso("α()", greek); }),
            "line 1, column 3: the tail that repeats is empty");
}

TEST(WordText, TakesPowersUnlessTheCaretIsInALetter) {
  EXPECT_EQ(parseLasso("0^3 1^0 (10^2)", Alphabet()), (Lasso{{0, 0, 0}, {1, 0, 0}}));
  EXPECT_EQ(parseLasso("λ1^2 (L0L1^2)", Alphabet({"L0", "L1"})), (Lasso{{1, 1}, {0, 1, 1}}));
  EXPECT_EQ(parseLasso("(2^2)", Alphabet({"2", "^"})), (Lasso{{}, {0, 1, 0}}));
  EXPECT_EQ(parseLasso("(x^2 x^3)", Alphabet({"x", "x^2"})), (Lasso{{}, {1, 0, 0, 0}}));
  EXPECT_THROW(parseLasso("(0^10^20)", Alphabet()), InputError);
  EXPECT_THROW(parseLasso("(23)", Alphabet::numbered(16)), InputError);
}

TEST(SequenceText, NeedsNoBlanksWhereOnlyOneNameFits) {
  const Alphabet names({"f", "g", "h", "hf"});
  EXPECT_EQ(sequenceText(parseSequence("fg^3(gf hf)", names), names), "f g^3 (g f hf)");
  EXPECT_THROW(parseSequence("(ghf)", names), InputError);
}

TEST(SequenceText, TakesGreekNamesAndHugePowers) {
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).names;
  const DirectiveSequence sequence = parseSequence("λ0 ρ₁^10^20 R0^0 (L0, λ_1^2)", names);
  EXPECT_EQ(sequenceText(sequence, names), "L0 R1^100000000000000000000 (L0 L1^2)");
  EXPECT_TRUE(isValid(sequence, 2));
  EXPECT_FALSE(isValid(parseSequence("L0 (R0 R1)", names), 2));
  EXPECT_EQ(complaintOf([&] { parseSequence("L0 (L2)", names); }),
            "line 1, column 5: 'L2' is not one of the substitutions L0, L1, R0, R1");
  EXPECT_THROW(parseSequence("(L0^10^999999999)", names), InputError);
}

TEST(SubstitutionText, TakesAnySeparatorAndRefusesErasingByName) {
  const Substitution fibonacci{{{0, 1}, {0}}};
  for (const char* text : {"0->01, 1->0", "1 → 0; 0 ↦ 0 1", "0->01 1->0", "0->01\n1->0\n"}) {
    EXPECT_EQ(parseSubstitution(text, Alphabet(), Alphabet()), fibonacci) << text;
  }
  EXPECT_EQ(complaintOf([] { parseSubstitutionSet("f: 0->01, 1->0\ng: 0->, 1->0", Alphabet()); }),
            "line 2, column 4: the substitution 'g' is erasing: the image of '0' is empty");
}

TEST(Tower, GivesTheLettersOfPlainIteration) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Budget budget;
    Substitution sigma = random.substitution(3);
    sigma.images[0].insert(sigma.images[0].begin(), 0);
    const Substitution pi = random.substitution(3);
    Word prefix{0};
    while (prefix.size() < 150) prefix = sigma(prefix);
    prefix = pi(prefix);
    const std::uint32_t from = random.below(100);
    const MorphicWord word{Alphabet::numbered(3), {packed(pi)}, {packed(sigma)}};
    ASSERT_EQ(lettersAt(word, from, 50, budget), Word(prefix.begin() + from, prefix.begin() + from + 50))
        << seed;
  }
}

}  // namespace sadic::test
