#include <gtest/gtest.h>

#include "core/addition/walnut/walnut_reader.hpp"
#include "tests/core/addition/proving.hpp"

namespace sadic::test {
namespace {

template <class Read>
void expectMisread(Read read, std::string_view text, std::size_t column, std::string_view cause) {
  try {
    read(text);
    ADD_FAILURE() << "read without an error: " << text;
  } catch (const InputError& error) {
    EXPECT_NE(error.cause().find(cause), std::string::npos) << error.what();
    if (column > 0) {
      EXPECT_EQ(error.place().column, column) << error.what();
    }
  }
}

TEST(AdditionSyntax, GivesTermsTheirMeaning) {
  Proving proving(thueMorseRules);
  for (const char* text :
       {"2+3*4 = 14", "(0-7)/2 = -4 & (0-7) % 3 = 2", "2^3^2 = 512 & -2^2 = -4", "7-2-1 = 4 & 12/2/3 = 2",
        "010 = 10", "forall n. (n+1)*2 = 2*n+2", "forall n. 3*(n/3) + n%3 = n",
        "!(w[0-1] = 0) & !(w[0-1] != 0)", "def p(x) := true; p(0) & !p(0-1)",
        "def p(x) := exists y. y = y; !p(0-1)", "def yes := 1 = w[1]; (yes) -> yes",
        "def same(i) := i = 3; same(3) & square(1, 1)",
        "def times[k](x, y) := y = k*x; times[2*3](2, 12);"}) {
    EXPECT_TRUE(proving.holds(text)) << text;
  }
  EXPECT_EQ(proving.solutions("b < a & exists c. c = z").variables,
            (std::vector<std::string>{"a", "b", "z"}));
}

TEST(AdditionSyntax, NamesThePlaceAndCauseOfAMistake) {
  const auto read = [](std::string_view text) { addition::parseStatement(text, Alphabet()); };
  expectMisread(read, "w[i*j] = 0", 3, "multiplied");
  expectMisread(read, "i/0 = 1", 1, "positive");
  expectMisread(read, "w[2n] = 1", 3, "2*n");
  expectMisread(read, "w[i] = 2", 8, "not a letter");
  expectMisread(read, "exists X. 0 in X", 8, "set");
  expectMisread(read, "def p(i) := i < j; p(1)", 17, "neither a parameter");
  expectMisread(read, "def p(i) := p(i); p(1)", 13, "not defined");
  expectMisread(read, "square(1)", 9, "square(i, p)");
  expectMisread(read, "power[n](0, 1)", 1, "only numbers");
  expectMisread(read, "exponent[1,0](0, 1)", 1, "positive");
  expectMisread(read, "t[i] = 0", 1, "called w");
  expectMisread(read, "10^10^10 = 1", 1, "too large");
  expectMisread(read, "true; false", 7, "only one formula");
  expectMisread(read, std::string(100'000, '(') + "1", 0, "nested");
  std::string chain = "def p0 := true;";
  for (int n = 1; n < 1000; ++n) chain += "def p" + std::to_string(n) + " := p" + std::to_string(n - 1) + ";";
  expectMisread(read, chain + "true", 0, "nested");
}

TEST(AdditionSyntax, ReadsOnAfterAMistakeInAPage) {
  const std::string text = "def a := 1 <; def b(n) := n = 1; # a; remark\n a; b(1);; b(n)";
  std::vector<std::pair<std::string, std::size_t>> entries;
  for (const addition::PageEntry& entry : addition::parsePage(text, Alphabet())) {
    entries.emplace_back(text.substr(entry.span.begin, entry.span.end - entry.span.begin),
                         entry.content.index());
  }
  EXPECT_EQ(entries, (decltype(entries){
                         {"def a := 1 <", 2}, {"def b(n) := n = 1", 0}, {"a", 2}, {"b(1)", 1}, {"b(n)", 1}}));
}

bool walnutHolds(const std::string& text) {
  const addition::WalnutQuery query = addition::readWalnut(text).back();
  Budget budget;
  return std::get<addition::Truth>(addition::Prover(*query.word, budget).answer(query.statement, {}, budget))
      .holds;
}

TEST(Walnut, KeepsItsOwnPrecedenceAndSubtraction) {
  for (const std::string formula :
       {"~(0=0 | 0=1 & 0=1)", "~(0=1 => 0=1 => 0=1)", "0=0 ^ 0=1", "~0=1 & 7/2=3", "~(0-1+1=0) & 0+1-1=0",
        "~(0-1!=0)", "?msd_fib Ai,j (i<j) => Ek k>0 & j=i+k", "T[1]>@-3 & @0<T[1] & T[0]!=@7 & T[1]=1",
        "An (At t<n => T[t]=T[n-1-t]) <=> (At t<n => T[t]=T[n-t-1])", "~At t<2 => T[t-1+1]=T[t+0]"}) {
    EXPECT_TRUE(walnutHolds("eval e \"" + formula + "\";")) << formula;
  }
  EXPECT_TRUE(
      walnutHolds("def less \"b<a\": # the parameters are a, b\n eval e \"$less(2,1) & ~$less(1,2)\"::"));
  EXPECT_TRUE(walnutHolds(
      "morphism f \"0->0[10] [10]->[10]0\"; promote W f; morphism g \"0->[-1]2 [10]->22\"; image V g W;"
      "eval e \"V[0]=@-1 & V[1]=@2 & V[6]<V[4]\";"));
}

TEST(Walnut, KnowsItsWords) {
  for (const auto& [name, start] : std::map<std::string, std::string>{{"T", "01101001"},
                                                                      {"F", "01001010"},
                                                                      {"TR", "01020100"},
                                                                      {"RS", "00010010"},
                                                                      {"P", "00100110"},
                                                                      {"PD", "10111010"}}) {
    const auto word = addition::readWalnut("eval e \"" + name + "[0]=@0\";").back().word;
    std::string letters;
    for (const Letter letter : naivePrefix(*word, 8)) letters += word->alphabet.name(letter);
    EXPECT_EQ(letters, start);
  }
}

TEST(Walnut, RefusesTheRestByName) {
  const auto read = [](std::string_view text) { addition::readWalnut(text); };
  expectMisread(read, "reg r msd_2 \"0*\";", 1, "'reg'");
  expectMisread(read, "eval e \"Ii T[i]=@0\";", 9, "quantifier I");
  expectMisread(read, "eval e \"?msd_neg_2 x=1\";", 10, "negative base");
  expectMisread(read, "eval e n \"i<n\";", 8, "linear representations");
  expectMisread(read, "eval e \"T[i]+T[j]=1\";", 13, "arithmetic on letters");
  expectMisread(read, "def t \"T[i]=@0\"; eval e \"F[0]=@0 & $t(0)\";", 36, "one word");
  expectMisread(read, "eval e \"VTM[0]=@0\";", 9, "'VTM'");
  expectMisread(read, "morphism f \"0->10 1->01\"; promote W f;", 27, "fixed point");
  expectMisread(read, "eval e \"0=0\"", 0, "';'");
}

}  // namespace
}  // namespace sadic::test
