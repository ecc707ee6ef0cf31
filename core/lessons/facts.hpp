#pragma once

#include "core/lessons/lesson.hpp"

namespace sadic {

/// Why `fact` is not one that a lesson can claim, if it is not.
std::optional<std::string> faultInFact(std::string_view fact);

/// The true value of a fact, such as "verdict" or "quotients 5", as a lesson would write it.
std::string valueOfFact(std::string_view fact, const Document& document, Budget& budget);

/// A sentence for each claim of the step that does not hold of `document`, with its line.
std::vector<std::string> falseClaims(const LessonStep& step, const Document& document, Budget& budget);

/// The false claims of all steps, the words that cannot be read, and the goals that their solutions miss.
std::vector<std::string> faultsOf(const Lesson& lesson, Budget& budget);

}  // namespace sadic
