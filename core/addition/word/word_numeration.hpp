#pragma once

#include <memory>

#include "core/addition/engine/numeration.hpp"
#include "core/addition/word/linear.hpp"

namespace sadic::addition {

/// The numeration of one morphic word, whose numerals are the paths of its `PositionTree`.
class WordNumeration : public Numeration {
 public:
  /// Throws `NoNumeration` unless its lengths obey a Pisot recurrence.
  WordNumeration(const MorphicWord& word, Budget& budget);

  PositionTree& tree() { return tree_; }

  /// Each of these variables has its value.
  Dfa numerals(const std::map<Variable, Integer>& values, Calculus& calculus);

  Layout layout() const override { return tree_.layout(); }
  std::size_t alphabetSize() const override { return alphabetSize_; }
  Dfa valid(bool withTrack, Calculus& calculus) override;
  Dfa zero(const Term& term, Calculus& calculus) override;
  Dfa natural(const Term& term, Calculus& calculus) override;
  Dfa letterIn(const std::vector<bool>& allowed, Calculus& calculus) override;
  void close(Nfa& automaton, Calculus& calculus) override;

 private:
  Dfa linear(const Term& term, bool isEquation, Calculus& calculus);

  std::size_t alphabetSize_;
  PositionTree tree_;
  Growth growth_;
};

/// The numeration of the word's own tower. Failing that, one whose round is several of the tower's, or base 2
/// if the word proves to be eventually periodic. Throws `NoNumeration` if none serves.
std::shared_ptr<WordNumeration> numerationFor(const MorphicWord& word, Budget& budget);

}  // namespace sadic::addition
