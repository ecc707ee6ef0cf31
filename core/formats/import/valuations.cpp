#include "core/formats/import/valuations.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/limits.hpp"
#include "core/words/propositions.hpp"

namespace sadic {
namespace {

constexpr std::size_t lanes = 64;

/// Evaluates all labels on `count` cases, 64 at a time. `valueOf(case, proposition)` may be unknown.
/// `visit` gets the first case, a mask of the lanes in use and the gates, and returns false to stop.
template <class ValueOf, class Visit>
bool forCases(const PropositionalLabels& labels, std::size_t count, ValueOf valueOf, Visit visit,
              Budget& budget) {
  std::vector<Truths> atoms(labels.propositions.size());
  std::vector<Truths> gates;
  for (std::size_t first = 0; first < count; first += lanes) {
    budget.poll();
    const std::size_t used = std::min(lanes, count - first);
    for (std::size_t p = 0; p < atoms.size(); ++p) {
      atoms[p] = {};
      for (std::size_t lane = 0; lane < used; ++lane) {
        const std::optional<bool> value = valueOf(first + lane, p);
        if (value) (*value ? atoms[p].yes : atoms[p].no) |= std::uint64_t{1} << lane;
      }
    }
    labels.circuit.evaluate(atoms, gates);
    if (!visit(first, UINT64_MAX >> (lanes - used), gates)) return false;
  }
  return true;
}

template <class ValueOf>
LetterSets satisfyingLetters(const PropositionalLabels& labels, Alphabet alphabet, ValueOf valueOf,
                             Budget& budget) {
  LetterSets sets{std::move(alphabet), std::vector<std::vector<Letter>>(labels.labels.size())};
  std::size_t total = 0;
  const auto collect = [&](std::size_t first, std::uint64_t used, const std::vector<Truths>& gates) {
    for (std::size_t label = 0; label < labels.labels.size(); ++label) {
      for (std::uint64_t bits = gates[labels.labels[label]].yes & used; bits != 0; bits &= bits - 1) {
        sets.ofLabel[label].push_back(static_cast<Letter>(first) +
                                      static_cast<Letter>(std::countr_zero(bits)));
        ++total;
      }
    }
    return total <= fileLimits::transitions;
  };
  if (!forCases(labels, sets.alphabet.size(), valueOf, collect, budget)) {
    throw InputError("the labels stand for more than the limit of " +
                     counted(fileLimits::transitions, "transition"));
  }
  return sets;
}

template <class ValueOf>
bool labelsFailOn(const PropositionalLabels& labels, std::size_t count, ValueOf valueOf, Budget& budget) {
  const auto allFail = [&](std::size_t, std::uint64_t used, const std::vector<Truths>& gates) {
    return std::ranges::all_of(labels.labels,
                               [&](Circuit::Gate gate) { return (gates[gate].no & used) == used; });
  };
  return forCases(labels, count, valueOf, allFail, budget);
}

bool bitOfValuation(std::size_t valuation, std::size_t proposition) {
  return proposition < lanes && (valuation >> proposition & 1) != 0;
}

/// Exact for few propositions. For many, each label must fail as soon as two are true, whatever the
/// others are; three-valued logic sees that for any sum of products.
bool exactlyOneIsTrue(const PropositionalLabels& labels, Budget& budget) {
  const std::size_t count = labels.propositions.size();
  if (count < 2) return false;
  if (count <= mostFreePropositions) {
    const auto others = [](std::size_t v, std::size_t p) {
      return !std::has_single_bit(v) && bitOfValuation(v, p);
    };
    return labelsFailOn(labels, std::size_t{1} << count, others, budget);
  }
  const auto noneOrTwo = [count](std::size_t pair, std::size_t p) -> std::optional<bool> {
    if (pair / count == pair % count) return false;
    return p == pair / count || p == pair % count ? std::optional(true) : std::nullopt;
  };
  return labelsFailOn(labels, count * count, noneOrTwo, budget);
}

Alphabet namedValuationsOf(const PropositionalLabels& labels, const Alphabet& names) {
  if (labels.onlyCodeLetters) return names;
  std::vector<Valuation> valuations(names.size());
  for (std::size_t number = 0; number < names.size(); ++number) {
    valuations[number] = valuationNumbered(number, labels.propositions.size());
  }
  return {names.names(), Propositions{labels.propositions, std::move(valuations)}};
}

}  // namespace

LetterSets atomsAsLetters(const PropositionalLabels& labels, Budget& budget) {
  return satisfyingLetters(labels, Alphabet(labels.propositions), std::equal_to<>(), budget);
}

LetterSets lettersOf(const PropositionalLabels& labels, Budget& budget) {
  if (labels.namedValuations) {
    return satisfyingLetters(labels, namedValuationsOf(labels, *labels.namedValuations), bitOfValuation,
                             budget);
  }
  if (exactlyOneIsTrue(labels, budget)) {
    return satisfyingLetters(labels, propositionsAsLetters(labels.propositions), std::equal_to<>(), budget);
  }
  if (labels.propositions.size() > mostFreePropositions) {
    throw InputError("each valuation of the " + counted(labels.propositions.size(), "proposition") +
                     " would be a letter; the limit is " + counted(mostFreePropositions, "proposition"));
  }
  return satisfyingLetters(labels, allValuations(labels.propositions), bitOfValuation, budget);
}

bool keepOnly(LetterSets& sets, const Alphabet& kept) {
  const Alphabet all = std::exchange(sets.alphabet, sets.alphabet.only(kept));
  bool isWhole = true;
  for (std::vector<Letter>& letters : sets.ofLabel) {
    std::vector<Letter> places;
    for (const Letter letter : letters) {
      if (const std::optional<Letter> place = kept.find(all.name(letter))) places.push_back(*place);
    }
    std::ranges::sort(places);
    isWhole = isWhole && places.size() == letters.size();
    letters = std::move(places);
  }
  return isWhole;
}

std::string valuationNote(const PropositionalLabels& labels, const Alphabet& alphabet) {
  const std::vector<std::string>& names = labels.propositions;
  if (labels.namedValuations || names.empty() || alphabet.names() == names) return {};
  return valuationKey(names);
}

}  // namespace sadic
