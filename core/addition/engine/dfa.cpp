#include "core/addition/engine/dfa.hpp"

#include <algorithm>

#include "core/base/error.hpp"

namespace sadic::addition {

std::size_t Layout::digitLetters(std::size_t tracks) const {
  constexpr std::size_t mostTracks = 16;
  if (tracks > mostTracks) {
    throw LimitReached("an automaton can have at most " + std::to_string(mostTracks) + " variables at once");
  }
  return std::size_t{symbols} << tracks;
}

Dfa::Dfa(std::vector<Variable> variables, Layout layout)
    : tracks(std::move(variables)), letters(layout.letters(tracks.size())) {
  add(never);
}

State Dfa::add(Colour colour) {
  next.resize(next.size() + letters, dead);
  colours.push_back(colour);
  return static_cast<State>(colours.size() - 1);
}

std::vector<std::uint32_t> letterMap(const std::vector<Variable>& all, const std::vector<Variable>& some,
                                     Layout layout) {
  std::vector<std::uint32_t> map;
  map.reserve(layout.letters(all.size()));
  for (std::uint32_t symbol = 0; symbol < layout.symbols; ++symbol) map.push_back(symbol);
  for (const Variable variable : all) {
    std::uint32_t weight = 0;
    for (std::size_t i = 0; i < some.size(); ++i) weight += some[i] == variable ? layout.symbols << i : 0;
    for (std::size_t letter = 0, end = map.size(); letter < end; ++letter)
      map.push_back(map[letter] + weight);
  }
  for (std::size_t letter = layout.digitLetters(some.size()); letter < layout.letters(some.size());
       ++letter) {
    map.push_back(static_cast<std::uint32_t>(letter));
  }
  return map;
}

Dfa renamed(const Dfa& automaton, const std::vector<Variable>& names, Layout layout) {
  std::vector<Variable> tracks = names;
  std::ranges::sort(tracks);
  tracks.erase(std::unique(tracks.begin(), tracks.end()), tracks.end());
  const std::vector<std::uint32_t> map = letterMap(tracks, names, layout);
  Dfa result(std::move(tracks), layout);
  result.initial = automaton.initial;
  result.colours = automaton.colours;
  result.next.resize(automaton.size() * result.letters);
  for (State state = 0; state < automaton.size(); ++state) {
    for (std::size_t letter = 0; letter < map.size(); ++letter) {
      result.to(state, letter) = automaton.to(state, map[letter]);
    }
  }
  return result;
}

Nfa projected(const Dfa& automaton, const std::vector<Variable>& forgotten, Layout layout) {
  Nfa result;
  result.tracks = automaton.tracks;
  std::erase_if(result.tracks, [&](Variable track) { return std::ranges::count(forgotten, track) > 0; });
  result.initial = {automaton.initial};
  result.colours = automaton.colours;
  result.edges.resize(automaton.size());
  const std::vector<std::uint32_t> map = letterMap(automaton.tracks, result.tracks, layout);
  std::vector<Nfa::Edge> edges;
  for (State state = 0; state < automaton.size(); ++state) {
    edges.clear();
    for (std::size_t letter = 0; letter < map.size(); ++letter) {
      if (const State target = automaton.to(state, letter)) edges.push_back({map[letter], target});
    }
    result.edges[state] = edges;
  }
  return result;
}

}  // namespace sadic::addition
