#pragma once

#include <array>

#include "core/addition/engine/calculus.hpp"
#include "core/addition/sturmian/tail_sets.hpp"

// Automata for all slopes, written as nondeterministic programs with three small registers.
namespace sadic::addition::sturmian {

inline Symbol symbolIn(std::size_t letter) { return static_cast<Symbol>(letter % slopeSymbols); }
inline int digitIn(std::size_t letter, std::size_t track) {
  return static_cast<int>(letter / slopeSymbols >> track & 1);
}

using Registers = std::array<int, 3>;

/// The minimal automaton for the valid numerals that lead a machine to final registers. `step(registers,
/// letter, emit)` tells `emit` each successor. Zeros must keep final registers final.
template <class Step, class IsFinal>
Dfa onValidNumerals(const std::vector<Variable>& tracks, const std::vector<Registers>& starts, Step step,
                    IsFinal isFinal, Calculus& calculus) {
  const Dfa valid = calculus.valid(tracks);
  Interner<int> states;
  const auto number = [&](const Registers& registers, State legal) {
    return states.intern(std::array{registers[0], registers[1], registers[2], static_cast<int>(legal)})
        .number;
  };
  Nfa automaton;
  automaton.tracks = valid.tracks;
  for (const Registers& start : starts) automaton.initial.push_back(number(start, valid.initial));
  for (State state = 0; state < states.size(); ++state) {
    calculus.budget().explored("states", states.size());
    const Registers registers{states[state][0], states[state][1], states[state][2]};
    const auto legal = static_cast<State>(states[state][3]);
    automaton.colours.push_back(isFinal(registers) ? allTails : noTails);
    std::vector<Nfa::Edge>& edges = automaton.edges.emplace_back();
    for (std::uint32_t letter = 0; letter < valid.letters; ++letter) {
      const State next = valid.to(legal, letter);
      if (next == Dfa::dead) continue;
      step(registers, letter,
           [&](const Registers& after) { edges.push_back({letter, number(after, next)}); });
    }
  }
  calculus.numeration().close(automaton, calculus);
  return calculus.determinised(std::move(automaton));
}

}  // namespace sadic::addition::sturmian
