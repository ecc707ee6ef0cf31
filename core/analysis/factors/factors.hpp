#pragma once

#include "core/words/infinite_word.hpp"

// Everything here is exact: it comes from the substitutions, not from a prefix of the word.
namespace sadic {

struct FactorCounts {
  Integer complexity;  ///< p(n), the number of factors of length n.
  /// R(n), the least r such that every factor of length r holds them all. Nothing if it is infinite.
  std::optional<Integer> recurrence;
  bool operator==(const FactorCounts&) const = default;
};

/// For a Sturmian word these are n + 1 and n − 1 + q_k + q_(k+1), where q_k ≤ n < q_(k+1) (Morse and
/// Hedlund), so `length` may be huge, as it may for an eventually periodic word with a short period.
FactorCounts factorCounts(const InfiniteWord& word, const Integer& length, Budget& budget);

/// Reports a limit if factors of that length are too long to be spelled.
std::size_t listableLength(const Integer& length);

/// In lexicographic order.
std::vector<Word> factorsOf(const InfiniteWord& word, std::size_t length, Budget& budget);

struct Factor {
  Word word;
  Word before;  ///< The letters that can precede it, in order.
  Word after;   ///< The letters that can follow it.
  bool isLeftSpecial() const { return before.size() > 1; }
  bool isRightSpecial() const { return after.size() > 1; }
  bool isBispecial() const { return isLeftSpecial() && isRightSpecial(); }
};

/// The factors of length n, in lexicographic order, with an edge for each factor of length n + 1.
struct RauzyGraph {
  struct Edge {
    std::size_t from;
    std::size_t to;
    Letter letter;  ///< The last of the longer factor.
  };
  std::vector<Factor> factors;
  std::vector<Edge> edges;
};

RauzyGraph rauzyGraph(const InfiniteWord& word, std::size_t length, Budget& budget);

/// The words that lead from the start of one occurrence of a factor to the start of the next.
struct ReturnWords {
  std::vector<Word> words;  ///< Shortest first.
  std::size_t longest = 0;  ///< `words` holds all those of up to this length.
  /// Whether there are arbitrarily long stretches without the factor.
  bool hasUnboundedGaps = false;
  bool isComplete = false;  ///< Whether `words` is known to hold them all.
};

/// `factor` is a factor of `word`, and not empty.
ReturnWords returnWords(const InfiniteWord& word, const Word& factor, std::size_t longest, Budget& budget);

/// Where the first occurrence of `factor` at or after `from` starts, or nothing if there is none.
std::optional<Integer> nextOccurrence(const InfiniteWord& word, const Word& factor, const Integer& from,
                                      Budget& budget);

}  // namespace sadic
