#include "core/words/substitution_text.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

struct TextRange {
  std::size_t begin;
  std::size_t end;
  std::string_view of(std::string_view text) const { return text.substr(begin, end - begin); }
  Place place(std::string_view text) const { return placeIn(text, begin, end - begin); }
};

struct RuleText {
  TextRange letter;
  TextRange image;
};

bool separatesRules(char c) { return isBlank(c) || c == ',' || c == ';'; }

std::size_t arrowLengthAt(std::string_view text, std::size_t at) {
  for (const std::string_view arrow : {"->", "→", "↦"}) {
    if (text.substr(at).starts_with(arrow)) return arrow.size();
  }
  return 0;
}

/// Each arrow has its letter just before it, and its image runs up to the next rule's letter.
std::vector<RuleText> splitRules(std::string_view text, TextRange range) {
  std::vector<RuleText> rules;
  std::size_t floor = range.begin;
  const auto closeImage = [&](std::size_t end) {
    while (end > floor && separatesRules(text[end - 1])) --end;
    if (!rules.empty()) {
      rules.back().image = {floor, end};
    } else if (end > floor) {
      throw InputError("expected a rule such as 0->01", placeIn(text, floor, end - floor));
    }
  };
  for (std::size_t at = range.begin; at < range.end; ++at) {
    const std::size_t arrow = arrowLengthAt(text, at);
    if (arrow == 0) continue;
    TextRange letter{at, at};
    while (letter.end > floor && isBlank(text[letter.end - 1])) --letter.end;
    for (letter.begin = letter.end; letter.begin > floor && !separatesRules(text[letter.begin - 1]);) {
      --letter.begin;
    }
    if (letter.begin == letter.end) throw InputError("this rule has no letter", placeIn(text, at, arrow));
    closeImage(letter.begin);
    rules.push_back({letter, {}});
    floor = at + arrow;
  }
  closeImage(range.end);
  if (rules.empty()) throw InputError("expected a rule such as 0->01", range.place(text));
  return rules;
}

Alphabet lettersWithRules(std::string_view text, TextRange range) {
  std::vector<std::string> names;
  for (const RuleText& rule : splitRules(text, range)) names.emplace_back(rule.letter.of(text));
  return naturalAlphabet(std::move(names));
}

Substitution readRules(std::string_view text, TextRange range, const Alphabet& from, const Alphabet& to,
                       const std::string& subject) {
  Substitution substitution{std::vector<Word>(from.size())};
  for (const RuleText& rule : splitRules(text, range)) {
    const std::string name = inQuotes(rule.letter.of(text));
    const std::optional<Letter> letter = from.find(rule.letter.of(text));
    if (!letter) {
      throw InputError(name + " is not a letter of the alphabet " + from.listed(), rule.letter.place(text));
    }
    Word& image = substitution.images[*letter];
    if (!image.empty()) throw InputError(subject + " has two rules for " + name, rule.letter.place(text));
    image = parseWord(text, to, rule.image.begin, rule.image.end);
    if (image.empty()) {
      throw InputError(subject + " is erasing: the image of " + name + " is empty", rule.letter.place(text));
    }
  }
  for (Letter a = 0; a < from.size(); ++a) {
    if (substitution(a).empty()) {
      throw InputError(subject + " has no rule for " + inQuotes(from.name(a)), range.place(text));
    }
  }
  return substitution;
}

}  // namespace

Alphabet naturalAlphabet(std::vector<std::string> names) {
  std::ranges::sort(names, naturallyBefore);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return Alphabet(std::move(names));
}

Alphabet lettersDefinedBy(std::string_view rules) { return lettersWithRules(rules, {0, rules.size()}); }

Alphabet lettersUsedBy(std::string_view rules) {
  std::vector<std::string> names;
  for (const RuleText& rule : splitRules(rules, {0, rules.size()})) {
    for (std::string_view rest = rule.image.of(rules); !rest.empty();) {
      const std::size_t closing = rest.starts_with('"') ? rest.find('"', 2) : std::string_view::npos;
      const bool quoted = closing != std::string_view::npos;
      const std::string_view name = quoted ? rest.substr(1, closing - 1) : characterAt(rest, 0);
      if (quoted || !isBlank(name.front())) names.emplace_back(name);
      rest.remove_prefix(quoted ? closing + 1 : name.size());
    }
  }
  return naturalAlphabet(std::move(names));
}

Substitution parseSubstitution(std::string_view rules, const Alphabet& from, const Alphabet& to) {
  return readRules(rules, {0, rules.size()}, from, to, "the substitution");
}

std::string substitutionText(const Substitution& substitution, const Alphabet& from, const Alphabet& to) {
  std::vector<std::string> rules;
  rules.reserve(from.size());
  for (Letter a = 0; a < from.size(); ++a)
    rules.push_back(from.name(a) + "->" + wordText(substitution(a), to));
  return joined(rules, ", ");
}

SubstitutionSet parseSubstitutionSet(std::string_view text, const std::optional<Alphabet>& alphabet) {
  if (const auto wordClass = wordClassNamed(trimmed(text))) {
    return substitutionsOf(*wordClass, alphabet.value_or(Alphabet()));
  }
  std::optional<Alphabet> letters = alphabet;
  std::vector<std::string> names;
  std::vector<Substitution> substitutions;
  for (TextRange line{0, 0}; line.begin < text.size(); line.begin = line.end + 1) {
    line.end = std::min(text.size(), text.find('\n', line.begin));
    const std::string_view content = trimmed(line.of(text));
    if (content.empty() || content.starts_with('#')) continue;
    const std::size_t colon = line.of(text).find(':');
    const std::string name(trimmed(line.of(text).substr(0, colon)));
    if (colon == std::string_view::npos || name.empty() || name.find_first_of(" \t()^,/\"") != name.npos) {
      throw InputError("expected a name of one word, a colon and rules, as in f: 0->01, 1->0",
                       line.place(text));
    }
    if (std::ranges::count(names, name) > 0) {
      throw InputError("two substitutions are named " + inQuotes(name), placeIn(text, line.begin, colon));
    }
    const TextRange rules{line.begin + colon + 1, line.end};
    if (!letters) letters = lettersWithRules(text, rules);
    substitutions.push_back(readRules(text, rules, *letters, *letters, "the substitution " + inQuotes(name)));
    names.push_back(name);
  }
  if (names.empty()) throw InputError("the set has no substitution; write one as f: 0->01, 1->0");
  return {*letters, Alphabet(std::move(names)), std::move(substitutions), std::nullopt};
}

}  // namespace sadic
