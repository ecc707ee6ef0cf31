#pragma once

#include "core/addition/sturmian/slope_language.hpp"
#include "core/analysis/slopes/quotient_rules.hpp"

namespace sadic::addition::sturmian {

/// Successive quotients, one from each set.
using QuotientPattern = std::vector<QuotientSet>;

/// The set of measure 0 on which the verdict is not that of almost all the slopes nearby.
struct Exceptions {
  /// All of them, if they are few. Then nothing else is filled in.
  std::vector<Terms> slopes;
  /// From some point on, an exception has none of these patterns.
  std::vector<QuotientPattern> avoided;
  /// If the patterns are single quotients and that point is the same for all: the number of quotients before
  /// it.
  std::optional<std::size_t> after;
  /// Whether every slope so described is an exception. Never so unless almost all slopes have one verdict.
  bool isExact = false;
};

Exceptions exceptionsOf(const SlopeLanguage& language, Budget& budget);

}  // namespace sadic::addition::sturmian
