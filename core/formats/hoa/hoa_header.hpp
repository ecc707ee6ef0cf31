#pragma once

#include <map>

#include "core/formats/hoa/hoa_lexer.hpp"
#include "core/formats/import/marked_automaton.hpp"

namespace sadic {

/// What the header of a HOA automaton declares, for the body to refer to.
struct HoaDeclarations {
  std::optional<std::uint32_t> states;
  std::uint32_t acceptanceSets = 0;
  PropositionalLabels labels;
  /// Version 1.1's `Alphabet:`, where an atom is true on one letter only.
  bool atomsAreLetters = false;
  std::optional<std::pair<HoaToken, Alphabet>> onlyLetters;
  std::map<std::string_view, Circuit::Gate> aliases;
};

/// Reads from `HOA:` to `--BODY--`, and fills in what `automaton` takes from there.
HoaDeclarations readHoaHeader(HoaLexer& lexer, MarkedAutomaton& automaton, Budget& budget);

/// Reads the formula of a label, without its square brackets.
Circuit::Gate readHoaLabel(HoaLexer& lexer, HoaDeclarations& declared);
std::uint32_t readHoaAcceptanceSet(HoaLexer& lexer, const HoaDeclarations& declared);
/// Reads a state where an alternating automaton would have a conjunction.
HoaToken readHoaTarget(HoaLexer& lexer);
/// Checks the state against `States:` and the limit, and makes room for it.
std::uint32_t admitHoaState(const HoaLexer& lexer, const HoaToken& state, const HoaDeclarations& declared,
                            MarkedAutomaton& automaton, Budget& budget);

}  // namespace sadic
