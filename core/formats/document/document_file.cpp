#include "core/formats/document_file.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/document/json_field.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

// These words are the file format: add to them, but change none.
using Keywords = std::vector<std::string>;
Keywords keywordsOf(Acceptance /*type*/) { return {"buchi", "parity"}; }
Keywords keywordsOf(MarksOn /*type*/) { return {"states", "edges"}; }
Keywords keywordsOf(Tone /*type*/) { return {"plain", "accept", "reject"}; }
Keywords keywordsOf(TheoremScope /*type*/) { return {"this_word", "characteristic", "sturmian"}; }
Keywords keywordsOf(WordKind /*type*/) { return {"slope", "sequence", "morphic", "periodic"}; }

/// Calls `visit(key, member)` for each member of a `WordChoice`.
void visitWordFields(auto& words, auto visit) {
  visit("kind", words.kind);
  visit("slope", words.slope);
  visit("intercept", words.intercept);
  visit("digits", words.digits);
  visit("ceiling", words.ceiling);
  visit("all_intercepts", words.allIntercepts);
  visit("set", words.set);
  visit("sequence", words.sequence);
  visit("generated", words.generated);
  visit("weakly_primitive", words.weaklyPrimitive);
  visit("restriction", words.restriction);
  visit("sigma", words.sigma);
  visit("pi", words.pi);
  visit("start", words.start);
  visit("word", words.word);
  visit("own_set", words.ownSet);
  visit("own_sequence", words.ownSequence);
  visit("own_restriction", words.ownRestriction);
  visit("own_sigma", words.ownSigma);
  visit("own_pi", words.ownPi);
  visit("own_start", words.ownStart);
}

void visitFormulaFields(auto& formula, auto visit) {
  visit("language", formula.language);
  visit("text", formula.text);
  visit("letters", formula.letters);
  visit("pending", formula.isPending);
}

void visitTheoremFields(auto& theorems, auto visit) {
  visit("text", theorems.text);
  visit("scope", theorems.scope);
}

void readValue(const JsonField& field, std::string& value) { value = field.text(); }
void readValue(const JsonField& field, bool& value) { value = field.flag(); }
void readValue(const JsonField& field, Priority& value) { value = field.below(fileLimits::acceptanceSets); }
void readValue(const JsonField& field, std::optional<double>& value) {
  value = field.within(fileLimits::coordinate);
}
void readValue(const JsonField& field, std::optional<Point>& value) {
  value = Point{field.at(0).within(fileLimits::coordinate), field.at(1).within(fileLimits::coordinate)};
}

void readValue(const JsonField& field, std::optional<LabelPlace>& value) {
  value = LabelPlace{std::clamp(field.at(0).within(fileLimits::coordinate), 0.0, 1.0),
                     field.at(1).within(fileLimits::coordinate)};
}

template <class Enum>
  requires std::is_enum_v<Enum>
void readValue(const JsonField& field, Enum& value) {
  const Keywords keywords = keywordsOf(value);
  const auto found = std::ranges::find(keywords, field.text());
  if (found == keywords.end()) field.fail("expected one of " + joined(keywords, ", "));
  value = static_cast<Enum>(found - keywords.begin());
}

/// A function that reads a member of `object`, if it is there.
auto readerOf(const JsonField& object) {
  return [&object](std::string_view key, auto& value) {
    if (const std::optional<JsonField> field = object.find(key)) readValue(*field, value);
  };
}

std::vector<std::string> textsIn(const JsonField& list) {
  std::vector<std::string> texts(list.size());
  for (std::size_t i = 0; i < texts.size(); ++i) texts[i] = list.at(i).text();
  return texts;
}

/// A valuation is written with one 0 or 1 for each proposition.
Propositions propositionsIn(const JsonField& object) {
  Propositions propositions{textsIn(object["propositions"])};
  for (const std::string& bits : textsIn(object["valuations"])) {
    if (bits.find_first_not_of("01") != std::string::npos) object["valuations"].fail("expected only 0 and 1");
    Valuation& valuation = propositions.ofLetter.emplace_back();
    for (const char bit : bits) valuation.push_back(bit == '1');
  }
  return propositions;
}

