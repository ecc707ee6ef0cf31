#pragma once

#include <array>
#include <map>

#include "core/automata/verdict.hpp"
#include "core/deciding/sets/component_pool.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// The states of all the automata A_h that reading S leads to, with every step between them remembered. A
/// state that accepts nothing is `noState`.
class TableStore {
 public:
  TableStore(const Automaton& automaton, const SubstitutionSet& set, Budget& budget);

  const std::vector<State>& initial() const { return initial_; }
  const FlatTable& table() const { return pool_.table(); }
  Endings endings(State state) const { return pool_.endings(state); }

  /// The same state after h has become h ∘ σ: it accepts β exactly when `state` accepts σ(β).
  State above(State state, Letter substitution) { return changed(state, changes_[substitution]); }
  /// The same state, except that a word with a letter outside `kept`, which is sorted, gets `verdict`.
  State keeping(State state, const Word& kept, Verdict verdict);

  /// Where `word` leads, with the best priority on the way. Valid until the next call of any member.
  std::span<const FlatTable::Entry> walk(State state, std::span<const Letter> word);
  /// The states that words over `letters` lead to, `root` included.
  std::vector<State> reached(State root, const Word& letters);

 private:
  /// Each letter is to move as its image does. One with an empty image settles the verdict instead.
  struct Change {
    std::vector<Word> images;
    Verdict verdict = Verdict::Reject;
    std::vector<State> results;  ///< For each state, once asked for.
  };
  static constexpr State unknown = noState - 1;

  State changed(State state, Change& change);
  void appendChangedRows(State state, const Change& change);
  /// The place of a state in `list`, at whose end it is put if it is missing.
  State placeIn(std::vector<State>& list, State state);

  ComponentPool pool_;
  Pacer pacer_;
  std::vector<State> initial_;
  std::vector<Change> changes_;                       ///< For each substitution.
  std::array<std::map<Word, Change>, 2> narrowings_;  ///< For each verdict, by the letters that are kept.

  std::vector<State> changing_;  ///< The states of `fresh_`, as they were before the change.
  FlatTable fresh_;
  std::vector<State> places_;
  std::vector<FlatTable::Entry> frontier_;
  std::vector<FlatTable::Entry> nextFrontier_;
  std::vector<std::uint32_t> placeInFrontier_;
};

}  // namespace sadic
