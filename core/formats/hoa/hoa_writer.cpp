#include <algorithm>

#include "core/formats/automaton_file.hpp"
#include "core/words/propositions.hpp"

namespace sadic {
namespace {

std::string hoaString(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '"';
}

std::string hoaStrings(const std::vector<std::string>& texts) {
  std::string all;
  for (const std::string& text : texts) all += " " + hoaString(text);
  return all;
}

/// How letters are written as valuations, so that every tool reads the same words and Sadic the same letters.
class HoaLetters {
 public:
  HoaLetters(const Alphabet& alphabet, const Alphabet& only) : alphabet_(alphabet) {
    // `letters:` would have to name 2^n valuations, and the propositions name themselves.
    constexpr std::size_t mostNamed = 8;
    const Propositions* own = alphabet.propositions();
    if (own != nullptr && own->names.size() > mostNamed && lettersArePropositions(alphabet)) {
      propositions_ = *own;
      if (only.names() != own->names) headers_ = "only-letters:" + hoaStrings(only.names()) + "\n";
    } else if (const std::vector<std::string> names =
                   own != nullptr ? valuationNames(*own) : std::vector<std::string>();
               !names.empty()) {
      propositions_ = *own;
      headers_ = "letters:" + hoaStrings(names) + "\n";
      // The second header also tells a file's own p0, p1, … from those that only code letters.
      if (only.names() != names || own->names == codingPropositions(names.size())) {
        headers_ += "only-letters:" + hoaStrings(only.names()) + "\n";
      }
    } else {
      propositions_.names = codingPropositions(alphabet.size());
      for (Letter letter = 0; letter < alphabet.size(); ++letter) {
        propositions_.ofLetter.push_back(valuationNumbered(letter, propositions_.names.size()));
      }
      headers_ = "letters:" + hoaStrings(alphabet.names()) + "\n";
    }
  }

  std::string headers() const {
    return "AP: " + std::to_string(propositions_.names.size()) + hoaStrings(propositions_.names) + "\n" +
           headers_;
  }

  /// "[!0&1] " and so on, for each letter.
  std::vector<std::string> labels() const {
    std::vector<std::string> all;
    all.reserve(propositions_.ofLetter.size());
    for (const Valuation& valuation : propositions_.ofLetter) {
      std::string& label = all.emplace_back(valuation.empty() ? "[t" : "[");
      for (std::size_t p = 0; p < valuation.size(); ++p) {
        label.append(p == 0 ? "" : "&").append(valuation[p] ? "" : "!").append(std::to_string(p));
      }
      label += "] ";
    }
    return all;
  }

 private:
  /// A name for each valuation up to the last that is a letter; empty if that one is out of reach.
  std::vector<std::string> valuationNames(const Propositions& own) const {
    std::vector<std::string> names;
    for (Letter letter = 0; letter < alphabet_.size(); ++letter) {
      const std::optional<std::size_t> number = numberOfValuation(own.ofLetter[letter]);
      if (!number) return {};
      names.resize(std::max(names.size(), *number + 1));
      names[*number] = alphabet_.name(letter);
    }
    for (std::size_t number = 0; number < names.size(); ++number) {
      if (names[number].empty()) names[number] = spareName(number, alphabet_);
    }
    return names;
  }

  const Alphabet& alphabet_;
  Propositions propositions_;
  std::string headers_;
};

std::string hoaAcceptance(const Diagram& diagram) {
  if (diagram.acceptance == Acceptance::Buchi) return "acc-name: Buchi\nAcceptance: 1 Inf(0)\n";
  Priority top = 0;
  if (diagram.marksOn == MarksOn::States) {
    for (const DiagramState& state : diagram.states) top = std::max(top, state.mark);
  } else {
    for (const DiagramEdge& edge : diagram.edges) top = std::max(top, edge.mark);
  }
  const std::string sets = std::to_string(std::size_t{top} + 1);
  std::string text = "acc-name: parity max even " + sets + "\nAcceptance: " + sets + " ";
  for (Priority p = top; p > 0; --p) {
    text += isAccepting(p) ? "Inf(" + std::to_string(p) + ") | " : "Fin(" + std::to_string(p) + ") & ";
    if (p > 1) text += '(';
  }
  return text + "Inf(0)" + std::string(std::max<Priority>(top, 1) - 1, ')') + "\n";
}

std::string hoaHeader(const Diagram& diagram, const HoaLetters& letters) {
  std::string text = "HOA: v1\n";
  if (!diagram.title.empty()) text += "name: " + hoaString(diagram.title) + "\n";
  text += "States: " + std::to_string(diagram.states.size()) + "\n";
  for (State state = 0; state < diagram.states.size(); ++state) {
    if (diagram.states[state].initial) text += "Start: " + std::to_string(state) + "\n";
  }
  return text + letters.headers() + hoaAcceptance(diagram) + "properties: trans-labels explicit-labels " +
         (diagram.marksOn == MarksOn::States ? "state-acc" : "trans-acc") + "\n";
}

std::string hoaMark(const Diagram& diagram, MarksOn place, Priority mark) {
  if (diagram.marksOn != place) return {};
  if (diagram.acceptance == Acceptance::Parity) return " {" + std::to_string(mark) + "}";
  return mark != 0 ? " {0}" : "";
}

}  // namespace

std::string writeHoa(const Diagram& diagram) { return writeHoa(diagram, diagram.alphabet); }

std::string writeHoa(const Diagram& diagram, const Alphabet& only) {
  const HoaLetters letters(diagram.alphabet, only);
  const std::vector<std::string> labels = letters.labels();
  std::vector<const DiagramEdge*> edges(diagram.edges.size());
  std::ranges::transform(diagram.edges, edges.begin(), [](const DiagramEdge& edge) { return &edge; });
  std::ranges::sort(edges, {}, [](const DiagramEdge* edge) { return std::pair(edge->source, edge); });
  std::string text = hoaHeader(diagram, letters) + "--BODY--\n";
  auto next = edges.begin();
  for (State state = 0; state < diagram.states.size(); ++state) {
    text += "State: " + std::to_string(state);
    if (!diagram.states[state].name.empty()) text += " " + hoaString(diagram.states[state].name);
    text += hoaMark(diagram, MarksOn::States, diagram.states[state].mark) + "\n";
    for (; next != edges.end() && (*next)->source == state; ++next) {
      const std::string rest =
          std::to_string((*next)->target) + hoaMark(diagram, MarksOn::Edges, (*next)->mark) + "\n";
      for (const Letter letter : (*next)->letters) text.append(labels[letter]).append(rest);
    }
  }
  return text + "--END--\n";
}

}  // namespace sadic
