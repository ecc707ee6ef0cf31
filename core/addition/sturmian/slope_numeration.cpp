#include "core/addition/sturmian/slope_numeration.hpp"

#include "core/addition/engine/subsets.hpp"
#include "core/addition/sturmian/arithmetic.hpp"
#include "core/addition/sturmian/equal_factors.hpp"
#include "core/automata/congruence.hpp"
#include "core/base/error.hpp"

namespace sadic::addition::sturmian {

namespace {

/// Larger constants are built by doubling, which keeps the carries small.
constexpr int largestDirectConstant = 4;
/// The automaton for a number n has to tell apart all the fractions with denominators up to n.
constexpr int largestNumber = 1000;

/// What an automaton does when no more digits come. A run that has every tail needs to go no further.
Nfa withoutDigits(const Nfa& automaton, std::size_t symbols) {
  Nfa result;
  result.colours = automaton.colours;
  for (State state = 0; state < automaton.size(); ++state) {
    std::vector<Nfa::Edge>& edges = result.edges.emplace_back();
    if (automaton.colours[state] == allTails) {
      for (Symbol symbol = 0; symbol < symbols; ++symbol) edges.push_back({symbol, state});
    } else {
      std::ranges::copy_if(automaton.edges[state], std::back_inserter(edges),
                           [symbols](Nfa::Edge edge) { return edge.letter < symbols; });
    }
  }
  return result;
}

}  // namespace

std::vector<bool> withAncestors(const Dfa& automaton, const std::vector<std::size_t>& letters,
                                const std::vector<bool>& marked) {
  EdgeTable table;
  std::vector<State> ends;
  for (State state = 0; state < automaton.size(); ++state) {
    for (const std::size_t letter : letters) table.edges.push_back({0, automaton.to(state, letter)});
    table.endState();
    if (marked[state]) ends.push_back(state);
  }
  return statesReached(reversed(table), std::move(ends));
}

void TailNumeration::close(Nfa& automaton, Calculus& calculus) {
  const std::size_t symbols = tails_.symbols();
  auto [subsets, starts] = calculus.determinisedFromEachState(withoutDigits(automaton, symbols));
  for (State state = 0; state < subsets.size(); ++state) {
    if (subsets.colours[state] == allTails) std::fill_n(&subsets.to(state, 0), symbols, state);
  }
  const std::vector<std::uint32_t> blocks =
      coarsestCongruence(subsets.colours, subsets.next, calculus.budget());
  TailMachine minimal{symbols, {}, {}};
  for (State state = 0; state < subsets.size(); ++state) {
    if (blocks[state] < minimal.size()) continue;
    minimal.sets.push_back(subsets.colours[state]);
    for (Symbol symbol = 0; symbol < symbols; ++symbol)
      minimal.targets.push_back(blocks[subsets.to(state, symbol)]);
  }
  const std::vector<TailSet> closed = tails_.eventually(minimal, calculus.budget());
  for (State state = 0; state < automaton.size(); ++state)
    automaton.colours[state] = closed[blocks[starts[state]]];
}

Dfa SlopeNumeration::valid(bool withTrack, Calculus& calculus) {
  if (withTrack) return legalNumerals(calculus.budget());
  Dfa automaton({}, layout());
  automaton.initial = automaton.add(allTails);
  for (Symbol symbol = 0; symbol < slopeSymbols; ++symbol)
    automaton.to(automaton.initial, symbol) = automaton.initial;
  return automaton;
}

Dfa SlopeNumeration::zero(const Term& term, Calculus& calculus) {
  Integer largest = abs(term.constant);
  for (const auto& [variable, factor] : term.factors) largest = std::max<Integer>(largest, abs(factor));
  if (largest > largestNumber) {
    throw LimitReached("over all slopes, the numbers in a formula can be at most " +
                       std::to_string(largestNumber) + ", not " + abbreviated(largest));
  }
  if (abs(term.constant) <= largestDirectConstant) return equation(term, calculus);

  const auto part = static_cast<Variable>(term.factors.size());
  const Integer times = part == 1 && abs(term.factorOf(0)) == 1 ? 2 : 1;
  const Integer value = abs(term.constant) / times;
  const Term rest = term + Integer(sgn(term.constant) * times) * (Term::of(part) - value);
  return calculus.exists({part}, std::vector{calculus.zero(Term::of(part) - value), calculus.zero(rest)});
}

Dfa SlopeNumeration::natural(const Term& term, Calculus& calculus) {
  Term smaller;
  Term larger;
  for (const auto& [variable, factor] : term.factors)
    (factor > 0 ? larger : smaller).factors[variable] = abs(factor);
  const bool strictly = term.constant < 0;
  if (strictly)
    smaller.constant = -term.constant - 1;
  else
    larger.constant = term.constant;
  return calculus.applied(ordered(strictly, calculus), {smaller, larger});
}

Dfa SlopeNumeration::letterIn(const std::vector<bool>& allowed, Calculus& calculus) {
  if (allowed[0] == allowed[1]) return calculus.widened(calculus.truth(allowed[0]), {0});
  return allowed[1] ? letterOne(calculus) : calculus.opposite(letterOne(calculus));
}

std::optional<Dfa> SlopeNumeration::factors(const FactorRelation& relation, Calculus& calculus) {
  if (relation.isEquality(2)) return relation.isMirrored ? mirroredFactors(calculus) : equalFactors(calculus);
  if (relation.allowed == differentLetters()) return oppositeFactors(relation.isMirrored, calculus);
  return std::nullopt;
}

}  // namespace sadic::addition::sturmian
