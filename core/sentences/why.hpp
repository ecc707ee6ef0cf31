#pragma once

#include "core/questions/question.hpp"
#include "core/sentences/proof_text.hpp"

namespace sadic {

/// The proof of the question's verdict. `choice` is the text of its word, and `original` the drawing of its
/// automaton. Refuses a choice that gives no infinite word.
WrittenProof whyOf(const Question& question, const WordChoice& choice, const Diagram& original,
                   Budget& budget);

}  // namespace sadic
