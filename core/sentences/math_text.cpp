#include "core/sentences/math_text.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/base/text.hpp"
#include "core/formats/tex_text.hpp"

namespace sadic {
namespace {

// clang-format off
constexpr std::pair<std::string_view, std::string_view> formulaSigns[] = {
  {"α", "\\alpha "}, {"β", "\\beta "}, {"ε", "\\varepsilon "}, {"η", "\\eta "}, {"λ", "\\lambda "},
  {"ξ", "\\xi "}, {"π", "\\pi "}, {"ρ", "\\rho "}, {"σ", "\\sigma "}, {"τ", "\\tau "}, {"χ", "\\chi "},
  {"ω", "\\omega "}, {"∈", "\\in "}, {"∪", "\\cup "}, {"≤", "\\leq "}, {"≥", "\\geq "}, {"≠", "\\neq "},
  {"≡", "\\equiv "}, {"↦", "\\mapsto "}, {"→", "\\to "}, {"…", "\\ldots "}, {"⋯", "\\cdots "}, {"−", "-"},
  {"∅", "\\emptyset "}, {"∘", "\\circ "}, {"•", "^{\\bullet}"}, {"|", "\\mid "}, {"{", "\\{"}, {"}", "\\}"},
  {"*", "^{*}"}, {"²", "^{2}"}};
// clang-format on

/// The digit that a character such as "₂" shows.
std::optional<char> subscriptDigit(std::string_view character) {
  for (std::size_t digit = 0; digit < 10; ++digit) {
    if (character == subscript(digit)) return static_cast<char>('0' + digit);
  }
  return std::nullopt;
}

/// Nothing if the text has a character that is neither plain nor one of our signs.
std::optional<std::string> formulaLatex(std::string_view text) {
  std::string latex;
  bool inSubscript = false;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view character = characterAt(text, at);
    at += character.size();
    const std::optional<char> digit = subscriptDigit(character);
    if (std::exchange(inSubscript, digit.has_value()) != digit.has_value()) latex += digit ? "_{" : "}";
    const auto* sign =
        std::ranges::find(formulaSigns, character, [](const auto& pair) { return pair.first; });
    if (digit) {
      latex += *digit;
    } else if (sign != std::end(formulaSigns)) {
      latex += sign->second;
    } else if (character.size() == 1) {
      latex += character;
    } else {
      return std::nullopt;
    }
  }
  return inSubscript ? latex + "}" : latex;
}

MathText filledPattern(std::string_view pattern, const std::vector<MathText>& arguments, bool inFormula) {
  MathText filled;
  auto argument = arguments.begin();
  for (;;) {
    const std::string_view piece = pattern.substr(0, pattern.find_first_of("$@"));
    filled += MathText{std::string(piece), inFormula ? formulaLatex(piece).value() : texText(piece)};
    if (piece.size() == pattern.size()) return filled;
    if (pattern[piece.size()] == '@') {
      filled += *argument++;
    } else {
      filled.latex += '$';
      inFormula = !inFormula;
    }
    pattern.remove_prefix(piece.size() + 1);
  }
}

std::string tableText(const std::vector<std::vector<MathText>>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], characterCount(row[i].text));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i)
      line +=
          std::string(i == 0 ? 4 : widths[i - 1] + 3 - characterCount(row[i - 1].text), ' ') + row[i].text;
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

/// A long table is cut into several, between which a page may end.
std::string tableLatex(const std::vector<std::vector<MathText>>& rows) {
  constexpr std::size_t mostRows = 25;
  const auto line = [](const std::vector<MathText>& row) {
    return "  ${}" + joined(row, MathText{"", "$ & ${}"}).latex + "$ \\\\\n";
  };
  std::string latex = "\\begin{center}\n";
  for (std::size_t first = 1; first == 1 || first < rows.size(); first += mostRows) {
    latex += first == 1 ? "" : "\\par\\medskip\n";
    latex +=
        "\\begin{tabular}{r|" + std::string(rows[0].size() - 1, 'l') + "}\n" + line(rows[0]) + "  \\hline\n";
    for (std::size_t i = first; i < std::min(first + mostRows, rows.size()); ++i) latex += line(rows[i]);
    latex += "\\end{tabular}\n";
  }
  return latex + "\\end{center}\n";
}

}  // namespace

