#include "core/addition/word/position_tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sadic::addition {
namespace {

Integer lengthOfImage(const PackedWord& image) {
  Integer length = 0;
  for (const LetterPower& power : image) length += power.count;
  return length;
}

/// The bits of the last place in the longest image.
unsigned widthOf(const PackedSubstitution& substitution) {
  Integer last = 0;
  for (const PackedWord& image : substitution.images)
    last = std::max<Integer>(last, lengthOfImage(image) - 1);
  return last == 0 ? 0 : static_cast<unsigned>(mpz_sizeinbase(last.get_mpz_t(), 2));
}

}  // namespace

/// Makes the nodes that can be reached. A node is a level and the part of an image that is still to choose
/// from.
class PositionTree::Builder {
 public:
  Builder(PositionTree& tree, const MorphicWord& word) : tree_(tree), seed_(word.seed) {
    addLevels(word.loop, tree.loopWidths_);
    tree.roundBits_ = static_cast<unsigned>(levels_.size());
    addLevels(word.stem, tree.stemWidths_);
  }

  void build(Budget& budget) {
    tree_.nodes_.resize(root);
    parts_.resize(root);
    nodeOf(0, {{seed_, 1}});
    for (Node node = root; node < parts_.size(); ++node) {
      budget.explored("letters of the numeration", node);
      const std::uint32_t level = tree_.level(node);
      const Part part = parts_[node];
      std::array<Node, 3> next{};
      if (level < levels_.size()) {
        const std::array<Part, 2> halves =
            halvesOf(imageOf(part, levels_[level].entered), levels_[level].bitsBelow);
        for (std::size_t bit = 0; bit < 2; ++bit) {
          if (!halves[bit].empty())
            next[bit] =
                nodeOf(level + 1 == tree_.roundBits_ ? 0 : level + 1,
                       level + 1 == tree_.roundBits_ ? imageOf(halves[bit], loopCodings_) : halves[bit]);
        }
      }
      const bool hasStem = !tree_.stemWidths_.empty();
      if (level == 0 && hasStem) next[separator] = nodeOf(tree_.roundBits_, part);
      if (level == (hasStem ? levels_.size() : 0))
        tree_.nodes_[node].letter = imageOf(part, stemCodings_).front().first;
      tree_.nodes_[node].next = next;
    }
  }

 private:
  using Part = std::vector<std::pair<Letter, Integer>>;
  using Substitutions = std::vector<const PackedSubstitution*>;
  struct Level {
    /// If a digit begins here: codings, which have no digit, and then its substitution.
    Substitutions entered;
    unsigned bitsBelow;
  };

  void addLevels(const std::vector<PackedSubstitution>& tower, std::vector<unsigned>& widths) {
    Substitutions& waiting = levels_.empty() ? loopCodings_ : stemCodings_;
    for (std::size_t n = tower.size(); n-- > 0;) {
      waiting.push_back(&tower[n]);
      const unsigned width = widthOf(tower[n]);
      if (width > 0) widths.push_back(width);
      for (unsigned below = width; below-- > 0;) levels_.push_back({std::exchange(waiting, {}), below});
    }
  }

  /// Unless there are no substitutions, `part` is one letter, and so are its images but the last.
  static Part imageOf(Part part, const Substitutions& substitutions) {
    for (const PackedSubstitution* substitution : substitutions) {
      const PackedWord& image = substitution->images[part.front().first];
      part.clear();
      for (const LetterPower& power : image) part.emplace_back(power.letter, power.count);
    }
    return part;
  }

  /// The first 2^bits letters, and the others.
  static std::array<Part, 2> halvesOf(const Part& part, unsigned bits) {
    std::array<Part, 2> halves;
    Integer room = Integer(1) << bits;
    for (const auto& [letter, count] : part) {
      const Integer taken = std::min(room, count);
      room -= taken;
      if (taken > 0) halves[0].emplace_back(letter, taken);
      if (taken < count) halves[1].emplace_back(letter, count - taken);
    }
    return halves;
  }

