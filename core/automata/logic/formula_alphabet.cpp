#include "core/automata/logic/formula_alphabet.hpp"

#include <algorithm>

#include "core/automata/logic/ltl_syntax.hpp"
#include "core/automata/logic/mso_syntax.hpp"
#include "core/automata/logic/pattern_syntax.hpp"
#include "core/automata/logic/regex_syntax.hpp"
#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/words/propositions.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_letters.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostInferredLetters = 256;

void checkSyntax(const FormulaText& formula, const Alphabet& alphabet) {
  const auto [language, text] = formula;
  if (language == "ltl") {
    parseLtl(text, alphabet);
  } else if (language == "mso") {
    parseMso(text, alphabet);
  } else if (language == "regex") {
    parseRegex(text, alphabet);
  } else {
    const PatternOf<TextSpan> fields = language == "gaps" ? splitGaps(text) : splitPattern(text);
    for (const TextSpan factor : {fields.u, fields.v}) parseWord(text, alphabet, factor.begin, factor.end);
  }
}

/// The first name that the formula takes for a letter and the alphabet lacks, before any other mistake.
std::optional<std::string> missingLetter(const FormulaText& formula, const Alphabet& alphabet) {
  const NoteCollector onlyTried(NoteCollector::Reach::Private);
  try {
    checkSyntax(formula, alphabet);
    return std::nullopt;
  } catch (const UnknownLetter& unknown) {
    const bool isNew = !unknown.name().empty() && !alphabet.find(unknown.name());
    return isNew ? std::optional(unknown.name()) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// `01` in LTL is a factor where a letter belongs, and no new letter.
bool isFactorOver(const std::string& name, const std::vector<std::string>& letters) {
  const std::vector<std::string> characters = charactersOf(name);
  return characters.size() > 1 && std::ranges::all_of(characters, [&](const std::string& character) {
           return character == "0" || character == "1" || std::ranges::count(letters, character) > 0;
         });
}

/// `letters`, and then those that the formula adds.
std::vector<std::string> withLettersOf(const FormulaText& formula, std::vector<std::string> letters) {
  for (std::size_t added = 0; added < mostInferredLetters; ++added) {
    // An alphabet cannot be empty, and nobody types this letter.
    const std::optional<std::string> name =
        missingLetter(formula, Alphabet(letters.empty() ? std::vector<std::string>{"\x01"} : letters));
    if (!name) break;
    const bool isQuoted = formula.text.find('"' + *name + '"') != std::string_view::npos;
    if (!isQuoted && isFactorOver(*name, letters)) break;
    letters.push_back(*name);
  }
  return letters;
}

bool hasAllOf(const Alphabet& alphabet, const std::vector<std::string>& names) {
  return std::ranges::all_of(names, [&](const std::string& name) { return alphabet.find(name).has_value(); });
}

}  // namespace

Alphabet alphabetForFormulas(const std::vector<FormulaText>& formulas, const Alphabet& usual,
                             const std::optional<Alphabet>& ofWords) {
  const bool fits = std::ranges::none_of(
      formulas, [&](const FormulaText& formula) { return missingLetter(formula, usual).has_value(); });
  if (fits && (!ofWords || hasAllOf(usual, ofWords->names()))) return usual;
  std::vector<std::string> letters = ofWords ? ofWords->names() : std::vector<std::string>();
  const std::size_t given = letters.size();
  for (const FormulaText& formula : formulas) letters = withLettersOf(formula, std::move(letters));
  if (letters.size() == given) return ofWords.value_or(usual);
  if (hasAllOf(usual, letters)) return usual;
  // A formula about 0 and 1 with a word about a and b is more likely a slip than a question.
  if (fits && std::ranges::none_of(
                  usual.names(), [&](const std::string& name) { return ofWords->find(name).has_value(); })) {
    return usual;
  }
  // A lone digit is one of the digits up to it.
  const bool isLoneDigit = letters.size() == 1 && letters[0].size() == 1 && isDigit(letters[0][0]);
  Alphabet found =
      isLoneDigit ? Alphabet::numbered(std::max(2, letters[0][0] - '0' + 1)) : naturalAlphabet(letters);
  leaveNote(
      {.text = "The letters are taken to be " + found.listed() +
               (ofWords ? ", as the formula names " + inQuotes(letters[given]) + ", which the words lack."
                        : ", from the text of the formula. One of them stands at each position.")});
  return found;
}

Alphabet alphabetBeside(const FormulaText& formula, const Alphabet& other) {
  const Propositions* propositions = other.propositions();
  if (propositions == nullptr || lettersArePropositions(other)) {
    if (propositions != nullptr) {
      leaveNote({.text = "The formula is read over the letters " + other.listed() +
                         ", of which one stands at each position."});
    }
    std::vector<std::string> letters = withLettersOf(formula, other.names());
    return letters.size() == other.size() ? other : Alphabet(std::move(letters));
  }
  Alphabet alphabet = other;
  for (std::vector<std::string> names = propositions->names;
       formula.language == "ltl" || formula.language == "mso";) {
    const std::optional<std::string> name = missingLetter(formula, alphabet);
    if (!name || names.size() >= mostFreePropositions || isDigit(name->front()) ||
        std::ranges::count(names, *name) > 0)
      break;
    names.push_back(*name);
    // Letters that have names of their own would lose them.
    if (other.names() != Alphabet::numbered(other.size()).names())
      return Alphabet(withLettersOf(formula, other.names()));
    alphabet = allValuations(names);
  }
  return alphabet;
}

}  // namespace sadic
