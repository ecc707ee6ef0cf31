#pragma once

#include <variant>

#include "core/addition/syntax/formula.hpp"
#include "core/base/error.hpp"

namespace sadic::addition {

/// Reads definitions, each ended by `;`, and then one formula.
Statement parseStatement(std::string_view text, const Alphabet& alphabet);

/// A definition, a statement or a mistake: what stands before one `;` of a page.
struct PageEntry {
  TextSpan span;
  std::variant<std::shared_ptr<const Predicate>, Statement, InputError> content;
};

/// Reads definitions and statements in any order. A mistake spoils only its own entry, and those that call
/// it.
std::vector<PageEntry> parsePage(std::string_view text, const Alphabet& alphabet);

}  // namespace sadic::addition
