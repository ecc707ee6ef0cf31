#pragma once

#include <map>

#include "core/analysis/grammar/grammar.hpp"

namespace sadic {

/// The images of the letters under h ∘ σ, given those under h. A `Monoid` has a type `Value`, and
/// members `one()`, `letter(a)` and `product(x, y)`.
template <class Monoid, class Value = typename Monoid::Value>
std::vector<Value> valuesAbove(const std::vector<Value>& values, const PackedSubstitution& substitution,
                               Monoid& monoid, Budget& budget) {
  const auto product = [&](const Value& left, const Value& right) {
    budget.poll();
    return monoid.product(left, right);
  };
  std::vector<Value> above;
  above.reserve(substitution.images.size());
  for (const PackedWord& image : substitution.images) {
    Value value = positivePower(values[image.front().letter], image.front().count, product);
    for (std::size_t i = 1; i < image.size(); ++i) {
      value = product(value, positivePower(values[image[i].letter], image[i].count, product));
    }
    above.push_back(std::move(value));
  }
  return above;
}

/// The images of a word's symbols in a finite monoid, each computed once.
template <class Monoid>
class SymbolValues {
 public:
  using Value = typename Monoid::Value;
  /// The values of blocks at level `start + period` are those at level `start`.
  struct Cycle {
    std::size_t start;
    std::size_t period;
  };

  SymbolValues(Grammar& grammar, Monoid monoid) : grammar_(grammar), monoid_(std::move(monoid)) {
    std::vector<Value>& letters = blocks_.emplace_back();
    letters.reserve(grammar.letters());
    for (Letter a = 0; a < grammar.letters(); ++a) letters.push_back(monoid_.letter(a));
  }

  /// Stays valid.
  const Value& operator()(const GrammarSymbol& symbol) {
    for (std::vector<GrammarSymbol> wanted{symbol}; !wanted.empty();) {
      const GrammarSymbol top = lowered(wanted.back());
      const std::size_t waiting = wanted.size();
      if (known(top) == nullptr) {
        const std::vector<GrammarSymbol> parts = grammar_.parts(top);
        for (const GrammarSymbol& part : parts) {
          if (known(lowered(part)) == nullptr) wanted.push_back(part);
        }
        if (wanted.size() == waiting) known_.emplace(top, productOf(parts));
      }
      if (wanted.size() == waiting) wanted.pop_back();
    }
    return *known(lowered(symbol));
  }

  /// Only for a morphic word.
  Cycle cycle() {
    while (cycle_.period == 0) addLevel();
    return cycle_;
  }

 private:
  /// A symbol of the same value at a level that is tabulated.
  GrammarSymbol lowered(GrammarSymbol symbol) {
    while (cycle_.period == 0 && symbol.level >= blocks_.size()) addLevel();
    if (cycle_.period != 0 && symbol.level > cycle_.start) {
      symbol.level = cycle_.start + (symbol.level - cycle_.start) % cycle_.period;
    }
    return symbol;
  }

  const Value* known(const GrammarSymbol& symbol) const {
    if (symbol.isBlock()) return &blocks_[symbol.level.get_ui()][symbol.letter];
    const auto found = known_.find(symbol);
    return found == known_.end() ? nullptr : &found->second;
  }

  Value productOf(const std::vector<GrammarSymbol>& parts) {
    if (parts.empty()) return monoid_.one();
    Value value = (*this)(parts.front());
    for (std::size_t i = 1; i < parts.size(); ++i) {
      grammar_.budget().poll();
      value = monoid_.product(value, (*this)(parts[i]));
    }
    return value;
  }

  /// Looks for the cycle by Brent's method, after each turn of the loop.
  void addLevel() {
    const std::size_t level = blocks_.size();
    grammar_.budget().explored("substitutions applied", level);
    blocks_.push_back(
        valuesAbove(blocks_.back(), grammar_.substitution(level - 1), monoid_, grammar_.budget()));
    const MorphicWord* word = grammar_.morphic();
    if (word == nullptr || level < word->stem.size()) return;
    const std::size_t height = level - word->stem.size();
    if (height % word->loop.size() != 0) return;
    if (height > 0 && blocks_.back() == blocks_[cycle_.start]) {
      cycle_.period = level - cycle_.start;
    } else if (height == 0 || height >= 2 * (cycle_.start - word->stem.size())) {
      cycle_.start = level;
    }
  }

  Grammar& grammar_;
  Monoid monoid_;
  std::deque<std::vector<Value>> blocks_;
  std::map<GrammarSymbol, Value> known_;
  Cycle cycle_{0, 0};
};

}  // namespace sadic
