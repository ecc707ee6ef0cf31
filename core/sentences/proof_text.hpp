#pragma once

#include "core/analysis/proofs/proof.hpp"
#include "core/formats/diagram.hpp"
#include "core/sentences/math_text.hpp"

namespace sadic {

/// A proof in words, with its automata drawn as A is.
struct WrittenProof {
  struct Step {
    std::string title;  ///< "A", "after λ₀²".
    MathText prose;     ///< What the automaton is, and for the last one why its answer is plain.
    Diagram diagram;    ///< With the names and the places of A's states.
    std::vector<State> origins;
  };
  MathText claim;
  std::vector<Step> steps;
};

/// `word` tells which word α is, as in "the word of slope 1/phi^2". A substitution of `set`, if one is given,
/// is called by its name. `original` has the states of the automaton that the proof is about.
WrittenProof writtenProof(const Proof& proof, const Diagram& original, const MathText& word,
                          const std::optional<SubstitutionSet>& set);

/// The claim, and each step with its transitions as a table.
Passage passageOf(const WrittenProof& proof);

}  // namespace sadic
