#pragma once

#include "core/base/scanner.hpp"
#include "core/numbers/number_text.hpp"

// Whole numbers, and lists of them, as parts of a longer text.
namespace sadic {

/// Takes what `parseNatural` reads, and also `10^{20}` and `10²⁰`. Where a sign could also start what
/// follows, only a power may have something added or taken away.
Integer takeNatural(Scanner& in, bool signMayFollow = false);

/// Takes `0,1,(0,1)`, up to the end or a `]`. A refusal shows the list as it should be, between `before` and
/// `after`.
WrittenTerms takeTerms(Scanner& in, std::string_view before = {}, std::string_view after = {});

/// For a list that ends in dots: the likeliest stem and tail that repeats, as in `2,(1)`. It is only ever
/// suggested.
std::string withLikelyTail(const std::vector<std::string>& items, std::string_view separator);

}  // namespace sadic
