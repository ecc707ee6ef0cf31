#include "core/addition/sturmian/exceptions.hpp"

#include <map>
#include <set>
#include <utility>

#include <ranges>
#include "core/automata/emptiness.hpp"
#include "core/automata/operations/inclusion.hpp"

namespace sadic::addition::sturmian {

namespace {

// Beyond these, a description would not be worth reading.
constexpr std::size_t mostListedSlopes = 8;
constexpr std::size_t mostPatterns = 4;
constexpr std::size_t longestPattern = 4;
constexpr std::size_t mostBlocks = 4096;

/// A slope that never leaves the almost sure verdict's doubt counts as an exception.
Automaton exceptionalSlopes(const SlopeLanguage& language, Budget& budget) {
  const Automaton& automaton = language.quotients.automaton;
  std::vector<Transition> transitions = automaton.transitions();
  for (Transition& transition : transitions) {
    const Outcome usual = language.almostSure[transition.source];
    if (usual == Outcome::All) ++transition.priority;
    if (usual == Outcome::Some) transition.priority = 2;
  }
  return trim({automaton.alphabet(), automaton.size(), automaton.initial(), std::move(transitions)}, budget);
}

/// All the slopes of a trimmed deterministic automaton, if they are few.
std::vector<Terms> fewSlopes(const Automaton& automaton, const QuotientClasses& classes) {
  std::vector<Terms> slopes;
  std::vector<std::vector<Transition>> paths(1);
  while (!paths.empty()) {
    const std::vector<Transition> path = std::move(paths.back());
    paths.pop_back();
    const State end = path.empty() ? automaton.initial().front() : path.back().target;
    const auto loop = std::ranges::find(path, end, &Transition::source);
    if (loop == path.end()) {
      for (const Transition& move : automaton.from(end)) {
        if (move.letter >= classes.loopStart || slopes.size() + paths.size() == mostListedSlopes) return {};
        paths.emplace_back(path).push_back(move);
      }
      continue;
    }
    Lasso lasso;
    for (auto move = path.begin(); move != path.end(); ++move) {
      if (move >= loop && automaton.from(move->source).size() > 1) return {};
      (move < loop ? lasso.stem : lasso.loop).push_back(move->letter);
    }
    slopes.push_back(quotientsOf(lasso));
  }
  std::ranges::reverse(slopes);
  return slopes;
}

/// For each even priority, the transitions of the accepting cycles that have it as their largest.
std::vector<Automaton> acceptingCycles(const Automaton& automaton) {
  std::set<Priority> even;
  for (const Transition& move : automaton.transitions()) {
    if (isAccepting(move.priority)) even.insert(move.priority);
  }
  std::vector<Automaton> cycles;
  for (const Priority largest : even) {
    std::vector<Transition> moves = automaton.transitions();
    std::erase_if(moves, [&](const Transition& move) { return move.priority > largest; });
    const Components components = componentsOf({automaton.alphabet(), automaton.size(), {}, moves});
    std::erase_if(moves, [&](const Transition& move) {
      return components.of[move.source] != components.of[move.target];
    });
    std::vector<bool> accepts(components.count);
    for (const Transition& move : moves) {
      if (move.priority == largest) accepts[components.of[move.source]] = true;
    }
    std::erase_if(moves, [&](const Transition& move) { return !accepts[components.of[move.source]]; });
    cycles.emplace_back(automaton.alphabet(), automaton.size(), std::vector<State>{}, std::move(moves));
  }
  return cycles;
}

/// The words of that length that some accepted word has infinitely often.
std::set<Word> recurringBlocks(const std::vector<Automaton>& cycles, std::size_t length, Budget& budget) {
  std::set<Word> blocks;
  for (const Automaton& cycle : cycles) {
    std::set<std::pair<Word, State>> paths;
    for (State state = 0; state < cycle.size(); ++state) paths.emplace(Word{}, state);
    for (std::size_t step = 0; step < length; ++step) {
      std::set<std::pair<Word, State>> longer;
      for (const auto& [word, state] : paths) {
        budget.poll();
        for (const Transition& move : cycle.from(state)) {
          Word extended = word;
          extended.push_back(move.letter);
          longer.emplace(std::move(extended), move.target);
        }
      }
      paths = std::move(longer);
    }
    for (const auto& path : paths) blocks.insert(path.first);
  }
  return blocks;
}

/// Accepts the words whose blocks of that length are eventually all among `blocks`.
Automaton eventuallyWithin(const std::set<Word>& blocks, std::size_t length, const Alphabet& alphabet) {
  Interner<Letter> memories;
  memories.intern(Word(length - 1));
  std::vector<Transition> transitions;
  for (State state = 0; state < memories.size(); ++state) {
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      Word block(memories[state].begin(), memories[state].end());
      block.push_back(letter);
      transitions.push_back({state, letter, memories.intern(std::span(block).subspan(1)).number,
                             blocks.contains(block) ? 2U : 3U});
    }
  }
  return {alphabet, memories.size(), {0}, std::move(transitions)};
}

/// Accepts the words whose letters after the first `count` are among `blocks`.
Automaton withinAfter(const std::set<Word>& blocks, std::size_t count, const Alphabet& alphabet) {
  std::vector<Transition> transitions;
  for (State state = 0; state <= count; ++state) {
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      if (state < count)
        transitions.push_back({state, letter, state + 1, 1});
      else if (blocks.contains({letter}))
        transitions.push_back({state, letter, state, 2});
    }
  }
  return {alphabet, count + 1, {0}, std::move(transitions)};
}

