#include "core/words/name_text.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// λ₀ and λ_0 as L0, and the same for ρ.
std::string latinName(std::string_view name) {
  std::string latin;
  for (std::size_t at = 0; at < name.size();) {
    const std::string_view character = characterAt(name, at);
    at += character.size();
    if (character == "λ" || character == "ρ") {
      latin += character == "λ" ? 'L' : 'R';
    } else if (character >= "₀" && character <= "₉") {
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

}  // namespace

Word lettersNamedBy(std::string_view name, const Alphabet& alphabet) {
  if (const std::optional<Letter> letter = alphabet.find(name)) return {*letter};
  const std::string latin = latinName(name);
  if (const std::optional<Letter> letter = alphabet.find(latin)) return {*letter};
  // Over numbered letters, 17 is a number that is out of range, and not 1 and then 7.
  if (std::ranges::all_of(latin, isDigit) && !alphabet.isCompact()) return {};
  const Word letters = lettersRunTogether(name, alphabet);
  return letters.empty() ? lettersRunTogether(latin, alphabet) : letters;
}

std::string_view takeUntil(std::string_view text, std::size_t& at, std::string_view stops) {
  const std::size_t start = at;
  while (at < text.size() && !isBlank(text[at]) && stops.find(text[at]) == std::string_view::npos) ++at;
  return text.substr(start, at - start);
}

Integer takeExponent(std::string_view text, std::size_t& at) {
  if (at == text.size() || text[at] != '^') return 1;
  const std::size_t start = ++at;
  const std::string_view digits = takeUntil(text, at, "(),");
  try {
    return parseNatural(digits);
  } catch (const InputError& error) {
    throw InputError(error.cause(), placeIn(text, start, digits.size()));
  }
}

}  // namespace sadic
