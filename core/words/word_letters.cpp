#include "core/words/word_letters.hpp"

#include <algorithm>
#include <set>

#include "core/base/text.hpp"

namespace sadic {
namespace {

bool isLoweredDigit(std::string_view character) { return character >= "₀" && character <= "₉"; }
bool isNumeral(std::string_view name) { return std::ranges::all_of(name, isDigit); }

/// λ₀ and λ_0 as L0, and the same for ρ.
std::string latinName(std::string_view name) {
  std::string latin;
  for (std::size_t at = 0; at < name.size();) {
    const std::string_view character = characterAt(name, at);
    at += character.size();
    if (character == "λ" || character == "ρ") {
      latin += character == "λ" ? 'L' : 'R';
    } else if (isLoweredDigit(character)) {
      latin += static_cast<char>('0' + (character.back() & 0xF));
    } else if (character != "_") {
      latin += character;
    }
  }
  return latin;
}

Word lettersRunTogether(std::string_view text, const Alphabet& alphabet) {
  const std::size_t longest = std::ranges::max_element(alphabet.names(), {}, &std::string::size)->size();
  Word letters;
  while (!text.empty()) {
    const std::size_t before = letters.size();
    for (std::size_t length = 1; length <= std::min(longest, text.size()); ++length) {
      if (const std::optional<Letter> letter = alphabet.find(text.substr(0, length)))
        letters.push_back(*letter);
    }
    if (letters.size() != before + 1) return {};
    text.remove_prefix(alphabet.name(letters.back()).size());
  }
  return letters;
}

/// Empty unless each character, with its index, is a letter.
Word lettersByCharacter(std::string_view text, const Alphabet& alphabet) {
  Word letters;
  for (const std::string& name : charactersOf(text)) {
    const std::optional<Letter> letter = alphabet.find(name);
    if (!letter) return {};
    letters.push_back(*letter);
  }
  return letters;
}

[[noreturn]] void refuseName(const std::string& name, const Alphabet& alphabet, const Place& place) {
  const bool needsBlanks = !lettersByCharacter(name, alphabet).empty();
  throw UnknownLetter(
      name,
      inQuotes(name) + " is not a letter of the alphabet " + alphabet.listed() +
          (needsBlanks ? "; several letters are written " + inQuotes(joined(charactersOf(name), " ")) : ""),
      place);
}

Word lettersOfPiece(const WordPiece& piece, const Alphabet& alphabet, const Scanner& in) {
  using Kind = WordPiece::Kind;
  const std::string& text = piece.text;
  if (piece.kind != Kind::Characters) {
    if (const std::optional<Letter> letter = alphabet.find(text)) return {*letter};
  }
  Word letters;
  if (piece.kind == Kind::Characters || (piece.kind == Kind::Run && alphabet.isCompact())) {
    for (std::size_t at = 0; at < text.size(); at += characterAt(text, at).size()) {
      const std::string_view name = characterAt(text, at);
      const std::optional<Letter> letter = alphabet.find(name);
      const std::size_t begin = piece.span.begin + at;
      if (!letter) refuseName(std::string(name), alphabet, in.placeOf({begin, begin + name.size()}));
      letters.push_back(*letter);
    }
  } else if (piece.kind != Kind::Quoted) {
    letters = lettersNamedBy(text, alphabet);
  }
  if (letters.empty()) refuseName(text, alphabet, in.placeOf(piece.span));
  return letters;
}

/// Such as a0 or L12.
bool isIndexedPiece(const WordPiece& piece) {
  const std::string_view text = piece.text;
  const std::size_t index = characterAt(text, 0).size();
  return index < text.size() && (isLatinLetter(text[0]) || index > 1) && isNumeral(text.substr(index));
}

/// For `(up down)`: blanks that stand between longer pieces may well separate letters.
void noteSplitNames(const WordPieces& pieces, const Alphabet& letters, const Scanner& in) {
  const auto isSplit = [](const WordPiece& piece) {
    return piece.kind == WordPiece::Kind::Run && charactersOf(piece.text).size() > 1;
  };
  const auto areApart = [&](const WordPiece& left, const WordPiece& right) {
    const std::string_view between = in.plain({left.span.end, right.span.begin});
    return (isSplit(left) || isSplit(right)) && between.find(' ') != between.npos && trimmed(between).empty();
  };
  const auto doubtful = std::ranges::adjacent_find(pieces, areApart);
  if (doubtful == pieces.end()) return;
  const TextSpan all{pieces.front().span.begin, pieces.back().span.end};
  std::string quoted;
  std::size_t copied = all.begin;
  for (const WordPiece& piece : pieces) {
    if (!isSplit(piece) || piece.span.begin < copied) continue;
    quoted.append(in.plain({copied, piece.span.begin})).append('"' + piece.text + '"');
    copied = piece.span.end;
  }
  const WordPiece& example = isSplit(*doubtful) ? *doubtful : doubtful[1];
  in.note("The letters are " + letters.listed() + ". If " + inQuotes(example.text) +
              " is one letter, put it in double quotes.",
          all, quoted.append(in.plain({copied, all.end})));
}

}  // namespace

Word lettersNamedBy(std::string_view name, const Alphabet& alphabet) {
  if (const std::optional<Letter> letter = alphabet.find(name)) return {*letter};
  const std::string latin = latinName(name);
  if (const std::optional<Letter> letter = alphabet.find(latin)) return {*letter};
  // Where letters go beyond 9, 17 is a number that is out of range, and not 1 and then 7.
  const auto isLongNumeral = [](const std::string& other) { return other.size() > 1 && isNumeral(other); };
  if (isNumeral(latin) && std::ranges::any_of(alphabet.names(), isLongNumeral)) return {};
  Word letters = lettersRunTogether(name, alphabet);
  if (letters.empty()) letters = lettersRunTogether(latin, alphabet);
  if (letters.empty() && (latin != name || name.find('\'') != name.npos))
    letters = lettersByCharacter(name, alphabet);
  if (!letters.empty()) return letters;
  for (Letter letter = 0; letter < alphabet.size(); ++letter) {
    if (latinName(alphabet.name(letter)) == latin) letters.push_back(letter);
  }
  return letters.size() == 1 ? letters : Word();
}

PackedWord powersOf(const WordPieces& pieces, const Alphabet& alphabet, const Scanner& in) {
  PackedWord powers;
  for (const WordPiece& piece : pieces) {
    for (const Letter letter : lettersOfPiece(piece, alphabet, in)) powers.push_back({letter});
    powers.back().count = piece.count;
    if (piece.count == 0) powers.pop_back();
  }
  return powers;
}

Word wordOf(const WordPieces& pieces, const Alphabet& alphabet, const Scanner& in) {
  Word word;
  for (const WordPiece& piece : pieces) {
    const Word letters = lettersOfPiece(piece, alphabet, in);
    word.insert(word.end(), letters.begin(), letters.end());
    if (piece.count == 1) continue;
    const Integer length = word.size() - 1 + piece.count;
    if (length > longestPoweredWord) refuseLongPower(in, piece.span);
    word.resize(length.get_ui(), letters.back());
  }
  return word;
}

std::vector<std::string> lettersMeantBy(const WordPieces& pieces, const Scanner& in) {
  const bool areIndexed = std::ranges::all_of(pieces, isIndexedPiece);
  std::set<std::string> found;
  for (const WordPiece& piece : pieces) {
    if (piece.text.empty()) in.fail("a letter needs a name", piece.span);
    if (areIndexed || piece.kind == WordPiece::Kind::Item || piece.kind == WordPiece::Kind::Quoted) {
      found.insert(piece.text);
      continue;
    }
    for (const std::string& name : charactersOf(piece.text)) {
      if (found.insert(name).second && name.find_first_of(".:!?=<>/&") == 0) {
        in.note(inQuotes(name) + " is read as one of the letters.", piece.span);
      }
    }
  }
  std::vector<std::string> names(found.begin(), found.end());
  std::ranges::sort(names, naturallyBefore);
  if (!areIndexed) noteSplitNames(pieces, Alphabet(names), in);
  return names;
}

std::vector<std::string> charactersOf(std::string_view text) {
  std::vector<std::string> characters;
  while (!text.empty()) {
    std::size_t length = characterAt(text, 0).size();
    if (text.size() > length + 1 && text[length] == '_' && isDigit(text[length + 1]) && !isDigit(text[0])) {
      length = std::min(text.size(), text.find_first_not_of("0123456789", length + 1));
    }
    while (isLoweredDigit(characterAt(text, length)) || characterAt(text, length) == "'") {
      length += characterAt(text, length).size();
    }
    characters.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return characters;
}

void refuseLongPower(const Scanner& in, TextSpan span) {
  in.fail("this power makes the word longer than the limit of " + counted(longestPoweredWord, "letter"),
          span);
}

}  // namespace sadic
