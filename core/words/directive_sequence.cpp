#include "core/words/directive_sequence.hpp"

#include <set>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/words/name_text.hpp"

namespace sadic {
namespace {

/// Reads powers up to a bracket or the end.
PackedWord takePowers(std::string_view text, std::size_t& at, const Alphabet& names) {
  PackedWord powers;
  while (at < text.size() && text[at] != '(' && text[at] != ')') {
    if (isBlank(text[at]) || text[at] == ',') {
      ++at;
      continue;
    }
    const std::size_t start = at;
    const std::string_view name = takeUntil(text, at, "()^,");
    const Word letters = lettersNamedBy(name, names);
    if (letters.empty()) {
      throw InputError(
          inQuotes(name.empty() ? "^" : name) + " is not one of the substitutions " + names.listed(),
          placeIn(text, start, name.size()));
    }
    for (const Letter letter : letters) powers.push_back({letter});
    powers.back().count = takeExponent(text, at);
    if (powers.back().count == 0) powers.pop_back();
  }
  return powers;
}

}  // namespace

DirectiveSequence packed(const Lasso& lasso) { return {packed(lasso.stem), packed(lasso.loop)}; }

DirectiveSequence parseSequence(std::string_view text, const Alphabet& names) {
  std::size_t at = 0;
  DirectiveSequence sequence{.stem = takePowers(text, at, names)};
  if (at == text.size() || text[at] != '(') {
    throw InputError("expected a bracketed tail that repeats, such as (" + names.name(0) + ")",
                     placeIn(text, at));
  }
  sequence.loop = takePowers(text, ++at, names);
  if (at == text.size() || text[at] != ')') throw InputError("expected ')'", placeIn(text, at));
  if (sequence.loop.empty()) throw InputError("the tail that repeats is empty", placeIn(text, at));
  const std::string_view rest = trimmed(text.substr(at + 1));
  if (!rest.empty() && rest != "^w" && rest != "^ω") {
    throw InputError("nothing can follow the tail that repeats", placeIn(text, at + 1, text.size()));
  }
  return sequence;
}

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
