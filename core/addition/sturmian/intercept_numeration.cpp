#include "core/addition/sturmian/intercept_numeration.hpp"

#include <array>

#include "core/addition/sturmian/positions.hpp"

namespace sadic::addition::sturmian {

namespace {

constexpr Variable origin = 0;
constexpr Layout wordLayout{wordSymbols, 0};

Term afterOrigin(const Term& term) {
  Term moved = Term::number(term.constant);
  for (const auto& [variable, factor] : term.factors) moved.factors[variable + 1] = factor;
  return moved;
}

int originBit(std::size_t letter) { return interceptBit(static_cast<Symbol>(letter % wordSymbols)); }

/// The digits on all tracks, given which of them hold differences.
std::size_t trueDigits(std::size_t letter, std::size_t differences) {
  return letter / wordSymbols ^ (originBit(letter) == 1 ? differences : 0);
}

/// The numbers that the live states of another automaton get when they are added to this one.
auto copiesAfter(const Dfa& automaton) {
  return [first = static_cast<State>(automaton.size())](State state) {
    return state == Dfa::dead ? Dfa::dead : first + state - 1;
  };
}

/// x < y on the tracks 0 and 1. Where just one holds differences, N is singular and that one is negative.
Dfa lessOnPoints() {
  Dfa automaton({0, 1}, wordLayout);
  automaton.initial = automaton.add(noTails);
  const State always = automaton.add(allTails);
  const std::array fails{automaton.add(noTails), automaton.add(noTails)};
  const std::array holds{automaton.add(allTails), automaton.add(allTails)};
  for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
    automaton.to(automaton.initial, letter) =
        std::array{fails[0], always, Dfa::dead, fails[1]}[letter / wordSymbols];
    automaton.to(always, letter) = always;
    for (const std::size_t way : {0U, 1U}) {
      const std::size_t digits = trueDigits(letter, 3 * way);
      for (const State state : {fails[way], holds[way]}) {
        automaton.to(state, letter) = std::array{state, fails[way], holds[way], state}[digits];
      }
    }
  }
  return automaton;
}

}  // namespace

void InterceptNumeration::colourByAvoiding(Dfa& automaton, const std::vector<bool>& fails,
                                           Calculus& calculus) {
  Nfa failing{{}, {}, std::vector<std::vector<Nfa::Edge>>(automaton.size()), {}};
  for (State state = 0; state < automaton.size(); ++state) {
    failing.colours.push_back(fails[state] ? allTails : noTails);
    for (Symbol symbol = 0; symbol < wordSymbols; ++symbol)
      failing.edges[state].push_back({symbol, automaton.to(state, symbol)});
  }
  close(failing, calculus);
  for (State state = 0; state < automaton.size(); ++state)
    automaton.colours[state] = without(allTails, failing.colours[state], calculus.budget());
}

Dfa InterceptNumeration::inTheLimit(const Dfa& finite, const Term& positions, Calculus& calculus) {
  std::vector<Variable> all{origin};
  std::vector<Variable> tracks;
  std::size_t positionBits = 0;
  for (const Variable track : finite.tracks) {
    if (track == origin) continue;
    if (positions.factors.contains(track - 1)) positionBits |= std::size_t{1} << tracks.size();
    all.push_back(track);
    tracks.push_back(track - 1);
  }
  // With N on the lowest track, its bit falls where the symbols have it, and letters keep their numbers.
  const std::vector<std::uint32_t> inFinite = letterMap(all, finite.tracks, slopes_.layout());
  std::vector<std::size_t> withoutLengths;
  for (std::size_t letter = 0; letter < inFinite.size(); ++letter) {
    if ((letter / wordSymbols & ~positionBits) == 0) withoutLengths.push_back(inFinite[letter]);
  }
  std::vector<bool> mayHold(finite.size());
  for (State state = 0; state < finite.size(); ++state) mayHold[state] = finite.colours[state] != never;
  mayHold = withAncestors(finite, withoutLengths, mayHold);

  // A copy of `finite` for each choice of the tracks that hold differences.
  Dfa automaton(tracks, layout());
  automaton.initial = automaton.add(never);
  std::vector<bool> fails{true, false};
  for (std::size_t differences = 0; differences <= positionBits; ++differences) {
    if ((differences & ~positionBits) != 0) continue;
    const auto copyOf = copiesAfter(automaton);
    for (Symbol symbol = 0; symbol < wordSymbols; ++symbol) {
      automaton.to(automaton.initial, symbol + wordSymbols * differences) = copyOf(finite.initial);
    }
    for (State state = 1; state < finite.size(); ++state) {
      calculus.budget().explored("states", automaton.size());
      const State copy = automaton.add(never);
      fails.push_back(!mayHold[state]);
      for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
        const std::size_t plain = letter % wordSymbols + wordSymbols * trueDigits(letter, differences);
        automaton.to(copy, letter) = copyOf(finite.to(state, inFinite[plain]));
      }
    }
  }
  colourByAvoiding(automaton, fails, calculus);
  return minimised(automaton, calculus.budget());
}

