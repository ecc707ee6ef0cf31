#include "core/addition/engine/subsets.hpp"

#include <algorithm>
#include <numeric>

namespace sadic::addition {

EdgeTable reversed(const EdgeTable& table) {
  EdgeTable result;
  result.letters = table.letters;
  result.firsts.assign(table.size() + 2, 0);
  for (const Nfa::Edge edge : table.edges) ++result.firsts[edge.target + 2];
  std::partial_sum(result.firsts.begin(), result.firsts.end(), result.firsts.begin());
  result.edges.resize(table.edges.size());
  for (State state = 0; state < table.size(); ++state) {
    for (const Nfa::Edge edge : table.from(state)) {
      result.edges[result.firsts[edge.target + 1]++] = {edge.letter, state};
    }
  }
  result.firsts.pop_back();
  return result;
}

std::vector<bool> statesReached(const EdgeTable& table, std::vector<State> pending) {
  std::vector<bool> isReached(table.size());
  for (const State state : pending) isReached[state] = true;
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const Nfa::Edge edge : table.from(state)) {
      if (!isReached[edge.target]) pending.push_back(edge.target);
      isReached[edge.target] = true;
    }
  }
  return isReached;
}

Subsets::Subsets(EdgeTable table)
    : table_(std::move(table)),
      slots_(256),
      stamps_(table_.size()),
      distinct_(table_.size() + 1),
      images_(table_.letters) {}

// The hash does not depend on the order, and sets are compared by stamps, so that nothing is ever sorted.
State Subsets::add(std::span<const State> states) {
  if (states.empty()) return 0;
  if (dense_) return dense_->add(states);
  const std::uint64_t stamp = ++stamp_;
  std::size_t count = 0;
  for (const State state : states) {
    distinct_[count] = state;
    count += stamps_[state] != stamp ? 1 : 0;
    stamps_[state] = stamp;
  }
  const std::span<const State> set(distinct_.data(), count);
  std::uint64_t sum = 0;
  for (const State state : set) {
    const std::uint64_t mixed = (state + 1ULL) * 0x9E3779B97F4A7C15ULL;
    sum += mixed ^ (mixed >> 29);
  }
  const auto hash = static_cast<std::uint32_t>(sum * 0xD6E8FEB86659FD93ULL >> 32);
  std::size_t at = hash & (slots_.size() - 1);
  for (; slots_[at].subset != 0; at = (at + 1) & (slots_.size() - 1)) {
    if (slots_[at].hash != hash) continue;
    const std::span<const State> known = (*this)[slots_[at].subset];
    if (known.size() == count &&
        std::ranges::all_of(known, [&](State state) { return stamps_[state] == stamp; })) {
      return slots_[at].subset;
    }
  }
  const auto subset = static_cast<State>(size());
  slots_[at] = {hash, subset};
  members_.insert(members_.end(), set.begin(), set.end());
  firsts_.push_back(members_.size());
  if (2 * size() > slots_.size()) grow();
  return subset;
}

void Subsets::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  for (const Slot slot : slots_) {
    if (slot.subset == 0) continue;
    std::size_t at = slot.hash & (larger.size() - 1);
    while (larger[at].subset != 0) at = (at + 1) & (larger.size() - 1);
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

void Subsets::becomeDense(Budget& budget) {
  DenseSubsets dense(table_.size());
  for (std::size_t subset = 1; subset < size(); ++subset) {
    budget.poll();
    dense.add((*this)[subset]);
  }
  dense_ = std::move(dense);
  members_ = std::vector<State>();
}

bool Subsets::exploreUntil(std::size_t work, Budget& budget) {
  constexpr std::size_t workBetweenPolls = 1 << 16;
  constexpr std::size_t workOfLookUp = 12;
  std::size_t nextPoll = work_ + workBetweenPolls;
  const std::size_t workOfBatch =
      table_.size() * table_.letters / 3 + table_.edges.size() / 6 + DenseSubsets::batch * table_.letters * 4;
  while (rows_.size() < size() * table_.letters) {
    const std::size_t subset = rows_.size() / table_.letters;
    if (work_ >= work) return false;
    if (dense_) {
      dense_->step(table_, subset, rows_, budget);
      work_ += workOfBatch;
      continue;
    }
    if (work_ >= nextPoll) {
      budget.explored("subsets", size());
      nextPoll = work_ + workBetweenPolls;
    }
    for (const State state : (*this)[subset]) {
      for (const Nfa::Edge edge : table_.from(state)) images_[edge.letter].push_back(edge.target);
    }
    for (std::vector<State>& image : images_) {
      work_ += image.empty() ? 1 : image.size() + workOfLookUp;
      rows_.push_back(add(image));
      image.clear();
    }
    // Only subsets that wait their turn fill a batch.
    const std::size_t waiting = std::min(size() - subset, DenseSubsets::batch);
    if (work_ > 4 * workOfBatch && work_ / (subset + 1) * waiting > 2 * workOfBatch) becomeDense(budget);
  }
  budget.explored("subsets", size());
  return true;
}

}  // namespace sadic::addition
