#include "core/formats/substitutions/foreign_rules.hpp"

#include <algorithm>
#include <set>

#include "core/base/text.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

bool isLongLetter(const std::string& name) { return characterCount(name) > 1; }

void appendCharacters(std::vector<std::string>& word, std::string_view text) {
  for (; !text.empty(); text.remove_prefix(characterAt(text, 0).size())) {
    if (!isBlank(text.front())) word.emplace_back(characterAt(text, 0));
  }
}

/// Reads a Python dictionary from letters to lists, tuples or strings.
class DictionaryReader {
 public:
  DictionaryReader(std::string_view text, std::string_view rest) : text_(text), rest_(rest) {}

  std::vector<NamedRule> read() {
    std::vector<NamedRule> rules;
    expect('{');
    readList('}', [&] {
      NamedRule& rule = rules.emplace_back(NamedRule{std::string(takeItem()), {}});
      expect(':');
      const bool isList = takeIf('[');
      if (isList || takeIf('(')) {
        readList(isList ? ']' : ')', [&] { rule.image.emplace_back(takeItem()); });
      } else if (rest_.starts_with('"') || rest_.starts_with('\'')) {
        appendCharacters(rule.image, takeItem());
      } else {
        rule.image.emplace_back(takeItem());
      }
    });
    return rules;
  }

  std::string_view rest() const { return rest_; }

  /// A number, a name, or what stands between quotes.
  std::string_view takeItem() {
    rest_ = trimmed(rest_);
    const bool quoted = rest_.starts_with('"') || rest_.starts_with('\'');
    const std::size_t end = quoted ? rest_.find(rest_.front(), 1) : rest_.find_first_of(" \t\n,:[](){}");
    if (end == 0 || end == std::string_view::npos)
      fail(quoted ? "this quote is never closed" : "expected a letter");
    const std::string_view item = quoted ? rest_.substr(1, end - 1) : rest_.substr(0, end);
    rest_.remove_prefix(quoted ? end + 1 : end);
    return item;
  }

 private:
  void readList(char closing, const auto& readItem) {
    while (!takeIf(closing)) {
      readItem();
      if (!takeIf(',')) return expect(closing);
    }
  }

  bool takeIf(char symbol) {
    rest_ = trimmed(rest_);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(char symbol) {
    if (!takeIf(symbol)) fail("expected " + inQuotes({&symbol, 1}));
  }

  [[noreturn]] void fail(const std::string& cause) const { failAt(text_, rest_.substr(0, 1), cause); }

  std::string_view text_;
  std::string_view rest_;
};

/// `part` where it stood in `text`, with blanks before it.
std::string inItsPlace(std::string_view text, std::string_view part) {
  std::string before(text.substr(0, static_cast<std::size_t>(part.data() - text.data())));
  std::ranges::replace_if(before, [](char c) { return c != '\n'; }, ' ');
  return before + std::string(part);
}

/// The length of Walnut's "[10]" or "[-1]" at the start of `text`, or 0.
std::size_t bracketedNumberLength(std::string_view text) {
  if (!text.starts_with('[')) return 0;
  const std::size_t end = text.substr(0, 13).find(']');
  return end != std::string_view::npos && numberIn<std::int32_t>(text.substr(1, end - 1)) ? end + 1 : 0;
}

/// In Walnut a letter is one digit, or a number in square brackets.
std::string withWalnutLetters(std::string_view text, std::string_view rules) {
  std::vector<std::string> tokens;
  bool hasBrackets = false;
  for (std::string_view rest = rules; !rest.empty();) {
    const std::size_t bracketed = bracketedNumberLength(rest);
    const std::string_view token = rest.starts_with("->") ? rest.substr(0, 2) : characterAt(rest, 0);
    if (bracketed > 0) {
      tokens.emplace_back(rest.substr(1, bracketed - 2));
    } else if (!isBlank(token.front()) && token != "," && token != ";") {
      tokens.emplace_back(token);
    }
    hasBrackets = hasBrackets || bracketed > 0;
    rest.remove_prefix(bracketed > 0 ? bracketed : token.size());
  }
  if (!hasBrackets) return inItsPlace(text, rules);
  std::vector<NamedRule> named;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i + 1 < tokens.size() && arrowIn(tokens[i + 1])) {
      named.push_back({tokens[i++], {}});
    } else if (named.empty()) {
      failAt(text, trimmed(rules), "expected a rule such as 0->0[10]");
    } else {
      named.back().image.push_back(tokens[i]);
    }
  }
  return rulesText(named);
}

