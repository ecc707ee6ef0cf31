#pragma once

#include "core/addition/engine/calculus.hpp"

// Automata on Ostrowski numerals, for all slopes at once. With η = [0; a_1, a_2, …] and q_n the denominators
// of its convergents, a number is Σ b_n·q_(n−1), where b_1 < a_1, b_n ≤ a_n, and b_n = a_n only after
// b_(n−1) = 0. The bits of b_n stand under those of a_n.
namespace sadic::addition::sturmian {

/// The numerals that obey those rules, on track 0.
Dfa legalNumerals(Budget& budget);

/// x < y or x ≤ y, on the tracks 0 and 1.
Dfa ordered(bool strictly, Calculus& calculus);

/// term = 0, for a term whose factors and constant are small.
Dfa equation(const Term& term, Calculus& calculus);

/// Whether letter x of the characteristic word is 1, on track 0.
Dfa letterOne(Calculus& calculus);

}  // namespace sadic::addition::sturmian
