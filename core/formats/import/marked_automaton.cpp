#include "core/formats/import/marked_automaton.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/limits.hpp"

namespace sadic {

MarkedAutomaton::Marking MarkedAutomaton::markingOf(std::vector<std::uint32_t> sets) {
  std::ranges::sort(sets);
  sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
  return markings.intern(sets).number;
}

std::vector<std::string> NameNumbers::names() const {
  std::vector<std::string> all(size());
  for (std::size_t i = 0; i < size(); ++i) all[i] = name(i);
  return all;
}

void setLettersByName(MarkedAutomaton& automaton, const std::vector<std::string>& names) {
  if (names.empty()) {
    automaton.notes.emplace_back("The file has no letters, so the alphabet is 0, 1.");
    return;
  }
  if (names.size() > fileLimits::letters) {
    throw InputError("the file has more than the limit of " + counted(fileLimits::letters, "letter"));
  }
  std::vector<std::string> sorted = names;
  std::ranges::sort(sorted, naturallyBefore);
  LetterSets& letters = automaton.letters;
  letters.alphabet = Alphabet(std::move(sorted));
  for (const std::string& name : names) letters.ofLabel.push_back({letters.alphabet.find(name).value_or(0)});
}

}  // namespace sadic
