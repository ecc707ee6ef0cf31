#pragma once

#include "core/analysis/grammar/symbol_values.hpp"

namespace sadic {

/// The images in a monoid of the blocks of a morphic word, after 0, 1, 2, … turns of its loop.
template <class Monoid>
class LoopTables {
 public:
  using Table = std::vector<typename Monoid::Value>;

  /// `word` is a `reachablePart`. Only letters that occur are given to the monoid.
  LoopTables(const MorphicWord& word, Monoid& monoid, Budget& budget)
      : word_(word), monoid_(monoid), budget_(budget), table_(word.alphabet.size()) {
    std::vector<bool> isKnown(table_.size());
    for (const PackedWord& image : word.stem.front().images) {
      for (const LetterPower& power : image) {
        if (!isKnown[power.letter]) table_[power.letter] = monoid.letter(power.letter);
        isKnown[power.letter] = true;
      }
    }
    apply(word.stem);
  }

  const Table& table() const { return table_; }
  void turn() { apply(word_.loop); }

  /// Turns until `summary(table())` repeats, and gives its period (Brent).
  template <class Summary>
  std::size_t turnUntilPeriodic(Summary summary) {
    for (std::size_t patience = 1;; patience *= 2) {
      const auto earlier = summary(table_);
      for (std::size_t turns = 1; turns <= patience; ++turns) {
        turn();
        if (summary(table_) == earlier) return turns;
      }
    }
  }

 private:
  void apply(const std::vector<PackedSubstitution>& substitutions) {
    for (const PackedSubstitution& substitution : substitutions) {
      budget_.poll();
      table_ = valuesAbove(table_, substitution, monoid_, budget_);
    }
  }

  const MorphicWord& word_;
  Monoid& monoid_;
  Budget& budget_;
  Table table_;
};

}  // namespace sadic
