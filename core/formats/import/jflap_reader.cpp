#include <algorithm>
#include <array>

#include "core/base/text.hpp"
#include "core/formats/import/finite_automaton.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/import/xml_file.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

void refuseOtherJflapObjects(const XmlFile& file, pugi::xml_node element, std::string_view written) {
  const std::string type = xmlKeyword(written);
  if (type == "fa" || type == "fsa") return;
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> kinds{
      {{"pda", "a pushdown automaton"},
       {"turing", "a Turing machine"},
       {"tm", "a Turing machine"},
       {"mealy", "a Mealy machine"},
       {"moore", "a Moore machine"},
       {"grammar", "a grammar"},
       {"lsystem", "an L-system"},
       {"pumping", "a pumping game"},
       {"re", "a regular expression"}}};
  const auto* const kind =
      std::ranges::find_if(kinds, [&](const auto& k) { return type.find(k.first) != type.npos; });
  const std::string what = kind != kinds.end() ? std::string(kind->second) : "a " + inQuotes(written);
  file.fail(element, "this JFLAP file holds " + what + ", not a finite automaton");
}

/// The ends of "0..9" or "[a-z]".
std::optional<std::pair<char, char>> characterRangeIn(std::string_view label) {
  if (label.size() == 4 && label.substr(1, 2) == ".." && label[0] != '.')
    return std::pair(label[0], label[3]);
  if (label.size() == 5 && label[0] == '[' && label[2] == '-' && label[4] == ']')
    return std::pair(label[1], label[3]);
  return std::nullopt;
}

/// Reads labels as their authors mean them, and keeps note of where JFLAP itself would not.
class JflapEdges {
 public:
  JflapEdges(const XmlFile& file, FiniteAutomatonBuilder& builder, bool spacedSymbols)
      : file_(file), builder_(builder), spacedSymbols_(spacedSymbols) {}

  void add(std::uint32_t from, std::uint32_t to, pugi::xml_node label) {
    if (std::string_view(label.child_value()) == " ") return builder_.addEdge(from, to, {" "});
    std::vector<std::string> choices = splitAt(textOf(label), ',');
    if (std::ranges::any_of(choices, &std::string::empty)) choices = {std::string(textOf(label))};
    hasShorthand_ = hasShorthand_ || choices.size() > 1;
    for (const std::string& choice : choices) {
      const auto range = characterRangeIn(choice);
      if (!range) {
        builder_.addEdge(from, to, wordIn(choice));
        continue;
      }
      if (range->first > range->second || range->first <= ' ')
        file_.fail(label, "the range " + inQuotes(choice) + " is empty");
      for (int c = static_cast<unsigned char>(range->first); c <= range->second; ++c) {
        builder_.addEdge(from, to, {std::string(1, static_cast<char>(c))});
      }
      hasShorthand_ = true;
    }
  }

  MarkedAutomaton build() {
    MarkedAutomaton automaton = std::move(builder_).build();
    if (hasShorthand_)
      automaton.notes.emplace_back("A label such as a,b or 0..9 is read as a choice of letters.");
    return automaton;
  }

 private:
  std::vector<std::string> wordIn(std::string_view text) const {
    std::vector<std::string> word;
    if (text == "λ" || text == "ε") return word;
    while (!text.empty()) {
      std::string_view token = takeToken(text);
      for (; !token.empty(); token.remove_prefix(word.back().size())) {
        word.emplace_back(spacedSymbols_ ? token : characterAt(token, 0));
      }
    }
    return word;
  }

  const XmlFile& file_;
  FiniteAutomatonBuilder& builder_;
  bool spacedSymbols_;
  bool hasShorthand_ = false;
};

std::string jflapStateName(std::string_view name, std::string_view id) {
  return name.empty() ? "q" + std::string(id) : std::string(name);
}

