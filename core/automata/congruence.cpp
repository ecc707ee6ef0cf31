#include "core/automata/congruence.hpp"

#include "core/automata/partition.hpp"
#include "core/base/pacer.hpp"

namespace sadic {

std::vector<std::uint32_t> coarsestCongruence(const std::vector<std::uint32_t>& colours,
                                              const std::vector<std::uint32_t>& targets, Budget& budget) {
  if (colours.empty()) return {};
  budget.poll();
  const std::size_t letters = targets.size() / colours.size();
  const KeyGroups arriving(targets.size(), targets.size(),
                           [&](std::size_t edge) { return targets[edge] * letters + edge % letters; });
  RefinablePartition partition(colours);
  Pacer pacer(budget);
  std::vector<std::uint32_t> splitter;
  // Every block, old or new, splits the others once.
  for (std::size_t block = 0; block < partition.size(); ++block) {
    splitter.assign(partition.membersOf(block).begin(), partition.membersOf(block).end());
    for (std::size_t letter = 0; letter < letters; ++letter) {
      for (const std::uint32_t target : splitter) {
        pacer.step();
        for (const std::uint32_t edge : arriving[target * letters + letter]) {
          partition.mark(static_cast<std::uint32_t>(edge / letters));
        }
      }
      partition.split();
    }
  }

  std::vector<std::uint32_t> numbers(partition.size(), UINT32_MAX);
  std::vector<std::uint32_t> blocks(colours.size());
  std::uint32_t count = 0;
  for (std::size_t x = 0; x < blocks.size(); ++x) {
    std::uint32_t& number = numbers[partition.blockOf(x)];
    if (number == UINT32_MAX) number = count++;
    blocks[x] = number;
  }
  return blocks;
}

}  // namespace sadic
