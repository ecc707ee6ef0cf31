#include "core/analysis/frequencies/vector_expansion.hpp"

#include <algorithm>

#include <ranges>
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

FrequencyVector imageOfVector(const Matrix3& matrix, const FrequencyVector& vector) {
  FrequencyVector image;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t k = 0; k < 3; ++k) image[i] = image[i] + Real(matrix[i][k]) * vector[k];
  }
  return image;
}

int leastSign(const FrequencyVector& vector, Budget& budget) {
  int least = 1;
  for (std::size_t i = 0; i < 3 && least >= 0; ++i) least = std::min(least, signOf(vector[i], budget));
  return least;
}

Vector3 approximateDirection(const FrequencyVector& vector, Budget& budget) {
  constexpr std::size_t bits = 512;
  const Real sum = vector[0] + vector[1] + vector[2];
  Vector3 place;
  for (std::size_t i = 0; i < 3; ++i)
    place[i] =
        floorOf(Rational(approximate(divide(vector[i], sum, budget), bits, budget) * (Integer(1) << bits)));
  return place;
}

/// The word starts with the image of some letter under all the steps.
std::vector<Word> prefixesAfter(const SubstitutionSet& set, const Word& steps) {
  constexpr std::size_t longest = 60;
  std::vector<Word> images = identitySubstitution(3).images;
  for (const Letter step : std::views::reverse(steps)) {
    for (Word& image : images) {
      image = set.substitutions[step](image);
      image.resize(std::min(image.size(), longest));
    }
  }
  std::ranges::sort(images);
  std::vector<Word> prefixes;
  for (const Word& image : images) {
    if (prefixes.empty() || prefixes.back()[0] != image[0]) prefixes.push_back(image);
    prefixes.back().erase(std::ranges::mismatch(prefixes.back(), image).in1, prefixes.back().end());
  }
  return prefixes;
}

/// The bytes of each coordinate: between the commas that are in no inner bracket.
std::vector<std::string_view> coordinatesIn(std::string_view text) {
  std::vector<std::string_view> pieces;
  int depth = 0;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : ',';
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (at < text.size() && (c != ',' || depth != 0)) continue;
    pieces.push_back(trimmed(text.substr(start, at - start)));
    start = at + 1;
  }
  return pieces;
}

}  // namespace

FrequencyVector parseFrequencies(std::string_view text, Budget& budget) {
  std::vector<std::string_view> pieces = coordinatesIn(text);
  if (pieces.size() == 1 && pieces[0].starts_with('(') && pieces[0].ends_with(')'))
    pieces = coordinatesIn(pieces[0].substr(1, pieces[0].size() - 2));
  if (pieces.size() != 3)
    throw InputError("expected three numbers, such as (1, sqrt(2), sqrt(3))", placeIn(text, 0, text.size()));
  FrequencyVector vector;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t offset = pieces[i].empty() ? 0 : pieces[i].data() - text.data();
    const Place place = placeIn(text, offset, pieces[i].size());
    try {
      vector[i] = parseNumber(pieces[i], budget);
    } catch (const InputError& error) {
      throw InputError(error.cause(), place);
    }
    if (signOf(vector[i], budget) <= 0) throw InputError("a frequency must be positive", place);
  }
  return vector;
}

VectorExpansion expandVector(const ConeGraph& graph, const FrequencyVector& vector, std::size_t least,
                             Budget& budget) {
  using End = VectorExpansion::End;
  const ConeSystem& cones = graph.cones;
  VectorExpansion expansion;
  // The matrix is kept apart from the vector, so that the numbers' symbolic forms do not grow.
  Matrix3 toRest = scaledInverse(cones.domain).value();
  if (leastSign(imageOfVector(toRest, vector), budget) < 0) return {.end = End::OutsideDomain};
  expansion.place = approximateDirection(imageOfVector(toRest, vector), budget);
  for (State node = 0; expansion.end == End::GoesOn;) {
    const std::size_t taken = expansion.steps.size();
    budget.report("steps of the expansion", taken);
    if (!expansion.settled && !graph.isOpen(node))
      expansion.settled = {taken, verdictOf(graph.shades[node] == Accepted)};
    if (taken >= least && ((expansion.settled && cones.coversDomain) || taken >= mostExpansionSteps)) break;
    expansion.end = End::InHole;
    for (Letter s = 0; s < cones.size() && expansion.end == End::InHole; ++s) {
      Matrix3 next = cones.inverses[s] * toRest;
      const int sign = leastSign(imageOfVector(next, vector), budget);
      if (sign == 0) expansion.end = End::OnEdge;
      if (sign <= 0) continue;
      expansion.end = End::GoesOn;
      expansion.steps.push_back(s);
      toRest = std::move(next);
      node = graph.next(node, s);
    }
  }
  if (expansion.end == End::GoesOn && expansion.settled)
    expansion.steps.resize(std::max(least, expansion.settled->first));
  if (expansion.end == End::InHole) {
    expansion.settled.reset();
  } else {
    expansion.prefixes = prefixesAfter(graph.set, expansion.steps);
  }
  return expansion;
}

}  // namespace sadic
