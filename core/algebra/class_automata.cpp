#include "core/algebra/class_automata.hpp"

#include <map>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

using LetterSet = DirectedWordAutomaton::LetterSet;

bool hasLetter(LetterSet set, Letter letter) { return (set >> letter & 1U) != 0; }

/// The ways to choose, for each letter a of the set, a letter b with σ(b) = a.
std::vector<LetterSet> liftsOf(LetterSet set, const SubstitutionClass& xi) {
  std::vector<LetterSet> lifts{0};
  for (Letter a = 0; a < xi.segments.size(); ++a) {
    if (!hasLetter(set, a)) continue;
    std::vector<LetterSet> longer;
    for (Letter b = 0; b < xi.segments.size(); ++b) {
      if (xi.head(b) != a || xi.expanding(b)) continue;
      for (const LetterSet lift : lifts) longer.push_back(lift | 1U << b);
    }
    lifts = std::move(longer);
  }
  return lifts;
}

/// The values under h of all words over the set, the empty one included.
std::vector<WordValue> valuesOver(LetterSet set, Morphism h, const Morphisms& morphisms, Budget& budget) {
  std::vector<WordValue> generators{finiteValue(neutral)};
  for (Letter a = 0; a < morphisms.letters(); ++a) {
    if (hasLetter(set, a)) generators.push_back(finiteValue(morphisms.apply(h, a)));
  }
  return generatedBy(generators, morphisms.algebra(), budget);
}

std::string briefMorphismName(Morphism h, const Morphisms& morphisms) {
  std::string name;
  for (Letter a = 0; a < morphisms.letters(); ++a) name += morphisms.algebra().nameOf(morphisms.apply(h, a));
  return name;
}

}  // namespace

std::vector<GeneratedWordAutomaton::Move> GeneratedWordAutomaton::moves(const Position& from,
                                                                        const SubstitutionClass& xi,
                                                                        Letter letter) const {
  if (from.letter != noLetter && xi.head(letter) != from.letter) return {};
  const Morphism next = compose(from.morphism, xi, morphisms_);
  const Element factor =
      from.letter == noLetter ? morphisms_.apply(next, letter) : tail(xi, letter, from.morphism, morphisms_);
  std::vector<Move> moves;
  for (const ProductAutomaton::Move& move : product_.moves(from.product, factor)) {
    moves.push_back({{next, letter, move.target}, move.isAccepting});
  }
  return moves;
}

std::string GeneratedWordAutomaton::nameOf(const Position& position) const {
  if (position.letter == noLetter) return "start";
  return "h = " + briefMorphismName(position.morphism, morphisms_) +
         ", a = " + morphisms_.algebra().alphabet.name(position.letter) + ", " +
         product_.nameOf(position.product);
}

DirectedWordAutomaton::DirectedWordAutomaton(const Morphisms& morphisms, Budget& budget)
    : morphisms_(morphisms), generated_(morphisms, acceptingElements(morphisms.algebra()), budget) {
  if (morphisms.letters() > 20) throw LimitReached("B over the classes is limited to 20 letters");
}

std::vector<DirectedWordAutomaton::Move> DirectedWordAutomaton::moves(const Position& from,
                                                                      const SubstitutionClass& xi,
                                                                      Budget& budget) const {
  if (from.phase == Phase::Waiting) return guesses(compose(from.growing.morphism, xi, morphisms_), budget);
  std::vector<Move> moves;
  for (const LetterSet lift : liftsOf(from.finiteLetters, xi)) {
    budget.poll();
    if (from.phase == Phase::Bounded) {
      moves.push_back({{Phase::Bounded, lift, {}}, true});
      continue;
    }
    for (Letter b = 0; b < morphisms_.letters(); ++b) {
      for (const GeneratedWordAutomaton::Move& move : generated_.moves(from.growing, xi, b)) {
        moves.push_back({{Phase::Growing, lift, move.target}, move.isAccepting});
      }
    }
  }
  return moves;
}

std::vector<DirectedWordAutomaton::Move> DirectedWordAutomaton::guesses(Morphism h, Budget& budget) const {
  std::vector<Move> moves{{{Phase::Waiting, 0, {h, GeneratedWordAutomaton::noLetter, {}}}}};
  // A set is worth guessing only for what none of its subsets gives.
  std::map<std::pair<Letter, Element>, std::vector<LetterSet>> guessed;
  const auto isNew = [&guessed](Letter a, Element product, LetterSet set) {
    std::vector<LetterSet>& earlier = guessed[{a, product}];
    if (std::ranges::any_of(earlier, [set](LetterSet other) { return (other & ~set) == 0; })) return false;
    earlier.push_back(set);
    return true;
  };
  for (LetterSet set = 0; set < 1U << morphisms_.letters(); ++set) {
    for (const WordValue value : valuesOver(set, h, morphisms_, budget)) {
      if (morphisms_.algebra().accepts(value) && isNew(GeneratedWordAutomaton::noLetter, neutral, set)) {
        moves.push_back({{Phase::Bounded, set, {}}});
      }
      for (Letter a = 0; a < morphisms_.letters() && !value.isInfinite; ++a) {
        const Element product = morphisms_.semigroup().product(value.element, morphisms_.apply(h, a));
        if (!generated_.productAutomaton().isHopeful(product) || !isNew(a, product, set)) continue;
        moves.push_back({{Phase::Growing, set, {h, a, {.product = product}}}});
      }
    }
  }
  return moves;
}

std::string DirectedWordAutomaton::nameOf(const Position& position) const {
  if (position.phase == Phase::Waiting)
    return "wait, h = " + briefMorphismName(position.growing.morphism, morphisms_);
  std::vector<std::string> letters;
  for (Letter a = 0; a < morphisms_.letters(); ++a) {
    if (hasLetter(position.finiteLetters, a)) letters.push_back(morphisms_.algebra().alphabet.name(a));
  }
  std::string finite = "finite {" + joined(letters, ", ") + "}";
  if (position.phase == Phase::Bounded) return finite;
  return generated_.nameOf(position.growing) + (letters.empty() ? "" : ", " + finite);
}

}  // namespace sadic
