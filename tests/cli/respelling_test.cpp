#include <gtest/gtest.h>

#include "core/base/text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"
#include "tests/cli/run_sadic.hpp"
#include "tests/support/random.hpp"

// Each test writes a random input twice, plainly and as other tools and papers do, and wants the same answer.
namespace sadic::test {
namespace {

struct TwoSpellings {
  std::string plain;
  std::string other;
};

class OtherHand {
 public:
  explicit OtherHand(std::uint64_t seed) : random_(seed) {}

  std::string anyOf(const std::vector<std::string>& choices) {
    return choices[random_.below(choices.size())];
  }
  std::string blank() { return anyOf({" ", " ", "  ", "\t", "\u00A0", "\u2009", "\\,", "\\; ", "\\quad "}); }
  std::string gap() { return random_.percent(50) ? "" : blank(); }
  std::string wrapped(const std::string& text) {
    return anyOf(
        {text, text, "$" + text + "$", text + ".", "\\[" + text + "\\]", "\uFEFF" + text + "\u200B"});
  }

  std::string word(const Word& letters, const Alphabet& alphabet) {
    const bool listed = random_.percent(20);
    std::string text;
    for (std::size_t at = 0; at < letters.size();) {
      std::size_t run = 1;
      while (!listed && at + run < letters.size() && letters[at + run] == letters[at] && random_.percent(70))
        ++run;
      const std::string count = std::to_string(run);
      text += (at == 0 ? "" : listed ? "," : "") + gap() + letter(alphabet.name(letters[at]));
      if (run > 1)
        text += anyOf({"^" + count + " ", "^{" + count + "}",
                       run == 2   ? "²"
                       : run == 3 ? "³"
                                  : "^{" + count + "}"});
      at += run;
    }
    return text;
  }

  std::string letter(const std::string& name) {
    return anyOf({name, name, name, "\\mathtt{" + name + "}", name == "a" ? "𝑎" : name == "1" ? "𝟏" : name});
  }

  std::string rules(const Substitution& sigma, const Alphabet& alphabet) {
    const std::uint32_t style = random_.below(5);
    const std::string function = anyOf({"σ", "\\sigma", "f", "𝜎"});
    std::vector<std::string> all;
    for (Letter a = 0; a < alphabet.size(); ++a) {
      const std::string& name = alphabet.name(a);
      const std::string plain = wordText(sigma(a), alphabet);
      std::vector<std::string> items;
      for (const Letter b : sigma(a)) items.push_back(alphabet.name(b));
      const std::string arrow =
          anyOf({"->", "→", "↦", "⟶", "|->", "-->", "=>", "⇒", "\\mapsto ", "\\to ", "−→", "–>"});
      const std::vector<std::string> forms{
          letter(name) + gap() + arrow + gap() + word(sigma(a), alphabet),
          function + "(" + letter(name) + ")" + gap() + "=" + gap() + word(sigma(a), alphabet),
          name + " -> {" + joined(items, ", ") + "}",
          "'" + name + "': " + anyOf({"'" + plain + "'", "['" + joined(items, "', '") + "']"}),
          name + "->" + plain};
      all.push_back(forms[style]);
    }
    if (style == 2) return "{" + joined(all, ", ") + "}";
    if (style == 3) return "WordMorphism({" + joined(all, ", ") + "})";
    if (style == 4) return "WordMorphism('" + joined(all, ",") + "')";
    return wrapped((style == 0 ? anyOf({"", "", "f: ", "\\sigma\\colon "}) : "") +
                   joined(all, anyOf({", ", "; ", "," + blank(), " and "})));
  }

