#include "core/deciding/sets/table_store.hpp"

#include "core/base/interner.hpp"

namespace sadic {

std::size_t TableStore::Hash::operator()(const FlatTable& table) const {
  return hashBytes(std::as_bytes(std::span(table.entries))) ^
         hashBytes(std::as_bytes(std::span(table.starts)));
}

TableStore::TableStore(const Automaton& automaton, const SubstitutionSet& set, Budget& budget)
    : set_(set), budget_(budget), mostStates_(automaton.size() + 1), placeInFrontier_(mostStates_) {
  const Product ground = productOf(flatTableOf(automaton));
  for (const State state : automaton.initial()) {
    const Position position = positionIn(ground, state);
    if (position.exists()) initial_.push_back(position);
  }
}

TableStore::Position TableStore::above(Position position, Letter substitution) {
  Record& record = records_[position.table];
  record.products.resize(set_.size());
  Product& product = record.products[substitution];
  if (product.table == noState) {
    FlatTable next{.letters = record.table->letters};
    next.starts.reserve(record.table->starts.size());
    next.entries.reserve(record.table->entries.size());
    for (State state = 0; state < record.table->size(); ++state) {
      for (const Word& image : set_.substitutions[substitution].images) {
        const std::span<const FlatTable::Entry> row = walk({position.table, state}, image);
        next.entries.insert(next.entries.end(), row.begin(), row.end());
        next.endRow();
      }
    }
    product = productOf(std::move(next));
  }
  return positionIn(product, position.state);
}

const Endings& TableStore::endings(std::uint32_t table) {
  Record& record = records_[table];
  if (!record.endings) record.endings = endingsOf(*record.table, budget_);
  return *record.endings;
}

TableStore::Position TableStore::keeping(Position position, LetterMask kept, Verdict verdict) {
  Record& record = records_[position.table];
  if (verdict == Verdict::Accept && record.table->size() == mostStates_) return position;
  for (const Narrowing& known : record.narrowings) {
    if (known.kept == kept && known.verdict == verdict) return positionIn(known.product, position.state);
  }
  record.narrowings.push_back({kept, verdict, productOf(keepingLetters(*record.table, kept, verdict))});
  return positionIn(record.narrowings.back().product, position.state);
}

std::span<const FlatTable::Entry> TableStore::walk(Position position, std::span<const Letter> word) {
  const FlatTable& table = (*this)[position.table];
  frontier_.assign(1, {position.state, 0});
  for (const Letter letter : word) {
    stepsSincePoll_ += 1 + frontier_.size() * frontier_.size();
    if (stepsSincePoll_ > 1U << 16) {
      budget_.poll();
      stepsSincePoll_ = 0;
    }
    nextFrontier_.clear();
    for (const FlatTable::Entry first : frontier_) {
      for (const FlatTable::Entry second : table.row(first.target, letter)) {
        const Priority priority = std::max(first.priority, second.priority);
        std::uint32_t& place = placeInFrontier_[second.target];
        if (place >= nextFrontier_.size() || nextFrontier_[place].target != second.target) {
          place = static_cast<std::uint32_t>(nextFrontier_.size());
          nextFrontier_.push_back({second.target, priority});
        } else if (merit(priority) > merit(nextFrontier_[place].priority)) {
          nextFrontier_[place].priority = priority;
        }
      }
    }
    frontier_.swap(nextFrontier_);
  }
  return frontier_;
}

std::uint32_t TableStore::intern(FlatTable table) {
  const auto [entry, isNew] =
      numbers_.try_emplace(std::move(table), static_cast<std::uint32_t>(records_.size()));
  if (isNew) records_.push_back({.table = &entry->first});
  return entry->second;
}

TableStore::Product TableStore::productOf(FlatTable table) {
  SimplifiedTable simple = simplified(std::move(table), budget_);
  return {intern(std::move(simple.table)), std::move(simple.states)};
}

TableStore::Position TableStore::positionIn(const Product& product, State state) {
  const State root = product.states[state];
  if (root == noState) return {};
  Record& record = records_[product.table];
  record.parts.resize(record.table->size());
  if (!record.parts[root].exists()) {
    SimplifiedTable part = partFrom(*record.table, root);
    const bool isWhole = part.table.size() == record.table->size();
    record.parts[root] = {isWhole ? product.table : intern(std::move(part.table)), part.states[root]};
  }
  return record.parts[root];
}

}  // namespace sadic
