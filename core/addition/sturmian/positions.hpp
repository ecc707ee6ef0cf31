#pragma once

#include "core/addition/syntax/formula.hpp"
#include "core/base/budget.hpp"

// An intercept's digits are a number N with perhaps infinitely many digits, and its word is the
// characteristic one from the point N on. An automaton that added N to each position would be thousands of
// times larger than that for characteristic words. So a variable x that stands for a place in the word is a
// *position*, and is written as the point N + x. The others are *lengths*. Either choice is right for any
// variable; a good one makes N cancel from most atoms.
namespace sadic::addition::sturmian {

/// The atoms of `InterceptNumeration`. Their last term is the sum of their positions, and the others are
/// single variables, except in an equation.
enum class PointAtom : std::uint8_t {
  IsLength,
  IsPosition,
  IsPoint,  ///< N plus any integer. It costs less than a position.
  Zero,     ///< Of the numbers that the variables stand for.
  Less,     ///< Of two lengths or two positions.
  Letters,  ///< As the kinds of `Formula`, at positions and with a length.
  Factors,
  Mirrored,
};

/// The same sentence, with each quantifier over lengths or over positions, and only atoms `PointAtom`.
Formula withPositions(const Formula& sentence, Budget& budget);

}  // namespace sadic::addition::sturmian
