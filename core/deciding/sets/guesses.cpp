#include "core/deciding/sets/guesses.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// Every way to choose, for each a in `letters`, a letter b with σ(b) = a.
std::vector<Word> liftsThrough(const Substitution& sigma, const Word& letters, Budget& budget) {
  std::vector<Word> lifted{{}};
  for (const Letter a : letters) {
    std::vector<Word> longer;
    for (Letter b = 0; b < sigma.size(); ++b) {
      if (sigma(b).size() > 1 || sigma(b).front() != a) continue;
      for (const Word& chosen : lifted) longer.emplace_back(chosen).push_back(b);
      budget.explored("sets of bounded letters", longer.size());
    }
    lifted = std::move(longer);
  }
  for (Word& chosen : lifted) std::ranges::sort(chosen);
  return lifted;
}

}  // namespace

std::optional<Guesses::Guess> Guesses::find(const Word& bounded, Letter growing) {
  Word key = bounded;
  key.push_back(growing);
  const auto [guess, isNew] = keys_.intern(key);
  if (isNew) {
    while (lifts_.size() < keys_.size()) {
      budget_.explored("sets of bounded letters", keys_.size());
      lifts_.push_back(allLifts(static_cast<Guess>(lifts_.size())));
    }
    dropHopeless(guess);
  }
  return lifts_[guess].empty() ? std::nullopt : std::optional(guess);
}

std::vector<Guesses::Lift> Guesses::allLifts(Guess guess) {
  const Word bounded(keys_[guess].begin(), keys_[guess].end() - 1);
  const Letter a = keys_[guess].back();
  std::vector<Lift> lifts;
  for (Letter s = 0; s < set_.size(); ++s) {
    const Substitution& sigma = set_.substitutions[s];
    for (Word& key : liftsThrough(sigma, bounded, budget_)) {
      key.push_back(noLetter);
      if (a == noLetter) lifts.push_back({s, noLetter, keys_.intern(key).number, true});
      for (Letter b = 0; b < sigma.size(); ++b) {
        if (sigma(b).front() != a) continue;
        key.back() = b;
        lifts.push_back({s, b, keys_.intern(key).number, sigma(b).size() > 1});
      }
    }
  }
  return lifts;
}

/// Among the guesses from `first` on, keeps those that can advance infinitely often.
void Guesses::dropHopeless(Guess first) {
  for (bool dropped = true; dropped;) {
    std::vector<bool> canAdvance(lifts_.size() - first);
    const auto leadsOn = [&](const Lift& lift) {
      return !lifts_[lift.next].empty() &&
             (lift.advances || lift.next < first || canAdvance[lift.next - first]);
    };
    for (bool found = true; found;) {
      found = false;
      for (std::size_t guess = lifts_.size(); guess-- > first;) {
        budget_.poll();
        if (canAdvance[guess - first] || !std::ranges::any_of(lifts_[guess], leadsOn)) continue;
        canAdvance[guess - first] = found = true;
      }
    }
    dropped = false;
    for (std::size_t guess = first; guess < lifts_.size(); ++guess) {
      const auto hopeless = [&](const Lift& lift) {
        return !canAdvance[guess - first] || lifts_[lift.next].empty();
      };
      if (std::ranges::none_of(lifts_[guess], hopeless)) continue;
      std::vector<Lift> kept = lifts_[guess];
      std::erase_if(kept, hopeless);
      lifts_[guess] = std::move(kept);
      dropped = true;
    }
  }
}

}  // namespace sadic
