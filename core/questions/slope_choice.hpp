#pragma once

#include "core/formats/document.hpp"
#include "core/numbers/ostrowski.hpp"

namespace sadic {

/// The slope and the intercept of a `WordChoice`, read and checked.
struct SlopeChoice {
  Expansion expansion;
  /// Missing only for digits that repeat over quotients that do not.
  std::optional<Real> intercept;
  std::optional<Terms> digits;          ///< If they were given.
  Rounding rounding = Rounding::Floor;  ///< Given digits direct the word themselves, whatever this is.
  const Real& slope() const { return expansion.slope(); }
  /// Whether the intercept is known to be 0, modulo 1.
  bool isCharacteristic() const {
    const std::optional<Rational> value = intercept ? intercept->rational() : std::nullopt;
    return value && value->get_den() == 1;
  }
};

SlopeChoice slopeChoice(const WordChoice& choice, Budget& budget);

/// One row of the table of an expansion.
struct ExpansionRow {
  OstrowskiTerm term;
  Integer p;
  Integer q;
  std::string error;  ///< θ_n = q_n·η − p_n, rounded.
};

/// Rows 1 to `count`, or all if there are fewer.
std::vector<ExpansionRow> expansionRows(const Expansion& expansion, std::size_t count, Budget& budget);

}  // namespace sadic
