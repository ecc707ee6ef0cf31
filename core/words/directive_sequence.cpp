#include "core/words/directive_sequence.hpp"

#include <set>

#include "core/base/text.hpp"

namespace sadic {

DirectiveSequence packed(const Lasso& lasso) { return {packed(lasso.stem), packed(lasso.loop)}; }

std::string powersText(const PackedWord& powers, const Alphabet& names) {
  std::vector<std::string> parts;
  for (const LetterPower& power : powers) {
    parts.push_back(names.name(power.letter) + (power.count == 1 ? "" : "^" + power.count.get_str()));
  }
  return joined(parts, " ");
}

std::string sequenceText(const DirectiveSequence& sequence, const Alphabet& names) {
  return powersText(sequence.stem, names) + (sequence.stem.empty() ? "(" : " (") +
         powersText(sequence.loop, names) + ")";
}

bool isValid(const DirectiveSequence& sequence, std::size_t letters) {
  std::set<std::size_t> indices;
  bool hasLeft = false;
  for (const LetterPower& power : sequence.loop) {
    indices.insert(power.letter % letters);
    hasLeft = hasLeft || power.letter < letters;
  }
  return hasLeft && indices.size() == letters;
}

}  // namespace sadic
