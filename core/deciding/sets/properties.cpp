#include "core/deciding/sets/properties.hpp"

#include <algorithm>

#include "core/words/support.hpp"

namespace sadic {
namespace {

Support supportOf(const SubstitutionSet& set, const PackedWord& powers, Budget& budget) {
  Support product(identitySubstitution(set.alphabet.size()));
  for (const auto& [letter, count] : powers)
    product = product.after(Support(set.substitutions[letter]).power(count, budget), budget);
  return product;
}

/// The images of a bounded letter end up made of letters that return alone.
bool isGrowing(const Substitution& sigma) {
  for (Letter a = 0; a < sigma.size(); ++a) {
    if (returnsAlone(sigma, a)) return false;
  }
  return true;
}

template <class Measure>
bool imagesAgreeOn(const Substitution& sigma, Measure measure) {
  return std::ranges::all_of(sigma.images,
                             [&](const Word& image) { return measure(image) == measure(sigma(0)); });
}

bool isLeftProper(const Substitution& sigma) {
  return imagesAgreeOn(sigma, [](const Word& image) { return image.front(); });
}

}  // namespace

IncidenceMatrix incidenceMatrix(const Substitution& sigma) {
  IncidenceMatrix matrix(sigma.size(), std::vector<std::size_t>(sigma.size()));
  for (Letter a = 0; a < sigma.size(); ++a) {
    for (const Letter b : sigma(a)) ++matrix[b][a];
  }
  return matrix;
}

SubstitutionProperties propertiesOf(const Substitution& sigma, Budget& budget) {
  SubstitutionProperties properties{
      .positive = Support(sigma).isPositive(),
      .primitive = Support(sigma).isPrimitive(budget),
      .growing = isGrowing(sigma),
      .leftProper = isLeftProper(sigma),
      .rightProper = imagesAgreeOn(sigma, [](const Word& image) { return image.back(); })};
  if (imagesAgreeOn(sigma, [](const Word& image) { return image.size(); })) {
    properties.constantLength = sigma(0).size();
  }
  properties.permutation = properties.constantLength == 1U && usesEveryLetter(sigma);
  return properties;
}

SequenceProperties propertiesOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                Budget& budget) {
  const auto onto = [&set](const LetterPower& power) {
    return usesEveryLetter(set.substitutions[power.letter]);
  };
  const auto proper = [&set](const LetterPower& power) {
    return isLeftProper(set.substitutions[power.letter]);
  };
  return {.weaklyPrimitive = std::ranges::all_of(sequence.stem, onto) &&
                             std::ranges::all_of(sequence.loop, onto) &&
                             supportOf(set, sequence.loop, budget).isPrimitive(budget),
          .everywhereGrowing = isGrowing(compositionCut(set, sequence.loop, 2, budget)),
          .leftProper = std::ranges::any_of(sequence.loop, proper)};
}

bool usesEveryLetter(const Substitution& sigma) {
  std::vector<bool> used(sigma.size());
  for (const Word& image : sigma.images) {
    for (const Letter letter : image) used[letter] = true;
  }
  return std::find(used.begin(), used.end(), false) == used.end();
}

Substitution composeCut(const Substitution& outer, const Substitution& inner, std::size_t length) {
  Substitution both;
  for (const Word& image : inner.images) {
    Word& cut = both.images.emplace_back();
    for (std::size_t at = 0; at < image.size() && cut.size() < length; ++at) {
      const Word& piece = outer(image[at]);
      const auto taken = static_cast<std::ptrdiff_t>(std::min(piece.size(), length - cut.size()));
      cut.insert(cut.end(), piece.begin(), piece.begin() + taken);
    }
  }
  return both;
}

Substitution compositionCut(const SubstitutionSet& set, const PackedWord& powers, std::size_t length,
                            Budget& budget) {
  const auto multiply = [&](const Substitution& outer, const Substitution& inner) {
    budget.poll();
    return composeCut(outer, inner, length);
  };
  const Substitution identity = identitySubstitution(set.alphabet.size());
  Substitution product = identity;
  for (const auto& [letter, count] : powers)
    product =
        multiply(product, positivePower(multiply(identity, set.substitutions[letter]), count, multiply));
  return product;
}

Word headCycle(const Substitution& sigma, Letter a) {
  for (Word cycle{a}; cycle.size() <= sigma.size();) {
    const Letter next = sigma(cycle.back()).front();
    if (next == a) return cycle;
    cycle.push_back(next);
  }
  return {};
}

bool returnsAlone(const Substitution& sigma, Letter a) {
  const Word cycle = headCycle(sigma, a);
  return !cycle.empty() && std::ranges::all_of(cycle, [&sigma](Letter b) { return sigma(b).size() == 1; });
}

}  // namespace sadic
