#include "core/deciding/sets/table_store.hpp"

namespace sadic {

TableStore::TableStore(const Automaton& automaton, const SubstitutionSet& set, Budget& budget)
    : pool_(automaton.alphabet().size(), budget), pacer_(budget), fresh_{.letters = table().letters} {
  changes_.reserve(set.size());
  for (const Substitution& sigma : set.substitutions) changes_.push_back({.images = sigma.images});
  for (State state = 0; state < automaton.size(); ++state) {
    pacer_.step();
    for (Letter a = 0; a < fresh_.letters; ++a) {
      for (const Transition& t : automaton.from(state, a)) fresh_.entries.push_back({t.target, t.priority});
      fresh_.endRow();
    }
  }
  const std::span<const State> added = pool_.add(fresh_);
  for (const State state : automaton.initial()) {
    if (added[state] != noState) initial_.push_back(added[state]);
  }
}

State TableStore::keeping(State state, const Word& kept, Verdict verdict) {
  Change& change = narrowings_[static_cast<std::size_t>(verdict)][kept];
  if (change.images.empty()) {
    change = {.images = std::vector<Word>(fresh_.letters), .verdict = verdict};
    for (const Letter a : kept) change.images[a] = {a};
  }
  return changed(state, change);
}

/// Changes all the states that `state` reaches afterwards, as far as they have not been changed before.
State TableStore::changed(State state, Change& change) {
  if (state < change.results.size() && change.results[state] != unknown) return change.results[state];
  change.results.resize(table().size(), unknown);
  places_.resize(table().size());
  changing_.clear();
  fresh_.clear();
  placeIn(changing_, state);
  for (std::size_t done = 0; done < changing_.size();) appendChangedRows(changing_[done++], change);
  const std::span<const State> added = pool_.add(fresh_);
  for (std::size_t k = 0; k < added.size(); ++k) change.results[changing_[k]] = added[k];
  return added.front();
}

void TableStore::appendChangedRows(State state, const Change& change) {
  for (const Word& image : change.images) {
    if (!image.empty()) {
      for (const auto [target, priority] : walk(state, image)) {
        const State known = change.results[target];
        if (known == noState) continue;
        fresh_.entries.push_back(
            {known == unknown ? placeIn(changing_, target) : ComponentPool::pooledTarget(known), priority});
      }
    } else if (change.verdict == Verdict::Accept) {
      fresh_.entries.push_back({ComponentPool::pooledTarget(ComponentPool::universal), 0});
    }
    fresh_.endRow();
  }
}

State TableStore::placeIn(std::vector<State>& list, State state) {
  State& place = places_[state];
  if (place >= list.size() || list[place] != state) {
    place = static_cast<State>(list.size());
    list.push_back(state);
  }
  return place;
}

std::vector<State> TableStore::reached(State root, const Word& letters) {
  places_.resize(table().size());
  changing_.clear();
  placeIn(changing_, root);
  for (std::size_t done = 0; done < changing_.size();) {
    pacer_.step();
    const State state = changing_[done++];
    for (const Letter a : letters) {
      for (const FlatTable::Entry entry : table().row(state, a)) placeIn(changing_, entry.target);
    }
  }
  return changing_;
}

std::span<const FlatTable::Entry> TableStore::walk(State state, std::span<const Letter> word) {
  pacer_.step();
  if (word.size() == 1) return table().row(state, word.front());
  frontier_.clear();
  frontier_.push_back({state, 0});
  for (const Letter letter : word) {
    nextFrontier_.clear();
    const bool mayMeet = frontier_.size() > 1;
    if (mayMeet) placeInFrontier_.resize(table().size());
    for (const FlatTable::Entry first : frontier_) {
      for (const FlatTable::Entry second : table().row(first.target, letter)) {
        pacer_.step();
        const FlatTable::Entry both{second.target, std::max(first.priority, second.priority)};
        if (mayMeet) {
          std::uint32_t& place = placeInFrontier_[both.target];
          if (place < nextFrontier_.size() && nextFrontier_[place].target == both.target) {
            if (merit(both.priority) > merit(nextFrontier_[place].priority)) nextFrontier_[place] = both;
            continue;
          }
          place = static_cast<std::uint32_t>(nextFrontier_.size());
        }
        nextFrontier_.push_back(both);
      }
    }
    frontier_.swap(nextFrontier_);
  }
  return frontier_;
}

}  // namespace sadic
