#pragma once

#include "core/addition/syntax/formula.hpp"
#include "core/words/morphic_word.hpp"

namespace sadic::addition {

/// A `def` or an `eval`.
struct WalnutQuery {
  std::string name;
  bool isDefinition = false;
  Statement statement;
  /// The word that it speaks of, or Thue and Morse's if it speaks of none. Queries on one word share the
  /// pointer.
  std::shared_ptr<const MorphicWord> word;
};

/// Reads a file of Walnut's commands `def`, `eval`, `morphism`, `promote` and `image`, and refuses all others
/// by name.
std::vector<WalnutQuery> readWalnut(std::string_view text);

}  // namespace sadic::addition
