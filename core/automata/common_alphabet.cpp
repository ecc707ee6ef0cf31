#include "core/automata/common_alphabet.hpp"

#include <algorithm>
#include <map>

#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/words/propositions.hpp"

namespace sadic {
namespace {

using NameList = std::vector<std::string>;

NameList unionInOrder(NameList first, const NameList& second) {
  const Alphabet known(first.empty() ? NameList{"\x01"} : first);
  for (const std::string& name : second) {
    if (!known.find(name)) first.push_back(name);
  }
  return first;
}

/// For each letter of `own`, the letters of `wider` that agree with it on its propositions.
std::vector<std::vector<Letter>> lettersThatAgree(const Alphabet& own, const Alphabet& wider) {
  const Propositions& narrow = *own.propositions();
  std::map<Valuation, Letter> letterOf;
  for (Letter letter = 0; letter < own.size(); ++letter) letterOf.emplace(narrow.ofLetter[letter], letter);
  std::vector<std::size_t> places;
  places.reserve(narrow.names.size());
  for (const std::string& name : narrow.names) {
    const NameList& names = wider.propositions()->names;
    places.push_back(static_cast<std::size_t>(std::ranges::find(names, name) - names.begin()));
  }
  std::vector<std::vector<Letter>> agreeing(own.size());
  Valuation seen(places.size());
  for (Letter letter = 0; letter < wider.size(); ++letter) {
    for (std::size_t p = 0; p < places.size(); ++p)
      seen[p] = wider.propositions()->ofLetter[letter][places[p]];
    if (const auto found = letterOf.find(seen); found != letterOf.end())
      agreeing[found->second].push_back(letter);
  }
  return agreeing;
}

/// Letters without propositions, as valuations of those of `other`, where their names show no other link:
/// they are these propositions, or they were written to a file and have lost their names there.
Automaton withPropositionsOf(const Automaton& automaton, const Alphabet& other) {
  const Alphabet& own = automaton.alphabet();
  const auto isShared = [&](const std::string& name) { return other.find(name).has_value(); };
  if (own.propositions() != nullptr || other.propositions() == nullptr ||
      std::ranges::any_of(own.names(), isShared)) {
    return automaton;
  }
  const NameList& names = other.propositions()->names;
  Propositions given{names, {}};
  if (own.size() > 1 && unionInOrder(names, own.names()).size() == names.size()) {
    const Alphabet letters = propositionsAsLetters(names).only(own);
    given = *letters.propositions();
    leaveNote({.text = "Each of the letters " + own.listed() +
                       " is taken for the valuation in which it alone is true."});
  } else if (names == codingPropositions(own.size())) {
    for (Letter letter = 0; letter < own.size(); ++letter)
      given.ofLetter.push_back(valuationNumbered(letter, names.size()));
    leaveNote({.text = "The letters " + own.listed() +
                       " are taken for the valuations 0, 1, … of the other automaton."});
  } else {
    return automaton;
  }
  return {Alphabet(own.names(), std::move(given)), automaton.size(), automaton.initial(),
          automaton.transitions()};
}

/// Whether each valuation of `second` is one of `first`, over the same propositions.
bool coversValuations(const Alphabet& first, const Alphabet& second) {
  const NameList& names = first.propositions()->names;
  const NameList& others = second.propositions()->names;
  return names.size() == others.size() && unionInOrder(names, others).size() == names.size() &&
         std::ranges::none_of(lettersThatAgree(second, first), &std::vector<Letter>::empty);
}

/// Nothing if only the names of the letters can match them.
std::optional<Alphabet> commonValuations(const Alphabet& first, const Alphabet& second) {
  if (first.propositions() == nullptr || second.propositions() == nullptr) return std::nullopt;
  if (coversValuations(first, second)) return first;
  if (coversValuations(second, first)) return second;
  const NameList names = unionInOrder(first.propositions()->names, second.propositions()->names);
  if (names.size() <= mostFreePropositions) {
    leaveNote({.text = "The propositions of the two automata are matched by name. " + valuationKey(names)});
    return allValuations(names);
  }
  if (lettersArePropositions(first) && lettersArePropositions(second)) return std::nullopt;
  throw LimitReached("together the automata have " + counted(names.size(), "proposition") +
                     ", past the limit of " + counted(mostFreePropositions, "proposition"));
}

Alphabet commonLetters(const Alphabet& first, const Alphabet& second) {
  NameList names = unionInOrder(first.names(), second.names());
  if (names.size() == first.size() && names.size() == second.size()) return first;
  const bool isFirst = names.size() == first.size();
  Alphabet common = isFirst ? first : names.size() == second.size() ? second : Alphabet(std::move(names));
  leaveNote({.text = "The two automata have different letters, and are both taken over " + common.listed() +
                     ". Each rejects a word with a letter that it lacks."});
  return common;
}

bool ignoresLetters(const Alphabet& alphabet) {
  return alphabet.propositions() != nullptr && alphabet.propositions()->names.empty();
}

}  // namespace

Automaton overValuations(const Automaton& automaton, const Alphabet& alphabet, Budget& budget) {
  const std::vector<std::vector<Letter>> letters = lettersThatAgree(automaton.alphabet(), alphabet);
  std::size_t count = 0;
  for (const Transition& t : automaton.transitions()) count += letters[t.letter].size();
  budget.reserve(2 * count * sizeof(Transition));
  std::vector<Transition> transitions;
  transitions.reserve(count);
  for (const Transition& t : automaton.transitions()) {
    budget.poll();
    for (const Letter letter : letters[t.letter])
      transitions.push_back({t.source, letter, t.target, t.priority});
  }
  return {alphabet, automaton.size(), automaton.initial(), std::move(transitions)};
}

std::pair<Automaton, Automaton> overCommonAlphabet(const Automaton& first, const Automaton& second,
                                                   Budget& budget) {
  if (first.alphabet() == second.alphabet()) return {first, second};
  if (ignoresLetters(first.alphabet()) && second.alphabet().propositions() == nullptr) {
    return {overValuations(first, second.alphabet(), budget), second};
  }
  if (ignoresLetters(second.alphabet()) && first.alphabet().propositions() == nullptr) {
    return {first, overValuations(second, first.alphabet(), budget)};
  }
  const Automaton left = withPropositionsOf(first, second.alphabet());
  const Automaton right = withPropositionsOf(second, first.alphabet());
  if (const std::optional<Alphabet> common = commonValuations(left.alphabet(), right.alphabet())) {
    return {overValuations(left, *common, budget), overValuations(right, *common, budget)};
  }
  const Alphabet common = commonLetters(left.alphabet(), right.alphabet());
  return {overAlphabet(left, common), overAlphabet(right, common)};
}

}  // namespace sadic