  TwoSpellings number(int depth) {
    if (depth == 0) {
      const std::string digit = std::to_string(random_.between(2, 9));
      const std::vector<TwoSpellings> leaves{
          {digit, digit},
          {"pi", anyOf({"π", "Pi", "\\pi ", "math.pi", "𝜋"})},
          {"phi", anyOf({"φ", "golden_ratio", "GoldenRatio", "\\varphi "})},
          {digit + ".25", anyOf({digit + ",25", digit + "{,}25"})},
          {"(" + digit + "*pi)", anyOf({"(" + digit + "pi)", "(" + digit + "π)"})},
          {"[1;2,(" + digit + ")]", anyOf({"[1; 2, \\overline{" + digit + "}]", "[1,2,(" + digit + ")*]"})}};
      return leaves[random_.below(leaves.size())];
    }
    const auto [x, xx] = number(depth - 1);
    const auto [y, yy] = number(static_cast<int>(random_.below(depth)));
    const std::vector<TwoSpellings> forms{
        {"(" + x + "+" + y + ")", "\\left(" + xx + gap() + "+" + gap() + yy + "\\right)"},
        {"(" + x + "+9-1)", "(" + xx + "+9" + gap() + anyOf({"−", "–"}) + "1)"},
        {"(" + x + "*" + y + ")", "(" + xx + anyOf({"·", "×", "\\cdot ", "\\times ", "∗"}) + yy + ")"},
        {"(" + x + "/" + y + ")", anyOf({"\\frac{", "\\dfrac{"}) + xx + "}{" + yy + "}"},
        {"sqrt(" + x + ")", anyOf({"Sqrt[" + xx + "]", "\\sqrt{" + xx + "}", "(√(" + xx + "))"})},
        {"((" + x + ")^2)", "((" + xx + ")" + anyOf({"²", "**2", "^{2}"}) + ")"},
        {"(log(2+" + x + ")/log(2))",
         anyOf({"log2(2+" + xx + ")", "\\log_2(2+" + xx + ")", "Log[2, 2+(" + xx + ")]"})}};
    return forms[random_.below(forms.size())];
  }

  TwoSpellings ltl(int depth) {
    if (depth == 0) {
      const std::string atom = anyOf({"0", "1"});
      return {atom, anyOf({atom, '"' + atom + '"', "“" + atom + "”"})};
    }
    const TwoSpellings left = ltl(depth - 1);
    const TwoSpellings right = ltl(static_cast<int>(random_.below(depth)));
    const std::string x = "(" + left.plain + ")";
    const std::string y = "(" + right.plain + ")";
    const auto prefix = [&](const std::vector<std::string>& signs) {
      return anyOf(signs) + blank() + "(" + left.other + ")";
    };
    const auto infix = [&](const std::vector<std::string>& signs) {
      return "(" + left.other + ")" + blank() + anyOf(signs) + blank() + "(" + right.other + ")";
    };
    const std::vector<TwoSpellings> forms{
        {"!" + x, prefix({"not", "¬", "\\neg", "~", "NOT"})},
        {"X" + x, prefix({"next", "○", "\\mathsf{X}", "X[1]", "X[!]"})},
        {"F" + x, prefix({"eventually", "<>", "\\Diamond", "F[0..]"})},
        {"G" + x, prefix({"always", "[]", "\\Box", "Globally"})},
        {"X X" + x, prefix({"X[2]", "X^2", "G[2]"})},
        {"X" + x + "| X X" + x, prefix({"F[1..2]", "F[1:2]", "F [1,2]"})},
        {x + "& X" + x + "& X X" + x, prefix({"G[0..2]", "G[..2]"})},
        {"X G" + x, prefix({"G[1..]", "G[1..$]"})},
        {x + "&" + y, infix({"and", "&&", "∧", "\\land", "/\\"})},
        {x + "|" + y, infix({"or", "||", "\\vee", "\\/"})},
        {x + "->" + y, infix({"implies", "=>", "\\Rightarrow", "⟶", "-->"})},
        {x + "<->" + y, infix({"iff", "⇔", "\\leftrightarrow", "xnor"})},
        {x + "& !" + y + "| !" + x + "&" + y, infix({"xor", "^", "⊕"})},
        {x + "U" + y, infix({"until", "\\mathbf{U}"})},
        {y + "U (" + x + "&" + y + ")", infix({"M"})}};
    return forms[random_.below(forms.size())];
  }

  TwoSpellings regex(int depth) {
    if (depth == 0) {
      const std::vector<TwoSpellings> leaves{
          {"0", "0"}, {"1", "\\mathtt{1}"}, {".", anyOf({"Σ", "\\{0,1\\}", "[01]"})}};
      return leaves[random_.below(leaves.size())];
    }
    const auto [x, xx] = regex(depth - 1);
    const auto [y, yy] = regex(static_cast<int>(random_.below(depth)));
    const std::vector<TwoSpellings> forms{
        {"(" + x + "|" + y + ")", "(" + xx + anyOf({"∪", "\\cup ", "\\mid "}) + yy + ")"},
        {x + y, xx + anyOf({blank(), "·", "\\cdot "}) + yy},
        {"(" + x + ")*", "(" + xx + ")" + anyOf({"^*", "^{*}", "∗", "^\\ast "})},
        {"(" + x + ")+", "(" + xx + ")" + anyOf({"^+", "⁺"})},
        {"(" + x + ")?", "(" + xx + "|\\varepsilon)"},
        {"(" + x + "){2}", "(" + xx + ")" + anyOf({"²", "^{2}", "^2 "})}};
    return forms[random_.below(forms.size())];
  }

