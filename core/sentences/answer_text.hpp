#pragma once

#include "core/questions/question.hpp"

namespace sadic {

/// How a power is written: λ₀^3, which can be typed again, or λ₀³.
enum class PowerStyle : std::uint8_t { Typed, Raised };

/// Why, in sentences that can follow "Accepted." or "Rejected."
std::string reasonFor(const Answer& answer, PowerStyle style = PowerStyle::Typed);

/// The same for the window. Once B is known, it quotes the path that is lit there, which may be shorter.
std::string reasonBesideB(const Question& question, Budget& budget);

}  // namespace sadic
