#include <algorithm>

#include "core/base/text.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/limits.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

/// "[7]" as "7"; "[1][0]" stays.
std::string withoutBrackets(const std::string& name) {
  const bool simple = name.size() > 2 && name.front() == '[' && name.find(']') == name.size() - 1;
  return simple ? name.substr(1, name.size() - 2) : name;
}

/// Where every name is a number, the states go in that order, and so keep their numbers.
void orderByNumber(MarkedAutomaton& automaton) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> numberAndState;
  numberAndState.reserve(automaton.states.size());
  for (const MarkedAutomaton::Vertex& state : automaton.states) {
    const std::optional<std::uint32_t> number = numberIn<std::uint32_t>(state.name);
    if (!number) return;
    numberAndState.emplace_back(*number, numberAndState.size());
  }
  std::ranges::sort(numberAndState);
  std::vector<std::uint32_t> placeOf(automaton.states.size());
  std::vector<MarkedAutomaton::Vertex> ordered;
  ordered.reserve(placeOf.size());
  for (const auto& [number, state] : numberAndState) {
    placeOf[state] = static_cast<std::uint32_t>(ordered.size());
    ordered.push_back(std::move(automaton.states[state]));
  }
  automaton.states = std::move(ordered);
  for (MarkedAutomaton::Arc& edge : automaton.edges)
    edge = {placeOf[edge.from], placeOf[edge.to], edge.label};
}

/// RABIT's comments start with %. One that starts with # may be an edge on the letter #.
bool isBaComment(std::string_view line) {
  return line.starts_with('%') ||
         (line.starts_with('#') && !(trimmed(line.substr(1)).starts_with(',') && arrowIn(line)));
}

/// The next line that has something to read, or else an empty one.
std::string_view takeBaLine(std::string_view& rest) {
  while (!rest.empty()) {
    const std::string_view line = trimmed(takeLine(rest));
    if (!line.empty() && !isBaComment(line)) return line;
  }
  return {};
}

bool hasBaEdges(std::string_view text) {
  while (!text.empty()) {
    if (arrowIn(takeBaLine(text))) return true;
  }
  return false;
}

class BaReader {
 public:
  explicit BaReader(std::string_view text) : text_(text), hasEdges_(hasBaEdges(text)) {}

  MarkedAutomaton read(Budget& budget) {
    for (std::string_view rest = text_; !rest.empty();) {
      budget.poll();
      const std::string_view line = withoutRemark(takeBaLine(rest));
      if (const auto arrow = arrowIn(line)) {
        readEdge(line, *arrow);
      } else if (!line.empty()) {
        readState(line);
      }
    }
    applyDefaults();
    noteStrayStates();
    automaton_.declaresLetters = false;
    setLettersByName(automaton_, letters_.names());
    orderByNumber(automaton_);
    return std::move(automaton_);
  }

 private:
  /// A comment may also follow a state in square brackets.
  static std::string_view withoutRemark(std::string_view line) {
    const std::string_view before = trimmed(line.substr(0, line.find('%')));
    return before.ends_with(']') ? before : line;
  }

  /// Such as `1` where the edges have `[1]`.
  void noteStrayStates() {
    std::vector<bool> isOnEdge(automaton_.states.size());
    for (const MarkedAutomaton::Arc& edge : automaton_.edges) isOnEdge[edge.from] = isOnEdge[edge.to] = true;
    for (std::size_t state = 0; hasEdges_ && state < isOnEdge.size(); ++state) {
      if (isOnEdge[state]) continue;
      automaton_.notes.push_back(
          std::string(automaton_.states[state].initial ? "The initial" : "The accepting") + " state " +
          inQuotes(states_.name(state)) +
          " is on no edge. A name must be spelt as on the edges, brackets and all.");
      return;
    }
  }

  void readEdge(std::string_view line, const Arrow& arrow) {
    const std::size_t comma = arrow.before.find(',', 1);
    if (comma == std::string_view::npos) failAt(text_, line, "expected an edge such as a,[0]->[1]");
    if (const auto second = arrowIn(arrow.after)) failAt(text_, second->sign, "a line holds one edge");
    const std::string_view source = trimmed(arrow.before.substr(comma + 1));
    if (source.empty() || arrow.after.empty()) failAt(text_, arrow.sign, "an edge needs a state at each end");
    const std::uint32_t from = stateNamed(source);
    automaton_.edges.push_back(
        {from, stateNamed(arrow.after), letters_(trimmed(arrow.before.substr(0, comma)))});
  }

  void readState(std::string_view line) {
    const std::size_t known = states_.size();
    const std::uint32_t number = stateNamed(line);
    MarkedAutomaton::Vertex& state = automaton_.states[number];
    if (hasEdges_ ? automaton_.edges.empty() : !hasInitial_) {
      state.initial = hasInitial_ = true;
      return;
    }
    if (number == known && line.find(',') < line.find_first_of("[({")) {
      failAt(text_, line, "this is neither an edge, such as a,[0]->[1], nor a state");
    }
    state.marking = accepting_;
    hasAccepting_ = true;
  }

  std::uint32_t stateNamed(std::string_view name) {
    const std::uint32_t number = states_(name);
    if (number < automaton_.states.size()) return number;
    if (number == fileLimits::states)
      failAt(text_, name, "this is beyond the limit of " + counted(number, "state"));
    if (std::ranges::count(name, '[') != std::ranges::count(name, ']')) {
      failAt(text_, name, "the square brackets of this state do not match");
    }
    automaton_.states.push_back({.name = withoutBrackets(std::string(name))});
    return number;
  }

  void applyDefaults() {
    if (!hasInitial_ && !automaton_.edges.empty()) {
      automaton_.states[automaton_.edges.front().from].initial = true;
      automaton_.notes.emplace_back(
          "The file names no initial state, so it is the source of the first edge.");
    }
    if (hasAccepting_) return;
    for (MarkedAutomaton::Vertex& state : automaton_.states) state.marking = accepting_;
    automaton_.notes.emplace_back("The file names no accepting state, so every state accepts.");
  }

  std::string_view text_;
  bool hasEdges_;
  bool hasInitial_ = false;
  bool hasAccepting_ = false;
  MarkedAutomaton automaton_;
  MarkedAutomaton::Marking accepting_ = automaton_.markingOf({0});
  NameNumbers states_;
  NameNumbers letters_;
};

}  // namespace

bool looksLikeBa(std::string_view text) {
  bool onlyStates = true;
  if (std::string_view rest = text; takeBaLine(rest).empty()) return false;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = takeBaLine(rest);
    const std::optional<Arrow> arrow = arrowIn(line);
    if (arrow && arrow->before.find(',') != std::string_view::npos) return true;
    onlyStates = onlyStates && (line.empty() || (line.starts_with('[') && line.ends_with(']')));
  }
  return onlyStates;
}

MarkedAutomaton readBa(std::string_view text, Budget& budget) { return BaReader(text).read(budget); }

}  // namespace sadic
