#include "core/automata/logic/ltl_tableau.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "core/automata/components.hpp"

namespace sadic {
namespace {

/// Sorted.
using TermSet = std::vector<LtlTerm>;

TermSet unionOf(const TermSet& left, const TermSet& right) {
  TermSet both;
  std::ranges::set_union(left, right, std::back_inserter(both));
  return both;
}

/// One way to satisfy a term, given the present letter.
struct TableauMove {
  TermSet next;       ///< What must hold from the next position.
  TermSet postponed;  ///< The untils among those that are put off. None may be put off for ever.

  bool asksNoMoreThan(const TableauMove& other) const {
    return std::ranges::includes(other.next, next) && std::ranges::includes(other.postponed, postponed);
  }
};
using TableauMoves = std::vector<TableauMove>;

class TermExpander {
 public:
  TermExpander(const LtlTerms& terms, Budget& budget) : terms_(terms), budget_(budget) {}

  TableauMoves movesOfAll(std::span<const LtlTerm> conjuncts, Letter letter) {
    TableauMoves moves(1);
    for (const LtlTerm conjunct : conjuncts) moves = both(moves, movesOf(conjunct, letter));
    return moves;
  }

  /// Leaves out b where a R b is an obligation, which asks for b anyway.
  TermSet withoutImplied(const TermSet& obligations) const {
    TermSet kept = obligations;
    for (const LtlTerm term : obligations) {
      if (terms_.operatorOf(term) != Operator::Release) continue;
      for (const LtlTerm implied : terms_.conjunctsOf(terms_.operandsOf(term)[1])) std::erase(kept, implied);
    }
    return kept;
  }

 private:
  using Operator = LtlTerms::Operator;

  const TableauMoves& movesOf(LtlTerm term, Letter letter) {
    const auto known = known_.find({term, letter});
    if (known != known_.end()) return known->second;
    return known_.emplace(std::pair(term, letter), expand(term, letter)).first->second;
  }

  TableauMoves expand(LtlTerm term, Letter letter) {
    const Operator op = terms_.operatorOf(term);
    const std::span<const LtlTerm> operands = terms_.operandsOf(term);
    TableauMoves moves;
    switch (op) {
      case Operator::Is:
      case Operator::IsNot:
        return TableauMoves(std::ranges::binary_search(operands, letter) == (op == Operator::Is) ? 1 : 0);
      case Operator::Next:
        return {{terms_.conjunctsOf(operands[0]), {}}};
      case Operator::And:
        return movesOfAll(operands, letter);
      case Operator::Or:
        for (const LtlTerm operand : operands) moves = either(std::move(moves), movesOf(operand, letter));
        return moves;
      case Operator::Until:
        return either(both(movesOf(operands[0], letter), {{{term}, {term}}}), movesOf(operands[1], letter));
      default:
        return both(either({{{term}, {}}}, movesOf(operands[0], letter)), movesOf(operands[1], letter));
    }
  }

  void add(TableauMoves& moves, TableauMove move) {
    budget_.explored("choices of the tableau", moves.size());
    if (std::ranges::any_of(moves, [&](const TableauMove& other) { return other.asksNoMoreThan(move); }))
      return;
    std::erase_if(moves, [&](const TableauMove& other) { return move.asksNoMoreThan(other); });
    moves.push_back(std::move(move));
  }

  TableauMoves either(TableauMoves left, const TableauMoves& right) {
    for (const TableauMove& move : right) add(left, move);
    return left;
  }

  TableauMoves both(const TableauMoves& left, const TableauMoves& right) {
    TableauMoves moves;
    for (const TableauMove& x : left) {
      for (const TableauMove& y : right)
        add(moves, {unionOf(x.next, y.next), unionOf(x.postponed, y.postponed)});
    }
    return moves;
  }

  const LtlTerms& terms_;
  Budget& budget_;
  std::map<std::pair<LtlTerm, Letter>, TableauMoves> known_;
};

/// State 0 is initial.
struct Tableau {
  struct Edge {
    Letter letter;
    State target;
    TermSet postponed;
  };
  Interner<> obligations;
  std::vector<std::vector<Edge>> edges;
};

Tableau exploreTableau(const LtlTerms& terms, LtlTerm term, std::size_t letters, Budget& budget) {
  TermExpander expander(terms, budget);
  Tableau tableau;
  tableau.obligations.intern(terms.conjunctsOf(term));
  for (State state = 0; state < tableau.obligations.size(); ++state) {
    budget.explored("states of the tableau", tableau.obligations.size());
    std::vector<Tableau::Edge>& edges = tableau.edges.emplace_back();
    for (Letter letter = 0; letter < letters; ++letter) {
      for (TableauMove& move : expander.movesOfAll(tableau.obligations[state], letter)) {
        const State target = tableau.obligations.intern(expander.withoutImplied(move.next)).number;
        edges.push_back({letter, target, std::move(move.postponed)});
      }
    }
  }
  return tableau;
}

std::vector<TermSet> postponedWithin(const Components& components, const Tableau& tableau) {
  std::vector<TermSet> untils(components.count);
  for (State state = 0; state < tableau.edges.size(); ++state) {
    const std::uint32_t component = components.of[state];
    for (const Tableau::Edge& edge : tableau.edges[state]) {
      if (components.of[edge.target] == component)
        untils[component] = unionOf(untils[component], edge.postponed);
    }
  }
  return untils;
}

}  // namespace

Automaton tableauOf(const LtlTerms& terms, LtlTerm term, const Alphabet& alphabet, Budget& budget) {
  const Tableau tableau = exploreTableau(terms, term, alphabet.size(), budget);
  const Components components = componentsOf(
      tableau.edges.size(), [&](State state) { return tableau.edges[state].size(); },
      [&](State state, std::size_t k) { return tableau.edges[state][k].target; });
  const std::vector<TermSet> untils = postponedWithin(components, tableau);
  // A state also counts how many untils of its component have been met, in turn, since it last accepted.
  Interner<> states;
  states.intern(std::array<std::uint32_t, 2>{});
  std::vector<Transition> transitions;
  for (State source = 0; source < states.size(); ++source) {
    budget.explored("states of the tableau", states.size());
    const State state = states[source][0];
    const TermSet& awaited = untils[components.of[state]];
    for (const Tableau::Edge& edge : tableau.edges[state]) {
      std::uint32_t met = states[source][1];
      while (met < awaited.size() && !std::ranges::binary_search(edge.postponed, awaited[met])) ++met;
      const bool accepts = met == awaited.size();
      if (accepts || components.of[edge.target] != components.of[state]) met = 0;
      transitions.push_back(
          {source, edge.letter, states.intern(std::array{edge.target, met}).number, accepts ? 2U : 1U});
    }
  }
  return {alphabet, states.size(), {0}, std::move(transitions)};
}

Automaton recurrenceOf(const LtlTerms& terms, LtlTerm term, const Alphabet& alphabet, Budget& budget) {
  const Tableau tableau = exploreTableau(terms, term, alphabet.size(), budget);
  std::vector<Transition> transitions;
  for (State state = 0; state < tableau.edges.size(); ++state) {
    for (const Tableau::Edge& edge : tableau.edges[state]) {
      const bool fulfilled = tableau.obligations[edge.target].empty();
      transitions.push_back({state, edge.letter, fulfilled ? 0 : edge.target, fulfilled ? 2U : 1U});
    }
  }
  return {alphabet, tableau.edges.size(), {0}, std::move(transitions)};
}

}  // namespace sadic
