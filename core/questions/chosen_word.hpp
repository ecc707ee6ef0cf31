#pragma once

#include <variant>

#include "core/base/note.hpp"
#include "core/deciding/morphic/limit.hpp"
#include "core/deciding/morphic/morphic_system.hpp"
#include "core/questions/slope_choice.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/infinite_word.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// A sequence over S. One that was typed over S × Σ also picks one of its expansions, if it is congenial.
struct SequenceChoice {
  SubstitutionSet set;
  DirectiveSequence sequence;
  bool generated = false;                  ///< Leaves out the products of congenial words.
  std::optional<DirectiveSequence> terms;  ///< As typed over S × Σ.
  std::optional<Letter> seed;
  std::optional<std::string> fault;  ///< Why the terms are not congenial.
};

/// Whether it is a valid sequence of a class over two letters, and so directs one Sturmian word.
inline bool isSturmian(const SequenceChoice& chosen) {
  return chosen.set.wordClass && chosen.set.alphabet.size() == 2 && !chosen.fault &&
         isValid(chosen.sequence, 2);
}

enum class LimitKind : std::uint8_t { Infinite, Finite, None };

/// π(σ^ω(u)).
struct MorphicChoice {
  MorphicSystem system;
  bool hasPi = false;
  Word start;
  Limit limit;

  LimitKind kind() const;
};

/// The word of a `WordChoice`, read and checked. Nothing after this looks at the text.
struct ChosenWord {
  Alphabet alphabet;
  std::variant<SlopeChoice, SequenceChoice, MorphicChoice, Lasso> form;
  std::vector<Note> notes;  ///< Which reading was taken, where the text has two.

  template <class Form>
  const Form* as() const {
    return std::get_if<Form>(&form);
  }
};

/// `alphabet`, if given, is that of A. Otherwise the letters come from the choice itself.
ChosenWord readWord(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget);

// The parts of `readWord` that have other uses.
SubstitutionSet chosenSet(const WordChoice& choice, const std::optional<Alphabet>& alphabet);
SequenceChoice sequenceChoice(const WordChoice& choice, const std::optional<Alphabet>& alphabet);
/// Reads σ and π. π must lead into `alphabet`.
MorphicSystem morphicSystemOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet);
/// Reads u, which is the first letter unless the choice says otherwise.
Word startWordOf(const WordChoice& choice, const Alphabet& letters);

}  // namespace sadic
