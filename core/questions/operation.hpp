#pragma once

#include "core/base/budget.hpp"
#include "core/formats/document.hpp"
#include "core/words/substitution_set.hpp"

// The operations that the window and the command line offer. The second automaton is called A′.
namespace sadic {

enum class Operation : std::uint8_t { Complement, Determinise, Reduce, Intersect, Unite };

/// The result is reduced. Only `Intersect` and `Unite` look at `second`.
Automaton resultOf(Operation operation, const Automaton& first, const Automaton& second, Budget& budget);

struct Comparison {
  /// A word that one automaton accepts and the other rejects.
  struct Counterexample {
    std::string text;  ///< An eventually periodic word, or a sequence over `wordClass`.
    std::optional<WordClass> wordClass;
    bool firstAccepts;
  };
  enum class Relation : std::uint8_t { Included, Contains, Agrees };

  Relation relation;
  std::optional<WordClass> among;
  std::optional<Counterexample> counterexample;  ///< Missing if the relation holds.
};

/// Whether A′ accepts every word that A does.
Comparison compareForInclusion(const Automaton& first, const Automaton& second, Budget& budget);
/// Whether A accepts every word that A′ does.
Comparison compareForContainment(const Automaton& first, const Automaton& second, Budget& budget);
/// Whether they give the same verdict on every word of a class, or on every word at all.
Comparison compareForAgreement(const Automaton& first, const Automaton& second,
                               std::optional<WordClass> wordClass, Budget& budget);

/// `choice`, changed to choose the counterexample.
WordChoice choosing(const Comparison::Counterexample& counterexample, WordChoice choice);

}  // namespace sadic