Alphabet alphabetIn(const JsonField& object) {
  const JsonField list = object["letters"];
  if (list.size() > fileLimits::letters)
    list.fail("this is more than the limit of " + counted(fileLimits::letters, "letter"));
  const std::vector<std::string> names = textsIn(list);
  const std::optional<Propositions> propositions =
      object.find("propositions") ? std::optional(propositionsIn(object)) : std::nullopt;
  try {
    return propositions ? Alphabet(names, *propositions) : Alphabet(names);
  } catch (const InputError& error) {
    list.fail(error.cause());
  }
}

DiagramState stateIn(const JsonField& object) {
  DiagramState state;
  const auto read = readerOf(object);
  read("name", state.name);
  read("position", state.position);
  read("initial", state.initial);
  read("mark", state.mark);
  read("tone", state.tone);
  return state;
}

DiagramEdge edgeIn(const JsonField& object, const Diagram& diagram) {
  DiagramEdge edge{object["source"].below(diagram.states.size()),
                   object["target"].below(diagram.states.size())};
  const JsonField letters = object["letters"];
  for (std::size_t i = 0; i < letters.size(); ++i) {
    const std::optional<Letter> letter = diagram.alphabet.find(letters.at(i).text());
    if (!letter) letters.at(i).fail("this is not a letter of the alphabet " + diagram.alphabet.listed());
    edge.letters.push_back(*letter);
  }
  std::ranges::sort(edge.letters);
  edge.letters.erase(std::unique(edge.letters.begin(), edge.letters.end()), edge.letters.end());
  readerOf(object)("mark", edge.mark);
  readerOf(object)("bend", edge.bend);
  readerOf(object)("label", edge.label);
  return edge;
}

Diagram diagramIn(const JsonField& object, Budget& budget) {
  Diagram diagram{.alphabet = alphabetIn(object)};
  const auto read = readerOf(object);
  read("title", diagram.title);
  read("acceptance", diagram.acceptance);
  read("marks_on", diagram.marksOn);
  const JsonField states = object["states"];
  if (states.size() > fileLimits::states)
    states.fail("this is more than the limit of " + counted(fileLimits::states, "state"));
  for (std::size_t i = 0; i < states.size(); ++i, budget.poll())
    diagram.states.push_back(stateIn(states.at(i)));
  const JsonField edges = object["edges"];
  for (std::size_t i = 0; i < edges.size(); ++i, budget.poll())
    diagram.edges.push_back(edgeIn(edges.at(i), diagram));
  return diagram;
}

void checkFormatAndVersion(const JsonField& root) {
  const std::optional<JsonField> format = root.find("format");
  if (!format || format->text() != "sadic") root.fail("this JSON is not a Sadic document");
  const std::uint32_t version = root["version"].below(UINT32_MAX);
  if (version == 0) root["version"].fail("versions start at 1");
  if (version > documentVersion) {
    throw InputError("this document was saved by a newer Sadic, in format version " +
                     std::to_string(version) + "; Sadic " + std::string(programVersion()) +
                     " reads up to version " + std::to_string(documentVersion) + ", so please upgrade");
  }
}

std::string jsonOf(const std::string& value) {
  return nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}
std::string jsonOf(bool value) { return value ? "true" : "false"; }
std::string jsonOf(std::uint32_t value) { return std::to_string(value); }
/// Clamped, so that what was saved always opens.
std::string jsonOf(double value) {
  return nlohmann::json(
             std::isnan(value) ? 0 : std::clamp(value, -fileLimits::coordinate, fileLimits::coordinate))
      .dump();
}
template <class Enum>
  requires std::is_enum_v<Enum>
std::string jsonOf(Enum value) {
  return jsonOf(keywordsOf(value)[static_cast<std::size_t>(value)]);
}

/// The members of an object or the elements of a list, as they are written.
struct JsonItems {
  std::vector<std::string> items;

  void addText(std::string_view key, const std::string& json) {
    items.push_back('"' + std::string(key) + "\": " + json);
  }
  void operator()(std::string_view key, const auto& value) { addText(key, jsonOf(value)); }

  std::string inLine(std::string_view brackets) const {
    return brackets[0] + joined(items, ", ") + brackets[1];
  }
  std::string inLines(std::string_view brackets, std::size_t depth) const {
    if (items.empty()) return std::string(brackets);
    const std::string margin = "\n" + std::string(2 * depth, ' ');
    return brackets[0] + margin + "  " + joined(items, "," + margin + "  ") + margin + brackets[1];
  }
};

