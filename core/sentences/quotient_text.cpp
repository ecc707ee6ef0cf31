#include "core/sentences/quotient_text.hpp"

#include "core/base/text.hpp"
#include "core/sentences/math_text.hpp"

namespace sadic {

std::vector<std::vector<std::string>> quotientTable(const QuotientClasses& classes,
                                                    const Morphisms& morphisms) {
  const Alphabet names = classes.set.displayNames();
  const auto blockText = [&](const PackedWord& block) {
    std::vector<std::string> parts;
    parts.reserve(block.size());
    for (const LetterPower& power : block)
      parts.push_back(powerFormula(nameFormula(names.name(power.letter)), power.count).text);
    return joined(parts, " ");
  };
  std::vector<std::vector<std::string>> table{
      {"n", "quotient π", "letter", "class", "equivalent to", "h_L ∘ π"}};
  for (const QuotientClass& row : classes.rows) {
    std::vector<std::string> letters;
    letters.reserve(row.letters.size());
    for (const Letter letter : row.letters) letters.push_back(classes.set.alphabet.name(letter));
    table.push_back({std::to_string(table.size()), blockText(row.quotient), joined(letters, " or "),
                     "ξ" + subscript(row.number), row.lowered == row.quotient ? "" : blockText(row.lowered),
                     morphisms.nameOf(row.morphism)});
  }
  return table;
}

std::string quotientCaption(const QuotientClasses& classes) {
  if (classes.rows.empty()) return "No start of this sequence is positive, so it has no partial quotients.";
  if (!classes.enough)
    return "Partial quotients with the same class and letter can be swapped, and the verdict stays.";
  const std::string words = adjectiveOf(classes.set.wordClass.value()) + " word";
  if (*classes.enough == 0) return "N = 0: every " + words + " has the same verdict.";
  return "N = " + std::to_string(*classes.enough) + ": every " + words +
         " with the same classes and letters in " +
         (*classes.enough == 1 ? "the first row" : "the first " + counted(*classes.enough, "row")) +
         " has the same verdict.";
}

}  // namespace sadic
