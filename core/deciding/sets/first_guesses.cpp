#include "core/deciding/sets/first_guesses.hpp"

#include <algorithm>
#include <numeric>

namespace sadic {
namespace {

/// A set K that has been tried, and what its words do.
struct TriedLetters {
  Word letters;
  bool accepts = false;
  std::vector<State> reached;  ///< Sorted. Only if it does not accept.
};

/// Whether, from one of `states`, `extra` has a transition that no letter of `letters` can stand in for.
bool addsATransition(const FlatTable& table, const std::vector<State>& states, const Word& letters,
                     Letter extra) {
  for (const State p : states) {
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
  for (Letter a = 0; a < table.letters && !sources.empty(); ++a) {
    const std::optional<Guesses::Guess> guess = guesses.find(letters, a);
    if (!guess) continue;
    targets.clear();
    for (const State p : sources)
      targets.insert(targets.end(), table.row(p, a).begin(), table.row(p, a).end());
    FlatTable::keepBest(targets);
    for (const FlatTable::Entry entry : targets) firstGuesses.push_back({*guess, entry.target});
  }
}

}  // namespace

std::vector<FirstGuess> congenialFirstGuesses(const TableStore& tables, State root, Guesses& guesses) {
  std::vector<FirstGuess> firstGuesses;
  appendGrowing(firstGuesses, tables.table(), {}, {root}, guesses);
  return firstGuesses;
}

std::vector<FirstGuess> boundedFirstGuesses(TableStore& tables, State root, Guesses& guesses,
                                            Budget& budget) {
  Word alphabet(tables.table().letters);
  std::iota(alphabet.begin(), alphabet.end(), 0);
  const std::vector<State> states = tables.reached(root, alphabet);
  std::vector<FirstGuess> firstGuesses;
  std::vector<TriedLetters> tried{{.reached = {root}}};
  Word letters;
  // By increasing size, so that every subset of a set has been tried before it.
  for (std::size_t i = 0; i < tried.size(); ++i) {
    if (tried[i].accepts) continue;
    for (Letter extra = tried[i].letters.empty() ? 0 : tried[i].letters.back() + 1; extra < alphabet.size();
         ++extra) {
      letters = tried[i].letters;
      letters.push_back(extra);
      const auto isSubset = [&](const TriedLetters& other) {
        return std::ranges::includes(letters, other.letters);
      };
      const auto settles = [&](const TriedLetters& other) { return other.accepts && isSubset(other); };
      if (!addsATransition(tables.table(), states, tried[i].letters, extra) ||
          std::ranges::any_of(tried, settles))
        continue;
      const std::optional<Guesses::Guess> guess = guesses.find(letters, Guesses::noLetter);
      if (!guess) continue;
      budget.explored("sets of bounded letters", tried.size());
      TriedLetters next{.letters = letters,
                        .accepts = tables.keeping(root, letters, Verdict::Reject) != noState};
      if (next.accepts) {
        firstGuesses.push_back({*guess});
      } else {
        next.reached = tables.reached(root, letters);
        std::ranges::sort(next.reached);
        std::vector<State> fresh = next.reached;
        for (const TriedLetters& other : tried) {
          if (isSubset(other))
            std::erase_if(fresh, [&](State p) { return std::ranges::binary_search(other.reached, p); });
        }
        appendGrowing(firstGuesses, tables.table(), letters, fresh, guesses);
      }
      tried.push_back(std::move(next));
    }
  }
  return firstGuesses;
}

}  // namespace sadic
