#pragma once

#include "core/analysis/expressions/expression.hpp"
#include "core/questions/question.hpp"
#include "core/sentences/math_text.hpp"

namespace sadic {

/// Such as "λ₀* (λ₁ | ρ₁²) S^ω". `anyLetter`, unless it is empty, stands for the union of all the letters.
MathText expressionFormula(const RegularExpression& expression, const Alphabet& names,
                           std::string_view anyLetter = {});

/// Which sequences are accepted, by an expression over S where a short one is found.
struct SequenceStatement {
  Passage passage;
  std::optional<MathText> expression;
};

/// For a class, the expression is that of the starts that settle acceptance. Refuses a family of start words.
SequenceStatement sequenceStatement(const FamilyQuestion& question, Budget& budget);

}  // namespace sadic
