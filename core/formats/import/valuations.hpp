#pragma once

#include <optional>

#include "core/base/budget.hpp"
#include "core/formats/import/circuit.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// The distinct edge labels of a file, as formulas whose atoms are its propositions.
struct PropositionalLabels {
  std::vector<std::string> propositions;
  std::optional<Alphabet> namedValuations;  ///< Names valuations 0, 1, 2, … and drops the rest.
  /// Whether the propositions only number named letters, and mean nothing themselves.
  bool onlyCodeLetters = false;
  Circuit circuit;
  std::vector<Circuit::Gate> labels;
};

struct LetterSets {
  Alphabet alphabet;
  std::vector<std::vector<Letter>> ofLabel;  ///< Each in increasing order.
};

/// A letter is a valuation, numbered with the first proposition as the lowest bit. But if there are
/// two or more propositions, no names, and every valuation of a label has exactly one true, then the
/// letters are the propositions.
LetterSets lettersOf(const PropositionalLabels& labels, Budget& budget);
/// Takes the atoms for plain letters, of which exactly one is true at a time.
LetterSets atomsAsLetters(const PropositionalLabels& labels, Budget& budget);
/// Keeps only the letters of `kept`, in that order. False if a label loses some.
bool keepOnly(LetterSets& sets, const Alphabet& kept);

/// Tells the user how valuations were numbered; empty if the letters have names of their own.
std::string valuationNote(const PropositionalLabels& labels, const Alphabet& alphabet);

}  // namespace sadic
