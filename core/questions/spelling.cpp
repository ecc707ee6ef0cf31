#include "core/questions/spelling.hpp"

#include <algorithm>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/base/overloaded.hpp"
#include "core/base/text.hpp"
#include "core/questions/sequence_report.hpp"
#include "core/words/mechanical_word.hpp"

namespace sadic {
namespace {

InfiniteWord firstWordOf(const SequenceChoice& chosen, Budget& budget) {
  const std::optional<DirectedWord> directed = sequenceReport(chosen, nullptr, 0, budget).word;
  if (!directed) {
    throw InputError(
        "there is no infinite word: " + (chosen.fault ? "the expansion is not congenial, as " + *chosen.fault
                                                      : std::string("only a finite word is generated")),
        {"sequence"});
  }
  if (std::optional<InfiniteWord> word = infiniteWordOf(chosen, *directed, budget)) return std::move(*word);
  throw LimitReached("writing out the powers of this sequence is past the limit of 100,000 substitutions");
}

InfiniteWord limitWordOf(const MorphicChoice& chosen, Budget& budget) {
  if (chosen.kind() == LimitKind::Finite)
    throw InputError("there is no infinite word: the limit is finite", {"sigma"});
  if (chosen.kind() == LimitKind::None) {
    throw InputError(
        "there is no infinite word: there is no limit, as letters take turns in one place for ever",
        {"sigma"});
  }
  return morphicWordOf(chosen.limit, chosen.system.sigma, chosen.system.pi, chosen.system.target, budget);
}

Word excerptOfFiniteLimit(const MorphicChoice& chosen, const Integer& from, std::size_t length,
                          Budget& budget) {
  constexpr std::size_t longest = (1 << 22) + 1;
  const Word all = settledLetters(chosen.limit, chosen.system.sigma, chosen.system.pi, longest, budget);
  if (all.size() == longest && from + length > longest) {
    throw LimitReached("a finite word is kept only up to the limit of " + counted(longest, "letter"));
  }
  const std::span rest = std::span(all).subspan(from < all.size() ? from.get_ui() : all.size());
  return {rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(std::min(length, rest.size()))};
}

}  // namespace

InfiniteWord infiniteWordOf(const SlopeChoice& chosen, const Alphabet& alphabet, Budget& budget) {
  if (const std::optional<Rational> slope = chosen.slope().rational()) {
    return periodicWordOf(*slope, latticePoint(*slope, *chosen.intercept, chosen.rounding, budget), alphabet,
                          budget);
  }
  SturmianWord word = sturmianWordOf(chosen.expansion, alphabet);
  word.isCharacteristic = chosen.isCharacteristic();
  return word;
}

std::optional<InfiniteWord> infiniteWordOf(const SequenceChoice& chosen, const DirectedWord& word,
                                           Budget& budget) {
  if (!isSturmian(chosen)) return morphicWordOf(chosen.set, chosen.sequence, word, budget);
  const DirectiveSequence& sequence = chosen.sequence;
  const auto isLeft = [](const LetterPower& power) { return power.letter < 2; };
  return SturmianWord{
      chosen.set.alphabet, [sequence](std::size_t index, Budget&) { return sequence.power(index); },
      std::ranges::all_of(sequence.stem, isLeft) && std::ranges::all_of(sequence.loop, isLeft)};
}

InfiniteWord infiniteWordOf(const ChosenWord& chosen, Budget& budget) {
  return std::visit(
      Overloaded{[&](const SlopeChoice& slope) { return infiniteWordOf(slope, chosen.alphabet, budget); },
                 [&](const SequenceChoice& sequence) { return firstWordOf(sequence, budget); },
                 [&](const MorphicChoice& morphic) { return limitWordOf(morphic, budget); },
                 [&](const Lasso& lasso) { return InfiniteWord(morphicWordOf(lasso, chosen.alphabet)); }},
      chosen.form);
}

Word excerptOf(const ChosenWord& chosen, const Integer& from, std::size_t length, Budget& budget) {
  const auto* morphic = chosen.as<MorphicChoice>();
  if (morphic != nullptr && morphic->kind() == LimitKind::Finite)
    return excerptOfFiniteLimit(*morphic, from, length, budget);
  return lettersAt(infiniteWordOf(chosen, budget), from, length, budget);
}

InfiniteWord wordOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget) {
  return infiniteWordOf(readWord(choice, alphabet, budget), budget);
}

}  // namespace sadic
