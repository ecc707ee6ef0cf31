#include "core/questions/named_tower.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/deciding/sets/congenial.hpp"
#include "core/words/substitution_text.hpp"

namespace sadic {
namespace {

/// A substitution that the user has named, and its letters.
struct KnownTerm {
  PackedSubstitution substitution;
  std::string name;
  Alphabet letters;
};

std::vector<KnownTerm> termsOfPowers(const SubstitutionSet& set, const PackedWord& powers) {
  const Alphabet names = set.displayNames();
  std::vector<KnownTerm> known;
  for (const LetterPower& power : powers) {
    const std::string& name = names.name(power.letter);
    known.push_back({packed(set.substitutions[power.letter]), name, set.alphabet});
    const auto whole =
        power.count > 1 ? packedPower(set.substitutions[power.letter], power.count) : std::nullopt;
    if (whole) known.push_back({*whole, name + "^" + abbreviated(power.count), set.alphabet});
  }
  return known;
}

std::vector<KnownTerm> knownTerms(const Answer& answer, const WordChoice& choice, std::size_t count,
                                  Budget& budget) {
  const Alphabet& alphabet = alphabetOf(answer.word.value());
  PackedWord powers;
  if (const auto* sturmian = std::get_if<SturmianWord>(&*answer.word)) {
    while (powers.size() < count) powers.push_back(sturmian->power(powers.size(), budget));
    return termsOfPowers(substitutionsOf(WordClass::Sturmian, alphabet), powers);
  }
  if (answer.set && answer.sequence) {
    while (powers.size() < count) powers.push_back(answer.sequence->power(powers.size()));
    return termsOfPowers(*answer.set, powers);
  }
  if (choice.kind != WordKind::Morphic) return {};
  const bool hasPi = !trimmed(choice.pi).empty();
  const Alphabet letters = hasPi ? lettersDefinedBy(choice.sigma) : alphabet;
  std::vector<KnownTerm> known{{packed(parseSubstitution(choice.sigma, letters, letters)), "σ", letters}};
  if (hasPi) known.push_back({packed(parseSubstitution(choice.pi, letters, alphabet)), "π", letters});
  return known;
}

/// Letters that only serve to build the word are called A, B, C, ….
std::vector<std::string> auxiliaryNames(std::size_t count) {
  std::vector<std::string> names(count);
  for (std::size_t i = 0; i < count; ++i)
    names[i] = static_cast<char>('A' + i % 26) + (i < 26 ? "" : subscript(i / 26));
  return names;
}

}  // namespace

NamedTower namedTowerOf(const Answer& answer, const WordChoice& choice, const Integer& from,
                        std::size_t length, std::size_t mostRows, Budget& budget) {
  InfiniteWord word = answer.word.value();
  if (auto* morphic = std::get_if<MorphicWord>(&word);
      morphic != nullptr && choice.kind == WordKind::Morphic) {
    // A π that was left out would only repeat a row.
    if (trimmed(choice.pi).empty())
      std::erase(morphic->stem, packed(identitySubstitution(morphic->alphabet.size())));
  }
  NamedTower tower{.slice = sliceOf(towerOf(word), from, length, mostRows, budget),
                   .letters = {alphabetOf(word).names()}};
  const std::vector<KnownTerm> known = knownTerms(answer, choice, tower.slice.substitutions.size(), budget);
  for (const PackedSubstitution& term : tower.slice.substitutions) {
    const auto match = std::ranges::find_if(known, [&](const KnownTerm& candidate) {
      const std::vector<PackedWord>& images = candidate.substitution.images;
      return images.size() <= term.images.size() &&
             std::equal(images.begin(), images.end(), term.images.begin());
    });
    std::vector<std::string> letters = auxiliaryNames(term.images.size());
    if (match != known.end()) {
      letters.insert(letters.begin(), match->letters.names().begin(), match->letters.names().end());
      letters.resize(term.images.size());
    }
    tower.substitutions.push_back(match != known.end() ? match->name
                                                       : "τ" + subscript(tower.substitutions.size()));
    tower.letters.push_back(std::move(letters));
  }
  return tower;
}

}  // namespace sadic
