#include "core/deciding/sets/future_letters.hpp"

#include "core/automata/emptiness.hpp"
#include "core/base/bits.hpp"

namespace sadic {
namespace {

LetterMask maskOf(std::span<const Letter> word) {
  LetterMask mask = 0;
  for (const Letter letter : word) mask |= 1U << letter;
  return mask;
}

std::vector<LetterMask> imagesOfMasks(const Substitution& sigma) {
  std::vector<LetterMask> images{0};
  images.reserve(std::size_t{1} << sigma.size());
  for (const Word& image : sigma.images) {
    const LetterMask added = maskOf(image);
    for (std::size_t i = 0, count = images.size(); i < count; ++i) images.push_back(images[i] | added);
  }
  return images;
}

/// The letters whose images stay within `ending`.
LetterMask preimageOf(const std::vector<LetterMask>& images, LetterMask ending) {
  LetterMask preimage = 0;
  for (LetterMask letter = 1; letter < images.size(); letter *= 2) {
    if ((images[letter] & ~ending) == 0) preimage |= letter;
  }
  return preimage;
}

struct SpelledGuess {
  Guesses::Guess guess;
  LetterMask letters;  ///< K, and a if there is one.
  bool grows;
};

std::vector<SpelledGuess> everyGuess(Letter letters, Guesses& guesses) {
  std::vector<SpelledGuess> all;
  for (LetterMask mask = 0; mask < 1U << letters; ++mask) {
    Word bounded;
    for (Letter a = 0; a < letters; ++a) {
      if ((mask >> a & 1) != 0) bounded.push_back(a);
    }
    if (const auto guess = guesses.find(bounded, Guesses::noLetter)) all.push_back({*guess, mask, false});
    for (Letter a = 0; a < letters; ++a) {
      if (const auto guess = guesses.find(bounded, a)) all.push_back({*guess, mask | 1U << a, true});
    }
  }
  return all;
}

}  // namespace

// A word ends up in G when, from some table on, all that its first letter grows by lies in the preimage of G.
FutureLetters::FutureLetters(const SubstitutionSet& set, Guesses& guesses, Budget& budget)
    : masks_(1U << set.alphabet.size()) {
  images_.reserve(set.size());
  for (const Substitution& sigma : set.substitutions) images_.push_back(imagesOfMasks(sigma));
  const std::vector<SpelledGuess> all = everyGuess(static_cast<Letter>(set.alphabet.size()), guesses);
  letters_.resize((guesses.size() + 1) * masks_);

  std::vector<Step> growing;
  std::vector<Transition> staying;
  for (const SpelledGuess& from : all) {
    if (!from.grows) continue;
    for (const auto [s, b, next, advances] : guesses.lifts(from.guess)) {
      budget.poll();
      const LetterMask read = maskOf(std::span(set.substitutions[s](b)).subspan(1));
      for (LetterMask ending = 1; ending < masks_; ++ending) {
        const Step step{node(from.guess, ending), s, node(next, preimageOf(images_[s], ending)), read};
        growing.push_back(step);
        if ((read & ~ending) == 0) staying.push_back({step.source, s, step.target, advances ? 2U : 1U});
      }
    }
  }
  spread(growing, productiveStates({set.names, letters_.size(), {}, std::move(staying)}, budget), budget);

  std::vector<Step> waiting;
  for (LetterMask ending = 1; ending < masks_; ++ending) {
    for (const auto [guess, letters, grows] : all) {
      const LetterMask rest = grows ? letters_[node(guess, ending)] : letters & ending;
      if (rest != 0) letters_[ending] |= letters | rest;
    }
    for (Letter s = 0; s < set.size(); ++s) waiting.push_back({ending, s, preimageOf(images_[s], ending), 0});
  }
  spread(waiting, std::vector<bool>(masks_), budget);
}

void FutureLetters::spread(const std::vector<Step>& steps, const std::vector<bool>& endsUp, Budget& budget) {
  for (bool changed = true; changed;) {
    budget.poll();
    changed = false;
    for (const auto [source, s, target, read] : steps) {
      if (!endsUp[target] && letters_[target] == 0) continue;
      const LetterMask letters = letters_[source] | read | images_[s][letters_[target]];
      changed = changed || letters != letters_[source];
      letters_[source] = letters;
    }
  }
}

LetterMask FutureLetters::within(std::uint32_t endings, std::optional<Guesses::Guess> guess) const {
  LetterMask letters = 0;
  forEachBit(endings, 0,
             [&](LetterMask ending) { letters |= letters_[guess ? node(*guess, ending) : ending]; });
  return letters;
}

}  // namespace sadic
