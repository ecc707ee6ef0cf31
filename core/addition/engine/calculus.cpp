#include "core/addition/engine/calculus.hpp"

#include <algorithm>

#include "core/addition/engine/product.hpp"

namespace sadic::addition {
namespace {

template <class Compute>
Colour rememberedColour(std::unordered_map<std::uint64_t, Colour>& known, Colour left, Colour right,
                        Compute compute) {
  const std::uint64_t key = std::uint64_t{left} << 32 | right;
  if (const auto found = known.find(key); found != known.end()) return found->second;
  const Colour colour = compute();
  known.emplace(key, colour);
  return colour;
}

bool hasTrack(const Dfa& automaton, Variable variable) {
  return std::ranges::binary_search(automaton.tracks, variable);
}

/// The variable whose conjuncts have the fewest tracks together, and then the fewest states.
Variable cheapestVariable(const std::vector<Variable>& variables, const std::vector<Dfa>& conjuncts) {
  return std::ranges::min(variables, {}, [&](Variable variable) {
    std::vector<Variable> tracks;
    double states = 1;
    for (const Dfa& conjunct : conjuncts) {
      if (!hasTrack(conjunct, variable)) continue;
      tracks = unionOf(tracks, conjunct.tracks);
      states *= static_cast<double>(conjunct.size());
    }
    return std::pair(tracks.size(), states);
  });
}

/// Joins the smallest conjunct with the one that adds the fewest tracks, and so on.
Dfa conjunctionOf(std::vector<Dfa> conjuncts, Calculus& calculus) {
  if (conjuncts.empty()) return calculus.truth(true);
  auto next = std::ranges::min_element(conjuncts, {}, &Dfa::size);
  Dfa result = std::move(*next);
  for (conjuncts.erase(next); !conjuncts.empty(); conjuncts.erase(next)) {
    next = std::ranges::min_element(conjuncts, {}, [&](const Dfa& conjunct) {
      return std::pair(unionOf(result.tracks, conjunct.tracks).size(), conjunct.size());
    });
    result = calculus.both(result, *next);
  }
  return result;
}

}  // namespace

Calculus::Calculus(Numeration& numeration, NumerationMemory& memory, Budget& budget)
    : numeration_(numeration), memory_(memory), budget_(budget), layout_(numeration.layout()) {}

Colour Calculus::meet(Colour left, Colour right) {
  if (left == never || right == never) return never;
  if (left == right) return left;
  return rememberedColour(memory_.meets, left, right, [&] { return numeration_.meet(left, right, budget_); });
}

Colour Calculus::join(Colour left, Colour right) {
  if (left == never || left == right) return right;
  if (right == never) return left;
  return rememberedColour(memory_.joins, left, right, [&] { return numeration_.join(left, right, budget_); });
}

Colour Calculus::without(Colour left, Colour right) {
  if (left == never || left == right) return never;
  if (right == never) return left;
  return rememberedColour(memory_.differences, left, right,
                          [&] { return numeration_.without(left, right, budget_); });
}

Dfa Calculus::valid(const std::vector<Variable>& tracks) {
  if (!memory_.valid.contains(tracks.size())) {
    Dfa made = tracks.size() <= 1 ? numeration_.valid(!tracks.empty(), *this)
                                  : both(valid({tracks.begin(), tracks.end() - 1}), valid({tracks.back()}));
    memory_.valid.emplace(tracks.size(), std::move(made));
  }
  Dfa result = memory_.valid.at(tracks.size());
  result.tracks = tracks;
  return result;
}

Dfa Calculus::truth(bool value) { return value ? valid({}) : Dfa({}, layout_); }

Dfa Calculus::both(const Dfa& left, const Dfa& right) {
  const auto colourOf = [this](Colour x, Colour y) { return meet(x, y); };
  return minimised(product(left, right, Fatal::Either, colourOf, layout_, budget_), budget_);
}

Dfa Calculus::widened(const Dfa& automaton, const std::vector<Variable>& variables) {
  std::vector<Variable> missing = variables;
  std::erase_if(missing, [&](Variable variable) { return hasTrack(automaton, variable); });
  std::ranges::sort(missing);
  return missing.empty() ? automaton : both(automaton, valid(missing));
}

Dfa Calculus::either(const Dfa& left, const Dfa& right) {
  const auto colourOf = [this](Colour x, Colour y) { return join(x, y); };
  return minimised(product(widened(left, right.tracks), widened(right, left.tracks), Fatal::Both, colourOf,
                           layout_, budget_),
                   budget_);
}

Dfa Calculus::equivalent(const Dfa& left, const Dfa& right) {
  const auto colourOf = [this](Colour x, Colour y) { return join(without(x, y), without(y, x)); };
  return opposite(product(widened(left, right.tracks), widened(right, left.tracks), Fatal::Both, colourOf,
                          layout_, budget_));
}

Dfa Calculus::opposite(const Dfa& automaton) {
  const auto colourOf = [this](Colour x, Colour y) { return without(x, y); };
  return minimised(product(valid(automaton.tracks), automaton, Fatal::Left, colourOf, layout_, budget_),
                   budget_);
}

Dfa Calculus::exists(const std::vector<Variable>& variables, const Dfa& automaton) {
  if (std::ranges::none_of(variables, [&](Variable variable) { return hasTrack(automaton, variable); })) {
    return automaton;
  }
  Nfa guessing = projected(automaton, variables, layout_);
  numeration_.close(guessing, *this);
  return numeration_.determinised(std::move(guessing), *this);
}

Dfa Calculus::exists(std::vector<Variable> variables, std::vector<Dfa> conjuncts) {
  while (!variables.empty()) {
    if (std::ranges::count(conjuncts, Dfa::dead, &Dfa::initial) > 0) return truth(false);
    const Variable chosen = cheapestVariable(variables, conjuncts);
    const auto bucket =
        std::ranges::stable_partition(conjuncts, [&](const Dfa& one) { return !hasTrack(one, chosen); });
    const Dfa joined = conjunctionOf(
        {std::make_move_iterator(bucket.begin()), std::make_move_iterator(bucket.end())}, *this);
    conjuncts.erase(bucket.begin(), bucket.end());
    const auto done = std::ranges::stable_partition(variables, [&](Variable variable) {
      return std::ranges::any_of(conjuncts, [&](const Dfa& one) { return hasTrack(one, variable); });
    });
    conjuncts.push_back(exists({done.begin(), done.end()}, joined));
    variables.erase(done.begin(), done.end());
  }
  return conjunctionOf(std::move(conjuncts), *this);
}

Dfa Calculus::applied(const Dfa& automaton, const std::vector<Term>& arguments) {
  Variable unused = 0;
  for (const Term& argument : arguments) {
    if (!argument.factors.empty()) unused = std::max(unused, argument.factors.rbegin()->first + 1);
  }
  std::vector<Variable> names;
  std::vector<Variable> auxiliaries;
  std::vector<Dfa> conjuncts;
  for (Variable track = 0; track < arguments.size(); ++track) {
    const Term& argument = arguments[track];
    if (!hasTrack(automaton, track)) {
      if (!argument.isNatural()) conjuncts.push_back(natural(argument));
      continue;
    }
    const auto first =
        std::ranges::find_if(automaton.tracks, [&](Variable one) { return arguments[one] == argument; });
    names.push_back(argument.variable().value_or(unused + *first));
    if (argument.variable() || *first != track) continue;
    auxiliaries.push_back(names.back());
    conjuncts.push_back(zero(argument - Term::of(names.back())));
  }
  Dfa named = renamed(automaton, names, layout_);
  conjuncts.push_back(named.tracks.size() < names.size() ? minimised(named, budget_) : std::move(named));
  return exists(std::move(auxiliaries), std::move(conjuncts));
}

}  // namespace sadic::addition
