#include "core/deciding/sets/first_guesses.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// A set K that has been tried, and what its words do.
struct TriedLetters {
  Word letters;
  bool accepts = false;
  std::vector<bool> reached;
};

TriedLetters tryLetters(const FlatTable& table, State root, Word letters, Budget& budget) {
  FlatTable joined;
  for (State p = 0; p < table.size(); ++p) {
    for (const Letter a : letters)
      joined.entries.insert(joined.entries.end(), table.row(p, a).begin(), table.row(p, a).end());
    joined.endRow();
  }
  SimplifiedTable part = partFrom(joined, root);
  TriedLetters tried{std::move(letters), lowerPriorities(part.table, budget)[part.states[root]],
                     std::vector<bool>(table.size())};
  for (State p = 0; p < table.size(); ++p) tried.reached[p] = part.states[p] != noState;
  return tried;
}

/// Whether `extra` has a transition that no letter of `letters` can stand in for.
bool addsATransition(const FlatTable& table, const Word& letters, Letter extra) {
  for (State p = 0; p < table.size(); ++p) {
    for (const FlatTable::Entry entry : table.row(p, extra)) {
      const auto isAsGood = [&](FlatTable::Entry other) {
        return other.target == entry.target && merit(other.priority) >= merit(entry.priority);
      };
      if (std::ranges::none_of(letters,
                               [&](Letter a) { return std::ranges::any_of(table.row(p, a), isAsGood); })) {
        return true;
      }
    }
  }
  return false;
}

void appendGrowing(std::vector<FirstGuess>& firstGuesses, const FlatTable& table, const Word& letters,
                   const std::vector<State>& sources, Guesses& guesses) {
  std::vector<FlatTable::Entry> targets;
  for (Letter a = 0; a < table.letters; ++a) {
    const std::optional<Guesses::Guess> guess = guesses.find(letters, a);
    if (!guess) continue;
    targets.clear();
    for (const State p : sources)
      targets.insert(targets.end(), table.row(p, a).begin(), table.row(p, a).end());
    keepBest(targets);
    for (const FlatTable::Entry entry : targets) firstGuesses.push_back({*guess, entry.target});
  }
}

}  // namespace

std::vector<FirstGuess> congenialFirstGuesses(const FlatTable& table, State root, Guesses& guesses) {
  std::vector<FirstGuess> firstGuesses;
  appendGrowing(firstGuesses, table, {}, {root}, guesses);
  return firstGuesses;
}

std::vector<FirstGuess> boundedFirstGuesses(const FlatTable& table, State root, Guesses& guesses,
                                            Budget& budget) {
  std::vector<FirstGuess> firstGuesses;
  std::vector<TriedLetters> tried{{.reached = std::vector<bool>(table.size())}};
  tried[0].reached[root] = true;
  // By increasing size, so that every subset of a set has been tried before it.
  for (std::size_t i = 0; i < tried.size(); ++i) {
    if (tried[i].accepts) continue;
    for (Letter extra = tried[i].letters.empty() ? 0 : tried[i].letters.back() + 1; extra < table.letters;
         ++extra) {
      Word letters = tried[i].letters;
      letters.push_back(extra);
      const auto isSubset = [&](const TriedLetters& other) {
        return std::ranges::includes(letters, other.letters);
      };
      const auto settles = [&](const TriedLetters& other) { return other.accepts && isSubset(other); };
      if (!addsATransition(table, tried[i].letters, extra) || std::ranges::any_of(tried, settles)) continue;
      const std::optional<Guesses::Guess> guess = guesses.find(letters, Guesses::noLetter);
      if (!guess) continue;
      budget.explored("sets of bounded letters", tried.size());
      TriedLetters next = tryLetters(table, root, letters, budget);
      if (next.accepts) {
        firstGuesses.push_back({*guess});
      } else {
        std::vector<State> fresh;
        for (State p = 0; p < table.size(); ++p) {
          const auto reaches = [&](const TriedLetters& other) { return other.reached[p] && isSubset(other); };
          if (next.reached[p] && std::ranges::none_of(tried, reaches)) fresh.push_back(p);
        }
        appendGrowing(firstGuesses, table, letters, fresh, guesses);
      }
      tried.push_back(std::move(next));
    }
  }
  return firstGuesses;
}

}  // namespace sadic
