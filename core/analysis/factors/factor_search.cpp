#include <algorithm>
#include <numeric>

#include "core/analysis/factors/borders.hpp"
#include "core/analysis/factors/factors.hpp"
#include "core/analysis/factors/sturmian_language.hpp"
#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/grammar/symbol_values.hpp"

namespace sadic {
namespace {

/// The maps of the Knuth–Morris–Pratt automaton, whose state is how much of the pattern has been matched,
/// and which stays in its last state.
class MatcherMaps {
 public:
  using Value = std::vector<std::uint32_t>;

  explicit MatcherMaps(Word pattern) : pattern_(std::move(pattern)), borders_(bordersOf(pattern_)) {}

  Value one() const {
    Value map(pattern_.size() + 1);
    std::iota(map.begin(), map.end(), 0);
    return map;
  }

  Value letter(Letter a) const {
    Value map = one();
    for (std::uint32_t matched = 0; matched < pattern_.size(); ++matched) {
      map[matched] = pattern_[matched] == a ? matched + 1 : map[borders_[matched]];
    }
    return map;
  }

  static Value product(Value left, const Value& right) {
    for (std::uint32_t& state : left) state = right[state];
    return left;
  }

 private:
  Word pattern_;
  std::vector<std::uint32_t> borders_;
};

}  // namespace

std::optional<Integer> nextOccurrence(const InfiniteWord& word, const Word& factor, const Integer& from,
                                      Budget& budget) {
  if (factor.empty()) return from;
  Grammar grammar(word, budget);
  SymbolValues maps(grammar, MatcherMaps(factor));
  SymbolReader reader(grammar);
  reader.take(from);

  std::optional<Integer> lastLevel;
  if (grammar.morphic() != nullptr) {
    // By then the matcher has started a period of the maps twice in the same state.
    const auto [start, period] = maps.cycle();
    lastLevel = reader.level() + start + Integer(period) * (factor.size() + 2);
  } else if (!nextOccurrence(morphicStandIn(word, factor.size(), budget), factor, 0, budget)) {
    return std::nullopt;  // A factor of a Sturmian word would come back for ever.
  }
  const std::optional<Integer> read = reader.readUntil(
      std::uint32_t{0},
      [&](std::uint32_t matched, const GrammarSymbol& symbol) { return maps(symbol)[matched]; },
      [&](std::uint32_t matched) { return matched == factor.size(); }, lastLevel);
  if (!read) return std::nullopt;
  return Integer(from + *read - factor.size());
}

}  // namespace sadic
