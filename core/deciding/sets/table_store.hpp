#pragma once

#include <deque>
#include <unordered_map>

#include "core/deciding/sets/flat_table.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// The automata A_h that reading S leads to, simplified, each kept once, with every product remembered.
class TableStore {
 public:
  /// A state of a table, which reaches all the others.
  struct Position {
    std::uint32_t table = noState;
    State state = noState;
    /// Otherwise no word is accepted from there.
    bool exists() const { return table != noState; }
  };

  TableStore(const Automaton& automaton, const SubstitutionSet& set, Budget& budget);

  const std::vector<Position>& initial() const { return initial_; }
  /// Stays valid as more tables are met.
  const FlatTable& operator[](std::uint32_t table) const { return *records_[table].table; }
  /// The same state, after h has become h ∘ σ.
  Position above(Position position, Letter substitution);
  /// Stays valid as more tables are met. For small alphabets.
  const Endings& endings(std::uint32_t table);
  /// The same state in `keepingLetters`, unless that could have more than one state more than A.
  Position keeping(Position position, LetterMask kept, Verdict verdict);
  /// Where `word` leads, with the best priority on the way. Valid until the next call of any member.
  std::span<const FlatTable::Entry> walk(Position position, std::span<const Letter> word);

 private:
  struct Hash {
    std::size_t operator()(const FlatTable& table) const;
  };
  struct Product {
    std::uint32_t table = noState;
    std::vector<State> states;
  };
  struct Narrowing {
    LetterMask kept;
    Verdict verdict;
    Product product;
  };
  struct Record {
    const FlatTable* table;
    std::vector<Product> products;  ///< For each substitution, once asked for.
    std::vector<Position> parts;    ///< For each state, once asked for.
    std::optional<Endings> endings;
    std::vector<Narrowing> narrowings;
  };

  std::uint32_t intern(FlatTable table);
  Product productOf(FlatTable table);
  Position positionIn(const Product& product, State state);

  const SubstitutionSet& set_;
  Budget& budget_;
  std::size_t mostStates_;
  std::unordered_map<FlatTable, std::uint32_t, Hash> numbers_;
  std::deque<Record> records_;
  std::vector<Position> initial_;
  std::vector<FlatTable::Entry> frontier_;
  std::vector<FlatTable::Entry> nextFrontier_;
  std::vector<std::uint32_t> placeInFrontier_;
  std::size_t stepsSincePoll_ = 0;
};

}  // namespace sadic
