#include "core/base/plain_spelling.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "core/base/text.hpp"

namespace sadic {
namespace {

using SpellingTable = std::map<std::string_view, std::string_view>;

/// A row is a plain spelling and what it stands for, none of which is shorter in bytes.
SpellingTable spellingTable() {
  using Row = std::pair<std::string_view, std::string_view>;
  // clang-format off
  static constexpr Row rows[] = {
      {" ", "\u00A0 \u0085 \u1680 \u2000 \u2001 \u2002 \u2003 \u2004 \u2005 \u2006 \u2007 \u2008 \u2009 \u200A "
            "\u202F \u205F \u3000"},
      {" ", R"(\, \; \: \! \( \) \[ \] \quad \qquad \enspace \left \right \big \Big \bigl \bigr \Bigl \Bigr)"},
      {" ", R"(\bigg \biggl \biggr \displaystyle \textstyle)"},
      {"", "\u00AD \u200B \u200C \u200D \u200E \u200F \u2060 \u2061 \u2062 \u2063 \uFEFF"},
      {"\n", "\\\\ \u2028 \u2029"},
      {"->", R"(→ ↦ ⟶ ⟼ ⇾ ↣ ⤇ ➔ ➝ ➞ ⭢ \to \mapsto \longmapsto \rightarrow \longrightarrow)"},
      {"=>", R"(⇒ ⟹ ⇨ \Rightarrow \Longrightarrow \implies)"},
      {"<->", R"(↔ ⟷ \leftrightarrow \longleftrightarrow)"},
      {"<=>", R"(⇔ ⟺ \Leftrightarrow \Longleftrightarrow \iff)"},
      {"-", "− ‐ ‑ ‒ – — ﹣"}, {"*", R"(∗ ⋆ \ast \star)"}, {"·", R"(⋅ ∙ \cdot)"}, {"×", R"(\times)"},
      {"/", R"(⁄ ∕ ÷ \div)"}, {"|", R"(∣ \mid \vert)"}, {":", R"(∶ \colon)"}, {":=", R"(≔ \coloneqq)"},
      {"'", "‘ ’ ′"}, {"...", R"(… ⋯ \dots \ldots \cdots)"}, {"^", "ˆ"},
      {"{", R"(\{ \lbrace)"}, {"}", R"(\} \rbrace)"}, {"_", R"(\_)"}, {"&", R"(\&)"}, {"%", R"(\%)"},
      {"ff", "ﬀ"}, {"fi", "ﬁ"}, {"fl", "ﬂ"}, {"h", "ℎ"}, {"e", "ℯ ⅇ"},
      {"¬", R"(\neg \lnot)"}, {"∧", R"(\land \wedge)"}, {"∨", R"(\lor \vee)"}, {"⊕", R"(⊻ \oplus)"},
      {"⊤", R"(\top)"}, {"⊥", R"(\bot)"}, {"∀", R"(\forall)"}, {"∃", R"(\exists)"}, {"∈", R"(\in)"},
      {"∉", R"(\notin)"}, {"⊆", R"(\subseteq)"}, {"≤", R"(⩽ \le \leq \leqslant)"},
      {"≥", R"(⩾ \ge \geq \geqslant)"}, {"≠", R"(\ne \neq)"}, {"mod", R"(\mod \bmod)"},
      {"□", R"(◻ ☐ \Box \square)"}, {"◇", R"(♢ ♦ ⋄ \Diamond \diamond \lozenge)"}, {"○", R"(\bigcirc)"},
      {"∪", R"(⋃ \cup)"}, {"∘", R"(◦ \circ)"}, {"∞", R"(\infty)"}, {"Σ", R"(\Sigma)"},
      {"√", R"(\sqrt)"}, {"‾", R"(\overline \bar)"}, {"⌊", R"(\lfloor)"}, {"⌋", R"(\rfloor)"},
      {R"(\frac)", R"(\dfrac \tfrac \cfrac)"}, {"log", R"(\log)"}, {"ln", R"(\ln)"}, {"exp", R"(\exp)"},
      {"sin", R"(\sin)"}, {"cos", R"(\cos)"}, {"tan", R"(\tan)"}, {"atan", R"(\arctan)"},
      {"α", R"(\alpha)"}, {"β", R"(\beta)"}, {"γ", R"(\gamma)"}, {"δ", R"(\delta)"},
      {"ε", R"(\epsilon \varepsilon)"}, {"ζ", R"(\zeta)"}, {"η", R"(\eta)"}, {"θ", R"(\theta \vartheta)"},
      {"ι", R"(\iota)"}, {"κ", R"(\kappa)"}, {"λ", R"(\lambda)"}, {"μ", R"(\mu)"}, {"ν", R"(\nu)"},
      {"ξ", R"(\xi)"}, {"π", R"(\pi)"}, {"ρ", R"(\rho \varrho)"}, {"σ", R"(\sigma)"}, {"τ", R"(\tau)"},
      {"φ", R"(\phi \varphi)"}, {"χ", R"(\chi)"}, {"ψ", R"(\psi)"}, {"ω", R"(\omega)"}};
  // clang-format on
  SpellingTable table{{"\\ ", " "}};
  for (auto [plain, others] : rows) {
    while (!others.empty()) {
      const std::string_view other = others.substr(0, others.find(' '));
      table.emplace(other, plain);
      others.remove_prefix(std::min(others.size(), other.size() + 1));
    }
  }
  return table;
}

bool changesFont(std::string_view command) {
  return command.starts_with("\\math") || command.starts_with("\\text") || command == "\\operatorname" ||
         command == "\\mbox" || command == "\\boldsymbol";
}

/// The letter or digit that an italic, bold or full-width character is a form of.
std::optional<std::string> unstyled(std::string_view character) {
  if (character.size() != 3 && character.size() != 4) return std::nullopt;
  char32_t code = static_cast<unsigned char>(character[0]) & (0x7FU >> character.size());
  for (const char byte : character.substr(1)) code = code << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
  const auto ascii = [](char32_t plain) { return std::string(1, static_cast<char>(plain)); };
  if (code > 0xFF02 && code <= 0xFF5E) return ascii(code - 0xFEE0);
  if (code >= 0x1D7CE && code <= 0x1D7FF) return ascii('0' + (code - 0x1D7CE) % 10);
  if (code >= 0x1D400 && code <= 0x1D6A3) {
    const char32_t place = (code - 0x1D400) % 52;
    return ascii(place < 26 ? 'A' + place : 'a' + place - 26);
  }
  if (code < 0x1D6A8 || code > 0x1D7C9) return std::nullopt;
  // Each Greek font has 26 capital signs, and then these.
  constexpr std::string_view small = "αβγδεζηθικλμνξοπρςστυφχψωδεθκφρπ";
  const std::size_t place = (code - 0x1D6A8) % 58;
  if (place < 26) return std::nullopt;
  return std::string(small.substr(2 * (place - 26), 2));
}

/// Whether the dollars are LaTeX's, and not letters.
bool isInDollars(std::string_view text) {
  text = trimmed(text);
  if (text.ends_with('.') || text.ends_with(',')) text.remove_suffix(1);
  const auto dollars = std::ranges::count(text, '$');
  return text.starts_with('$') && text.ends_with('$') && dollars % 2 == 0 &&
         !trimmed(text.substr(1)).starts_with("->");
}

class Respeller {
 public:
  explicit Respeller(std::string_view text) : text_(text), plain_(text), dropsDollars_(isInDollars(text)) {}

