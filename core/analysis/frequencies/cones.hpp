#pragma once

#include <array>

#include "core/base/budget.hpp"
#include "core/words/directive_sequence.hpp"

// Over three letters, a substitution maps the vectors of letter frequencies into a cone. If the cones of S
// do not overlap, the cone that a vector lies in is a step of a continued fraction algorithm.
namespace sadic {

using Vector3 = std::array<Integer, 3>;
using Matrix3 = std::array<Vector3, 3>;  ///< Row by row.

Vector3 operator*(const Matrix3& matrix, const Vector3& vector);
Matrix3 operator*(const Matrix3& left, const Matrix3& right);
Matrix3 identityMatrix3();
/// A positive multiple of the inverse, or nothing if there is none.
std::optional<Matrix3> scaledInverse(const Matrix3& matrix);

/// Vectors are written in the coordinates of the domain, which make it the cone of non-negative vectors.
struct ConeSystem {
  /// Its columns are the corners of the domain: all frequencies, or for an algorithm that sorts, such as
  /// Brun's, those in one order.
  Matrix3 domain;
  /// For each of the first substitutions of S. Of a class, only the λ count: ρ_i has the cone of λ_i.
  std::vector<Matrix3> matrices;
  std::vector<Matrix3> inverses;
  bool coversDomain = false;

  std::size_t size() const { return matrices.size(); }
  /// The frequencies in a corner add up to this.
  Integer weight(std::size_t corner) const {
    return domain[0][corner] + domain[1][corner] + domain[2][corner];
  }
};

/// Refuses a set over another number of letters, and one whose cones are flat or overlap.
ConeSystem coneSystemOf(const SubstitutionSet& set, Budget& budget);

/// Nearly the frequencies of the words that the sequence directs. It places a mark, and decides nothing.
/// Nothing if the sequence leaves the system, or its loop is not primitive.
std::optional<Vector3> frequenciesOf(const ConeSystem& cones, const DirectiveSequence& sequence);

}  // namespace sadic
