#pragma once

#include "core/base/budget.hpp"
#include "core/formats/diagram.hpp"

namespace sadic {

struct Import {
  Diagram diagram;
  std::vector<std::string> notes;  ///< What the user should know about how the file was read.
  /// For each state, the state of the file that it is or copies; empty if no state was copied.
  std::vector<State> originals;
  bool declaresLetters = true;  ///< If not, they are just those on its edges.
};

/// Tells the format and the encoding from the content.
Import readAutomaton(std::string_view bytes, Budget& budget);

/// Keeps the propositions of the alphabet, if it has any.
std::string writeHoa(const Diagram& diagram);
/// The same, but Sadic will read the file over the letters `only`, while other tools see them all.
std::string writeHoa(const Diagram& diagram, const Alphabet& only);

}  // namespace sadic
