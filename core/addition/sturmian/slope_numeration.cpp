#include "core/addition/sturmian/slope_numeration.hpp"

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

std::vector<bool> markedBackwards(const std::vector<std::vector<State>>& sources, std::vector<bool> marked) {
  std::vector<State> pending;
  for (State state = 0; state < marked.size(); ++state) {
    if (marked[state]) pending.push_back(state);
  }
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const State source : sources[state]) {
      if (!marked[source]) pending.push_back(source);
      marked[source] = true;
    }
  }
  return marked;
}

/// The states from which a colour is reached with no more digits.
std::vector<bool> statesThatMayEnd(const Nfa& automaton, std::size_t symbols) {
  std::vector<std::vector<State>> sources(automaton.size());
  std::vector<bool> coloured(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Nfa::Edge& edge : automaton.edges[state]) {
      if (edge.letter < symbols) sources[edge.target].push_back(state);
    }
    coloured[state] = automaton.colours[state] != never;
  }
  return markedBackwards(sources, std::move(coloured));
}

/// The subsets that single states lead to with no more digits. `places` receives the subset of each state.
TailMachine subsetsAlongZeros(const Nfa& automaton, Tails& tails, std::vector<State>& places,
                              Budget& budget) {
  const std::vector<bool> mayEnd = statesThatMayEnd(automaton, tails.symbols());
  Interner<State> subsets;
  for (State state = 0; state < automaton.size(); ++state) {
    places.push_back(subsets.intern(std::span(&state, mayEnd[state] ? 1 : 0)).number);
  }
  TailMachine machine{tails.symbols(), {}, {}};
  std::vector<std::vector<State>> images(tails.symbols());
  for (State subset = 0; subset < subsets.size(); ++subset) {
    budget.explored("states", subsets.size());
    TailSet set = noTails;
    for (const State state : subsets[subset]) {
      set = tails.sets().unite(set, automaton.colours[state]);
      for (const Nfa::Edge& edge : automaton.edges[state]) {
        if (edge.letter < images.size() && mayEnd[edge.target]) images[edge.letter].push_back(edge.target);
      }
    }
    machine.sets.push_back(set);
    for (std::vector<State>& image : images) {
      std::ranges::sort(image);
      image.erase(std::unique(image.begin(), image.end()), image.end());
      machine.targets.push_back(set == allTails ? subset : subsets.intern(image).number);
      image.clear();
    }
  }
  return machine;
}

}  // namespace

std::vector<bool> withAncestors(const Dfa& automaton, const std::vector<std::size_t>& letters,
                                std::vector<bool> marked) {
  std::vector<std::vector<State>> sources(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const std::size_t letter : letters) sources[automaton.to(state, letter)].push_back(state);
  }
  return markedBackwards(sources, std::move(marked));
}

void TailNumeration::close(Nfa& automaton, Budget& budget) {
  std::vector<State> places;
  const TailMachine subsets = subsetsAlongZeros(automaton, tails_, places, budget);
  const std::vector<std::uint32_t> blocks = coarsestCongruence(subsets.sets, subsets.targets, budget);
  TailMachine minimal{subsets.symbols, {}, {}};
  for (State state = 0; state < subsets.size(); ++state) {
    if (blocks[state] < minimal.size()) continue;
    minimal.sets.push_back(subsets.sets[state]);
    for (Symbol symbol = 0; symbol < subsets.symbols; ++symbol) {
      minimal.targets.push_back(blocks[subsets.next(state, symbol)]);
    }
  }
  const std::vector<TailSet> closed = tails_.eventually(minimal, budget);
  for (State state = 0; state < automaton.size(); ++state)
    automaton.colours[state] = closed[blocks[places[state]]];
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