MathText& MathText::operator+=(const MathText& more) {
  text += more.text;
  latex += more.latex;
  return *this;
}

MathText mathProse(std::string_view pattern, const std::vector<MathText>& arguments) {
  return filledPattern(pattern, arguments, false);
}

MathText mathFormula(std::string_view pattern, const std::vector<MathText>& arguments) {
  return filledPattern(pattern, arguments, true);
}

MathText plainProse(std::string_view text) {
  std::string line(text);
  std::ranges::replace(line, '\n', ' ');
  return {line, texText(line)};
}

MathText nameFormula(std::string_view name) {
  const auto isLatin = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  const std::string text(name);
  if (std::ranges::all_of(name, isDigit)) return {text, text};
  // One letter with an index, such as q2, c₁ or λ₀, is a symbol.
  const std::string_view first = characterAt(name, 0);
  std::string index;
  std::size_t at = first.size();
  for (; at < name.size(); at += characterAt(name, at).size()) {
    const std::optional<char> digit = isDigit(name[at]) ? name[at] : subscriptDigit(characterAt(name, at));
    if (!digit) break;
    index += *digit;
  }
  const bool isLetter = isLatin(first[0]) || (first >= "α" && first <= "ω" && formulaLatex(first));
  if (!isLetter || at < name.size()) return {text, "\\mbox{" + plainProse(name).latex + "}"};
  return {text, formulaLatex(first).value() + (index.empty() ? "" : "_{" + index + "}")};
}

MathText numberFormula(const Rational& number) {
  return mathFormula((number < 0 ? "−" : "") + Rational(abs(number)).get_str());
}

MathText powerFormula(const MathText& base, const Integer& exponent) {
  if (exponent == 1) return base;
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  const std::string digits = exponent.get_str();
  if (digits.size() > 6 && digits == "1" + std::string(digits.size() - 1, '0')) {
    const std::string zeros = std::to_string(digits.size() - 1);
    return {base.text + "^10^" + zeros, base.latex + "^{10^{" + zeros + "}}"};
  }
  MathText power{base.text, base.latex + "^{" + digits + "}"};
  for (const char digit : digits) power.text += raised[digit - '0'];
  return power;
}

MathText joined(const std::vector<MathText>& parts, const MathText& separator) {
  MathText whole;
  for (const MathText& part : parts) {
    if (&part != &parts.front()) whole += separator;
    whole += part;
  }
  return whole;
}

std::string textOf(const Passage& passage) {
  std::string text;
  for (const MathBlock& block : passage) {
    if (block.kind == MathBlock::Kind::Table) {
      text += tableText(block.rows);
    } else {
      text += (block.kind == MathBlock::Kind::Item ? "  " : "") + block.prose.text + "\n";
    }
  }
  return text;
}

std::string latexOf(const Passage& passage) {
  using Kind = MathBlock::Kind;
  std::string latex;
  Kind before = Kind::Table;
  for (const MathBlock& block : passage) {
    if (before == Kind::Item && block.kind != Kind::Item) latex += "\\end{itemize}\n";
    if (block.kind == Kind::Item) {
      latex += before == Kind::Item ? "" : "\\begin{itemize}\\raggedright\n";
      latex += "\\item " + block.prose.latex + "\n";
    } else if (block.kind == Kind::Table) {
      latex += tableLatex(block.rows);
    } else {
      latex += (before == Kind::Paragraph ? "\n" : "") + block.prose.latex + "\n";
    }
    before = block.kind;
  }
  return before == Kind::Item ? latex + "\\end{itemize}\n" : latex;
}

std::string latexDocumentOf(const Passage& passage) {
  return "\\documentclass{article}\n\\begin{document}\n" + latexOf(passage) + "\\end{document}\n";
}

}  // namespace sadic
