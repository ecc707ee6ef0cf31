#pragma once

#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// An expression whose words are all finite, or all infinite.
struct Regex {
  enum class Kind { Single, Any, Concatenation, Union, Repeat, Omega };
  Kind kind = Kind::Any;
  Letter letter = 0;                  ///< Of a `Single`.
  std::uint32_t least = 0;            ///< Of a `Repeat`,
  std::optional<std::uint32_t> most;  ///< which may be unbounded.
  std::vector<Regex> operands;
  bool infinite = false;
  std::size_t height = 0;
  TextSpan span;
};

/// Refuses an expression that has finite words.
Regex parseRegex(std::string_view text, const Alphabet& alphabet);

}  // namespace sadic
