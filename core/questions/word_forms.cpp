#include "core/questions/word_forms.hpp"

#include <algorithm>
#include <array>

#include "core/addition/word/morphic_forms.hpp"
#include "core/base/error.hpp"
#include "core/base/overloaded.hpp"
#include "core/deciding/sets/properties.hpp"
#include "core/questions/sturmian_forms.hpp"

namespace sadic {
namespace {

/// Moves as much of the stem as it can into the loop.
DirectiveSequence withShortestStem(DirectiveSequence sequence) {
  while (!sequence.stem.empty() && sequence.stem.back() == sequence.loop.back()) {
    sequence.stem.pop_back();
    std::rotate(sequence.loop.begin(), sequence.loop.end() - 1, sequence.loop.end());
  }
  return sequence;
}

std::optional<DirectiveSequence> sequenceOfSlope(const SlopeChoice& chosen, Budget& budget) {
  // The period of an intercept with a large denominator is of no use to a reader.
  Budget briefly({.states = 2000}, budget.stopToken());
  try {
    return withShortestStem(addition::repeatingSequenceOf(chosen.expansion, chosen.intercept, briefly));
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

bool isPlainFixedPoint(const MorphicChoice& chosen) {
  return chosen.limit.shape == Limit::Shape::FixedPoint && chosen.limit.prefix.empty();
}

std::optional<DirectiveSequence> sturmianSequenceOfLimit(const MorphicChoice& chosen, Budget& budget) {
  const MorphicSystem& system = chosen.system;
  if (!isPlainFixedPoint(chosen) || system.target.size() != 2) return std::nullopt;
  return sturmianSequenceOf({system.pi}, {system.sigma}, budget);
}

std::optional<DirectiveSequence> sturmianSequenceOver(const SequenceChoice& chosen, Budget& budget) {
  if (isSturmian(chosen)) return chosen.sequence;
  if (chosen.set.wordClass || chosen.fault || chosen.set.alphabet.size() != 2) return std::nullopt;
  constexpr std::size_t mostTerms = 10'000;
  std::array<std::vector<Substitution>, 2> parts;
  for (std::size_t at = 0; at < chosen.sequence.stem.size() + chosen.sequence.loop.size(); ++at) {
    const LetterPower& power = chosen.sequence.power(at);
    std::vector<Substitution>& part = parts[at < chosen.sequence.stem.size() ? 0 : 1];
    if (power.count + part.size() > mostTerms) return std::nullopt;
    part.insert(part.end(), power.count.get_ui(), chosen.set.substitutions[power.letter]);
  }
  return sturmianSequenceOf(parts[0], parts[1], budget);
}

std::optional<SequenceChoice> overSturmianSet(const std::optional<DirectiveSequence>& sequence,
                                              const Alphabet& alphabet) {
  if (!sequence) return std::nullopt;
  return SequenceChoice{substitutionsOf(WordClass::Sturmian, alphabet), *sequence};
}

bool isOnOwnLetters(const MorphicSystem& system) { return system.letters.names() == system.target.names(); }

std::optional<SequenceChoice> sequenceOfLimit(const MorphicChoice& chosen, Budget& budget) {
  const MorphicSystem& system = chosen.system;
  if (const auto sequence = sturmianSequenceOfLimit(chosen, budget))
    return overSturmianSet(sequence, system.target);
  if (!isPlainFixedPoint(chosen) || !isOnOwnLetters(system)) return std::nullopt;
  SequenceChoice sequence{
      SubstitutionSet{system.target, Alphabet({"σ", "π"}), std::vector{system.sigma, system.pi},
                      std::nullopt},
      DirectiveSequence{PackedWord(chosen.hasPi ? 1 : 0, LetterPower{1}), PackedWord{LetterPower{0}}}};
  sequence.seed = chosen.limit.cycle.front();
  return sequence;
}

}  // namespace

std::optional<SlopeChoice> slopeOf(const ChosenWord& word, Budget& budget) {
  const auto directedBy = [&](const std::optional<DirectiveSequence>& sequence) {
    return sequence ? std::optional(slopeDirectedBy(*sequence, budget)) : std::nullopt;
  };
  return std::visit(
      Overloaded{
          [](const SlopeChoice& slope) { return std::optional(slope); },
          [&](const SequenceChoice& sequence) { return directedBy(sturmianSequenceOver(sequence, budget)); },
          [&](const MorphicChoice& morphic) { return directedBy(sturmianSequenceOfLimit(morphic, budget)); },
          [&](const Lasso& lasso) {
            return word.alphabet.size() == 2 ? slopeOfLasso(lasso, budget) : std::nullopt;
          }},
      word.form);
}

std::optional<SequenceChoice> sequenceOf(const ChosenWord& word, Budget& budget) {
  return std::visit(Overloaded{[&](const SlopeChoice& slope) {
                                 return overSturmianSet(sequenceOfSlope(slope, budget), word.alphabet);
                               },
                               [](const SequenceChoice& sequence) { return std::optional(sequence); },
                               [&](const MorphicChoice& morphic) { return sequenceOfLimit(morphic, budget); },
                               [](const Lasso&) { return std::optional<SequenceChoice>(); }},
                    word.form);
}

std::optional<Substitution> substitutionOf(const ChosenWord& word, Budget& budget) {
  constexpr std::size_t longest = 200;
  const auto* morphic = word.as<MorphicChoice>();
  if (morphic != nullptr && isOnOwnLetters(morphic->system)) return morphic->system.sigma;
  const std::optional<SequenceChoice> chosen = sequenceOf(word, budget);
  if (!chosen) return std::nullopt;
  Substitution loop = compositionCut(chosen->set, chosen->sequence.loop, longest + 1, budget);
  if (std::ranges::any_of(loop.images, [](const Word& image) { return image.size() > longest; }))
    return std::nullopt;
  return loop;
}

}  // namespace sadic