  Node nodeOf(std::uint32_t level, const Part& part) {
    const auto [entry, isNew] =
        numbers_.try_emplace(std::pair(level, part), static_cast<Node>(parts_.size()));
    if (isNew) {
      parts_.push_back(part);
      tree_.nodes_.push_back({.level = level});
    }
    return entry->second;
  }

  PositionTree& tree_;
  Letter seed_;
  std::vector<Level> levels_;
  Substitutions loopCodings_;  ///< Below the last digit of a round.
  Substitutions stemCodings_;
  std::vector<Part> parts_;
  std::map<std::pair<std::uint32_t, Part>, Node> numbers_;
};

PositionTree::PositionTree(const MorphicWord& word, Budget& budget) {
  Builder(*this, word).build(budget);
  findShapes(budget);
  deepestFirst_.resize(size() - root);
  std::iota(deepestFirst_.begin(), deepestFirst_.end(), root);
  std::ranges::sort(deepestFirst_, std::greater(), [this](Node node) { return level(node); });
}

void PositionTree::findShapes(Budget& budget) {
  Dfa shapes({0}, {.separators = 1});
  for (Node node = root; node < size(); ++node) {
    shapes.add(1 + level(node));
    std::ranges::copy(nodes_[node].next, &shapes.to(node, 0));
  }
  const std::vector<std::uint32_t> classOf = equivalentStates(shapes, budget);
  std::vector<Node> firsts(size(), none);
  for (Node node = root; node < size(); ++node) {
    if (firsts[classOf[node]] == none) firsts[classOf[node]] = node;
    nodes_[node].shape = firsts[classOf[node]];
  }
}

const Integer& PositionTree::length(Node node, std::size_t rounds) {
  while (lengths_.size() <= rounds) {
    // Within a round, the lengths rest on those where it ends, at level 0, and those on the round before.
    std::vector<Integer> row(size());
    const auto sumBelow = [this](Node above, const std::vector<Integer>& below) {
      return Integer(below[next(above, 0)] + below[next(above, 1)]);
    };
    for (const Node one : deepestFirst_) {
      if (level(one) >= roundBits_) row[one] = letter(one) ? Integer(1) : sumBelow(one, row);
      if (level(one) != 0) continue;
      if (lengths_.empty()) {
        row[one] = letter(one) ? Integer(1) : row[next(one, separator)];
      } else {
        row[one] = sumBelow(one, lengths_.back());
      }
    }
    for (const Node one : deepestFirst_) {
      if (level(one) != 0 && level(one) < roundBits_) row[one] = sumBelow(one, row);
    }
    lengths_.push_back(std::move(row));
  }
  return lengths_[rounds][node];
}

PositionTree::Numeral PositionTree::numeralOf(const Integer& position, Budget& budget) {
  std::size_t rounds = 0;
  for (; length(root, rounds) <= position; ++rounds) budget.poll();
  Numeral numeral;
  Integer rest = position;
  for (Node node = root; rounds > 0 || !letter(node); node = next(node, numeral.back())) {
    if (level(node) == 0 && rounds == 0) {
      numeral.push_back(separator);
      continue;
    }
    if (level(node) == 0) --rounds;
    const Integer& before = length(next(node, 0), rounds);
    numeral.push_back(rest < before ? 0 : 1);
    if (numeral.back() == 1) rest -= before;
  }
  return numeral;
}

Integer PositionTree::valueOf(const Numeral& numeral) {
  std::size_t rounds =
      static_cast<std::size_t>(std::ranges::find(numeral, separator) - numeral.begin()) / roundBits_;
  Integer value = 0;
  Node node = root;
  for (const std::uint8_t step : numeral) {
    if (step != separator && level(node) == 0) --rounds;
    if (step == 1) value += length(next(node, 0), rounds);
    node = next(node, step);
  }
  return value;
}

}  // namespace sadic::addition
