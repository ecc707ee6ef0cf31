#pragma once

#include "core/words/morphic_word.hpp"

// σ^ω(u), the limit of u, σ(u), σ²(u), … (the paper's section on morphic words).
namespace sadic {

/// The letters a for which σ^n(a) is eventually constant.
struct TerminalLetters {
  std::vector<bool> contains;
  Word order;             ///< Each after the other letters of its image.
  std::size_t depth = 0;  ///< From this n on, σ^n(a) is the same for each of them.
};

TerminalLetters terminalLettersOf(const Substitution& sigma);

/// σ^ω(u) in a few letters. With σ(a) = f·b·…, where f is terminal and the letter b is not, the walk
/// a → b → … from the first letter of u that is not terminal ends in a cycle, which decides the shape.
struct Limit {
  enum class Shape {
    Finite,      ///< σ^depth(prefix).
    FixedPoint,  ///< σ^depth(prefix) · σ^ω(b), where σ(b) starts with b, the only letter of the cycle.
    Periodic,    ///< σ^depth(prefix · period^ω).
    Oscillating  ///< After σ^depth(prefix), the letters of the cycle take turns for ever.
  };

  Shape shape = Shape::Finite;
  Word prefix;
  Word period;
  Word cycle;
  std::size_t depth = 0;

  bool isInfinite() const { return shape == Shape::FixedPoint || shape == Shape::Periodic; }
};

/// Linear in the size of σ and u.
Limit limitOf(const Substitution& sigma, const Word& start);

/// π of an infinite limit, as a word over `target`.
MorphicWord morphicWordOf(const Limit& limit, const Substitution& sigma, const Substitution& pi,
                          const Alphabet& target, Budget& budget);

/// The first letters, at most `length` of them, that all late enough π(σ^n(u)) share when the limit is
/// finite or undefined.
Word settledLetters(const Limit& limit, const Substitution& sigma, const Substitution& pi, std::size_t length,
                    Budget& budget);

}  // namespace sadic
