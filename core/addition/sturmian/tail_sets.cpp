#include "core/addition/sturmian/tail_sets.hpp"

#include <functional>

namespace sadic::addition::sturmian {

TailSets::TailSets() {
  numberOf({0});
  numberOf({1});
}

template <class Operation>
TailSet TailSets::combine(TailSet left, TailSet right, Operation operation) {
  result_.resize(sets_[left].size());
  std::ranges::transform(sets_[left], sets_[right], result_.begin(), operation);
  return numberOf(result_);
}

bool TailSets::includes(TailSet larger, TailSet smaller) const {
  return std::ranges::equal(sets_[larger], sets_[smaller],
                            [](std::uint64_t all, std::uint64_t some) { return (some & ~all) == 0; });
}

TailSet TailSets::unite(TailSet left, TailSet right) {
  if (left > right) std::swap(left, right);
  if (left == noTails || left == right) return right;
  return left == allTails ? allTails : combine(left, right, std::bit_or{});
}

TailSet TailSets::intersect(TailSet left, TailSet right) {
  if (left > right) std::swap(left, right);
  if (left == allTails || left == right) return right;
  return left == noTails ? noTails : combine(left, right, std::bit_and{});
}

TailSet TailSets::subtract(TailSet left, TailSet right) {
  if (left == noTails || left == right || right == allTails) return noTails;
  if (right == noTails) return left;
  return combine(left, right, [](std::uint64_t kept, std::uint64_t cut) { return kept & ~cut; });
}

std::vector<TailSet> TailSets::atoms(const std::vector<TailSet>& sets, Budget& budget) {
  Interner<std::uint64_t> signatures;
  signatures.intern(noBits(sets.size()));
  std::vector<Bits> parts(1, noBits(types_));
  for (Type type = 0; type < types_; ++type) {
    budget.poll();
    Bits signature = noBits(sets.size());
    for (std::size_t at = 0; at < sets.size(); ++at) {
      if (contains(sets[at], type)) setBit(signature.data(), at);
    }
    const auto [part, isNew] = signatures.intern(signature);
    if (isNew) parts.push_back(noBits(types_));
    setBit(parts[part].data(), type);
  }
  std::vector<TailSet> found;
  found.reserve(parts.size());
  for (std::size_t part = 1; part < parts.size(); ++part) found.push_back(numberOf(parts[part]));
  return found;
}

void TailSets::split(const std::vector<Type>& parents) {
  if (parents.empty()) return;
  Interner<std::uint64_t> longer;
  for (TailSet set = 0; set < size(); ++set) {
    Bits members = noBits(types_ + parents.size());
    std::ranges::copy(sets_[set], members.begin());
    for (std::size_t added = 0; added < parents.size(); ++added) {
      if (contains(set, parents[added])) setBit(members.data(), types_ + added);
    }
    longer.intern(members);
  }
  sets_ = std::move(longer);
  types_ += parents.size();
}

}  // namespace sadic::addition::sturmian
