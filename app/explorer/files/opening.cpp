#include "app/explorer/files/opening.hpp"

#include <algorithm>
#include <numeric>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

std::optional<SubstitutionFile> substitutionIn(std::string_view bytes) {
  try {
    SubstitutionFile file = readSubstitutionFile(bytes);
    const Alphabet letters = lettersDefinedBy(file.rules);
    file.rules = substitutionText(parseSubstitution(file.rules, letters, letters), letters, letters);
    return file;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Opening openingOf(const std::string& path, Budget& budget) {
  const std::string bytes = readFile(path);
  try {
    return {readAnyFile(bytes, budget)};
  } catch (const InputError&) {
    std::optional<SubstitutionFile> substitution = substitutionIn(bytes);
    if (!substitution) throw;
    return {OpenedFile(), std::move(substitution)};
  }
}

WordChoice wordsForImport(const Alphabet& alphabet, const Document& before) {
  if (alphabet == before.automaton.alphabet) return before.words;
  Word loop(std::min<std::size_t>(alphabet.size(), 4));
  std::iota(loop.begin(), loop.end(), 0);
  return {.kind = alphabet.size() == 2 ? WordKind::Slope : WordKind::Periodic,
          .word = lassoText({{}, loop}, alphabet)};
}

}  // namespace sadic
