#pragma once

#include <functional>
#include <ranges>
#include <span>

#include "core/base/budget.hpp"
#include "core/base/interner.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// The elements of a semigroup are 1, 2, …, in the order of their shortest words.
using Element = std::uint32_t;
/// The fresh neutral element that the paper adjoins: the value of the empty word, and of no other.
inline constexpr Element neutral = 0;

/// A finite semigroup with a generator for each letter, as its two Cayley graphs. Every operation also
/// takes `neutral`.
class Semigroup {
 public:
  std::size_t size() const { return spellings_.size() - 1; }
  auto elements() const { return std::views::iota(Element{1}, static_cast<Element>(spellings_.size())); }
  std::size_t letters() const { return letters_; }

  Element generator(Letter letter) const { return right_[letter]; }
  /// x · letter.
  Element right(Element x, Letter letter) const { return right_[x * letters_ + letter]; }
  /// letter · x.
  Element left(Letter letter, Element x) const { return left_[x * letters_ + letter]; }
  /// One look-up in a small semigroup, and otherwise one for each letter of y.
  Element product(Element x, Element y) const;
  Element valueOf(const Word& word) const;
  bool isIdempotent(Element x) const { return product(x, x) == x; }

  /// The first word, by length and then by letters, whose value is x.
  Word wordOf(Element x) const;
  /// That word is wordOf(prefixOf(x)) · lastLetterOf(x), and firstLetterOf(x) · wordOf(suffixOf(x)).
  Element prefixOf(Element x) const { return spellings_[x].prefix; }
  Element suffixOf(Element x) const { return spellings_[x].suffix; }
  Letter firstLetterOf(Element x) const { return spellings_[x].first; }
  Letter lastLetterOf(Element x) const { return spellings_[x].last; }
  std::size_t lengthOf(Element x) const { return spellings_[x].length; }

 private:
  friend class FroidurePin;

  struct Spelling {
    Element prefix = neutral;
    Element suffix = neutral;
    Letter first = 0;
    Letter last = 0;
    std::uint32_t length = 0;
  };

  std::size_t letters_ = 0;
  std::vector<Spelling> spellings_{1};
  std::vector<Element> right_;
  std::vector<Element> left_;
  std::vector<Element> table_;
};

/// A concrete element, such as a matrix, as numbers. Equal elements must have equal codes.
using ElementCode = std::vector<std::uint32_t>;
using ElementCodeView = std::span<const std::uint32_t>;
/// Appends the code of x · letter to `product`, which is empty.
using TimesLetter = std::function<void(ElementCodeView x, Letter letter, ElementCode& product)>;

struct Enumeration {
  Semigroup semigroup;
  Interner<> codes;
  ElementCodeView codeOf(Element x) const { return codes[x - 1]; }
};

/// The semigroup that `generators` generate, by the algorithm of Froidure and Pin: a concrete product is
/// computed only where the relations found so far do not give it. Progress is reported as `things`.
Enumeration enumerateSemigroup(const std::vector<ElementCode>& generators, const TimesLetter& times,
                               std::string_view things, Budget& budget);

}  // namespace sadic
