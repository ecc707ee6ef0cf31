#pragma once

#include <memory>

#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/deciding/morphic/start_words.hpp"
#include "core/formats/diagram.hpp"
#include "core/questions/family.hpp"

namespace sadic {

/// B: which words of a family A accepts.
struct Derivation {
  std::shared_ptr<const Family> family;
  /// B as it is drawn, without positions. For a set, its letters are in the order of S; for generated words,
  /// substitution s with letter a is s · |Σ| + a.
  Diagram diagram;
  std::shared_ptr<const VerdictAutomaton> verdicts;  ///< For a class; its states are those of `diagram`.
  std::shared_ptr<const Automaton> automaton;        ///< For a set: a Büchi automaton with the typed names.
  std::optional<SetOutcome> setOutcome;              ///< For a set, if it is quick to find.
  std::optional<StartWordAutomaton> startWords;      ///< For a morphic word.
  std::optional<SubstitutionSet> set;
  bool generated = false;
  std::optional<std::string> acceptedExample;  ///< A sequence, as it is typed.
  std::optional<std::string> rejectedExample;
};

// Everyone asks these through `FamilyQuestion::derivation`, which adds the family.
Derivation derivationOf(std::shared_ptr<const VerdictAutomaton> machine);
Derivation derivationOf(const SetQuestion& question, std::shared_ptr<const Automaton> b, Budget& budget);
Derivation derivationOf(const StartWordAutomaton& machine);

Diagram diagramOf(const VerdictAutomaton& machine);

/// A sequence as it is typed.
std::optional<std::string> exampleText(const VerdictAutomaton& machine, Verdict verdict);
std::optional<std::string> exampleText(const std::optional<Lasso>& example, const Alphabet& names);

}  // namespace sadic
