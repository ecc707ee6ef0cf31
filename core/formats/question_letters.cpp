#include "core/formats/question_letters.hpp"

#include <algorithm>
#include <numeric>

#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

bool sharesLetter(const Alphabet& first, const Alphabet& second) {
  return std::ranges::any_of(first.names(),
                             [&](const std::string& name) { return second.find(name).has_value(); });
}

}  // namespace

std::optional<Alphabet> lettersOfWords(const WordChoice& choice) {
  const NoteCollector onlyTried(NoteCollector::Reach::Private);
  try {
    if (choice.kind == WordKind::Periodic) return lettersOfLasso(choice.word);
    if (choice.kind == WordKind::Morphic) {
      return trimmed(choice.pi).empty() ? lettersDefinedBy(choice.sigma) : lettersUsedBy(choice.pi);
    }
    if (choice.kind == WordKind::Slope || wordClassNamed(choice.set)) return std::nullopt;
    return parseSubstitutionSet(choice.set, std::nullopt).alphabet;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool ignoresItsLetters(const Diagram& diagram) {
  const Propositions* propositions = diagram.alphabet.propositions();
  return propositions != nullptr && propositions->names.empty();
}

Diagram withMoreLetters(Diagram diagram, const Alphabet& alphabet) {
  if (diagram.alphabet.names() == alphabet.names()) return diagram;
  std::vector<std::vector<Letter>> lettersFor;
  if (ignoresItsLetters(diagram)) {
    std::vector<Letter>& all = lettersFor.emplace_back(alphabet.size());
    std::iota(all.begin(), all.end(), 0);
  } else {
    for (const std::string& name : diagram.alphabet.names()) {
      const std::optional<Letter> letter = alphabet.find(name);
      if (!letter) {
        throw InputError("the file has the letters " + diagram.alphabet.listed() +
                         "; choose among them with --letters");
      }
      lettersFor.push_back({*letter});
    }
  }
  for (DiagramEdge& edge : diagram.edges) {
    std::vector<Letter> letters;
    for (const Letter old : edge.letters)
      letters.insert(letters.end(), lettersFor[old].begin(), lettersFor[old].end());
    std::ranges::sort(letters);
    edge.letters = std::move(letters);
  }
  const bool onlyReordered = !ignoresItsLetters(diagram) && alphabet.size() == diagram.alphabet.size();
  diagram.alphabet = onlyReordered ? diagram.alphabet.only(alphabet) : alphabet;
  return diagram;
}

Diagram fittedToWords(Import import, const std::optional<Alphabet>& ofWords) {
  Diagram& diagram = import.diagram;
  const Alphabet wanted = ofWords.value_or(Alphabet());
  if (ignoresItsLetters(diagram)) return withMoreLetters(std::move(diagram), wanted);
  const Alphabet& own = diagram.alphabet;
  // Over longer letters, a word may be cut otherwise than its own text suggests.
  if (import.declaresLetters || !own.isCompact() || !sharesLetter(own, wanted) ||
      (!ofWords && own.size() > 1)) {
    return std::move(diagram);
  }
  std::vector<std::string> names = own.names();
  names.insert(names.end(), wanted.names().begin(), wanted.names().end());
  const Alphabet all = naturalAlphabet(std::move(names));
  if (all.size() > own.size()) {
    leaveNote({.text = "The automaton has edges only on " + own.listed() + ". It is taken over " +
                       all.listed() + ", and rejects a word with another letter."});
  }
  return withMoreLetters(std::move(diagram), all);
}

}  // namespace sadic
