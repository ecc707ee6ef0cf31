#include "core/questions/answer.hpp"

#include <algorithm>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/questions/morphic_word_choice.hpp"
#include "core/questions/sequence_choice.hpp"
#include "core/questions/settled_sentence.hpp"
#include "core/questions/slope_word.hpp"
#include "core/words/name_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// Such as a0 or L12.
bool isIndexedName(std::string_view token) {
  const std::size_t index = token.find_first_of("0123456789");
  return index != token.npos && index == characterAt(token, 0).size() &&
         std::ranges::all_of(token.substr(index), isDigit);
}

/// The letters of a periodic word, in natural order: its characters, unless it is a list of indexed names.
Alphabet lettersTypedIn(std::string_view text) {
  text = text.substr(0, text.find(')'));
  std::vector<std::string> names;
  std::string characters;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view token = takeUntil(text, at, "(^");
    if (!token.empty()) names.emplace_back(token);
    characters += token;
    if (text.substr(at).starts_with('^')) takeUntil(text, at, "(");
  }
  if (!std::ranges::all_of(names, isIndexedName)) {
    names.clear();
    for (std::size_t at = 0; at < characters.size(); at += names.back().size()) {
      names.emplace_back(characterAt(characters, at));
    }
  }
  return names.empty() ? Alphabet() : naturalAlphabet(std::move(names));
}

Lasso chosenLasso(const WordChoice& choice, const Alphabet& alphabet) {
  return readingFrom("word", [&] { return parseLasso(choice.word, alphabet); });
}

/// What the runs of A do on an infinite word, as a sentence.
std::string runsSentence(const Automaton& automaton, const InfiniteWord& word, Verdict verdict,
                         Budget& budget) {
  if (automaton.initial().empty()) return "A has no initial state.";
  if (verdict == Verdict::Accept) {
    const std::string run = automaton.isDeterministic() ? "The run of A" : "Some run of A";
    return automaton.isBuchi() ? run + " accepts infinitely often."
                               : run + " has an even priority as the largest that recurs.";
  }
  // Whether the runs die is cheap to tell from a prefix when they do so early, which is the usual case.
  const std::size_t prefix =
      std::min<std::size_t>(1000, 2'000'000 / (automaton.transitions().size() + 1) + 1);
  std::vector<State> states = automaton.initial();
  std::size_t position = 0;
  try {
    for (const Letter letter : lettersAt(word, 0, prefix, budget)) {
      states = successors(automaton, states, letter);
      if (states.empty()) {
        return "A cannot read the letter " + automaton.alphabet().name(letter) + " at position " +
               std::to_string(position) + ".";
      }
      ++position;
    }
  } catch (const LimitReached&) {
    budget
        .poll();  // The verdict stands without these letters, unless the limit is that of the whole question.
  }
  return automaton.isBuchi() ? "No run of A accepts infinitely often."
                             : "No run of A has an even priority as the largest that recurs.";
}

Answer slopeAnswer(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  requireTwoLetters(automaton.alphabet(), "a slope");
  Answer answer{.word = slopeWord(choice, automaton.alphabet(), budget)};
  if (const auto* sturmian = std::get_if<SturmianWord>(&*answer.word)) {
    SettledVerdict settled = settleVerdict(automaton, *sturmian, budget);
    answer.verdict = settled.verdict;
    std::string onRuns = runsSentence(automaton, *answer.word, answer.verdict, budget);
    answer.reason = onRuns + " " + settledSentence(settled.verdict, settled.powers, "word");
    answer.settled = {std::move(settled.powers), std::move(onRuns)};
  } else {
    answer.verdict = verdictOn(automaton, *answer.word, budget);
    answer.reason = runsSentence(automaton, *answer.word, answer.verdict, budget) +
                    " The slope is rational, so the word is periodic, not Sturmian.";
  }
  return answer;
}

Answer morphicAnswer(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  const MorphicChoice morphic = morphicChoice(choice, automaton.alphabet(), budget);
  Answer answer{.reason = morphic.reason, .limit = morphic.limit};
  if (morphic.infinite) {
    answer.word = *morphic.infinite;
    answer.verdict = verdictOn(automaton, *morphic.infinite, budget);
    answer.reason = runsSentence(automaton, *answer.word, answer.verdict, budget) + " " + morphic.reason;
  }
  return answer;
}

}  // namespace

Answer answerFor(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  if (choice.kind == WordKind::Slope) return slopeAnswer(automaton, choice, budget);
  if (choice.kind == WordKind::Sequence) return sequenceAnswer(automaton, choice, budget);
  if (choice.kind == WordKind::Morphic) return morphicAnswer(automaton, choice, budget);
  const Lasso lasso = chosenLasso(choice, automaton.alphabet());
  Answer answer{.verdict = verdictOn(automaton, lasso, budget),
                .word = morphicWordOf(lasso, automaton.alphabet())};
  answer.reason = runsSentence(automaton, *answer.word, answer.verdict, budget);
  return answer;
}

InfiniteWord wordOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget) {
  if (choice.kind == WordKind::Sequence) return sequenceWord(choice, alphabet, budget);
  if (choice.kind == WordKind::Slope) {
    requireTwoLetters(alphabet.value_or(Alphabet()), "a slope");
    return slopeWord(choice, alphabet.value_or(Alphabet()), budget);
  }
  if (choice.kind == WordKind::Periodic) {
    const Alphabet letters = alphabet ? *alphabet : lettersTypedIn(choice.word);
    return morphicWordOf(chosenLasso(choice, letters), letters);
  }
  const MorphicChoice morphic = morphicChoice(choice, alphabet, budget);
  if (!morphic.infinite) throw InputError("there is no infinite word. " + morphic.reason, {"sigma"});
  return *morphic.infinite;
}

Excerpt excerptOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, const Integer& from,
                  std::size_t length, Budget& budget) {
  if (choice.kind == WordKind::Morphic) {
    const MorphicChoice morphic = morphicChoice(choice, alphabet, budget);
    if (morphic.limit == LimitKind::Finite) {
      const Word& all = morphic.finite;
      if (morphic.finiteIsCut && from + length > all.size()) {
        throw LimitReached("a finite word is kept only up to the limit of " + counted(all.size(), "letter"));
      }
      const std::span rest = std::span(all).subspan(from < all.size() ? from.get_ui() : all.size());
      return {morphic.alphabet,
              {rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(std::min(length, rest.size()))}};
    }
  }
  const InfiniteWord word = wordOf(choice, alphabet, budget);
  return {alphabetOf(word), lettersAt(word, from, length, budget)};
}

}  // namespace sadic
