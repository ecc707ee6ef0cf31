#pragma once

#include "core/analysis/grammar/grammar.hpp"

namespace sadic {

/// Reads an infinite word from left to right, in symbols as long or as short as the caller likes.
class SymbolReader {
 public:
  explicit SymbolReader(Grammar& grammar);

  /// The symbol that comes next. It may be empty.
  const GrammarSymbol& peek();
  void skip() { ahead_.pop_back(); }
  /// Cuts the next symbol, which is not a letter, into its parts.
  void open();
  /// Reads exactly `length` letters, in few symbols.
  std::vector<GrammarSymbol> take(Integer length);
  /// Passes over the first `position` letters of the word, in memory linear in its digits. Only `window`
  /// letters may be read afterwards.
  void seek(Integer position, std::size_t window);

  /// Reads up to the first letter after which `isFound(state)`, and tells how many letters that took.
  /// `isFound` must stay true once it is. Gives up when the seed's block at `lastLevel` has been read.
  template <class State, class Advance, class IsFound>
  std::optional<Integer> readUntil(State state, Advance advance, IsFound isFound,
                                   const std::optional<Integer>& lastLevel = std::nullopt) {
    std::vector<GrammarSymbol> read;
    while (!ahead_.empty() || !lastLevel || level_ < *lastLevel) {
      grammar_->budget().poll();
      State next = advance(state, peek());
      if (isFound(next) && !peek().isLetter()) {
        open();
        continue;
      }
      read.push_back(peek());
      skip();
      if (isFound(next)) return lengthOf(read);
      state = std::move(next);
    }
    return std::nullopt;
  }

  /// All that was read lies in the seed's block at this level.
  const Integer& level() const { return level_; }

 private:
  Integer lengthOf(const std::vector<GrammarSymbol>& symbols) const;

  Grammar* grammar_;
  std::vector<GrammarSymbol> ahead_;  ///< The nearest last.
  Integer level_ = 0;
};

/// The letters at positions from, …, from + length − 1. In a word that grows polynomially, `from` may have
/// about 10,000 digits.
Word lettersAt(const InfiniteWord& word, const Integer& from, std::size_t length, Budget& budget);

}  // namespace sadic
