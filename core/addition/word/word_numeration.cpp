#include "core/addition/word/word_numeration.hpp"

#include <set>
#include <utility>

#include "core/addition/engine/calculus.hpp"
#include "core/addition/word/morphic_forms.hpp"

namespace sadic::addition {

WordNumeration::WordNumeration(const MorphicWord& word, Budget& budget)
    : alphabetSize_(word.alphabet.size()), tree_(word, budget), growth_(tree_, budget) {}

Dfa WordNumeration::letterIn(const std::vector<bool>& allowed, Calculus& calculus) {
  Dfa letters({0}, layout());
  letters.initial = PositionTree::root;
  for (PositionTree::Node node = PositionTree::root; node < tree_.size(); ++node) {
    const std::optional<Letter> letter = tree_.letter(node);
    letters.add(letter && allowed[*letter] ? accepting : never);
    for (std::size_t step = 0; step < letters.letters; ++step)
      letters.to(node, step) = tree_.next(node, step);
  }
  return minimised(letters, calculus.budget());
}

Dfa WordNumeration::valid(bool withTrack, Calculus& calculus) {
  Dfa positions = letterIn(std::vector<bool>(alphabetSize_, true), calculus);
  if (withTrack) return positions;
  return calculus.exists({0}, positions);
}

Dfa WordNumeration::numerals(const std::map<Variable, Integer>& values, Calculus& calculus) {
  Nfa path;
  std::vector<std::uint32_t> lowestFirst;
  for (const auto& [variable, value] : values) {
    const PositionTree::Numeral numeral = tree_.numeralOf(value, calculus.budget());
    lowestFirst.resize(std::max(lowestFirst.size(), numeral.size()));
    for (std::size_t i = 0; i < numeral.size(); ++i) {
      const std::uint32_t step = numeral[numeral.size() - 1 - i];
      lowestFirst[i] |=
          step == PositionTree::separator ? layout().digitLetters(values.size()) : step << path.tracks.size();
    }
    path.tracks.push_back(variable);
  }
  // The first states are a round of zeros, and the numerals begin where it does.
  const unsigned round = tree_.roundBits();
  path.initial = {0};
  path.edges.resize(round + lowestFirst.size());
  for (State state = 0; state < round; ++state) path.edges[state].push_back({0, (state + 1) % round});
  State last = 0;
  for (State state = round; !lowestFirst.empty(); last = state++, lowestFirst.pop_back()) {
    path.edges[last].push_back({lowestFirst.back(), state});
  }
  path.colours.resize(path.edges.size(), never);
  path.colours[last] = accepting;
  return calculus.determinised(std::move(path));
}

// A large constant would swell the carries, so it gets a track of its own.
Dfa WordNumeration::linear(const Term& term, bool isEquation, Calculus& calculus) {
  constexpr int largestCarried = 32;
  if (abs(term.constant) <= largestCarried)
    return linearAutomaton(term, isEquation, tree_, growth_, calculus.budget());
  if (isEquation && (term - term.constant).variable() && term.constant < 0)
    return numerals({{0, -term.constant}}, calculus);
  const auto extra = static_cast<Variable>(term.factors.size());
  const Term open = term - term.constant + Integer(sgn(term.constant)) * Term::of(extra);
  return calculus.exists({extra}, calculus.both(isEquation ? calculus.zero(open) : calculus.natural(open),
                                                calculus.zero(Term::of(extra) - abs(term.constant))));
}

Dfa WordNumeration::zero(const Term& term, Calculus& calculus) { return linear(term, true, calculus); }

Dfa WordNumeration::natural(const Term& term, Calculus& calculus) { return linear(term, false, calculus); }

void WordNumeration::close(Nfa& automaton, Calculus& calculus) {
  std::set<std::pair<State, unsigned>> seen;
  std::vector<std::pair<State, unsigned>> pending;
  for (const State state : std::exchange(automaton.initial, {})) pending.emplace_back(state, 0);
  while (!pending.empty()) {
    const auto [state, bits] = pending.back();
    pending.pop_back();
    if (!seen.emplace(state, bits).second) continue;
    calculus.budget().poll();
    if (bits == 0) automaton.initial.push_back(state);
    for (const Nfa::Edge edge : automaton.edges[state]) {
      if (edge.letter == 0) pending.emplace_back(edge.target, (bits + 1) % tree_.roundBits());
    }
  }
}

std::shared_ptr<WordNumeration> numerationFor(const MorphicWord& word, Budget& budget) {
  constexpr std::size_t mostRounds = 6;
  try {
    return std::make_shared<WordNumeration>(word, budget);
  } catch (const NoNumeration&) {
    if (const std::optional<Lasso> lasso = lassoOf(word, budget)) {
      return std::make_shared<WordNumeration>(morphicWordOf(*lasso, word.alphabet), budget);
    }
    MorphicWord slower = word;
    for (std::size_t rounds = 2; rounds <= mostRounds; ++rounds) {
      slower.loop.insert(slower.loop.end(), word.loop.begin(), word.loop.end());
      try {
        return std::make_shared<WordNumeration>(slower, budget);
      } catch (const NoNumeration&) {
        continue;
      }
    }
    throw;
  }
}

}  // namespace sadic::addition