// The digits of −m are in the end a_n, 0, a_(n+2), 0, ….
TailSet InterceptNumeration::singularTails(Calculus& calculus) {
  Dfa alternating({}, layout());
  const State full = alternating.add(never);
  const State empty = alternating.add(never);
  for (Symbol symbol = 0; symbol < wordSymbols; ++symbol) {
    if (interceptBit(symbol) == quotientBit(symbol))
      alternating.to(full, symbol) = endsQuotient(symbol) ? empty : full;
    if (interceptBit(symbol) == 0) alternating.to(empty, symbol) = endsQuotient(symbol) ? full : empty;
  }
  colourByAvoiding(alternating, {true, false, false}, calculus);
  Nfa sometime{{}, {}, std::vector<std::vector<Nfa::Edge>>(1), {alternating.colours[full]}};
  for (Symbol symbol = 0; symbol < wordSymbols; ++symbol) sometime.edges[0].push_back({symbol, 0});
  close(sometime, calculus);
  return sometime.colours[0];
}

Dfa InterceptNumeration::points(bool fromOrigin, Calculus& calculus) {
  Dfa automaton({0}, layout());
  automaton.initial = automaton.add(noTails);
  const State plain = automaton.add(singularTails(calculus));
  const State reached = automaton.add(allTails);
  const State before = automaton.add(fromOrigin ? noTails : allTails);
  for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
    const bool differs = letter >= wordSymbols;
    automaton.to(automaton.initial, letter) = differs ? reached : plain;
    automaton.to(plain, letter) = plain;
    for (const State state : {reached, before}) {
      automaton.to(state, letter) = !differs ? state : originBit(letter) == 0 ? reached : before;
    }
  }
  const Dfa valid = calculus.both(automaton, calculus.valid({0}));
  return fromOrigin ? onLegalIntercepts(valid, calculus) : valid;
}

// The parts behind different first letters read the same bits as different digits. Taken together, backward
// subsets would be all combinations of theirs.
Dfa InterceptNumeration::determinised(Nfa automaton, Calculus& calculus) {
  std::map<std::uint32_t, std::vector<State>> starts;
  for (const State state : automaton.initial) {
    for (const Nfa::Edge& edge : automaton.edges[state]) {
      if (edge.letter % wordSymbols == 0) starts[edge.letter].push_back(edge.target);
    }
  }
  Dfa joined(automaton.tracks, layout());
  joined.initial = joined.add(never);
  for (const auto& [letter, states] : starts) {
    automaton.initial = states;
    const Dfa part = calculus.determinised(automaton);
    const auto copyOf = copiesAfter(joined);
    for (Symbol symbol = 0; symbol < wordSymbols; ++symbol)
      joined.to(joined.initial, letter + symbol) = copyOf(part.initial);
    for (State state = 1; state < part.size(); ++state) {
      const State copy = joined.add(part.colours[state]);
      for (std::size_t read = 0; read < part.letters; ++read)
        joined.to(copy, read) = copyOf(part.to(state, read));
    }
  }
  return minimised(joined, calculus.budget());
}

Dfa InterceptNumeration::onLegalIntercepts(const Dfa& automaton, Calculus& calculus) {
  return calculus.both(automaton, inTheLimit(finiteCalculus(calculus).valid({origin}), Term(), calculus));
}

Dfa InterceptNumeration::valid(bool withTrack, Calculus& calculus) {
  const std::vector<Variable> tracks(withTrack ? 1 : 0, 1);
  return inTheLimit(finiteCalculus(calculus).valid(tracks), Term::of(0), calculus);
}

Dfa InterceptNumeration::zero(const Term& term, Calculus& calculus) {
  return inTheLimit(finiteCalculus(calculus).zero(afterOrigin(term)), Term(), calculus);
}

Dfa InterceptNumeration::natural(const Term& term, Calculus& calculus) {
  return inTheLimit(finiteCalculus(calculus).natural(afterOrigin(term)), Term(), calculus);
}

Dfa InterceptNumeration::letterIn(const std::vector<bool>& allowed, Calculus& calculus) {
  return inTheLimit(finiteCalculus(calculus).letters(allowed, {Term::of(origin) + Term::of(1)}), Term(),
                    calculus);
}

Dfa InterceptNumeration::native(const Formula& atom, Calculus& calculus) {
  Calculus finite = finiteCalculus(calculus);
  const Term& positions = atom.terms.back();
  std::vector<Term> arguments(atom.terms.begin(), atom.terms.end() - 1);
  std::vector<Term> moved(arguments.size());
  std::ranges::transform(arguments, moved.begin(), afterOrigin);
  const auto which = static_cast<PointAtom>(atom.native);
  switch (which) {
    case PointAtom::IsLength:
      return inTheLimit(finite.valid({*moved[0].variable()}), Term(), calculus);
    case PointAtom::IsPosition:
    case PointAtom::IsPoint:
      return calculus.applied(points(which == PointAtom::IsPosition, calculus), arguments);
    case PointAtom::Zero:
      for (const auto& entry : positions.factors)
        moved[0] = moved[0] - arguments[0].factorOf(entry.first) * Term::of(origin);
      return inTheLimit(finite.zero(moved[0]), positions, calculus);
    case PointAtom::Less:
      return calculus.applied(calculus.both(lessOnPoints(), calculus.valid({0, 1})), arguments);
    case PointAtom::Letters:
      return inTheLimit(finite.letters(atom.allowed, moved), positions, calculus);
    default:
      return inTheLimit(finite.applied(finite.factors({atom.allowed, which == PointAtom::Mirrored}), moved),
                        positions, calculus);
  }
}

}  // namespace sadic::addition::sturmian
