#pragma once

#include "core/analysis/slopes/shading.hpp"

// A set of slopes [0; a₁, a₂, …] as conditions on the quotients.
namespace sadic {

/// An eventually periodic set of positive integers: whether it has 1, 2, …, as `stem` and then `loop` for
/// ever. Both are as short as they can be.
struct QuotientSet {
  std::vector<bool> stem;
  std::vector<bool> loop;

  bool contains(const Integer& quotient) const;
  bool isEverything() const { return stem.empty() && loop == std::vector<bool>{true}; }
  bool operator==(const QuotientSet&) const = default;
};

/// The set of any stem and any loop that is not empty.
QuotientSet quotientSetOf(std::vector<bool> stem, std::vector<bool> loop);

/// Each rule reads one quotient, and passes the later ones to a later rule. Rule 0 reads a₁. A quotient that
/// is in no branch of its rule is rejected.
struct QuotientRules {
  struct Branch {
    QuotientSet quotients;
    std::optional<std::size_t> next;  ///< Nothing if the slope is accepted whatever follows.
  };
  std::vector<std::vector<Branch>> rules;
};

/// The fewest rules for a graph like `characteristicGraph`. Nothing if its root is settled, if it takes over
/// `mostRules`, or if some slope never settles.
std::optional<QuotientRules> quotientRulesOf(const ShadingGraph& graph, std::size_t mostRules,
                                             Budget& budget);

/// The slopes whose quotients a₁, a₂, … lie in these sets.
using QuotientClause = std::vector<QuotientSet>;

/// The same slopes as disjoint clauses, unless that takes more than `most`.
std::optional<std::vector<QuotientClause>> clausesOf(const QuotientRules& rules, std::size_t most);

}  // namespace sadic
