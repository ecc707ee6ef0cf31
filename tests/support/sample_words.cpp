#include "tests/support/sample_words.hpp"

#include "core/words/substitution_text.hpp"

namespace sadic::test {
namespace {

/// The image, cut at `length` letters.
Word cutImage(const PackedSubstitution& substitution, const Word& word, std::size_t length) {
  Word image;
  for (std::size_t i = 0; i < word.size() && image.size() < length; ++i) {
    for (const LetterPower& power : substitution.images[word[i]]) {
      image.insert(image.end(), power.count < length ? power.count.get_ui() : length, power.letter);
    }
  }
  image.resize(std::min(image.size(), length));
  return image;
}

Word cutImage(const std::vector<PackedSubstitution>& substitutions, Word word, std::size_t length) {
  for (std::size_t i = substitutions.size(); i-- > 0;) word = cutImage(substitutions[i], word, length);
  return word;
}

}  // namespace

MorphicWord fixedPointOf(std::string_view rules, std::string_view pi) {
  const Alphabet letters = lettersDefinedBy(rules);
  MorphicWord word{letters, {}, {packed(parseSubstitution(rules, letters, letters))}};
  if (pi.empty()) return word;
  word.alphabet = lettersUsedBy(pi);
  word.stem = {packed(parseSubstitution(pi, letters, word.alphabet))};
  return word;
}

SturmianWord sturmianWordOf(std::string_view sequence) {
  return sturmianWordOf(parseSequence(sequence, substitutionsOf(WordClass::Sturmian, Alphabet()).names));
}

SturmianWord sturmianWordOf(const DirectiveSequence& sequence) {
  return {Alphabet(), [sequence](std::size_t index, Budget&) { return sequence.power(index); }};
}

MorphicWord randomMorphicWord(Random& random) {
  const std::size_t letters = random.between(2, 4);
  const bool isTriangular = random.percent(50);
  MorphicWord word{Alphabet(), {}, {}, 0};
  for (std::size_t terms = random.between(1, 2); terms > 0; --terms) {
    Substitution substitution = random.substitution(letters, terms == 1 ? 3 : 2);
    for (Letter a = 0; isTriangular && a < letters; ++a) {
      Word& image = substitution.images[a];
      for (Letter& letter : image)
        letter = random.between(std::min<std::size_t>(a + 1, letters - 1), letters - 1);
      if (a + 1 == letters) image.resize(1);
      if (a > 0 && random.percent(70)) image[random.below(image.size())] = a;
    }
    substitution.images[0].insert(substitution.images[0].begin(), 0);
    word.loop.push_back(packed(substitution));
  }
  Substitution coding{std::vector<Word>(letters)};
  for (Word& image : coding.images) image = random.word(2, random.between(1, 2));
  word.stem = {packed(coding)};
  return word;
}

SturmianWord randomSturmianWord(Random& random) {
  return sturmianWordOf(random.validSequence(substitutionsOf(WordClass::Sturmian, Alphabet())));
}

InfiniteWord randomInfiniteWord(Random& random) {
  if (random.percent(35)) return randomSturmianWord(random);
  return random.percent(15) ? morphicWordOf(random.lasso(2), Alphabet()) : randomMorphicWord(random);
}

Word naivePrefix(const InfiniteWord& word, std::size_t length) {
  if (const auto* morphic = std::get_if<MorphicWord>(&word)) {
    Word fixed = cutImage(morphic->loop, {morphic->seed}, length);
    for (std::size_t i = 1; fixed.size() < length; ++i) {
      const Word image = cutImage(morphic->loop, {fixed[i]}, length);
      fixed.insert(fixed.end(), image.begin(), image.end());
    }
    fixed.resize(length);
    return cutImage(morphic->stem, fixed, length);
  }
  Budget budget;
  const Tower tower = towerOf(word);
  std::vector<PackedSubstitution> substitutions;
  for (;;) {
    const CongenialTerm term = tower(substitutions.size(), budget);
    substitutions.push_back(term.substitution);
    Word prefix = cutImage(substitutions, {term.seed}, length);
    if (prefix.size() == length) return prefix;
  }
}

}  // namespace sadic::test
