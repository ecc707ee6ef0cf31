#include "core/analysis/frequencies/cones.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/interval.hpp"

namespace sadic {
namespace {

Integer cofactor(const Matrix3& m, std::size_t row, std::size_t column) {
  const auto at = [&](std::size_t i, std::size_t j) -> const Integer& {
    return m[(row + i) % 3][(column + j) % 3];
  };
  return at(1, 1) * at(2, 2) - at(1, 2) * at(2, 1);
}

Integer determinant(const Matrix3& m) {
  return m[0][0] * cofactor(m, 0, 0) + m[0][1] * cofactor(m, 0, 1) + m[0][2] * cofactor(m, 0, 2);
}

bool hasEntry(const Matrix3& matrix, int sign) {
  return std::ranges::any_of(matrix, [sign](const Vector3& row) {
    return std::ranges::any_of(row, [sign](const Integer& entry) { return sgn(entry) == sign; });
  });
}

Matrix3 incidenceMatrix3(const Substitution& sigma) {
  Matrix3 matrix;
  for (Letter a = 0; a < 3; ++a) {
    for (const Letter b : sigma(a)) ++matrix[b][a];
  }
  return matrix;
}

/// Whether a side of the first cone has the second wholly beyond it.
bool hasSeparatingSide(const ConeSystem& cones, std::size_t first, std::size_t second) {
  return std::ranges::any_of(cones.inverses[first] * cones.matrices[second],
                             [](const Vector3& row) { return std::ranges::max(row) <= 0; });
}

std::optional<std::pair<Letter, Letter>> overlapIn(const ConeSystem& cones, Budget& budget) {
  for (Letter s = 0; s < cones.size(); ++s) {
    budget.poll();
    for (Letter t = s + 1; t < cones.size(); ++t) {
      if (!hasSeparatingSide(cones, s, t) && !hasSeparatingSide(cones, t, s)) return std::pair(s, t);
    }
  }
  return std::nullopt;
}

/// Nothing unless every substitution maps the domain, which is unimodular, into itself.
std::optional<ConeSystem> systemOver(const Matrix3& domain, const std::vector<Matrix3>& incidences) {
  ConeSystem cones{.domain = domain};
  const Matrix3 coordinates = scaledInverse(domain).value();
  Rational area;
  for (const Matrix3& incidence : incidences) {
    const Matrix3 m = coordinates * incidence * domain;
    if (hasEntry(m, -1)) return std::nullopt;
    cones.matrices.push_back(m);
    cones.inverses.push_back(scaledInverse(m).value());
    Integer sums = 1;
    for (std::size_t j = 0; j < 3; ++j) sums *= m[0][j] + m[1][j] + m[2][j];
    area += ratio(abs(determinant(m)), sums);
  }
  cones.coversDomain = area == 1;
  return cones;
}

/// A product in which only the leading bits are kept, as only its direction counts.
Matrix3 roundedProduct(const Matrix3& left, const Matrix3& right) {
  constexpr std::size_t keptBits = 2048;
  Matrix3 product = left * right;
  std::size_t bits = keptBits;
  for (const Vector3& row : product)
    bits = std::max(bits, mpz_sizeinbase(std::ranges::max(row).get_mpz_t(), 2));
  for (Vector3& row : product) {
    for (Integer& entry : row) mpz_cdiv_q_2exp(entry.get_mpz_t(), entry.get_mpz_t(), bits - keptBits);
  }
  return product;
}

}  // namespace

Vector3 operator*(const Matrix3& matrix, const Vector3& vector) {
  Vector3 image;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t k = 0; k < 3; ++k) image[i] += matrix[i][k] * vector[k];
  }
  return image;
}

Matrix3 operator*(const Matrix3& left, const Matrix3& right) {
  Matrix3 product;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t k = 0; k < 3; ++k) {
      for (std::size_t j = 0; j < 3 && left[i][k] != 0; ++j)
        mpz_addmul(product[i][j].get_mpz_t(), left[i][k].get_mpz_t(), right[k][j].get_mpz_t());
    }
  }
  return product;
}

Matrix3 identityMatrix3() { return incidenceMatrix3(identitySubstitution(3)); }

std::optional<Matrix3> scaledInverse(const Matrix3& matrix) {
  const int sign = sgn(determinant(matrix));
  if (sign == 0) return std::nullopt;
  Matrix3 inverse;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) inverse[i][j] = sign * cofactor(matrix, j, i);
  }
  return inverse;
}

ConeSystem coneSystemOf(const SubstitutionSet& set, Budget& budget) {
  if (set.alphabet.size() != 3)
    throw InputError("the triangle of frequencies needs three letters, not " +
                     std::to_string(set.alphabet.size()));
  std::vector<Matrix3> incidences;
  for (Letter s = 0; s < (set.wordClass ? 3 : set.size()); ++s) {
    incidences.push_back(incidenceMatrix3(set.substitutions[s]));
    if (determinant(incidences.back()) == 0)
      throw InputError("the cone of " + inQuotes(set.names.name(s)) +
                       " is flat, as its matrix has no inverse");
  }
  ConeSystem whole = systemOver(identityMatrix3(), incidences).value();
  const auto overlap = overlapIn(whole, budget);
  if (!overlap) return whole;
  std::array<Letter, 3> rarestFirst{0, 1, 2};
  do {
    Matrix3 sorted;
    for (std::size_t i = 0; i < 3; ++i) std::fill_n(sorted[rarestFirst[i]].begin(), i + 1, 1);
    std::optional<ConeSystem> cones = systemOver(sorted, incidences);
    if (cones && !overlapIn(*cones, budget)) return std::move(*cones);
  } while (std::ranges::next_permutation(rarestFirst).found);
  throw InputError("the cones of " + inQuotes(set.names.name(overlap->first)) + " and " +
                   inQuotes(set.names.name(overlap->second)) +
                   " overlap, so frequencies do not tell which substitution comes first");
}

std::optional<Vector3> frequenciesOf(const ConeSystem& cones, const DirectiveSequence& sequence) {
  std::array<Matrix3, 2> products{identityMatrix3(), identityMatrix3()};
  for (std::size_t n = 0; n < sequence.stem.size() + sequence.loop.size(); ++n) {
    const LetterPower& power = sequence.power(n);
    if (power.letter >= cones.size()) return std::nullopt;
    Matrix3& product = products[n < sequence.stem.size() ? 0 : 1];
    product =
        roundedProduct(product, positivePower(cones.matrices[power.letter], power.count, roundedProduct));
  }
  const Matrix3 limit = positivePower(products[1], Integer(1) << 16, roundedProduct);
  if (hasEntry(limit, 0)) return std::nullopt;
  return products[0] * (limit * Vector3{1, 1, 1});
}

}  // namespace sadic
