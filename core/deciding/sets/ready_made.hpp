#pragma once

#include "core/words/substitution_set.hpp"

namespace sadic {

struct ReadyMadeSet {
  std::string_view keyword;
  std::string_view title;
  std::string_view description;  ///< One line.
  std::string_view text;         ///< For `parseSubstitutionSet`, over the letters 0, 1, ….
  std::string_view sequence;     ///< A typical sequence; empty for Arnoux-Rauzy, where it depends on d.
};

const std::vector<ReadyMadeSet>& readyMadeSets();

/// The text of the set with its letters renamed to those of `alphabet`, if there are as many.
std::string textOver(const ReadyMadeSet& set, const Alphabet& alphabet);

/// `set.sequence`, or for Arnoux-Rauzy words, (L0 L1 …) over `alphabet`.
std::string typicalSequence(const ReadyMadeSet& set, const Alphabet& alphabet);

/// One `name: rules` a line.
std::string setText(const SubstitutionSet& set);

}  // namespace sadic
