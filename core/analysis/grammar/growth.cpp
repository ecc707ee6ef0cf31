#include "core/analysis/grammar/growth.hpp"

#include <algorithm>
#include <map>

#include "core/automata/components.hpp"

namespace sadic {
namespace {

/// The letters of one term that have been reached, numbered in order of arrival.
struct ReachedLetters {
  std::map<Letter, Letter> numbers;
  Word inOrder;
  Letter numberOf(Letter letter) {
    const auto [entry, isNew] = numbers.try_emplace(letter, static_cast<Letter>(inOrder.size()));
    if (isNew) inOrder.push_back(letter);
    return entry->second;
  }
};

/// Gives `kept` the images of the letters of `from` that it lacks. Tells whether there were any.
bool addImages(PackedSubstitution& kept, const PackedSubstitution& whole, const ReachedLetters& from,
               ReachedLetters* to) {
  const std::size_t before = kept.images.size();
  while (kept.images.size() < from.inOrder.size()) {
    PackedWord image = whole.images[from.inOrder[kept.images.size()]];
    if (to != nullptr) {
      for (LetterPower& power : image) power.letter = to->numberOf(power.letter);
    }
    kept.images.push_back(std::move(image));
  }
  return kept.images.size() > before;
}

/// The graph of `Growth`, with the powers of each vertex and the number of the first vertex that they name.
struct LoopVertex {
  Letter letter;
  const PackedWord* image;
  std::size_t below;
  std::uint32_t successor(std::size_t power) const {
    return static_cast<std::uint32_t>(below + (*image)[power].letter);
  }
};

void numberCycles(Growth& growth, const std::vector<LoopVertex>& vertices) {
  std::vector<bool> isNumbered(vertices.size());
  for (std::size_t start = 0; start < vertices.size(); ++start) {
    Word cycle;
    for (std::size_t v = start; !isNumbered[v];) {
      std::optional<Growth::Recursion>& recursion = growth.recursions[v];
      if (!recursion) break;
      isNumbered[v] = true;
      recursion->cycle = growth.cycles.size();
      recursion->place = cycle.size();
      cycle.push_back(vertices[v].letter);
      v = vertices[v].successor(recursion->power);
    }
    if (!cycle.empty()) growth.cycles.push_back(std::move(cycle));
  }
}

}  // namespace

MorphicWord reachablePart(const MorphicWord& word) {
  const std::size_t period = word.loop.size();
  std::vector<ReachedLetters> reached(period);
  MorphicWord kept{
      word.alphabet, {}, std::vector<PackedSubstitution>(period), reached.back().numberOf(word.seed)};
  for (bool hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (std::size_t s = period; s-- > 0;) {
      hasGrown |= addImages(kept.loop[s], word.loop[s], reached[s], &reached[(s + period - 1) % period]);
    }
  }
  const std::vector<PackedSubstitution> stem =
      word.stem.empty() ? std::vector{packed(identitySubstitution(word.alphabet.size()))} : word.stem;
  kept.stem.resize(stem.size());
  ReachedLetters above = std::move(reached.back());
  for (std::size_t s = stem.size(); s-- > 0;) {
    ReachedLetters below;
    addImages(kept.stem[s], stem[s], above, s == 0 ? nullptr : &below);
    above = std::move(below);
  }
  return kept;
}

Growth growthOf(const std::vector<PackedSubstitution>& loop) {
  Growth growth;
  std::size_t size = 0;
  for (const PackedSubstitution& substitution : loop) {
    growth.first.push_back(size);
    size += substitution.images.size();
  }
  std::vector<LoopVertex> vertices;
  vertices.reserve(size);
  for (std::size_t s = 0; s < loop.size(); ++s) {
    for (Letter a = 0; a < loop[s].images.size(); ++a) {
      vertices.push_back({a, &loop[s].images[a], growth.first[(s + loop.size() - 1) % loop.size()]});
    }
  }
  const Components components = componentsOf(
      size, [&](std::uint32_t v) { return vertices[v].image->size(); },
      [&](std::uint32_t v, std::uint32_t power) { return vertices[v].successor(power); });

  growth.recursions.resize(size);
  std::vector<bool> grows(components.count);
  std::vector<std::size_t> cyclesBelow(components.count);  // On one path, this component included.
  for (const std::uint32_t v : components.members) {
    const PackedWord& image = *vertices[v].image;
    const std::uint32_t own = components.of[v];
    std::size_t deepest = 0;
    for (std::size_t power = 0; power < image.size(); ++power) {
      const std::uint32_t other = components.of[vertices[v].successor(power)];
      if (other == own) {
        if (growth.recursions[v] || image[power].count > 1) growth.isPolynomial = false;
        if (image.size() > 1 || image[power].count > 1) grows[own] = true;
        growth.recursions[v] = Growth::Recursion{power, 0, 0};
      } else {
        if (grows[other]) grows[own] = true;
        deepest = std::max(deepest, cyclesBelow[other]);
      }
    }
    cyclesBelow[own] = std::max(cyclesBelow[own], deepest + (growth.recursions[v] ? 1 : 0));
    growth.degree = std::max(growth.degree, cyclesBelow[own]);
  }
  growth.isGrowing.reserve(size);
  for (const std::uint32_t component : components.of) growth.isGrowing.push_back(grows[component]);
  if (growth.isPolynomial) numberCycles(growth, vertices);
  return growth;
}

}  // namespace sadic
