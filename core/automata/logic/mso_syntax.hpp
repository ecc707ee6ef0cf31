#pragma once

#include <optional>
#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// Each quantifier and parameter binds a variable of its own, numbered in order of appearance.
struct MsoVariable {
  std::uint32_t number = 0;
  bool isSet = false;
  auto operator<=>(const MsoVariable&) const = default;
};

/// The position `variable + offset`, or `offset` alone.
struct MsoTerm {
  std::optional<MsoVariable> variable;
  std::uint32_t offset = 0;
};

/// One side of a comparison: a number that is known once the word has been read up to `at`.
struct MsoReading {
  enum class Kind {
    Position,    ///< `at` itself, which is compared only with another position.
    Residue,     ///< `at % number`
    LetterAt,    ///< `w[at]`
    Membership,  ///< 1 if `at in set`, and otherwise 0.
    Constant,    ///< `number`
  };
  Kind kind = Kind::Constant;
  MsoTerm at = {};
  std::uint32_t number = 0;
  MsoVariable set = {};
};

struct MsoComparison {
  /// For which of the three orders of `left` and `right` the comparison holds.
  struct Relation {
    bool less = false;
    bool equal = false;
    bool greater = false;
  };
  MsoReading left;
  Relation relation;
  MsoReading right;
};

struct MsoFormula {
  enum class Kind { True, False, Compare, Call, Not, And, Or, Implies, Iff, Exists, Forall };
  Kind kind = Kind::True;
  MsoComparison comparison;
  std::size_t predicate = 0;           ///< Of a call.
  std::vector<MsoVariable> variables;  ///< The arguments of a call, or what a quantifier binds.
  std::vector<MsoFormula> operands;    ///< `And` and `Or` have any number.
  TextSpan span;
};

/// Its body has no free variables but the parameters, and calls only earlier predicates.
struct MsoPredicate {
  std::vector<MsoVariable> parameters;
  MsoFormula body;
};

struct MsoSentence {
  std::vector<MsoPredicate> predicates;
  MsoFormula body;
};

/// Reads any number of `def name(x, X) := formula;` and then a formula without free variables.
MsoSentence parseMso(std::string_view text, const Alphabet& alphabet);

}  // namespace sadic
