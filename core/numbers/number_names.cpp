#include "core/numbers/number_names.hpp"

#include <algorithm>
#include <tuple>

#include "core/base/text.hpp"
#include "core/numbers/elementary.hpp"

namespace sadic {
namespace {

bool isSpeltAs(std::string_view name, std::initializer_list<std::string_view> spellings) {
  std::string lower = lowerCase(name);
  std::erase(lower, '_');
  return std::ranges::count(spellings, lower) > 0;
}

Real cubeRoot(const Real& x, Budget& budget) { return power(x, Rational(1, 3), budget); }
Real wholePart(const Real& x, Budget& budget) { return floorOf(x, budget); }

}  // namespace

std::optional<Real> constantNamed(std::string_view name, Budget& budget) {
  if (isSpeltAs(name, {"e"})) return exponential(1, budget);
  if (isSpeltAs(name, {"pi", "π"})) return pi();
  // Authors differ on whether a capital phi is the golden ratio or its inverse.
  if (name == "phi" || isSpeltAs(name, {"φ", "ϕ", "goldenratio"})) {
    return Rational(1, 2) * (1 + squareRoot(5, budget));
  }
  for (const auto& [sign, above, below] :
       {std::tuple("½", 1, 2), {"⅓", 1, 3}, {"⅔", 2, 3}, {"¼", 1, 4}, {"¾", 3, 4}}) {
    if (name == sign) return Rational(above, below);
  }
  return std::nullopt;
}

RealFunction functionNamed(std::string_view name) {
  if (isSpeltAs(name, {"sqrt"})) return squareRoot;
  if (isSpeltAs(name, {"cbrt", "cuberoot", "∛"})) return cubeRoot;
  if (isSpeltAs(name, {"log", "ln"})) return logarithm;
  if (isSpeltAs(name, {"exp"})) return exponential;
  if (isSpeltAs(name, {"sin"})) return sine;
  if (isSpeltAs(name, {"cos"})) return cosine;
  if (isSpeltAs(name, {"tan"})) return tangent;
  if (isSpeltAs(name, {"atan", "arctan"})) return arctangent;
  if (isSpeltAs(name, {"frac"})) return fractionalPart;
  if (isSpeltAs(name, {"floor"})) return wholePart;
  return nullptr;
}

}  // namespace sadic
