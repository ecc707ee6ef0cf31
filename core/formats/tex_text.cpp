#include "core/formats/tex_text.hpp"

#include <algorithm>
#include <cstdio>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/base/text.hpp"

namespace sadic {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

// clang-format off
constexpr Spelling inTextMode[] = {
  {"#", "\\#"}, {"$", "$\\$$"}, {"%", "\\%"}, {"&", "\\&"}, {"_", "\\_"}, {"{", "$\\{$"}, {"}", "$\\}$"},
  {"\\", "$\\backslash$"}, {"<", "$<$"}, {">", "$>$"}, {"|", "$|$"}, {"^", "\\^{}"}, {"~", "\\~{}"},
  {"\"", "\\texttt{\\char34}"}, {"'", "{'}"}, {"`", "{`}"}, {"-", "{-}"}, {"[", "{[}"}, {"]", "{]}"},
  {"*", "{*}"}, {"\n", "\\\\"}, {"…", "\\dots{}"}, {"–", "{--}"}, {"—", "{---}"}, {"‘", "{`}"}, {"’", "{'}"},
  {"“", "{``}"}, {"”", "{''}"}, {"ß", "\\ss{}"}, {"æ", "\\ae{}"}, {"Æ", "\\AE{}"}, {"œ", "\\oe{}"},
  {"Œ", "\\OE{}"}, {"ø", "\\o{}"}, {"Ø", "\\O{}"}, {"ł", "\\l{}"}, {"Ł", "\\L{}"}, {"\u00a0", "~"}};

constexpr Spelling inMathMode[] = {
  {"α", "\\alpha"}, {"β", "\\beta"}, {"γ", "\\gamma"}, {"δ", "\\delta"}, {"ε", "\\varepsilon"},
  {"ϵ", "\\epsilon"}, {"ζ", "\\zeta"}, {"η", "\\eta"}, {"θ", "\\theta"}, {"ϑ", "\\vartheta"}, {"ι", "\\iota"},
  {"κ", "\\kappa"}, {"λ", "\\lambda"}, {"μ", "\\mu"}, {"µ", "\\mu"}, {"ν", "\\nu"}, {"ξ", "\\xi"}, {"ο", "o"},
  {"π", "\\pi"}, {"ρ", "\\rho"}, {"ϱ", "\\varrho"}, {"σ", "\\sigma"}, {"ς", "\\varsigma"}, {"τ", "\\tau"},
  {"υ", "\\upsilon"}, {"φ", "\\varphi"}, {"ϕ", "\\phi"}, {"χ", "\\chi"}, {"ψ", "\\psi"}, {"ω", "\\omega"},
  {"Α", "\\mathrm{A}"}, {"Β", "\\mathrm{B}"}, {"Γ", "\\Gamma"}, {"Δ", "\\Delta"}, {"Ε", "\\mathrm{E}"},
  {"Ζ", "\\mathrm{Z}"}, {"Η", "\\mathrm{H}"}, {"Θ", "\\Theta"}, {"Ι", "\\mathrm{I}"}, {"Κ", "\\mathrm{K}"},
  {"Λ", "\\Lambda"}, {"Μ", "\\mathrm{M}"}, {"Ν", "\\mathrm{N}"}, {"Ξ", "\\Xi"}, {"Ο", "\\mathrm{O}"},
  {"Π", "\\Pi"}, {"Ρ", "\\mathrm{P}"}, {"Σ", "\\Sigma"}, {"Τ", "\\mathrm{T}"}, {"Υ", "\\Upsilon"},
  {"Φ", "\\Phi"}, {"Χ", "\\mathrm{X}"}, {"Ψ", "\\Psi"}, {"Ω", "\\Omega"}, {"→", "\\rightarrow"},
  {"←", "\\leftarrow"}, {"↔", "\\leftrightarrow"}, {"↦", "\\mapsto"}, {"⇒", "\\Rightarrow"}, {"¬", "\\neg"},
  {"∧", "\\wedge"}, {"∨", "\\vee"}, {"⊤", "\\top"}, {"⊥", "\\bot"}, {"∅", "\\emptyset"}, {"∞", "\\infty"},
  {"∈", "\\in"}, {"∉", "\\notin"}, {"∪", "\\cup"}, {"∩", "\\cap"}, {"⊂", "\\subset"}, {"⊆", "\\subseteq"},
  {"≤", "\\leq"}, {"≥", "\\geq"}, {"≠", "\\neq"}, {"≡", "\\equiv"}, {"≈", "\\approx"}, {"×", "\\times"},
  {"·", "\\cdot"}, {"∘", "\\circ"}, {"•", "\\bullet"}, {"●", "\\bullet"}, {"±", "\\pm"}, {"−", "-"},
  {"∀", "\\forall"}, {"∃", "\\exists"}, {"⟨", "\\langle"}, {"⟩", "\\rangle"}, {"′", "{}^\\prime"},
  {"√", "\\surd"}, {"✓", "\\surd"}, {"✗", "\\times"}, {"ℓ", "\\ell"}, {"♯", "\\sharp"}, {"♭", "\\flat"}};

constexpr Spelling texSubscripts[] = {
  {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"}, {"₇", "7"}, {"₈", "8"},
  {"₉", "9"}, {"₊", "+"}, {"₋", "-"}, {"ᵢ", "i"}, {"ⱼ", "j"}, {"ₙ", "n"}};

constexpr Spelling texSuperscripts[] = {
  {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"}, {"⁸", "8"},
  {"⁹", "9"}, {"⁺", "+"}, {"⁻", "-"}, {"ⁿ", "n"}, {"ʷ", "\\omega "}};

struct Accent {
  std::string_view command, accented, plain;
};
constexpr Accent texAccents[] = {
  {"`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"}, {"'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"},
  {"^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"}, {"\"", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"}, {"~", "ãñõÃÑÕ", "anoANO"},
  {"c", "çşÇŞ", "csCS"}, {"r", "åůÅŮ", "auAU"}, {"v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"}, {"H", "őűŐŰ", "ouOU"}};
// clang-format on

std::optional<std::string_view> spellingIn(std::span<const Spelling> table, std::string_view character) {
  const auto found = std::ranges::find(table, character, &Spelling::first);
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

std::string codeOf(std::string_view character) {
  const auto first = static_cast<unsigned char>(character[0]);
  unsigned code = character.size() == 1 ? first : first & (0xFFU >> (character.size() + 1));
  for (const char byte : character.substr(1)) code = code << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
  char text[24];
  std::snprintf(text, sizeof text, "{[U+%04X]}", code);
  return text;
}

std::string textCharacter(std::string_view character) {
  if (const auto spelling = spellingIn(inTextMode, character)) return std::string(*spelling);
  if (character.size() == 1 && isBlank(character[0])) return " ";
  if (character.size() == 1 && character[0] > ' ' && character[0] < 127) return std::string(character);
  for (const Accent& accent : texAccents) {
    const std::size_t at = character.size() == 2 ? accent.accented.find(character) : std::string_view::npos;
    if (at != std::string_view::npos)
      return "\\" + std::string(accent.command) + "{" + accent.plain[at / 2] + "}";
  }
  return codeOf(character);
}

std::string takeSpellings(std::span<const Spelling> table, std::string_view text, std::size_t& at) {
  std::string spelt;
  while (at < text.size()) {
    const std::string_view character = characterAt(text, at);
    const auto spelling = spellingIn(table, character);
    if (!spelling) break;
    spelt += *spelling;
    at += character.size();
  }
  return spelt;
}

bool isLatinLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// A subscript or a superscript, either raised or typed after `sign`: `_12`, `_n`, `_{n1}`. Empty if none is
/// here.
std::string takeTexScript(char sign, std::span<const Spelling> table, std::string_view text,
                          std::size_t& at) {
  std::string script = takeSpellings(table, text, at);
  if (script.empty() && at + 1 < text.size() && text[at] == sign) {
    const bool braced = text[at + 1] == '{';
    const std::size_t start = at + (braced ? 2 : 1);
    std::size_t end = start;
    while (end < text.size() &&
           (isDigit(text[end]) || (isLatinLetter(text[end]) && (braced || end == start))))
      ++end;
    if (end == start || (braced && text.substr(end, 1) != "}")) return {};
    script = text.substr(start, end - start);
    at = end + (braced ? 1 : 0);
  }
  return script.empty() ? script : sign + (script.size() == 1 ? script : "{" + script + "}");
}

std::optional<std::string> texFormula(std::string_view text) {
  constexpr Spelling signs[] = {{"…", "\\ldots"}, {"#", "\\#"}, {"✓", "\\checkmark"}, {" ", "\\ "}};
  std::string tex;
  bool afterCommand = false;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view character = characterAt(text, at);
    const char c = character[0];
    const bool inWord = isLatinLetter(c) && at > 0 && isLatinLetter(text[at - 1]);
    const bool plain =
        isLatinLetter(c) || isDigit(c) || std::string_view("(),/+-=").find(c) != std::string_view::npos;
    auto spelling = plain || (c == ' ' && tex.ends_with(',')) ? character : spellingIn(signs, character);
    if (!spelling && character != "′") spelling = spellingIn(inMathMode, character);
    if (!spelling || inWord) return std::nullopt;
    if (afterCommand && isLatinLetter(spelling->front())) tex += ' ';
    tex += *spelling;
    at += character.size();
    std::string scripts = takeTexScript('_', texSubscripts, text, at);
    for (; text.substr(at, 1) == "'"; ++at) scripts += '\'';
    scripts += takeTexScript('^', texSuperscripts, text, at);
    tex += scripts;
    afterCommand = scripts.empty() && spelling->front() == '\\' && isLatinLetter(spelling->back());
  }
  return tex;
}

}  // namespace

std::string texLabel(std::string_view text) {
  std::vector<std::string> lines = splitAt(text, '\n');
  for (std::string& line : lines) {
    const std::optional<std::string> formula = line.empty() ? std::nullopt : texFormula(line);
    line = formula ? "$" + *formula + "$" : texText(line);
  }
  return joined(lines, "\\\\");
}

std::string texText(std::string_view text) {
  std::size_t at = 0;
  std::string tex;
  while (at < text.size()) {
    const std::string_view character = characterAt(text, at);
    std::string math;
    if (const auto symbol = spellingIn(inMathMode, character)) {
      math = "{" + std::string(*symbol) + "}";
      at += character.size();
    }
    if (const std::string run = takeSpellings(texSubscripts, text, at); !run.empty())
      math += "_{" + run + "}";
    if (const std::string run = takeSpellings(texSuperscripts, text, at); !run.empty())
      math += "^{" + run + "}";
    if (math.empty()) {
      tex += textCharacter(character);
      at += character.size();
    } else {
      tex += "$" + math + "$";
    }
  }
  return tex;
}

}  // namespace sadic
