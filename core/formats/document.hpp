#pragma once

#include "core/formats/diagram.hpp"

namespace sadic {

enum class WordKind : std::uint8_t { Slope, Sequence, Morphic, Periodic };

/// The chosen words, as typed. Only the fields of `kind` count; the others wait for the user to come back.
/// An input error names its field as the source: "slope", "intercept", "digits", "set", "sequence",
/// "restriction", "sigma", "pi", "start" or "word".
struct WordChoice {
  WordKind kind = WordKind::Slope;

  std::string slope = "1/phi^2";
  std::string intercept;  ///< Empty for 0.
  std::string digits;     ///< Ostrowski digits, which count instead of the intercept if there are any.
  bool ceiling = false;
  /// Asks for B over all Sturmian words even though the chosen word is characteristic.
  bool allIntercepts = false;

  std::string set = "sturmian";  ///< The keyword of a class, or one `name: rules` a line.
  std::string sequence = "(L0 L1)";
  bool generated = false;
  bool weaklyPrimitive = false;  ///< Restricts B to weakly primitive sequences.
  std::string restriction;       ///< An automaton over S in HOA that B is restricted to, or empty.

  std::string sigma = "0->01, 1->10";
  std::string pi;     ///< Empty for the identity.
  std::string start;  ///< Empty for the first letter.

  std::string word = "(01)";

  // What the user had typed before choosing something ready-made in its place.
  std::string ownSet;
  std::string ownSequence;
  std::string ownRestriction;
  std::string ownSigma;
  std::string ownPi;
  std::string ownStart;

  bool operator==(const WordChoice&) const = default;
};

/// The formula that the automaton last came from.
struct Formula {
  std::string language = "ltl";  ///< "ltl", "mso", "regex" or "pattern".
  std::string text;
  std::string letters;  ///< Separated by commas. Empty to take them from the automaton or the text.
  /// The formula is A, but has not been translated: the document's automaton is still an older one.
  bool isPending = false;
  bool operator==(const Formula&) const = default;
};

/// The words that theorems are about.
enum class TheoremScope : std::uint8_t { ThisWord, Characteristic, Sturmian };

/// A page of definitions and statements in the logic with addition.
struct TheoremPage {
  std::string text;
  TheoremScope scope = TheoremScope::ThisWord;

  bool operator==(const TheoremPage&) const = default;
};

/// All that a user saves.
struct Document {
  Diagram automaton;
  WordChoice words;
  Formula formula;
  TheoremPage theorems;
  bool operator==(const Document&) const = default;
};

}  // namespace sadic
