#include "core/questions/chosen_word.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/deciding/sets/congenial.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// The π that keeps each letter's name.
Substitution inclusionByName(const Alphabet& letters, const Alphabet& target) {
  Substitution inclusion;
  for (const std::string& name : letters.names()) {
    const std::optional<Letter> letter = target.find(name);
    if (!letter) {
      throw InputError("σ has the letter " + inQuotes(name) + ", which is not in the alphabet " +
                           target.listed() + "; give a π that leads into it",
                       {.source = "sigma"});
    }
    inclusion.images.push_back({*letter});
  }
  return inclusion;
}

/// 0, 1, … up to the largest index in a sequence over L_i and R_i.
Alphabet lettersIndexedBy(std::string_view sequence) {
  constexpr std::size_t mostLetters = 256;
  const SubstitutionSet widest = substitutionsOf(WordClass::ArnouxRauzy, Alphabet::numbered(mostLetters));
  const bool hasLetters = sequence.find('/') != std::string_view::npos;
  const DirectiveSequence read = readingFrom("sequence", [&] {
    return parseSequence(sequence, hasLetters ? termAlphabet(widest.names, widest.alphabet) : widest.names);
  });
  std::size_t largest = 1;
  for (std::size_t at = 0; at < read.stem.size() + read.loop.size(); ++at) {
    const std::size_t term = read.power(at).letter;
    largest = std::max({largest, term % mostLetters, hasLetters ? term / mostLetters % mostLetters : 0});
  }
  return Alphabet::numbered(largest + 1);
}

ChosenWord formOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget) {
  switch (choice.kind) {
    case WordKind::Slope:
      requireTwoLetters(alphabet.value_or(Alphabet()), "a slope");
      return {alphabet.value_or(Alphabet()), slopeChoice(choice, budget)};
    case WordKind::Sequence: {
      const SequenceChoice sequence = sequenceChoice(choice, alphabet);
      return {sequence.set.alphabet, sequence};
    }
    case WordKind::Morphic: {
      const MorphicSystem system = morphicSystemOf(choice, alphabet);
      const Word start = startWordOf(choice, system.letters);
      return {system.target,
              MorphicChoice{system, !trimmed(choice.pi).empty(), start, limitOf(system.sigma, start)}};
    }
    case WordKind::Periodic:
      break;
  }
  return readingFrom("word", [&] {
    const Alphabet letters = alphabet ? *alphabet : lettersOfLasso(choice.word);
    return ChosenWord{letters, parseLasso(choice.word, letters)};
  });
}

}  // namespace

LimitKind MorphicChoice::kind() const {
  if (limit.isInfinite()) return LimitKind::Infinite;
  return limit.shape == Limit::Shape::Finite ? LimitKind::Finite : LimitKind::None;
}

ChosenWord readWord(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget) {
  NoteCollector collector;
  ChosenWord word = formOf(choice, alphabet, budget);
  word.notes = collector.notes();
  return word;
}

SubstitutionSet chosenSet(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  return readingFrom("set", [&] { return parseSubstitutionSet(choice.set, alphabet); });
}

SequenceChoice sequenceChoice(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  const bool lettersAreOpen = !alphabet && wordClassNamed(trimmed(choice.set)) == WordClass::ArnouxRauzy;
  SequenceChoice chosen{.set =
                            chosenSet(choice, lettersAreOpen ? lettersIndexedBy(choice.sequence) : alphabet)};
  chosen.generated = choice.generated;
  const SubstitutionSet& set = chosen.set;
  const bool hasLetters = choice.sequence.find('/') != std::string::npos;
  chosen.sequence = readingFrom("sequence", [&] {
    return parseSequence(choice.sequence, hasLetters ? termAlphabet(set.names, set.alphabet) : set.names);
  });
  if (!hasLetters) return chosen;
  chosen.terms = chosen.sequence;
  chosen.fault = congenialityFault(set, chosen.sequence);
  chosen.seed = static_cast<Letter>(chosen.sequence.loop.back().letter % set.alphabet.size());
  chosen.sequence = withoutLetters(chosen.sequence, set.alphabet.size());
  return chosen;
}

MorphicSystem morphicSystemOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  MorphicSystem system;
  readingFrom("sigma", [&] {
    system.letters = lettersDefinedBy(choice.sigma);
    system.sigma = parseEndomorphism(choice.sigma, system.letters);
  });
  if (trimmed(choice.pi).empty()) {
    system.target = alphabet.value_or(system.letters);
    system.pi = inclusionByName(system.letters, system.target);
    return system;
  }
  readingFrom("pi", [&] {
    system.target = alphabet ? *alphabet : lettersUsedBy(choice.pi);
    system.pi = parseSubstitution(choice.pi, system.letters, system.target);
  });
  return system;
}

Word startWordOf(const WordChoice& choice, const Alphabet& letters) {
  const Word start = readingFrom("start", [&] { return parseWord(choice.start, letters); });
  return start.empty() ? Word{0} : start;
}

}  // namespace sadic
