#pragma once

#include <deque>
#include <unordered_map>

#include "core/deciding/sets/level.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// The automata A_h that reading S leads to, simplified, each kept once, with every product remembered.
class Levels {
 public:
  /// A state of a level, which reaches all the others.
  struct Position {
    std::uint32_t level = noState;
    State state = noState;
    /// Otherwise no word is accepted from there.
    bool exists() const { return level != noState; }
  };

  Levels(const Automaton& automaton, const SubstitutionSet& set, Budget& budget);

  const std::vector<Position>& initial() const { return initial_; }
  /// Stays valid as more levels are met.
  const Level& operator[](std::uint32_t level) const { return *records_[level].level; }
  /// The same state, after h has become h ∘ σ.
  Position above(Position position, Letter substitution);
  /// Stays valid as more levels are met. For small alphabets.
  const Endings& endings(std::uint32_t level);
  /// The same state in `keepingLetters`, unless that could have more than one state more than A.
  Position keeping(Position position, LetterMask kept, Verdict verdict);
  /// Where `word` leads, with the best priority on the way. Valid until the next call of any member.
  std::span<const Level::Entry> walk(Position position, std::span<const Letter> word);

 private:
  struct Hash {
    std::size_t operator()(const Level& level) const;
  };
  struct Product {
    std::uint32_t level = noState;
    std::vector<State> states;
  };
  struct Narrowing {
    LetterMask kept;
    Verdict verdict;
    Product product;
  };
  struct Record {
    const Level* level;
    std::vector<Product> products;  ///< For each substitution, once asked for.
    std::vector<Position> parts;    ///< For each state, once asked for.
    std::optional<Endings> endings;
    std::vector<Narrowing> narrowings;
  };

  std::uint32_t intern(Level level);
  Product productOf(Level level);
  Position positionIn(const Product& product, State state);

  const SubstitutionSet& set_;
  Budget& budget_;
  std::size_t mostStates_;
  std::unordered_map<Level, std::uint32_t, Hash> numbers_;
  std::deque<Record> records_;
  std::vector<Position> initial_;
  std::vector<Level::Entry> frontier_;
  std::vector<Level::Entry> nextFrontier_;
  std::vector<std::uint32_t> placeInFrontier_;
  std::size_t stepsSincePoll_ = 0;
};

}  // namespace sadic
