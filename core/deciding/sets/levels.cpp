#include "core/deciding/sets/levels.hpp"

#include "core/base/interner.hpp"

namespace sadic {

std::size_t Levels::Hash::operator()(const Level& level) const {
  return hashBytes(std::as_bytes(std::span(level.entries))) ^
         hashBytes(std::as_bytes(std::span(level.starts)));
}

Levels::Levels(const Automaton& automaton, const SubstitutionSet& set, Budget& budget)
    : set_(set), budget_(budget), mostStates_(automaton.size() + 1), placeInFrontier_(mostStates_) {
  const Product ground = productOf(levelOf(automaton));
  for (const State state : automaton.initial()) {
    const Position position = positionIn(ground, state);
    if (position.exists()) initial_.push_back(position);
  }
}

Levels::Position Levels::above(Position position, Letter substitution) {
  Record& record = records_[position.level];
  record.products.resize(set_.size());
  Product& product = record.products[substitution];
  if (product.level == noState) {
    Level next{.letters = record.level->letters};
    next.starts.reserve(record.level->starts.size());
    next.entries.reserve(record.level->entries.size());
    for (State state = 0; state < record.level->size(); ++state) {
      for (const Word& image : set_.substitutions[substitution].images) {
        const std::span<const Level::Entry> row = walk({position.level, state}, image);
        next.entries.insert(next.entries.end(), row.begin(), row.end());
        next.endRow();
      }
    }
    product = productOf(std::move(next));
  }
  return positionIn(product, position.state);
}

const Endings& Levels::endings(std::uint32_t level) {
  Record& record = records_[level];
  if (!record.endings) record.endings = endingsOf(*record.level, budget_);
  return *record.endings;
}

Levels::Position Levels::keeping(Position position, LetterMask kept, Verdict verdict) {
  Record& record = records_[position.level];
  if (verdict == Verdict::Accept && record.level->size() == mostStates_) return position;
  for (const Narrowing& known : record.narrowings) {
    if (known.kept == kept && known.verdict == verdict) return positionIn(known.product, position.state);
  }
  record.narrowings.push_back({kept, verdict, productOf(keepingLetters(*record.level, kept, verdict))});
  return positionIn(record.narrowings.back().product, position.state);
}

std::span<const Level::Entry> Levels::walk(Position position, std::span<const Letter> word) {
  const Level& level = (*this)[position.level];
  frontier_.assign(1, {position.state, 0});
  for (const Letter letter : word) {
    stepsSincePoll_ += 1 + frontier_.size() * frontier_.size();
    if (stepsSincePoll_ > 1U << 16) {
      budget_.poll();
      stepsSincePoll_ = 0;
    }
    nextFrontier_.clear();
    for (const Level::Entry first : frontier_) {
      for (const Level::Entry second : level.row(first.target, letter)) {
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

std::uint32_t Levels::intern(Level level) {
  const auto [entry, isNew] =
      numbers_.try_emplace(std::move(level), static_cast<std::uint32_t>(records_.size()));
  if (isNew) records_.push_back({.level = &entry->first});
  return entry->second;
}

Levels::Product Levels::productOf(Level level) {
  SimplifiedLevel simple = simplified(std::move(level), budget_);
  return {intern(std::move(simple.level)), std::move(simple.states)};
}

Levels::Position Levels::positionIn(const Product& product, State state) {
  const State root = product.states[state];
  if (root == noState) return {};
  Record& record = records_[product.level];
  record.parts.resize(record.level->size());
  if (!record.parts[root].exists()) {
    SimplifiedLevel part = partFrom(*record.level, root);
    const bool isWhole = part.level.size() == record.level->size();
    record.parts[root] = {isWhole ? product.level : intern(std::move(part.level)), part.states[root]};
  }
  return record.parts[root];
}

}  // namespace sadic