  std::string run() {
    while (at_ < text_.size()) step();
    return std::move(plain_);
  }

 private:
  void step() {
    const char first = text_[at_];
    if (first == '"') return keepQuoted();
    // The backslash of the conjunction /\ starts no command.
    if (sees("/\\") && !seesCommandAt(at_ + 1)) return keep(2);
    if (first == '\\') return respellCommand();
    if (first == '$' && dropsDollars_) return replace(1, " ");
    if (sees("{,}") && at_ > 0 && isDigit(text_[at_ - 1])) return replace(3, ",");
    if (first == '{') isFontBrace_.push_back(false);
    if (first == '}' && !isFontBrace_.empty()) {
      if (isFontBrace_.back()) plain_[at_] = spellingPadding;
      isFontBrace_.pop_back();
    }
    if (static_cast<unsigned char>(first) < 0x80) return keep(1);
    respellCharacter();
  }

  void keepQuoted() {
    std::size_t end = at_ + 1;
    while (end < text_.size() && text_[end] != '"' && text_[end] != '\n') end += text_[end] == '\\' ? 2 : 1;
    keep(end < text_.size() && text_[end] == '"' ? end + 1 - at_ : 1);
  }

  std::string_view commandAt(std::size_t start) const {
    std::size_t end = start + 1;
    while (end < text_.size() && isLatinLetter(text_[end])) ++end;
    return text_.substr(start, std::max<std::size_t>(2, end - start));
  }

  bool seesCommandAt(std::size_t start) const {
    const std::string_view command = commandAt(start);
    return command.size() > 2 && (table().contains(command) || changesFont(command));
  }

  void respellCommand() {
    const std::string_view command = commandAt(at_);
    if (const auto found = table().find(command); found != table().end()) {
      return replace(command.size(), found->second);
    }
    if (!text_.substr(at_ + command.size()).starts_with('{')) return keep(1);
    if (changesFont(command)) {
      isFontBrace_.push_back(true);
      return replace(command.size() + 1, "");
    }
    if (command != "\\begin" && command != "\\end") return keep(1);
    // The name of the environment goes too, and the columns of an array.
    std::size_t end = at_ + command.size();
    for (int groups = sees("\\begin{array}") ? 2 : 1; groups > 0 && end < text_.size(); --groups) {
      end = std::min(text_.size() - 1, text_.find('}', end)) + 1;
    }
    replace(end - at_, " ");
  }

  void respellCharacter() {
    const std::string_view character = characterAt(text_, at_);
    if (character == "“" || character == "„") return replace(character.size(), "\"");
    if (character == "”") {
      plain_.replace(at_, character.size(), character.size(), spellingPadding)[at_] = '"';
      return keep(character.size());
    }
    if (const auto found = table().find(character); found != table().end()) {
      return replace(character.size(), found->second);
    }
    // A name in italics stays in one piece.
    std::string name;
    std::size_t end = at_;
    while (const std::optional<std::string> letter = unstyled(characterAt(text_, end))) {
      name += *letter;
      end += characterAt(text_, end).size();
    }
    name.empty() ? keep(character.size()) : replace(end - at_, name);
  }

  static const SpellingTable& table() {
    static const SpellingTable spellings = spellingTable();
    return spellings;
  }

  bool sees(std::string_view symbol) const { return text_.substr(at_).starts_with(symbol); }
  void keep(std::size_t bytes) { at_ += bytes; }

  void replace(std::size_t bytes, std::string_view plain) {
    plain_.replace(at_, bytes, bytes, plain == " " ? ' ' : spellingPadding);
    at_ += bytes;
    plain_.replace(at_ - plain.size(), plain.size(), plain);
  }

  std::string_view text_;
  std::string plain_;
  bool dropsDollars_;
  std::size_t at_ = 0;
  std::vector<bool> isFontBrace_;  ///< For each brace that is open.
};

}  // namespace

std::string plainSpelling(std::string_view text) { return Respeller(text).run(); }

}  // namespace sadic
