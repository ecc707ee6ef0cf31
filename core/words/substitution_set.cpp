#include "core/words/substitution_set.hpp"

#include "core/base/error.hpp"
#include "core/base/plain_spelling.hpp"
#include "core/base/remedy.hpp"
#include "core/base/text.hpp"

namespace sadic {

std::string_view keywordOf(WordClass wordClass) {
  if (wordClass == WordClass::Characteristic) return "characteristic";
  return wordClass == WordClass::Sturmian ? "sturmian" : "arnoux-rauzy";
}

std::optional<WordClass> wordClassNamed(std::string_view keyword) {
  const auto lettersIn = [](std::string_view text) {
    std::string letters = lowerCase(plainSpelling(text));
    std::erase_if(letters, [](char c) { return isBlank(c) || c == '-' || c == '_'; });
    return letters;
  };
  for (const WordClass known : {WordClass::Characteristic, WordClass::Sturmian, WordClass::ArnouxRauzy}) {
    if (lettersIn(keyword) == lettersIn(keywordOf(known))) return known;
  }
  return std::nullopt;
}

std::string adjectiveOf(WordClass wordClass) {
  if (wordClass == WordClass::Characteristic) return "characteristic";
  return wordClass == WordClass::Sturmian ? "Sturmian" : "Arnoux-Rauzy";
}

Alphabet SubstitutionSet::displayNames() const {
  if (!wordClass) return names;
  std::vector<std::string> shown(size());
  for (std::size_t i = 0; i < size(); ++i) {
    shown[i] = (i < alphabet.size() ? "λ" : "ρ") + subscript(i % alphabet.size());
  }
  return Alphabet(std::move(shown));
}

SubstitutionSet substitutionsOf(WordClass wordClass, const Alphabet& alphabet) {
  constexpr std::size_t mostLetters = 256;
  const std::size_t d = alphabet.size();
  if (wordClass != WordClass::ArnouxRauzy) {
    requireTwoLetters(alphabet, "a " + adjectiveOf(wordClass) + " word");
  } else if (d < 2 || d > mostLetters) {
    throw InputError("Arnoux-Rauzy words need from 2 to " + counted(mostLetters, "letter") +
                     ", but the alphabet has " + counted(d, "letter"));
  }
  std::vector<std::string> names;
  std::vector<Substitution> substitutions;
  for (Letter i = 0; i < (wordClass == WordClass::Characteristic ? d : 2 * d); ++i) {
    names.push_back((i < d ? "L" : "R") + std::to_string(i % d));
    substitutions.push_back(i < d ? lambda(i, d) : rho(i - d, d));
  }
  return {alphabet, Alphabet(std::move(names)), std::move(substitutions), wordClass};
}

PackedSubstitution elementaryPower(const LetterPower& power, std::size_t letters) {
  const LetterPower inserted{static_cast<Letter>(power.letter % letters), power.count};
  PackedSubstitution result;
  for (Letter j = 0; j < letters; ++j) {
    PackedWord& image = result.images.emplace_back(1, LetterPower{j});
    if (j != inserted.letter) image.insert(power.letter < letters ? image.begin() : image.end(), inserted);
  }
  return result;
}

void requireTwoLetters(const Alphabet& alphabet, std::string_view user) {
  if (alphabet.size() == 2) return;
  const std::string need = std::string(user) + " needs an alphabet of two letters, but this one ";
  if (alphabet.size() == 1) throw InputError(need + "has only the letter " + inQuotes(alphabet.name(0)));
  throw InputError(need + "is " + alphabet.listed(), {}, Remedy::KeepTwoLetters);
}

}  // namespace sadic