  Random& random() { return random_; }

 private:
  Random random_;
};

void expectSameOutput(std::vector<std::string> command, const TwoSpellings& last) {
  command.push_back(last.plain);
  const ProgramResult plain = runSadic(command);
  command.back() = last.other;
  const ProgramResult other = runSadic(command);
  ASSERT_EQ(plain.status, 0) << last.plain << "\n" << plain.err;
  EXPECT_EQ(other.out, plain.out) << last.plain << "\n" << last.other << "\n" << other.err;
}

void expectEquivalent(const std::string& language, const TwoSpellings& formula) {
  const ProgramResult result =
      runSadic({"equivalent", "--" + language, formula.plain, "--with-" + language, formula.other});
  EXPECT_TRUE(result.out.starts_with("Yes")) << formula.plain << "\n"
                                             << formula.other << "\n"
                                             << result.err << result.out;
}

TEST(Respelling, OfASubstitutionGivesTheSameWord) {
  OtherHand speller(1);
  for (int round = 0; round < 200; ++round) {
    const Alphabet letters = parseAlphabet(speller.anyOf({"0,1", "a,b,c"}));
    Substitution sigma = speller.random().substitution(letters.size());
    sigma.images[0].insert(sigma.images[0].begin(), 0);
    const TwoSpellings rules{substitutionText(sigma, letters, letters), speller.rules(sigma, letters)};
    expectSameOutput({"word", "--length", "40", "--sigma"}, rules);
    const SubstitutionSet set = parseSubstitutionSet(rules.other + "  # a remark", std::nullopt);
    EXPECT_EQ(set.substitutions, std::vector{sigma}) << rules.other;
  }
}

TEST(Respelling, OfAPeriodicWordGivesTheSameWord) {
  OtherHand speller(2);
  for (int round = 0; round < 200; ++round) {
    const Alphabet letters = parseAlphabet(speller.anyOf({"0,1", "a,b,c"}));
    const Lasso lasso = speller.random().lasso(letters.size());
    const std::string loop = speller.word(lasso.loop, letters);
    const std::string tail = speller.anyOf(
        {"(" + loop + ")", "(" + loop + ")^\\omega", "(" + loop + ")^{ω}", "\\overline{" + loop + "}"});
    const std::string other = speller.wrapped(speller.word(lasso.stem, letters) + tail);
    EXPECT_EQ(parseLasso(other, letters), lasso) << other;
  }
}

TEST(Respelling, OfANumberGivesTheSameQuotients) {
  OtherHand speller(3);
  for (int round = 0; round < 100; ++round) {
    const auto [plain, other] = speller.number(2);
    expectSameOutput({"expand", "--terms", "6", "--json", "--slope"},
                     {"1/(1+" + plain + ")", speller.wrapped("1/(1+" + other + ")")});
  }
}

TEST(Respelling, OfAFormulaGivesTheSameLanguage) {
  OtherHand speller(4);
  for (int round = 0; round < 100; ++round) {
    const auto [plain, other] = speller.ltl(2);
    expectEquivalent("ltl", {plain, speller.wrapped(other)});
    const auto [stem, otherStem] = speller.regex(2);
    const auto [loop, otherLoop] = speller.regex(1);
    expectEquivalent("regex", {stem + "(" + loop + ")^w",
                               otherStem + "(" + otherLoop + ")" + speller.anyOf({"^\\omega", "^{ω}", "ω"})});
  }
}

TEST(Respelling, OfMsoGivesTheSameLanguage) {
  const std::string plain = "forall x. exists y > x. w[y] = 1 & w[y+1] != w[y]";
  for (const char* other : {"all1 x: ex1 y where y > x: w(y) = 1 & w(y+1) ~= w(y);",
                            "pred drop(var1 y) = 1(y) and not 1(y+1); all1 x: ex1 y: y > x and drop(y);",
                            R"($\forall x\, \exists y \geq x.\ w_{y} = 1 \land w_{y+1} \neq 1$)",
                            "ws1s; ex2 Y: (all1 y: Y(y) <=> (w(y) = 1 xor w(y) = 1 & w(y+1) = 1)) & all1 x: "
                            "ex1 y: y > x & y in Y;"}) {
    expectEquivalent("mso", {plain, other});
  }
}

}  // namespace
}  // namespace sadic::test
