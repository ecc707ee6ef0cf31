#include "core/base/note.hpp"
#include "core/base/scanner.hpp"
#include "core/base/text.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/lines.hpp"
#include "core/formats/substitutions/word_automaton.hpp"
#include "core/words/rule_arrows.hpp"
#include "core/words/substitution_text.hpp"

namespace sadic {
namespace {

/// It starts with the numbers of its states and of its acceptance sets, and ends a list with -1.
bool looksLikeLbtt(std::string_view text) {
  std::string_view rest = text;
  if (!numberIn<std::uint32_t>(takeToken(rest))) return false;
  std::string_view sets = takeToken(rest);
  while (sets.ends_with('s') || sets.ends_with('t')) sets.remove_suffix(1);
  return numberIn<std::uint32_t>(sets) && text.find("-1") != text.npos && text.find("->") == text.npos;
}

bool holdsSubstitution(std::string_view text) {
  constexpr std::size_t longestTried = 1 << 20;
  if (text.size() > longestTried) return false;
  const NoteCollector onlyTried(NoteCollector::Reach::Private);
  try {
    parseSubstitution(text, lettersDefinedBy(text), lettersUsedBy(text));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void refuseFormatsThatAreNotRead(std::string_view text) {
  std::string_view first = text;
  first = takeToken(first);
  if (text.find("graph") != text.npos) {
    Scanner in(text, Scanner::Comments::AsInC, Scanner::Spelling::AsTyped);
    in.takeWord({"strict"});
    if (in.takeWord({"digraph", "graph"}) && !in.sees(",") && text.find('{') != text.npos) {
      failAt(text, first,
             "this is a DOT picture, which does not say how the automaton accepts; have the tool that drew "
             "it write "
             "HOA instead");
    }
  }
  if (looksLikeLbtt(text)) {
    failAt(text, first, "this is in LBTT's format, which is not read; Spot's autfilt turns it into HOA");
  }
  if (looksLikeWordAutomaton(trimmed(text).starts_with('#') ? withoutRuleComments(text) : text)) {
    failAt(text, first,
           "this is one of Walnut's automata, which gives a word and accepts none; as a morphic word it goes "
           "after --sigma");
  }
}

void refuseUnknownFormat(std::string_view text) {
  std::string_view first = text;
  first = takeToken(first);
  if (holdsSubstitution(text)) {
    failAt(text, first,
           "this is a substitution and not an automaton; as a morphic word it goes after --sigma");
  }
  failAt(
      text, first,
      "this is not an automaton in a known format: HOA, .ba, GOAL, JFLAP, a never claim or a Sadic document");
}

}  // namespace sadic
