#include "widgets/editor/letter_edits.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/text.hpp"

namespace sadic {
namespace {

Alphabet alphabetForLabel(const Diagram& diagram, const std::vector<std::string>& names) {
  const bool replaces = diagram.edges.size() == 1 && diagram.alphabet == Alphabet() &&
                        std::ranges::none_of(names, [](const std::string& name) { return isDigit(name[0]); });
  if (!replaces && diagram.alphabet.size() > 1) return extendedBy(diagram.alphabet, names);
  // Nothing rests yet on which letter is the first, so they are put in order.
  std::vector<std::string> sorted =
      extendedBy(replaces ? Alphabet({names[0]}) : diagram.alphabet, names).names();
  if (replaces && sorted.size() == 1 && (sorted[0] == "a" || sorted[0] == "b")) sorted = {"a", "b"};
  std::ranges::sort(sorted, naturallyBefore);
  return sorted == diagram.alphabet.names() ? diagram.alphabet : Alphabet(std::move(sorted));
}

/// For each letter of `next`, the letter of `old` that it is or renames.
std::vector<std::optional<Letter>> originsOfLetters(const Alphabet& next, const Alphabet& old) {
  std::vector<std::optional<Letter>> origins(next.size());
  for (Letter letter = 0; letter < next.size(); ++letter) {
    origins[letter] = old.find(next.name(letter));
    if (!origins[letter] && letter < old.size() && !next.find(old.name(letter))) origins[letter] = letter;
  }
  return origins;
}

bool separatesLetters(char c) { return c == ',' || isBlank(c); }

/// The longest name of the alphabet that `text` starts with as a whole word, or else its first word.
std::string_view firstLetterName(std::string_view text, const Alphabet& alphabet) {
  std::size_t length = std::ranges::find_if(text, separatesLetters) - text.begin();
  for (const std::string& name : alphabet.names()) {
    if (name.size() > length && text.starts_with(name) &&
        (name.size() == text.size() || separatesLetters(text[name.size()])))
      length = name.size();
  }
  return text.substr(0, length);
}

}  // namespace

void sortLetters(DiagramEdge& edge) {
  std::ranges::sort(edge.letters);
  edge.letters.erase(std::unique(edge.letters.begin(), edge.letters.end()), edge.letters.end());
}

Alphabet extendedBy(const Alphabet& alphabet, const std::vector<std::string>& names) {
  std::vector<std::string> all = alphabet.names();
  std::set<std::string> added;
  for (const std::string& name : names) {
    if (!alphabet.find(name) && added.insert(name).second) all.push_back(name);
  }
  return added.empty() ? alphabet : Alphabet(std::move(all));
}

Diagram withAlphabet(Diagram diagram, const Alphabet& alphabet) {
  const Alphabet old = std::exchange(diagram.alphabet, alphabet);
  const std::vector<std::optional<Letter>> origins = originsOfLetters(alphabet, old);
  std::vector<std::optional<Letter>> places(old.size());
  Propositions kept;
  for (Letter letter = 0; letter < origins.size(); ++letter) {
    if (!origins[letter]) continue;
    places[*origins[letter]] = letter;
    if (old.propositions() != nullptr)
      kept.ofLetter.push_back(old.propositions()->ofLetter[*origins[letter]]);
  }
  if (kept.ofLetter.size() == alphabet.size()) {
    kept.names = old.propositions()->names;
    diagram.alphabet = Alphabet(alphabet.names(), std::move(kept));
  }
  for (DiagramEdge& edge : diagram.edges) {
    for (const Letter letter : std::exchange(edge.letters, {})) {
      if (places[letter]) edge.letters.push_back(*places[letter]);
    }
    sortLetters(edge);
  }
  std::erase_if(diagram.edges, [](const DiagramEdge& edge) { return edge.letters.empty(); });
  return diagram;
}

std::vector<std::string> letterNamesIn(std::string_view text, const Alphabet& alphabet) {
  std::vector<std::string> names;
  while (!text.empty()) {
    const std::string_view name = firstLetterName(text, alphabet);
    text.remove_prefix(std::max<std::size_t>(name.size(), 1));
    std::vector<std::string> parts;
    for (std::size_t at = 0; at < name.size(); at += parts.back().size())
      parts.emplace_back(characterAt(name, at));
    if (name == "*" && !alphabet.find(name)) {
      parts = alphabet.names();
    } else if (!name.empty() &&
               !(alphabet.isCompact() && std::ranges::all_of(parts, [&](const std::string& part) {
                   return alphabet.find(part).has_value();
                 }))) {
      parts = {std::string(name)};
    }
    names.insert(names.end(), parts.begin(), parts.end());
  }
  return names;
}

Diagram withEdgeLetters(Diagram diagram, std::size_t edge, const std::vector<std::string>& names) {
  const Alphabet old = std::exchange(diagram.alphabet, alphabetForLabel(diagram, names));
  diagram.edges[edge].letters.clear();
  for (DiagramEdge& other : diagram.edges) {
    for (Letter& letter : other.letters) letter = *diagram.alphabet.find(old.name(letter));
  }
  for (const std::string& name : names) diagram.edges[edge].letters.push_back(*diagram.alphabet.find(name));
  sortLetters(diagram.edges[edge]);
  return diagram;
}

Diagram withoutAbandonedDigits(Diagram after, const Diagram& before) {
  const auto usesDigits = [](const Diagram& diagram) {
    return std::ranges::any_of(
        diagram.edges, [](const DiagramEdge& edge) { return !edge.letters.empty() && edge.letters[0] < 2; });
  };
  const std::vector<std::string>& names = after.alphabet.names();
  if (names.size() < 4 || names[0] != "0" || names[1] != "1" || usesDigits(after) || !usesDigits(before))
    return after;
  std::vector<std::string> rest(names.begin() + 2, names.end());
  if (std::ranges::any_of(rest, [](const std::string& name) { return isDigit(name[0]); })) return after;
  std::ranges::sort(rest, naturallyBefore);
  return withLetters(std::move(after), Alphabet(std::move(rest)));
}

}  // namespace sadic
