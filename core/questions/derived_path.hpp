#pragma once

#include "core/questions/answer.hpp"
#include "core/questions/derivation.hpp"

namespace sadic {

/// States and edges of a derivation's diagram, sorted.
struct DerivedPath {
  /// How the way of the word ends.
  enum class Fate : std::uint8_t {
    NotRead,       ///< B does not speak of the word, and the path is empty.
    TooLong,       ///< The sequence has too many terms to follow, and the path is empty.
    Settles,       ///< At `end`.
    Accepts,       ///< The path is all the accepting runs.
    NeverAccepts,  ///< The path is one run that goes on for ever.
    Dies           ///< The path is a longest run without its loops. At `end`, no edge reads `unread`.
  };

  Fate fate = Fate::NotRead;
  std::vector<std::size_t> states;
  std::vector<std::size_t> edges;
  std::optional<std::size_t> end;  ///< Where the path comes to rest, if it does.
  std::size_t termsRead = 0;       ///< Before it dies.
  std::string unread;              ///< The name of the next term.
};

/// The way of the chosen word through B. The two belong to one question.
DerivedPath pathThrough(const Derivation& derivation, const Answer& answer, Budget& budget);

/// What a state of B stands for.
struct StateMeaning {
  State state;
  Word path;  ///< A shortest sequence h, or start word, that leads there.
  /// A_h, with the names of A's states. Missing if B reads start words.
  std::optional<Diagram> automaton;
};

StateMeaning meaningOf(const Derivation& derivation, State state, const Diagram& original, Budget& budget);

}  // namespace sadic
