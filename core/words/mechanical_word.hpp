#pragma once

#include "core/numbers/ostrowski.hpp"
#include "core/words/infinite_word.hpp"

namespace sadic {

/// The powers λ_i^(a − b) ρ_i^b that term number `index` + 1 stands for, where i is the parity of `index`
/// and the first quotient counts for one less. Empty powers are left out.
PackedWord powersOfTerm(const OstrowskiTerm& term, std::size_t index);

/// The word that an expansion in an irrational base directs. Reading an illegal digit is an `InputError`.
SturmianWord sturmianWordOf(const Expansion& expansion, const Alphabet& alphabet);

/// The floor word of slope p/q and intercept k/q − p/q, where 0 ≤ k < q. Its period is q.
MorphicWord periodicWordOf(const Rational& slope, const Integer& k, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
