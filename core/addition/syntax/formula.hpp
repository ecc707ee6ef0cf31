#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/addition/syntax/term.hpp"
#include "core/automata/logic/scanner.hpp"

// First-order logic over the natural numbers, with addition and the letters of one word w.
namespace sadic::addition {

struct Predicate;

/// Quotients and remainders are not here: a reader names them by variables, which ∃ binds at their atom.
/// No two quantifiers of a formula bind the same variable, and none binds a free one.
struct Formula {
  enum class Kind {
    True,
    False,
    Not,
    And,
    Or,
    Implies,
    Iff,
    Exists,
    Forall,
    Zero,      ///< terms[0] = 0.
    Natural,   ///< terms[0] ≥ 0.
    Letters,   ///< w[terms[0]] = a with allowed[a]; or also w[terms[1]] = b, with allowed[a·|alphabet| + b].
    Call,      ///< The predicate holds of the terms.
    Factors,   ///< For the terms i, j, n and each t < n, the letters w[i+t] and w[j+t] are allowed.
    Mirrored,  ///< The same, of w[i+t] and w[j+n−1−t].
    Native,    ///< No reader makes it: `Numeration::native` gives it its meaning.
  };

  Kind kind = Kind::True;
  std::vector<Formula> operands;
  TextSpan span;
  std::vector<Variable> variables;  ///< Those that a quantifier binds, as written.
  std::vector<Term> terms;          ///< From `Letters` to `Mirrored`, false where one is negative.
  std::vector<bool> allowed;
  std::shared_ptr<const Predicate> predicate;
  int native = 0;  ///< Which atom of the numeration it is.
};

struct Predicate {
  std::string name;
  std::vector<Variable> parameters;  ///< The body has no other free variables.
  Formula body;
  bool isReadyMade = false;  ///< Then the body's spans are not in the user's text.
  std::size_t depth = 0;     ///< Of the body, as `depthOf` gives it.
};

/// A formula to be answered.
struct Statement {
  Formula formula;
  std::vector<Variable> free;                 ///< In the alphabetical order of their names.
  std::map<Variable, std::string> names;      ///< Of the variables that the user wrote.
  std::shared_ptr<const std::string> source;  ///< The text that the spans lie in.
};

Formula atom(Formula::Kind kind, std::vector<Term> terms, TextSpan span);
Formula compound(Formula::Kind kind, std::vector<Formula> operands, TextSpan span);
Formula negation(Formula operand);
/// Just the body if there are no variables.
Formula quantified(Formula::Kind kind, std::vector<Variable> variables, Formula body, TextSpan span);

/// The height of the tree with all calls written out. Readers refuse more than `deepestFormula`, to spare the
/// stack.
std::size_t depthOf(const Formula& formula);
inline constexpr std::size_t deepestFormula = 600;

/// In ascending order.
std::vector<Variable> freeVariables(const Formula& formula);
/// No term in `values` has a variable that `formula` binds.
Formula substituted(Formula formula, const std::map<Variable, Term>& values);

}  // namespace sadic::addition
