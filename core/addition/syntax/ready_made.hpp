#pragma once

#include <string_view>

namespace sadic::addition {

/// The predicates that every formula may call, in the language itself: one definition a line, each after a
/// comment that says what it means.
std::string_view readyMadePredicates();

}  // namespace sadic::addition
