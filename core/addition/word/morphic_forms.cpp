#include "core/addition/word/morphic_forms.hpp"

#include <algorithm>
#include <tuple>

#include "core/addition/word/growth.hpp"
#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/numbers/digits.hpp"
#include "core/words/mechanical_word.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic::addition {
namespace {

struct RepeatingTerms {
  std::vector<OstrowskiTerm> terms;
  std::size_t loopStart = 0;
};

// What the first n digits leave of the intercept is x·θ_n + y·θ_(n−1), with bounded x and y over a fixed
// denominator. With the quotients to come, the parity of n and whether the last digit was 0, they settle all
// later digits.
RepeatingTerms repeatingTerms(const Expansion& expansion, const Terms& quotients, const LinearForm& intercept,
                              Budget& budget) {
  constexpr std::size_t digitsForNearness = 5;
  const LinearForm near = partialSum(expansion, digitsForNearness, budget);
  const Real beyond = Real(Rational(intercept.r - near.r + Rational(1, 2))) +
                      Real(Rational(intercept.s - near.s)) * expansion.slope();
  Rational x = intercept.s;
  Rational y = floorOf(beyond, budget) - intercept.r;

  RepeatingTerms found;
  std::map<std::tuple<std::size_t, std::size_t, bool, Rational, Rational>, std::size_t> seen;
  for (std::size_t n = 0;; ++n) {
    budget.explored("digits of the intercept", n);
    // The first quotient counts for one less, so the loop cannot begin with it.
    if (n > 0 && n >= quotients.stem.size()) {
      const bool isCapped = found.terms.back().digit != 0;
      const auto [entry, isNew] =
          seen.try_emplace({(n - quotients.stem.size()) % quotients.loop.size(), n % 2, isCapped, x, y}, n);
      found.loopStart = entry->second;
      if (!isNew) return found;
    }
    const OstrowskiTerm& term = found.terms.emplace_back(*expansion.term(n, budget));
    x -= term.digit + term.quotient * y;
    x.swap(y);
  }
}

/// Whether the word is exactly the lasso.
bool spells(const MorphicWord& word, const Lasso& lasso, Budget& budget) {
  const auto states = static_cast<State>(lasso.stem.size() + lasso.loop.size());
  std::vector<Transition> transitions;
  transitions.reserve(states);
  for (State state = 0; state < states; ++state) {
    transitions.push_back(
        {state, lasso.at(state), state + 1 < states ? state + 1 : static_cast<State>(lasso.stem.size()), 2});
  }
  return verdictOn(Automaton(word.alphabet, states, {0}, std::move(transitions)), word, budget) ==
         Verdict::Accept;
}

}  // namespace

DirectiveSequence repeatingSequenceOf(const Expansion& expansion, const std::optional<Real>& intercept,
                                      Budget& budget) {
  const std::optional<Terms> quotients = closedQuotients(expansion, budget);
  if (!quotients || quotients->loop.empty()) {
    throw NoNumeration(
        "Sadic cannot decide addition on this word: its slope is not seen to be quadratic, so its directive "
        "sequence need not repeat");
  }
  const std::optional<LinearForm> form =
      intercept ? linearFormOf(*intercept, expansion.slope()) : std::nullopt;
  if (!form) {
    throw NoNumeration(
        "Sadic cannot decide addition on this word: its intercept is not seen to be r + s·eta with rational "
        "r "
        "and s, so its directive sequence need not repeat");
  }
  const auto [terms, loopStart] = repeatingTerms(expansion, *quotients, *form, budget);
  DirectiveSequence sequence;
  for (std::size_t n = 0; n < terms.size(); ++n) {
    std::ranges::copy(powersOfTerm(terms[n], n),
                      std::back_inserter(n < loopStart ? sequence.stem : sequence.loop));
  }
  return sequence;
}

MorphicWord morphicFormOf(DirectiveSequence sequence, const Alphabet& alphabet) {
  while (!sequence.stem.empty() && sequence.stem.back() == sequence.loop.back()) {
    std::rotate(sequence.loop.begin(), sequence.loop.end() - 1, sequence.loop.end());
    sequence.stem.pop_back();
  }
  MorphicWord word{.alphabet = alphabet};
  for (const LetterPower& power : sequence.stem) word.stem.push_back(elementaryPower(power, 2));
  for (const LetterPower& power : sequence.loop) word.loop.push_back(elementaryPower(power, 2));
  // The loop has an L, so both its images start with one letter.
  for (std::size_t n = word.loop.size(); n-- > 0;) word.seed = word.loop[n].images[word.seed].front().letter;
  return word;
}

std::optional<Lasso> lassoOf(const MorphicWord& word, Budget& budget) {
  constexpr std::size_t longest = 512;
  const Word letters = lettersAt(word, 0, 4 * longest, budget);
  for (std::size_t period = 1; period <= longest; ++period) {
    std::size_t start = letters.size() - period;
    while (start > 0 && letters[start - 1] == letters[start - 1 + period]) --start;
    if (start > longest) continue;
    const auto loop = letters.begin() + static_cast<std::ptrdiff_t>(start);
    Lasso lasso{Word(letters.begin(), loop), Word(loop, loop + static_cast<std::ptrdiff_t>(period))};
    if (!spells(word, lasso, budget)) break;
    return lasso;
  }
  return std::nullopt;
}

}  // namespace sadic::addition
