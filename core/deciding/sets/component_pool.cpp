#include "core/deciding/sets/component_pool.hpp"

namespace sadic {
namespace {

bool isOwn(State target) { return target >= ownStateBit; }

}  // namespace

ComponentPool::ComponentPool(std::size_t letters, Budget& budget) : budget_(budget), nesting_(budget) {
  pool_.letters = component_.letters = static_cast<std::uint32_t>(letters);
  FlatTable loops{.letters = pool_.letters};
  for (Letter a = 0; a < letters; ++a) {
    loops.entries.push_back({0, 0});
    loops.endRow();
  }
  add(loops);
}

std::span<const State> ComponentPool::add(const FlatTable& fresh) {
  added_.resize(fresh.size());
  nesting_.forEachComponent(fresh.graph(), [&](Members members) { addComponent(fresh, members); });
  return added_;
}

/// All that the component leads to has been added.
void ComponentPool::addComponent(const FlatTable& fresh, Members members) {
  for (State place = 0; place < members.size(); ++place) added_[members[place]] = ownStateBit + place;
  const std::span<const CyclePart> parts = nesting_.partsOf(members);
  const bool hasExit = copyLowered(fresh, members, parts);
  if (!hasExit && std::ranges::none_of(parts, isAccepting, &CyclePart::top)) {
    for (const State state : members) added_[state] = noState;
    return;
  }

  const std::span<const State> classes = quotient_.apply(component_, budget_);
  State first = equalSuccessor();
  if (first == noState) {
    const std::uint64_t hash = hashBytes(std::as_bytes(std::span(component_.entries))) ^
                               hashBytes(std::as_bytes(std::span(component_.starts)));
    first = firstStates_.findOrAdd(
        hash, [this](State known) { return holdsAt(known); },
        [&] { return append(endingsOf(fresh, members, parts)); });
  }
  for (State place = 0; place < members.size(); ++place) added_[members[place]] = first + classes[place];
}

/// Fills `component_`, and tells whether an edge leaves it for a state that accepts something.
///
/// B judges a run by priorities taken from one table after another, so lowering them in each needs care.
/// Without choices it is safe, since none is ever raised: from some table on, the run stays in the part that
/// holds its largest recurring priority, which keeps that priority. With choices, the best path may raise
/// again what was lowered; there a component is changed only if its top falls, which happens finitely often.
bool ComponentPool::copyLowered(const FlatTable& fresh, Members members, std::span<const CyclePart> parts) {
  findLeastPriorities(parts, 0, lowered_);
  const bool lowers =
      !parts.empty() && (lowered_.front() < parts.front().top || !hasInnerChoice(fresh, members));
  bool hasExit = false;
  component_.clear();
  for (const State state : members) {
    for (std::size_t row = state * fresh.letters; row < (state + 1) * fresh.letters; ++row) {
      for (std::uint32_t e = fresh.starts[row]; e < fresh.starts[row + 1]; ++e) {
        auto [target, priority] = fresh.entries[e];
        target = target >= pooledBit ? target - pooledBit : added_[target];
        if (target == noState) continue;
        if (!isOwn(target)) {
          hasExit = true;
          priority = 0;
        } else if (const std::uint32_t part = nesting_.partOf(e); lowers) {
          priority = priority > parts[part].ceiling ? lowered_[part] : 0;
        }
        component_.entries.push_back({target, priority});
      }
      component_.endRowWithBest();
    }
  }
  return hasExit;
}

bool ComponentPool::hasInnerChoice(const FlatTable& fresh, Members members) const {
  for (const State state : members) {
    for (std::size_t row = state * fresh.letters; row < (state + 1) * fresh.letters; ++row) {
      std::size_t inner = 0;
      for (std::uint32_t e = fresh.starts[row]; e < fresh.starts[row + 1]; ++e)
        inner += nesting_.partOf(e) != CyclePart::none ? 1 : 0;
      if (inner > 1) return true;
    }
  }
  return false;
}

/// The newest successor of a component of one state, if the two are bisimilar; otherwise `noState`.
State ComponentPool::equalSuccessor() {
  if (component_.starts.size() > component_.letters + 1) return noState;
  State newest = noState;
  for (const FlatTable::Entry entry : component_.entries) {
    if (!isOwn(entry.target) && (newest == noState || entry.target > newest)) newest = entry.target;
  }
  for (Letter a = 0; newest != noState && a < component_.letters; ++a) {
    row_.clear();
    for (const auto [target, priority] : component_.row(0, a))
      row_.push_back({isOwn(target) ? newest : target, priority});
    if (row_.size() > 1) FlatTable::keepBest(row_);
    if (!std::ranges::equal(row_, pool_.row(newest, a))) return noState;
  }
  return newest;
}

/// Components are strongly connected, so two of different sizes differ before the end of the smaller.
bool ComponentPool::holdsAt(State first) const {
  const auto isStored = [first](FlatTable::Entry entry, FlatTable::Entry stored) {
    return stored.priority == entry.priority &&
           (stored.target >= first ? ownStateBit + (stored.target - first) : stored.target) == entry.target;
  };
  for (State state = 0, size = component_.size(); state < size; ++state) {
    for (Letter a = 0; a < pool_.letters; ++a) {
      if (!std::ranges::equal(component_.row(state, a), pool_.row(first + state, a), isStored)) return false;
    }
  }
  return true;
}

Endings ComponentPool::endingsOf(const FlatTable& fresh, Members members, std::span<const CyclePart> parts) {
  Endings endings;
  if (pool_.letters > mostLettersOfEndings) return endings;
  for (const FlatTable::Entry entry : component_.entries) {
    if (isOwn(entry.target)) continue;
    endings.accepting |= endings_[entry.target].accepting;
    endings.rejecting |= endings_[entry.target].rejecting;
  }
  // After an empty row, any letters may follow.
  const LetterMask everyLetter = (1U << pool_.letters) - 1;
  if (std::ranges::adjacent_find(component_.starts) != component_.starts.end())
    endings.rejecting |= 1U << everyLetter;

  lettersOfPart_.assign(parts.size(), 0);
  for (const State state : members) {
    for (Letter a = 0; a < fresh.letters; ++a) {
      const std::size_t row = state * fresh.letters + a;
      for (std::uint32_t e = fresh.starts[row]; e < fresh.starts[row + 1]; ++e) {
        if (nesting_.partOf(e) != CyclePart::none) lettersOfPart_[nesting_.partOf(e)] |= 1U << a;
      }
    }
  }
  for (std::size_t i = parts.size(); i-- > 0;) {
    if (parts[i].parent != CyclePart::none) lettersOfPart_[parts[i].parent] |= lettersOfPart_[i];
    (isAccepting(parts[i].top) ? endings.accepting : endings.rejecting) |= 1U << lettersOfPart_[i];
  }
  return endings;
}

State ComponentPool::append(Endings endings) {
  const auto first = static_cast<State>(endings_.size());
  const auto offset = static_cast<std::uint32_t>(pool_.entries.size());
  if (std::max(pool_.entries.size(), pool_.starts.size()) >= ownStateBit) throw std::bad_alloc();
  for (const auto [target, priority] : component_.entries)
    pool_.entries.push_back({isOwn(target) ? first + (target - ownStateBit) : target, priority});
  for (const std::uint32_t end : std::span(component_.starts).subspan(1))
    pool_.starts.push_back(offset + end);
  endings_.resize(first + component_.size(), endings);
  return first;
}

}  // namespace sadic
