#include "core/deciding/sets/openings.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// A set K that has been tried, and what its words do.
struct TriedLetters {
  Word letters;
  bool accepts = false;
  std::vector<bool> reached;
};

TriedLetters tryLetters(const Level& level, State root, Word letters, Budget& budget) {
  Level joined;
  for (State p = 0; p < level.size(); ++p) {
    for (const Letter a : letters)
      joined.entries.insert(joined.entries.end(), level.row(p, a).begin(), level.row(p, a).end());
    joined.endRow();
  }
  SimplifiedLevel part = partFrom(joined, root);
  TriedLetters tried{std::move(letters), lowerPriorities(part.level, budget)[part.states[root]],
                     std::vector<bool>(level.size())};
  for (State p = 0; p < level.size(); ++p) tried.reached[p] = part.states[p] != noState;
  return tried;
}

/// Whether `extra` has a transition that no letter of `letters` can stand in for.
bool addsATransition(const Level& level, const Word& letters, Letter extra) {
  for (State p = 0; p < level.size(); ++p) {
    for (const Level::Entry entry : level.row(p, extra)) {
      const auto isAsGood = [&](Level::Entry other) {
        return other.target == entry.target && merit(other.priority) >= merit(entry.priority);
      };
      if (std::ranges::none_of(letters,
                               [&](Letter a) { return std::ranges::any_of(level.row(p, a), isAsGood); })) {
        return true;
      }
    }
  }
  return false;
}

void appendGrowing(std::vector<Opening>& openings, const Level& level, const Word& letters,
                   const std::vector<State>& sources, Guesses& guesses) {
  std::vector<Level::Entry> targets;
  for (Letter a = 0; a < level.letters; ++a) {
    const std::optional<Guesses::Guess> guess = guesses.find(letters, a);
    if (!guess) continue;
    targets.clear();
    for (const State p : sources)
      targets.insert(targets.end(), level.row(p, a).begin(), level.row(p, a).end());
    keepBest(targets);
    for (const Level::Entry entry : targets) openings.push_back({*guess, entry.target});
  }
}

}  // namespace

std::vector<Opening> congenialOpenings(const Level& level, State root, Guesses& guesses) {
  std::vector<Opening> openings;
  appendGrowing(openings, level, {}, {root}, guesses);
  return openings;
}

std::vector<Opening> boundedOpenings(const Level& level, State root, Guesses& guesses, Budget& budget) {
  std::vector<Opening> openings;
  std::vector<TriedLetters> tried{{.reached = std::vector<bool>(level.size())}};
  tried[0].reached[root] = true;
  // By increasing size, so that every subset of a set has been tried before it.
  for (std::size_t i = 0; i < tried.size(); ++i) {
    if (tried[i].accepts) continue;
    for (Letter extra = tried[i].letters.empty() ? 0 : tried[i].letters.back() + 1; extra < level.letters;
         ++extra) {
      Word letters = tried[i].letters;
      letters.push_back(extra);
      const auto isSubset = [&](const TriedLetters& other) {
        return std::ranges::includes(letters, other.letters);
      };
      const auto settles = [&](const TriedLetters& other) { return other.accepts && isSubset(other); };
      if (!addsATransition(level, tried[i].letters, extra) || std::ranges::any_of(tried, settles)) continue;
      const std::optional<Guesses::Guess> guess = guesses.find(letters, Guesses::noLetter);
      if (!guess) continue;
      budget.explored("sets of bounded letters", tried.size());
      TriedLetters next = tryLetters(level, root, letters, budget);
      if (next.accepts) {
        openings.push_back({*guess});
      } else {
        std::vector<State> fresh;
        for (State p = 0; p < level.size(); ++p) {
          const auto reaches = [&](const TriedLetters& other) { return other.reached[p] && isSubset(other); };
          if (next.reached[p] && std::ranges::none_of(tried, reaches)) fresh.push_back(p);
        }
        appendGrowing(openings, level, letters, fresh, guesses);
      }
      tried.push_back(std::move(next));
    }
  }
  return openings;
}

}  // namespace sadic
