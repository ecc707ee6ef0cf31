#pragma once

#include <variant>

#include "core/addition/engine/compiler.hpp"
#include "core/addition/witness.hpp"
#include "core/addition/word/solution_set.hpp"

namespace sadic::addition {

class WordNumeration;

/// A variable and its value.
struct Binding {
  std::string variable;
  Integer value;
  bool operator==(const Binding&) const = default;
};

/// What to find out beside the verdict.
struct Query {
  std::vector<Binding> at;  ///< Free variables that are given a value.
  Integer below = 20;       ///< For `Solutions::below`.
  std::size_t first = 0;    ///< For `Solutions::first`.
};

/// The answer to a statement without free variables.
struct Truth {
  bool holds = false;
  /// The least values, in the order written, that bear out the ∃ or refute the ∀ that the statement begins
  /// with.
  std::vector<Binding> witness;
  /// The factors that it speaks of there.
  std::vector<Stretch> stretches;
};

/// The answer to a statement with free variables. Lists are in lexicographic order.
struct Solutions {
  std::vector<std::string> variables;    ///< In alphabetical order.
  std::vector<Tuple> below;              ///< Those with all values below the query's bound.
  std::vector<Tuple> first;              ///< As many as the query asks for, or all if there are fewer.
  std::optional<Integer> count;          ///< Nothing if there are infinitely many.
  std::shared_ptr<const Dfa> automaton;  ///< Track i is variable i. Further tracks hold given values.
};

using Finding = std::variant<Truth, Solutions>;

/// Answers statements about one word. It keeps the automata of predicates and subformulas from one statement
/// to the next, also when a stop or a limit cuts one short. For one thread at a time.
class Prover {
 public:
  /// Throws `NoNumeration` if addition cannot be decided on the word.
  Prover(const MorphicWord& word, Budget& budget);

  /// The statement was read over the word's alphabet. A limit is a `FormulaBlowUp` if a subformula is to
  /// blame.
  Finding answer(const Statement& statement, const Query& query, Budget& budget,
                 const SubformulaListener& listener = {});

  /// Of solutions that this prover found.
  DigitAutomaton automatonOf(const Solutions& solutions, Budget& budget);

 private:
  class Inquiry;
  std::shared_ptr<WordNumeration> numeration_;
  Compiler compiler_;
};

}  // namespace sadic::addition