/// The number of letters after which a trimmed automaton reads only `blocks`, if there is one.
std::optional<std::size_t> lettersBefore(const std::set<Word>& blocks, const Automaton& automaton) {
  std::set<State> reached(automaton.initial().begin(), automaton.initial().end());
  std::size_t count = 0;
  // A longer path to another letter has a cycle, and can be made to end in this range.
  for (std::size_t depth = 0; depth < 2 * automaton.size(); ++depth) {
    std::set<State> next;
    for (const State state : reached) {
      for (const Transition& move : automaton.from(state)) {
        if (!blocks.contains({move.letter})) count = depth + 1;
        next.insert(move.target);
      }
    }
    reached = std::move(next);
  }
  return count <= automaton.size() ? std::optional(count) : std::nullopt;
}

/// Adds the words one letter longer than `shorter` that are not in `blocks`, though their two ends are in
/// `shorter`. Patterns that differ in one place are joined.
void addAvoided(std::vector<QuotientPattern>& avoided, const std::set<Word>& shorter,
                const std::set<Word>& blocks, const QuotientClasses& quotients) {
  using ClassSet = std::vector<bool>;
  using ClassPattern = std::vector<ClassSet>;
  const Letter classes = quotients.count;
  std::vector<ClassPattern> patterns;
  for (const Word& start : shorter) {
    for (Letter letter = 0; letter < classes; ++letter) {
      Word word = start;
      word.push_back(letter);
      if (blocks.contains(word) || !shorter.contains({word.begin() + 1, word.end()})) continue;
      ClassPattern& pattern = patterns.emplace_back(word.size(), ClassSet(classes));
      for (std::size_t at = 0; at < word.size(); ++at) pattern[at][word[at]] = true;
    }
  }
  for (std::size_t place = patterns.empty() ? 0 : patterns.front().size(); place-- > 0;) {
    std::map<ClassPattern, ClassSet> joined;
    for (ClassPattern& pattern : patterns) {
      const ClassSet own = std::exchange(pattern[place], {});
      ClassSet& all = joined.try_emplace(pattern, own).first->second;
      for (Letter letter = 0; letter < classes; ++letter) all[letter] = all[letter] || own[letter];
    }
    patterns.clear();
    for (const auto& [rest, set] : joined) patterns.emplace_back(rest)[place] = set;
  }
  for (const auto& pattern : std::views::reverse(patterns)) {
    QuotientPattern& sets = avoided.emplace_back();
    for (const ClassSet& set : pattern) {
      const auto loop = set.begin() + quotients.loopStart;
      sets.push_back(quotientSetOf({set.begin(), loop}, {loop, set.end()}));
    }
  }
}

}  // namespace

Exceptions exceptionsOf(const SlopeLanguage& language, Budget& budget) {
  const Automaton exceptional = exceptionalSlopes(language, budget);
  const Alphabet& alphabet = exceptional.alphabet();
  const bool hasUsualVerdict = language.almostSure.front() != Outcome::Some;
  const auto isExactly = [&](const Automaton& wider) {
    return hasUsualVerdict && !counterexampleToInclusion(wider, exceptional, budget);
  };
  Exceptions exceptions;
  if (exceptional.size() > 0) exceptions.slopes = fewSlopes(exceptional, language.quotients.classes);
  if (exceptional.size() == 0 || !exceptions.slopes.empty()) {
    exceptions.isExact = hasUsualVerdict;
    return exceptions;
  }

  const std::vector<Automaton> cycles = acceptingCycles(exceptional);
  std::set<Word> shorter{Word{}};
  Exceptions longer = exceptions;
  for (std::size_t length = 1, words = alphabet.size(); length <= longestPattern && words <= mostBlocks;
       ++length, words *= alphabet.size()) {
    std::set<Word> blocks = recurringBlocks(cycles, length, budget);
    addAvoided(longer.avoided, shorter, blocks, language.quotients.classes);
    if (longer.avoided.size() > mostPatterns) break;
    if (length == 1 && !longer.avoided.empty()) longer.after = lettersBefore(blocks, exceptional);
    longer.isExact = isExactly(longer.after ? withinAfter(blocks, *longer.after, alphabet)
                                            : eventuallyWithin(blocks, length, alphabet));
    if (longer.isExact || longer.after) return longer;
    if (exceptions.avoided.empty()) exceptions = longer;
    shorter = std::move(blocks);
  }
  return exceptions;
}

}  // namespace sadic::addition::sturmian
