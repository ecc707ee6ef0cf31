#pragma once

#include "core/formats/import/marked_automaton.hpp"

// The readers behind `readAutomaton`. Each takes decoded text.
namespace sadic {

class XmlFile;

/// RABIT's format: initial states, lines `letter,from->to`, accepting states.
MarkedAutomaton readBa(std::string_view text, Budget& budget);
bool looksLikeBa(std::string_view text);

/// SPIN's never claims, as LTL2BA, Spot and SPIN itself write them.
MarkedAutomaton readNeverClaim(std::string_view text, Budget& budget);
bool looksLikeNeverClaim(std::string_view text);

/// Refuses DOT, LBTT and Walnut's automata by name, with the way on.
void refuseFormatsThatAreNotRead(std::string_view text);
[[noreturn]] void refuseUnknownFormat(std::string_view text);

MarkedAutomaton readGoal(const XmlFile& file, Budget& budget);
bool looksLikeGoal(const XmlFile& file);

MarkedAutomaton readJflap(const XmlFile& file, Budget& budget);

}  // namespace sadic
