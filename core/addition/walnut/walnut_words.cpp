#include "core/addition/walnut/walnut_words.hpp"

#include <set>

#include "core/base/error.hpp"

namespace sadic::addition {
namespace {

std::vector<Integer> walnutImageOf(const WalnutMorphism& morphism, const Integer& letter) {
  const auto rule = morphism.find(letter);
  if (rule == morphism.end()) throw InputError("the morphism has no image of the letter " + letter.get_str());
  return rule->second;
}

Alphabet alphabetOfIntegers(const std::set<Integer>& letters) {
  std::vector<std::string> names;
  names.reserve(letters.size());
  for (const Integer& letter : letters) names.push_back(letter.get_str());
  return Alphabet(std::move(names));
}

PackedSubstitution substitutionBetween(const WalnutMorphism& morphism, const Alphabet& from,
                                       const Alphabet& to) {
  Substitution substitution;
  for (const std::string& name : from.names()) {
    Word& image = substitution.images.emplace_back();
    for (const Integer& letter : walnutImageOf(morphism, Integer(name)))
      image.push_back(*to.find(letter.get_str()));
  }
  return packed(substitution);
}

}  // namespace

std::optional<MorphicWord> builtInWalnutWord(std::string_view name) {
  const auto word = [](const std::vector<Word>& images, const Word& coding) {
    WalnutMorphism sigma;
    WalnutMorphism pi;
    for (Letter letter = 0; letter < images.size(); ++letter) {
      sigma[letter].assign(images[letter].begin(), images[letter].end());
      pi[letter].emplace_back(coding[letter]);
    }
    return imageUnder(pi, fixedPointFromZero(sigma));
  };
  if (name == "T") return word({Word{0, 1}, Word{1, 0}}, {0, 1});
  if (name == "F") return word({Word{0, 1}, Word{0}}, {0, 1});
  if (name == "TR") return word({Word{0, 1}, Word{0, 2}, Word{0}}, {0, 1, 2});
  if (name == "RS") return word({Word{0, 1}, Word{0, 2}, Word{3, 1}, Word{3, 2}}, {0, 0, 1, 1});
  if (name == "P") return word({Word{0, 1}, Word{2, 1}, Word{0, 3}, Word{2, 3}}, {0, 0, 1, 1});
  if (name == "PD") return word({Word{0, 1}, Word{0, 0}}, {1, 0});
  return std::nullopt;
}

MorphicWord fixedPointFromZero(const WalnutMorphism& morphism) {
  const std::vector<Integer> first = walnutImageOf(morphism, 0);
  if (first.size() < 2 || first.front() != 0) {
    throw InputError(
        "the morphism has no infinite fixed point from 0: the image of 0 must start with 0 and be longer");
  }
  std::set<Integer> letters;
  for (std::vector<Integer> pending = first; !pending.empty();) {
    const Integer letter = pending.back();
    pending.pop_back();
    if (!letters.insert(letter).second) continue;
    const std::vector<Integer> image = walnutImageOf(morphism, letter);
    pending.insert(pending.end(), image.begin(), image.end());
  }
  MorphicWord word{.alphabet = alphabetOfIntegers(letters)};
  word.loop.push_back(substitutionBetween(morphism, word.alphabet, word.alphabet));
  word.seed = *word.alphabet.find("0");
  return word;
}

MorphicWord imageUnder(const WalnutMorphism& morphism, MorphicWord word) {
  std::set<Integer> letters;
  for (const std::string& name : word.alphabet.names()) {
    const std::vector<Integer>& image = walnutImageOf(morphism, Integer(name));
    letters.insert(image.begin(), image.end());
  }
  const Alphabet target = alphabetOfIntegers(letters);
  word.stem.insert(word.stem.begin(), substitutionBetween(morphism, word.alphabet, target));
  word.alphabet = target;
  return word;
}

}  // namespace sadic::addition
