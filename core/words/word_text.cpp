#include "core/words/word_text.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/word_letters.hpp"

namespace sadic {
namespace {

bool endsBareLetter(char c) { return isBlank(c) || c == '(' || c == ')' || c == '"'; }

/// `Letters` is a word or its powers.
template <class Letters>
std::pair<Letters, Letters> stemAndLoopIn(std::string_view text, const Alphabet& alphabet,
                                          Letters (*lettersOf)(const WordPieces&, const Alphabet&,
                                                               const Scanner&)) {
  const Scanner in(text, Scanner::Comments::None, spellingFor(alphabet));
  const WrittenWord written = readInfiniteWord(in, &alphabet);
  Letters stem = lettersOf(written.stem, alphabet, in);
  Letters loop = lettersOf(written.loop, alphabet, in);
  if (written.lastLetterRepeats) {
    loop.push_back(stem.back());
    stem.pop_back();
  }
  if (loop.empty()) in.fail("the tail that repeats is empty", written.loop.back().span);
  return {std::move(stem), std::move(loop)};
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
  const Scanner in(text, Scanner::Comments::None, spellingFor(alphabet), {begin, end});
  return wordOf(readFiniteWord(in, &alphabet).stem, alphabet, in);
}

Lasso parseLasso(std::string_view text, const Alphabet& alphabet) {
  auto [stem, loop] = stemAndLoopIn(text, alphabet, wordOf);
  return {std::move(stem), std::move(loop)};
}

DirectiveSequence parseSequence(std::string_view text, const Alphabet& names) {
  try {
    auto [stem, loop] = stemAndLoopIn(text, names, powersOf);
    return {std::move(stem), std::move(loop)};
  } catch (const UnknownLetter& unknown) {
    throw InputError(inQuotes(unknown.name()) + " is not one of the substitutions " + names.listed(),
                     unknown.place());
  }
}

Alphabet lettersOfLasso(std::string_view text) {
  const Scanner in(text);
  WrittenWord written = readInfiniteWord(in, nullptr);
  written.stem.insert(written.stem.end(), written.loop.begin(), written.loop.end());
  return Alphabet(lettersMeantBy(written.stem, in));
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
