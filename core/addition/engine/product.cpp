#include "core/addition/engine/product.hpp"

#include <algorithm>

#include "core/addition/engine/pair_numbers.hpp"

namespace sadic::addition {

std::vector<Variable> unionOf(const std::vector<Variable>& left, const std::vector<Variable>& right) {
  std::vector<Variable> all;
  std::ranges::set_union(left, right, std::back_inserter(all));
  return all;
}

Dfa product(const Dfa& left, const Dfa& right, Fatal fatal,
            const std::function<Colour(Colour, Colour)>& colourOf, Layout layout, Budget& budget) {
  Dfa result(unionOf(left.tracks, right.tracks), layout);
  const std::vector<std::uint32_t> inLeft = letterMap(result.tracks, left.tracks, layout);
  const std::vector<std::uint32_t> inRight = letterMap(result.tracks, right.tracks, layout);
  const auto isAlive = [fatal](State p, State q) {
    return p != Dfa::dead ? q != Dfa::dead || fatal != Fatal::Either : q != Dfa::dead && fatal == Fatal::Both;
  };
  PairNumbers pairs;
  if (isAlive(left.initial, right.initial)) result.initial = pairs.numberOf({left.initial, right.initial});
  const std::size_t statesBetweenPolls = 1 + 16384 / result.letters;
  for (State state = 1; state < pairs.size(); ++state) {
    if (state % statesBetweenPolls == 0) budget.explored("states of a product", pairs.size());
    if (result.next.size() + result.letters > result.next.capacity() && state > statesBetweenPolls) {
      budget.reserve(result.next.size() * sizeof(State));
    }
    const auto [p, q] = pairs[state];
    result.add(colourOf(left.colours[p], right.colours[q]));
    const State* const leftRow = &left.next[p * left.letters];
    const State* const rightRow = &right.next[q * right.letters];
    State* const row = &result.to(state, 0);
    for (std::size_t letter = 0; letter < inLeft.size(); ++letter) {
      const PairNumbers::Pair target{leftRow[inLeft[letter]], rightRow[inRight[letter]]};
      if (isAlive(target.left, target.right)) row[letter] = pairs.numberOf(target);
    }
  }
  budget.explored("states of a product", pairs.size());
  return result;
}

}  // namespace sadic::addition
