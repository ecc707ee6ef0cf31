#pragma once

#include <array>
#include <optional>

#include "core/addition/engine/dfa.hpp"
#include "core/words/morphic_word.hpp"

namespace sadic::addition {

/// The positions of a morphic word as paths down its tower of substitutions, after Dumont and Thomas. A
/// numeral has one digit for each substitution, highest first: the place, in the image of the letter above,
/// of the letter below. That place is written in binary, so each step here is a bit. A numeral is any number
/// of rounds of the loop, and then, if there is a stem, a separator and the stem's bits.
class PositionTree {
 public:
  using Node = std::uint32_t;
  /// Bits, and `separator`.
  using Numeral = std::vector<std::uint8_t>;
  static constexpr std::uint8_t separator = 2;
  static constexpr Node none = 0;
  static constexpr Node root = 1;

  PositionTree(const MorphicWord& word, Budget& budget);

  /// Nodes are numbered from `root` on; each is a part of the image of a letter.
  std::size_t size() const { return nodes_.size(); }
  Node next(Node node, std::size_t step) const { return nodes_[node].next[step]; }
  /// The bits read since the round began; in the stem, `roundBits()` plus those read since the separator.
  std::uint32_t level(Node node) const { return nodes_[node].level; }
  /// The letter at the position, if a numeral may end here.
  std::optional<Letter> letter(Node node) const { return nodes_[node].letter; }
  /// The first node below which the tree has the same shape.
  Node shape(Node node) const { return nodes_[node].shape; }

  /// How many bits each substitution takes, in the order of reading.
  const std::vector<unsigned>& loopWidths() const { return loopWidths_; }
  const std::vector<unsigned>& stemWidths() const { return stemWidths_; }
  unsigned roundBits() const { return roundBits_; }
  Layout layout() const { return {.separators = stemWidths_.empty() ? 0U : 1U}; }

  /// The number of positions below a node if that many rounds are still to begin. The stem ignores `rounds`.
  const Integer& length(Node node, std::size_t rounds);
  /// The shortest numeral.
  Numeral numeralOf(const Integer& position, Budget& budget);
  Integer valueOf(const Numeral& numeral);

 private:
  struct Entry {
    std::array<Node, 3> next{};
    std::uint32_t level = 0;
    std::optional<Letter> letter;
    Node shape = none;
  };
  class Builder;
  void findShapes(Budget& budget);

  std::vector<Entry> nodes_;
  std::vector<unsigned> loopWidths_;
  std::vector<unsigned> stemWidths_;
  unsigned roundBits_ = 0;
  std::vector<Node> deepestFirst_;
  std::vector<std::vector<Integer>> lengths_;  ///< By rounds, and then by node.
};

}  // namespace sadic::addition
