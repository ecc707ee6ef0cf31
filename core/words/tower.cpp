#include "core/words/tower.hpp"

#include "core/base/error.hpp"

namespace sadic {
namespace {

/// A place inside the image of a letter: which power, and how many copies of it are still to come.
struct ImageCursor {
  const PackedWord* image;
  std::size_t power;
  Integer copiesLeft;
  Letter letter() const { return (*image)[power].letter; }
};

/// One cursor for each term, from the top down, that together point at `position`.
std::vector<ImageCursor> cursorsAt(const TowerBase& base, Integer position) {
  std::vector<ImageCursor> cursors;
  Letter letter = base.terms.back().seed;
  for (std::size_t n = base.terms.size(); n-- > 0;) {
    const PackedWord& image = base.terms[n].substitution.images[letter];
    for (std::size_t power = 0;; ++power) {
      letter = image[power].letter;
      const Integer each = n == 0 ? Integer(1) : base.lengths[n - 1][letter];
      const Integer skipped = position / each;
      if (skipped < image[power].count) {
        position -= skipped * each;
        cursors.push_back({&image, power, image[power].count - skipped - 1});
        break;
      }
      position -= each * image[power].count;
    }
  }
  return cursors;
}

void advance(std::vector<ImageCursor>& cursors, const TowerBase& base) {
  std::size_t depth = cursors.size() - 1;
  while (cursors[depth].copiesLeft == 0 && cursors[depth].power + 1 == cursors[depth].image->size()) --depth;
  ImageCursor& moved = cursors[depth];
  if (moved.copiesLeft == 0) moved.copiesLeft = (*moved.image)[++moved.power].count;
  --moved.copiesLeft;
  for (++depth; depth < cursors.size(); ++depth) {
    const CongenialTerm& term = base.terms[cursors.size() - 1 - depth];
    cursors[depth].image = &term.substitution.images[cursors[depth - 1].letter()];
    cursors[depth].power = 0;
    cursors[depth].copiesLeft = cursors[depth].image->front().count - 1;
  }
}

}  // namespace

TowerBase baseCovering(const Tower& tower, const Integer& prefixLength, Budget& budget) {
  constexpr std::size_t mostTerms = 1'000'000;
  const Integer cap = prefixLength > 0 ? prefixLength : Integer(1);
  TowerBase base;
  while (base.terms.empty() || base.lengths.back()[base.terms.back().seed] < cap) {
    if (base.terms.size() == mostTerms) {
      throw LimitReached("this word grows so slowly that position " + abbreviated(cap - 1) +
                         " is past the limit of 1,000,000 substitutions");
    }
    budget.report("substitutions applied", base.terms.size());
    base.terms.push_back(tower(base.terms.size(), budget));
    std::vector<Integer> lengths;
    for (const PackedWord& image : base.terms.back().substitution.images) {
      Integer length = 0;
      for (const LetterPower& power : image) {
        length +=
            base.lengths.empty() ? power.count : Integer(power.count * base.lengths.back()[power.letter]);
      }
      lengths.push_back(length < cap ? length : cap);
    }
    base.lengths.push_back(std::move(lengths));
  }
  return base;
}

Word lettersOf(const Tower& tower, const Integer& from, std::size_t length, Budget& budget) {
  if (length == 0) return {};
  const TowerBase base = baseCovering(tower, from + length, budget);
  std::vector<ImageCursor> cursors = cursorsAt(base, from);
  Word letters{cursors.back().letter()};
  while (letters.size() < length) {
    if (letters.size() % 64 == 0) budget.report("letters", letters.size());
    advance(cursors, base);
    letters.push_back(cursors.back().letter());
  }
  return letters;
}

}  // namespace sadic
