#pragma once

#include <deque>

#include "core/analysis/grammar/growth.hpp"
#include "core/words/infinite_word.hpp"

namespace sadic {

/// A tower is a grammar that derives one word. A symbol of that grammar stands for a factor, named by its
/// place in the tower. The blocks of the seeds are longer and longer prefixes.
struct GrammarSymbol {
  enum class Kind : std::uint8_t {
    Blocks,   ///< `count` copies of the block of `letter` at `level`.
    Doubled,  ///< 2^`count` copies of it, so that the parts of a huge power are small to write down.
    Tail,     ///< What the seed's block gains from `level` to `level + count`.
    /// In a slow word, the block of `letter` at `level + count` holds one block at `level` of a letter of its
    /// own cycle. These are the two sides of that block. They may be empty.
    LeftContext,
    RightContext,
  };
  Kind kind = Kind::Blocks;
  Letter letter = 0;
  Integer level = 0;
  Integer count = 1;

  bool isBlock() const { return kind == Kind::Blocks && count == 1; }
  bool isLetter() const { return isBlock() && level == 0; }
  bool operator<(const GrammarSymbol& other) const;
};

/// The word that the sequence directs from power number `skipped` on.
SturmianWord withoutPowers(SturmianWord word, std::size_t skipped);

/// Cuts the symbols of one word into smaller ones, so that position n is O(log n) cuts away. This holds
/// for *slow* words too, whose blocks grow polynomially, and whose levels are then as huge as positions.
/// It learns the word on demand, and serves one computation.
class Grammar {
 public:
  Grammar(const InfiniteWord& word, Budget& budget);

  Budget& budget() const { return *budget_; }
  std::size_t letters() const { return alphabetOf(word_).size(); }
  /// The word without its unreachable letters if it is morphic, and otherwise null.
  const MorphicWord* morphic() const { return std::get_if<MorphicWord>(&word_); }
  bool isSlow() const { return slow_.has_value(); }

  /// The substitution from `level` + 1 down to `level`.
  const PackedSubstitution& substitution(const Integer& level) { return term(level).substitution; }
  Letter seed(const Integer& level);
  Integer length(const GrammarSymbol& symbol);
  /// The first level above 0 whose seed has a block of that length. Not for a slow word.
  std::size_t levelCovering(const Integer& length) { return lengths_.levelCovering(length); }
  /// The symbols whose product is `symbol`, which is not a letter.
  std::vector<GrammarSymbol> parts(const GrammarSymbol& symbol);

  /// Levels at which the word can be desubstituted: the first is at least 1, and they roughly double.
  Integer checkpointAfter(const Integer& level) const;
  /// The word whose letters are the blocks at a checkpoint.
  InfiniteWord wordAt(const Integer& checkpoint) const;

 private:
  /// From level `start` on, lengths are polynomials on each class of levels modulo `period`.
  struct Slow {
    Growth growth;
    std::size_t start;
    std::size_t period;
  };

  const CongenialTerm& term(const Integer& level);
  Integer blockLength(Letter letter, const Integer& level);
  /// Down to the top of the stem.
  Integer leftContextLength(Letter letter, const Integer& level);
  const Integer& tabulatedLeftContext(Letter letter, std::size_t level);
  template <class Tabulated>
  Integer measured(const Integer& level, Tabulated tabulated);
  const Growth::Recursion* recursionOf(Letter letter, const Integer& level) const;
  Letter innerLetter(Letter letter, const Integer& level, const Integer& steps) const;
  std::vector<GrammarSymbol> halves(const GrammarSymbol& symbol) const;

  InfiniteWord word_;
  Budget* budget_;
  Tower tower_;
  std::optional<Slow> slow_;
  std::deque<CongenialTerm> terms_;
  BlockLengths lengths_;
  std::deque<std::vector<Integer>> leftContexts_;
};

}  // namespace sadic
