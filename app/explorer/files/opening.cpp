#include "app/explorer/files/opening.hpp"

#include <QCryptographicHash>
#include <algorithm>
#include <numeric>

#include "core/base/note.hpp"
#include "core/formats/files.hpp"
#include "core/formats/question_letters.hpp"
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
    OpenedFile file = readAnyFile(bytes, budget);
    Diagram& diagram = file.document.automaton;
    if (!file.isDocument && ignoresItsLetters(diagram))
      diagram = withMoreLetters(std::move(diagram), Alphabet());
    return {std::move(file), std::nullopt, digestOf(bytes)};
  } catch (const InputError&) {
    const NoteCollector collector;
    std::optional<SubstitutionFile> substitution = substitutionIn(bytes);
    if (!substitution) throw;
    Opening opening{OpenedFile(), std::move(substitution), std::string()};
    opening.file.notes.reserve(collector.notes().size());
    for (const Note& note : collector.notes()) opening.file.notes.push_back(note.text);
    return opening;
  }
}

std::string digestOf(std::string_view bytes) {
  return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256).toHex().toStdString();
}

WordChoice wordsForImport(const Alphabet& alphabet, const Document& before) {
  if (alphabet.names() == before.automaton.alphabet.names()) return before.words;
  Word loop(std::min<std::size_t>(alphabet.size(), 4));
  std::iota(loop.begin(), loop.end(), 0);
  return {.kind = alphabet.size() == 2 ? WordKind::Slope : WordKind::Periodic,
          .word = lassoText({{}, loop}, alphabet)};
}

}  // namespace sadic
