#include "core/sentences/class_text.hpp"

#include "core/base/text.hpp"

namespace sadic {
namespace {

template <class Describe>
std::string listOfSegments(const std::vector<Segment>& segments, Describe describe) {
  std::vector<std::string> parts(segments.size());
  std::ranges::transform(segments, parts.begin(), describe);
  return joined(parts, ", ");
}

std::string plainNumber(std::size_t count) {
  const std::string text = counted(count, "x");
  return text.substr(0, text.find(' '));
}

}  // namespace

std::string summaryOf(const WilkeAlgebra& algebra, const GreenRelations& green) {
  const auto accepting = static_cast<std::size_t>(std::ranges::count(algebra.accepting, true));
  return counted(algebra.finite.size(), "finite element") + " in " + plainNumber(green.boxes.size()) +
         (green.boxes.size() == 1 ? " D-class, " : " D-classes, ") +
         (green.isAperiodic() ? "aperiodic; " : "not aperiodic; ") + plainNumber(algebra.infiniteSize()) +
         " infinite, " + plainNumber(accepting) + " accepting.";
}

std::string valueText(const std::optional<WordValue>& value, const WilkeAlgebra& algebra) {
  if (!value) return "⊥, no limit";
  if (!value->isInfinite) return algebra.nameOf(*value) + ", finite";
  return algebra.nameOf(*value) + (algebra.accepts(*value) ? ", accepting" : ", rejecting");
}

std::string segmentsText(const SubstitutionClass& xi, Letter a, Morphism h, const Morphisms& morphisms) {
  const WilkeAlgebra& algebra = morphisms.algebra();
  const auto pair = [&](const Segment& segment) {
    return "(" + algebra.alphabet.name(segment.letter) + ", " + algebra.nameOf(segment.values[h]) + ")";
  };
  return "⟨" + listOfSegments(xi.segments[a], pair) + "⟩";
}

std::string introducesText(const SubstitutionClass& xi, Letter a, const Alphabet& alphabet) {
  const auto pair = [&](const Segment& segment) {
    return "(" + alphabet.name(segment.letter) + (segment.hasRest() ? ", 1)" : ", 0)");
  };
  return "⟨" + listOfSegments(xi.segments[a], pair) + "⟩";
}

std::string comparisonText(const SubstitutionClass& sigma, const SubstitutionClass& mu,
                           const Morphisms& morphisms) {
  const std::optional<ClassDifference> difference = differenceOf(sigma, mu, morphisms);
  if (!difference) return "σ and μ are equivalent: their segments agree under every morphism.";
  const WilkeAlgebra& algebra = morphisms.algebra();
  const Letter a = difference->letter;
  const std::string& name = algebra.alphabet.name(a);
  if (!difference->morphism) {
    const auto letter = [&](const Segment& segment) { return algebra.alphabet.name(segment.letter); };
    return "σ and μ differ: σ(" + name + ") introduces " + listOfSegments(sigma.segments[a], letter) +
           " and μ(" + name + ") introduces " + listOfSegments(mu.segments[a], letter) + ".";
  }
  const Morphism h = *difference->morphism;
  const auto valueIn = [&](const SubstitutionClass& xi) {
    return algebra.nameOf(xi.segments[a][difference->segment].values[h]);
  };
  return "σ and μ differ in segment " + std::to_string(difference->segment + 1) + " of the image of " + name +
         ": under " + morphisms.nameOf(h) + " its rest is " + valueIn(sigma) + " for σ and " + valueIn(mu) +
         " for μ.";
}

}  // namespace sadic