/// Sage prints ", " between rules, and "," between the letters of an image that has a long one.
std::string withSageLetters(std::string_view text, std::string_view printed) {
  std::vector<Arrow> arrows;
  std::set<std::string_view> letters;
  for (std::string_view rest = printed; !rest.empty();) {
    std::string_view rule = takeToken(rest);
    if (rule.ends_with(',')) rule.remove_suffix(1);
    const std::optional<Arrow> arrow = arrowIn(rule);
    if (!arrow || arrow->before.empty() || arrowIn(arrow->after)) return inItsPlace(text, printed);
    if (rule.ends_with("..."))
      failAt(text, rule, "Sage has shortened this image; give the morphism as a dictionary");
    arrows.push_back(*arrow);
    letters.insert(arrow->before);
  }
  std::vector<NamedRule> rules;
  for (const auto& [letter, sign, image] : arrows) {
    NamedRule& rule = rules.emplace_back(NamedRule{std::string(letter), {}});
    appendCharacters(rule.image, image);
    if (image.find(',') == std::string_view::npos && !letters.contains(image)) continue;
    if (rule.image.size() > 1 &&
        std::ranges::all_of(rule.image, [&](const auto& a) { return letters.contains(a); })) {
      failAt(text, image,
             inQuotes(image) + " could be one letter or several; give the morphism as a dictionary");
    }
    rule.image = splitAt(image, ',');
  }
  return rulesText(rules);
}

}  // namespace

std::string rulesText(const std::vector<NamedRule>& rules) {
  const bool spaced = std::ranges::any_of(rules, [](const NamedRule& rule) {
    return isLongLetter(rule.letter) || std::ranges::any_of(rule.image, isLongLetter);
  });
  std::vector<std::string> texts;
  texts.reserve(rules.size());
  for (NamedRule rule : rules) {
    for (std::string& name : rule.image) {
      if (isLongLetter(name)) name = std::string("\"").append(name).append("\"");
    }
    texts.push_back(rule.letter + "->" + joined(rule.image, spaced ? " " : ""));
  }
  return joined(texts, ", ");
}

std::string plainRules(std::string_view text) {
  constexpr std::string_view sage = "WordMorphism";
  const std::size_t call = text.find(sage);
  std::string_view rest = trimmed(call == std::string_view::npos ? text : text.substr(call + sage.size()));
  bool isQuoted = false;
  if (call != std::string_view::npos && rest.starts_with(':'))
    return withSageLetters(text, trimmed(rest.substr(1)));
  if (call != std::string_view::npos && rest.starts_with('(')) {
    rest = trimmed(rest.substr(1));
    isQuoted = !rest.starts_with('{');
  } else if (rest.starts_with("morphism ") && rest.find('"') != std::string_view::npos) {
    rest.remove_prefix(rest.find('"'));
    isQuoted = true;
  }
  if (!isQuoted && (!rest.starts_with('{') || arrowIn(rest))) return withWalnutLetters(text, text);
  DictionaryReader reader(text, rest);
  std::string rules = isQuoted ? withWalnutLetters(text, reader.takeItem()) : rulesText(reader.read());
  if (const std::size_t more = reader.rest().find_first_not_of(" \t\n);:"); more != std::string_view::npos) {
    failAt(text, reader.rest().substr(more), "nothing can follow the substitution");
  }
  return rules;
}

}  // namespace sadic
