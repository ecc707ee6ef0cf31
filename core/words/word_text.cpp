#include "core/words/word_text.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/words/name_text.hpp"

namespace sadic {
namespace {

bool endsBareLetter(char c) { return isBlank(c) || c == '(' || c == ')' || c == '"'; }

std::string takeQuotedLetter(std::string_view text, std::size_t& at) {
  const std::size_t opening = at;
  std::string name;
  for (++at; at < text.size() && text[at] != '"'; ++at) {
    if (text[at] == '\\' && at + 1 < text.size()) ++at;
    name += text[at];
  }
  if (at++ == text.size()) throw InputError("this quote is never closed", placeIn(text, opening));
  return name;
}

std::string takeLetterName(std::string_view text, std::size_t& at, const Alphabet& alphabet) {
  if (text[at] == '"') return takeQuotedLetter(text, at);
  const std::size_t start = at;
  at += characterAt(text, at).size();
  while (!alphabet.isCompact() && at < text.size() && !endsBareLetter(text[at])) ++at;
  return std::string(text.substr(start, at - start));
}

[[noreturn]] void refuseLetter(std::string_view name, const Alphabet& alphabet, const Place& place) {
  throw InputError(inQuotes(name) + " is not a letter of the alphabet " + alphabet.listed(), place);
}

Letter takeLetter(std::string_view text, std::size_t& at, const Alphabet& alphabet) {
  const std::size_t start = at;
  const std::string name = takeLetterName(text, at, alphabet);
  const std::optional<Letter> letter = alphabet.find(name);
  if (!letter) refuseLetter(name, alphabet, placeIn(text, start, at - start));
  return *letter;
}

/// Reads one letter, or names as a sequence has them, and any power of the last.
void takeLetterPower(std::string_view text, std::size_t& at, const Alphabet& alphabet, Word& word) {
  constexpr std::size_t longest = 1'000'000;
  const std::size_t start = at;
  std::size_t end = at;
  if (alphabet.isCompact() || text[at] == '"' || alphabet.find(takeLetterName(text, end, alphabet))) {
    word.push_back(takeLetter(text, at, alphabet));
  } else {
    const Word letters = lettersNamedBy(takeUntil(text, at, "()^"), alphabet);
    if (letters.empty())
      refuseLetter(text.substr(start, end - start), alphabet, placeIn(text, start, end - start));
    word.insert(word.end(), letters.begin(), letters.end());
  }
  if (!text.substr(at).starts_with('^') || alphabet.find("^")) return;
  const Integer length = word.size() - 1 + takeExponent(text, at);
  if (length > longest) {
    throw InputError("this power makes the word longer than the limit of " + counted(longest, "letter"),
                     placeIn(text, start, at - start));
  }
  word.resize(length.get_ui(), Letter{word.back()});
}

/// Skips blanks, and tells whether a letter comes before any bracket.
bool findLetter(std::string_view text, std::size_t& at) {
  while (at < text.size() && isBlank(text[at])) ++at;
  return at < text.size() && text[at] != '(' && text[at] != ')';
}

Word takeLetterPowers(std::string_view text, std::size_t& at, const Alphabet& alphabet) {
  Word word;
  while (findLetter(text, at)) takeLetterPower(text, at, alphabet, word);
  return word;
}

std::string quotedLetter(const std::string& name) {
  std::string text = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text + '"';
}

}  // namespace

Word parseWord(std::string_view text, const Alphabet& alphabet, std::size_t begin, std::size_t end) {
  text = text.substr(0, end);
  Word word;
  while (findLetter(text, begin)) word.push_back(takeLetter(text, begin, alphabet));
  if (begin < text.size()) throw InputError("a finite word has no brackets", placeIn(text, begin));
  return word;
}

Lasso parseLasso(std::string_view text, const Alphabet& alphabet) {
  std::size_t at = 0;
  Lasso lasso{.stem = takeLetterPowers(text, at, alphabet)};
  if (at == text.size() || text[at] != '(') {
    throw InputError("expected a bracketed tail that repeats, as in 01(10)", placeIn(text, at));
  }
  lasso.loop = takeLetterPowers(text, ++at, alphabet);
  if (at == text.size() || text[at] != ')') throw InputError("expected ')'", placeIn(text, at));
  if (lasso.loop.empty()) throw InputError("the tail that repeats is empty", placeIn(text, at));
  const std::string_view rest = trimmed(text.substr(at + 1));
  if (!rest.empty() && rest != "^w" && rest != "^ω") {
    throw InputError("nothing can follow the tail that repeats", placeIn(text, at + 1, text.size()));
  }
  return lasso;
}

std::string wordText(const Word& word, const Alphabet& alphabet) {
  std::string text;
  for (const Letter letter : word) {
    if (!text.empty() && !alphabet.isCompact()) text += ' ';
    const std::string& name = alphabet.name(letter);
    text += std::ranges::any_of(name, endsBareLetter) ? quotedLetter(name) : name;
  }
  return text;
}

std::string lassoText(const Lasso& lasso, const Alphabet& alphabet) {
  const bool spaced = !lasso.stem.empty() && !alphabet.isCompact();
  return wordText(lasso.stem, alphabet) + (spaced ? " (" : "(") + wordText(lasso.loop, alphabet) + ")";
}

}  // namespace sadic
