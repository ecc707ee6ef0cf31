#pragma once

#include <variant>

#include "core/deciding/morphic/morphic_system.hpp"
#include "core/deciding/sets/set_question.hpp"
#include "core/formats/document.hpp"

namespace sadic {

/// The words that B is about: those of a class, those of the sequences over a set, or the limits of start
/// words.
using Family = std::variant<WordClass, SetQuestion, MorphicSystem>;

/// A class for a slope or a periodic word, the set S for a sequence, and the start words for a morphic word.
Family readFamily(const WordChoice& choice, const Automaton& automaton, Budget& budget);

/// Reads the set and the restriction, even of a plain class.
SetQuestion setQuestionOf(const Automaton& automaton, const WordChoice& choice, Budget& budget);

/// The choice with all that does not bear on the family reset, so that equal families compare equal.
WordChoice familyPartOf(const WordChoice& choice);

/// Whether the choice is a slope with an intercept or digits other than 0. B then covers all intercepts.
bool hasIntercept(const WordChoice& choice);

/// Whether the verdict automaton answers for this set: a class, with no restriction, for directed words.
bool isPlainClass(const WordChoice& choice);

}  // namespace sadic