MarkedAutomaton readJflap4To7(const XmlFile& file, Budget& budget) {
  const pugi::xml_node type = file.required(file.root(), "type");
  refuseOtherJflapObjects(file, type, textOf(type));
  const pugi::xml_node wrapper = childNamed(file.root(), "automaton");
  const pugi::xml_node body = wrapper ? wrapper : file.root();
  std::vector<XmlStates::Entry> entries;
  for (const pugi::xml_node state : childrenNamed(body, "state")) {
    entries.push_back({trimmed(state.attribute("id").value()), state});
  }
  const XmlStates states(file, std::move(entries));
  FiniteAutomatonBuilder builder(budget);
  for (const auto& [id, state] : states.entries()) {
    builder.addState({jflapStateName(state.attribute("name").value(), id), positionIn(state),
                      !childNamed(state, "initial").empty()},
                     !childNamed(state, "final").empty());
  }
  JflapEdges edges(file, builder, false);
  for (const pugi::xml_node edge : childrenNamed(body, "transition")) {
    const std::uint32_t from = states.referredToBy(file.required(edge, "from"));
    edges.add(from, states.referredToBy(file.required(edge, "to")), childNamed(edge, "read"));
  }
  return edges.build();
}

pugi::xml_node structureOfType(pugi::xml_node parent, const char* type) {
  return parent.find_child_by_attribute("structure", "type", type);
}

MarkedAutomaton readJflap8(const XmlFile& file, Budget& budget) {
  pugi::xml_node graph;
  pugi::xml_node body = file.root();
  for (const std::string_view wrapper : {"editor_panel", "transition_graph"}) {
    if (body.attribute("type").value() == wrapper) body = file.required(graph = body, "structure");
  }
  if (!body.child("structure").attribute("mode").empty()) body = body.child("structure");
  refuseOtherJflapObjects(file, body, body.attribute("type").value());

  std::vector<XmlStates::Entry> entries;
  for (const pugi::xml_node state : structureOfType(body, "state_set").children("state")) {
    entries.push_back({textOf(state.child("id")), state});
  }
  const XmlStates states(file, std::move(entries));
  const auto stateIn = [&](pugi::xml_node element) {
    return states.referredToBy(file.required(element, "id"));
  };
  std::vector<MarkedAutomaton::Vertex> vertices;
  vertices.reserve(states.entries().size());
  for (const auto& [id, state] : states.entries())
    vertices.push_back({jflapStateName(textOf(state.child("name")), id)});
  for (const pugi::xml_node entry : graph.child("state_point_map").children("state_point")) {
    vertices[states.referredToBy(file.required(entry, "state"))].position = positionIn(entry.child("point"));
  }
  for (const pugi::xml_node state : structureOfType(body, "start_state").children("state")) {
    if (state.child("id")) vertices[stateIn(state)].initial = true;
  }
  std::vector<bool> isFinal(vertices.size());
  for (const pugi::xml_node state : structureOfType(body, "final_states").children("state"))
    isFinal[stateIn(state)] = true;

  FiniteAutomatonBuilder builder(budget);
  for (std::size_t state = 0; state < vertices.size(); ++state)
    builder.addState(vertices[state], isFinal[state]);
  const auto isLong = [](pugi::xml_node symbol) { return characterCount(textOf(symbol)) > 1; };
  JflapEdges edges(file, builder, !structureOfType(body, "input_alph").find_child(isLong).empty());
  for (const pugi::xml_node edge : structureOfType(body, "transition_set").children("fsa_trans")) {
    const std::uint32_t from = stateIn(file.required(edge, "from"));
    edges.add(from, stateIn(file.required(edge, "to")), edge.child("input"));
  }
  return edges.build();
}

}  // namespace

MarkedAutomaton readJflap(const XmlFile& file, Budget& budget) {
  MarkedAutomaton automaton =
      file.root().attribute("type") ? readJflap8(file, budget) : readJflap4To7(file, budget);
  automaton.declaresLetters = false;
  return automaton;
}

}  // namespace sadic
