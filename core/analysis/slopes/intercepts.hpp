#pragma once

#include "core/analysis/slopes/slope_set.hpp"
#include "core/numbers/ostrowski.hpp"

// What the square of slopes and intercepts says of a slope alone. `square` is a `sturmianGraph`.
namespace sadic {

enum class Intercepts : std::uint8_t { All, Some };

/// A graph like `characteristicGraph`, in which a slope is accepted when all its Sturmian words are, or some.
ShadingGraph quantifiedGraph(const ShadingGraph& square, Intercepts intercepts, Budget& budget);

/// Reads an intercept r + s·eta, for rational r and s, and refuses any other.
LinearForm parseInterceptLine(std::string_view text, Budget& budget);

/// The slopes η whose word of intercept r + s·η is accepted. The measure is enclosed to `precision`, unless
/// that takes more than `mostIntervals` intervals.
MeasuredSlopes slopesAtIntercept(const ShadingGraph& square, const LinearForm& intercept, Rounding rounding,
                                 const Rational& precision, Budget& budget,
                                 std::size_t mostIntervals = SIZE_MAX);

}  // namespace sadic