std::string stateJson(const DiagramState& state) {
  JsonItems object;
  if (!state.name.empty()) object("name", state.name);
  if (state.position)
    object.addText("position", "[" + jsonOf(state.position->x) + ", " + jsonOf(state.position->y) + "]");
  if (state.initial) object("initial", true);
  if (state.mark != 0) object("mark", state.mark);
  if (state.tone != Tone::Plain) object("tone", state.tone);
  return object.inLine("{}");
}

std::string edgeJson(const DiagramEdge& edge, const JsonItems& alphabet) {
  JsonItems letters;
  for (const Letter letter : edge.letters) letters.items.push_back(alphabet.items[letter]);
  JsonItems object;
  object("source", edge.source);
  object("target", edge.target);
  object.addText("letters", letters.inLine("[]"));
  if (edge.mark != 0) object("mark", edge.mark);
  if (edge.bend) object("bend", *edge.bend);
  if (edge.label)
    object.addText("label", "[" + jsonOf(edge.label->along) + ", " + jsonOf(edge.label->aside) + "]");
  return object.inLine("{}");
}

void addPropositions(JsonItems& object, const Propositions& propositions) {
  JsonItems names;
  for (const std::string& name : propositions.names) names.items.push_back(jsonOf(name));
  JsonItems valuations;
  for (const Valuation& valuation : propositions.ofLetter) {
    std::string bits;
    for (const bool bit : valuation) bits += bit ? '1' : '0';
    valuations.items.push_back(jsonOf(bits));
  }
  object.addText("propositions", names.inLine("[]"));
  object.addText("valuations", valuations.inLine("[]"));
}

std::string diagramJson(const Diagram& diagram) {
  JsonItems letters;
  for (const std::string& name : diagram.alphabet.names()) letters.items.push_back(jsonOf(name));
  JsonItems states;
  for (const DiagramState& state : diagram.states) states.items.push_back(stateJson(state));
  JsonItems edges;
  for (const DiagramEdge& edge : diagram.edges) edges.items.push_back(edgeJson(edge, letters));
  JsonItems object;
  object("title", diagram.title);
  object.addText("letters", letters.inLine("[]"));
  if (const Propositions* propositions = diagram.alphabet.propositions())
    addPropositions(object, *propositions);
  object("acceptance", diagram.acceptance);
  object("marks_on", diagram.marksOn);
  object.addText("states", states.inLines("[]", 2));
  object.addText("edges", edges.inLines("[]", 2));
  return object.inLines("{}", 1);
}

}  // namespace

bool looksLikeDocument(std::string_view text) {
  text = trimmed(text);
  if (!text.starts_with('{')) return false;
  const std::string_view inside = trimmed(text.substr(1));
  return inside.empty() || inside == "}" || inside.starts_with('"');
}

Document parseDocument(std::string_view text, Budget& budget) {
  constexpr std::size_t treeBytesPerTextByte = 12;
  budget.reserve(treeBytesPerTextByte * text.size());
  const nlohmann::json json = JsonField::parse(text);
  const JsonField root(text, json);
  checkFormatAndVersion(root);
  Document document{.automaton = diagramIn(root["automaton"], budget)};
  if (const auto words = root.find("words")) visitWordFields(document.words, readerOf(*words));
  if (const auto formula = root.find("formula")) visitFormulaFields(document.formula, readerOf(*formula));
  if (const auto theorems = root.find("theorems")) visitTheoremFields(document.theorems, readerOf(*theorems));
  return document;
}

std::string writeDocument(const Document& document) {
  JsonItems words;
  visitWordFields(document.words, std::ref(words));
  JsonItems formula;
  visitFormulaFields(document.formula, std::ref(formula));
  JsonItems theorems;
  visitTheoremFields(document.theorems, std::ref(theorems));
  JsonItems root;
  root("format", std::string("sadic"));
  root("version", documentVersion);
  root.addText("automaton", diagramJson(document.automaton));
  root.addText("words", words.inLines("{}", 1));
  root.addText("formula", formula.inLines("{}", 1));
  root.addText("theorems", theorems.inLines("{}", 1));
  return root.inLines("{}", 0) + "\n";
}

}  // namespace sadic
