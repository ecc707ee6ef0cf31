#include <algorithm>

#include "core/addition/engine/calculus.hpp"

namespace sadic::addition {
namespace {

template <class Key, class Make>
const Dfa& keptAutomaton(std::map<Key, Dfa>& known, const Key& key, Make make) {
  if (const auto found = known.find(key); found != known.end()) return found->second;
  return known.emplace(key, make()).first->second;
}

std::string keyOfLetters(char kind, const std::vector<bool>& allowed) {
  std::string key(1, kind);
  for (const bool one : allowed) key += one ? '1' : '0';
  return key;
}

/// `automaton` has a track v for some of the names[v].
Dfa underNames(const Dfa& automaton, const std::vector<Variable>& names, Layout layout) {
  std::vector<Variable> used = automaton.tracks;
  for (Variable& track : used) track = names[track];
  return renamed(automaton, used, layout);
}

}  // namespace

bool FactorRelation::isEquality(std::size_t letters) const {
  for (std::size_t pair = 0; pair < allowed.size(); ++pair) {
    if (allowed[pair] != (pair / letters == pair % letters)) return false;
  }
  return true;
}

Dfa Calculus::zero(const Term& term) {
  if (term.factors.empty()) return truth(term.constant == 0);
  Integer balance = 0;
  for (const auto& entry : term.factors) balance += entry.second;
  return compared(balance < 0 ? Term() - term : term, true);
}

Dfa Calculus::natural(const Term& term) {
  if (term.isNatural()) return truth(true);
  if ((Term::number(-1) - term).isNatural()) return truth(false);
  return compared(term, false);
}

// Terms that differ by the names of their variables, or by a common divisor, share one automaton.
Dfa Calculus::compared(const Term& term, bool isEquation) {
  Integer divisor = 0;
  std::vector<Variable> names;
  for (const auto& [variable, factor] : term.factors) {
    divisor = gcd(divisor, factor);
    names.push_back(variable);
  }
  if (isEquation && term.constant % divisor != 0) return truth(false);
  std::ranges::stable_sort(names, {}, [&](Variable variable) { return term.factorOf(variable); });
  Term normal;
  mpz_fdiv_q(normal.constant.get_mpz_t(), term.constant.get_mpz_t(), divisor.get_mpz_t());
  std::string key = (isEquation ? "=" : ">") + normal.constant.get_str();
  for (Variable track = 0; track < names.size(); ++track) {
    normal.factors[track] = term.factorOf(names[track]) / divisor;
    key += ' ' + normal.factors[track].get_str();
  }
  const auto make = [&] {
    return isEquation ? numeration_.zero(normal, *this) : numeration_.natural(normal, *this);
  };
  return underNames(keptAutomaton(memory_.atoms, key, make), names, layout_);
}

Dfa Calculus::letters(const std::vector<bool>& allowed, const std::vector<Term>& positions) {
  std::vector<Variable> names;
  std::map<Variable, Term> numbered;
  std::vector<Term> normal;
  normal.reserve(positions.size());
  for (const Term& position : positions) {
    for (const auto& entry : position.factors) {
      if (numbered.emplace(entry.first, Term::of(static_cast<Variable>(names.size()))).second)
        names.push_back(entry.first);
    }
    normal.push_back(substituted(position, numbered));
  }
  if (const std::optional<Dfa> direct = numeration_.letters(allowed, normal, *this)) {
    return underNames(*direct, names, layout_);
  }

  const auto letterIn = [this](const std::vector<bool>& set) -> const Dfa& {
    return keptAutomaton(memory_.atoms, keyOfLetters('w', set),
                         [&] { return numeration_.letterIn(set, *this); });
  };
  if (positions.size() == 1) return applied(letterIn(allowed), positions);
  const auto makePairs = [&] {
    const std::size_t size = numeration_.alphabetSize();
    Dfa pairs({0, 1}, layout_);
    for (std::size_t letter = 0; letter < size; ++letter) {
      std::vector<bool> first(size);
      first[letter] = true;
      const auto row = allowed.begin() + static_cast<std::ptrdiff_t>(letter * size);
      const std::vector<bool> second(row, row + static_cast<std::ptrdiff_t>(size));
      pairs = either(pairs, both(letterIn(first), underNames(letterIn(second), {1}, layout_)));
    }
    return pairs;
  };
  return applied(keptAutomaton(memory_.atoms, keyOfLetters('p', allowed), makePairs), positions);
}

const Dfa& Calculus::factors(const FactorRelation& relation) {
  return keptAutomaton(memory_.factors, relation, [&] {
    std::optional<Dfa> direct = numeration_.factors(relation, *this);
    return direct ? std::move(*direct) : factorsByDefinition(relation);
  });
}

// The variable that ∃ forgets is a position u, which is only compared with the factor's ends, and its partner
// lies at a fixed distance from it, or from its mirror image. With an offset t in place of u, the subsets
// would have to follow the carries of two sums for each t.
Dfa Calculus::factorsByDefinition(const FactorRelation& relation) {
  const Term first = Term::of(0);
  const Term second = Term::of(1);
  const Term third = Term::of(2);
  const Term u = Term::of(3);
  // Over begin, end, d: each u in [begin, end) is allowed with its partner.
  const auto throughout = [&](std::vector<bool> allowed, const std::vector<Term>& pair) {
    allowed.flip();
    return opposite(exists({3}, {letters(allowed, pair), natural(u - first), natural(second - u - 1)}));
  };
  const Term end = first + third;
  if (relation.isMirrored) {
    return applied(throughout(relation.allowed, {u, third - u - 1}), {first, end, end + second});
  }
  const Dfa rightwards = applied(throughout(relation.allowed, {u, u + third}), {first, end, second - first});
  const std::size_t size = numeration_.alphabetSize();
  std::vector<bool> transposed(size * size);
  for (std::size_t pair = 0; pair < transposed.size(); ++pair)
    transposed[pair] = relation.allowed[pair % size * size + pair / size];
  const Dfa leftwards = transposed == relation.allowed
                            ? rightwards
                            : applied(throughout(transposed, {u, u + third}), {first, end, second - first});
  return either(rightwards, underNames(leftwards, {1, 0, 2}, layout_));
}

}  // namespace sadic::addition
