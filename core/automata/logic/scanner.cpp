#include "core/automata/logic/scanner.hpp"

#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "core/words/word_letters.hpp"

namespace sadic {

FormulaScanner::FormulaScanner(std::string_view text, Alphabet alphabet, Comments comments)
    : Scanner(text, comments, spellingFor(alphabet)), alphabet_(std::move(alphabet)) {
  for (const std::string& letter : alphabet_.names()) {
    longestLetter_ = std::max(longestLetter_, letter.size());
  }
}

std::optional<Letter> FormulaScanner::takeLeadingLetter() {
  if (sees("\"")) {
    const std::size_t begin = offset();
    const std::string quoted = takeQuoted();
    const std::optional<Letter> letter = alphabet_.find(quoted);
    if (!letter) refuseLetter(quoted, since(begin));
    return letter;
  }
  for (std::size_t bytes = std::min(longestLetter_, rest().size()); bytes > 0; --bytes) {
    if (const std::optional<Letter> letter = alphabet_.find(rest().substr(0, bytes))) {
      advance(bytes);
      return letter;
    }
  }
  return std::nullopt;
}

Letter FormulaScanner::takeLetter() {
  const std::size_t begin = offset();
  const std::string_view whole = signedName();
  const std::optional<Letter> letter = takeLeadingLetter();
  if (!whole.empty() && (!letter || since(begin).end < begin + whole.size())) {
    refuseLetter(whole, {begin, begin + whole.size()});
  }
  if (!letter) expected("a letter (" + alphabet_.listed() + ")");
  return *letter;
}

std::optional<std::vector<Letter>> FormulaScanner::takeProposition() {
  const Propositions* propositions = alphabet_.propositions();
  if (propositions == nullptr) return std::nullopt;
  Scanner ahead = *this;
  const std::string name = sees("\"") ? ahead.takeQuoted() : std::string(ahead.takeName());
  const auto found = std::ranges::find(propositions->names, name);
  if (found == propositions->names.end() || alphabet_.find(name)) return std::nullopt;
  advance(ahead.since(0).end - offset());
  const auto proposition = static_cast<std::size_t>(found - propositions->names.begin());
  std::vector<Letter> letters;
  for (Letter letter = 0; letter < alphabet_.size(); ++letter) {
    if (propositions->ofLetter[letter][proposition]) letters.push_back(letter);
  }
  return letters;
}

std::string_view FormulaScanner::signedName() const {
  const std::string_view ahead = rest();
  if (ahead.size() < 2 || ahead[0] != '-' || !isDigit(ahead[1])) return name();
  return ahead.substr(0, ahead.find_first_not_of("0123456789", 1));
}

void FormulaScanner::refuseLetter(std::string_view name, TextSpan span) const {
  const Propositions* propositions = alphabet_.propositions();
  const bool hasOthers =
      propositions != nullptr && !propositions->names.empty() && !alphabet_.find(propositions->names[0]);
  throw UnknownLetter(
      std::string(name),
      inQuotes(name) + " is not a letter: expected one of " + alphabet_.listed() +
          (hasOthers ? ". The propositions are " + Alphabet(propositions->names).listed() : ""),
      placeOf(span));
}

}  // namespace sadic
