#include "core/base/text.hpp"
#include "core/formats/import/goal_acceptance.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/limits.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

void refuseOtherGoalObjects(const XmlFile& file) {
  const std::string_view written = file.root().attribute("type").value();
  const std::string type = xmlKeyword(written);
  if (type == "fa" || type == "finitestateautomaton") return;
  if (type.find("game") != std::string::npos) file.fail(file.root(), "this is a game, not an automaton");
  if (type.find("alt") != std::string::npos) {
    file.fail(file.root(), "this is an alternating automaton, which is not supported");
  }
  file.fail(file.root(), "this GOAL file holds a " + inQuotes(written) + ", not a finite-state automaton");
}

XmlStates goalStates(const XmlFile& file) {
  std::vector<XmlStates::Entry> entries;
  for (const pugi::xml_node state : childrenNamed(file.required(file.root(), "StateSet"), "State")) {
    entries.push_back({trimmed(state.attribute("sid").value()), state});
  }
  return {file, std::move(entries)};
}

/// Numbers the labels of a file: letters of a classical alphabet, or products of literals such as "p ~q".
class GoalLabels {
 public:
  explicit GoalLabels(const XmlFile& file) : file_(file) {
    const pugi::xml_node alphabet = file.required(file.root(), "Alphabet");
    const std::string type = xmlKeyword(alphabet.attribute("type").value());
    if (type != "classical" && type != "propositional")
      file.fail(alphabet, "expected a classical or a propositional alphabet");
    classical_ = type == "classical";
    for (const pugi::xml_node symbol : alphabet.children()) {
      if (!textOf(symbol).empty()) symbols_(textOf(symbol));
    }
    declared_ = symbols_.size();
    if (!classical_ && declared_ > fileLimits::propositions) {
      file.fail(alphabet,
                "this is more than the limit of " + counted(fileLimits::propositions, "proposition"));
    }
  }

  std::uint32_t labelOf(pugi::xml_node owner) {
    const pugi::xml_node old = childNamed(owner, "read");
    const pugi::xml_node label = old ? old : file_.required(owner, "Label");
    if (classical_) return symbol(label, textOf(label));
    const std::uint32_t number = texts_(textOf(label));
    if (number == products_.labels.size()) products_.labels.push_back(productIn(label));
    return number;
  }

  void setLettersOf(MarkedAutomaton& automaton, Budget& budget) {
    if (classical_) return setLettersByName(automaton, symbols_.names());
    products_.propositions = symbols_.names();
    automaton.letters = lettersOf(products_, budget);
    std::string note = valuationNote(products_, automaton.letters.alphabet);
    if (!note.empty()) automaton.notes.push_back(std::move(note));
  }

 private:
  std::uint32_t symbol(pugi::xml_node label, std::string_view name) {
    const std::uint32_t number = symbols_(name);
    if (number < declared_) return number;
    if (name == "ε") file_.fail(label, "ε-transitions are not supported in GOAL's files");
    file_.fail(label, inQuotes(name) + " is not in the file's alphabet");
  }

  Circuit::Gate productIn(pugi::xml_node label) {
    Circuit& circuit = products_.circuit;
    Circuit::Gate product = circuit.constant(true);
    for (std::string_view rest = textOf(label); !rest.empty();) {
      std::string_view name = takeToken(rest);
      const bool negated = name.starts_with('~') || name.starts_with('!') || name.starts_with("¬");
      if (negated) name.remove_prefix(characterAt(name, 0).size());
      const bool isTrue = name == "True" || name == "true";
      const bool isConstant = isTrue || name == "False" || name == "false";
      const Circuit::Gate atom = isConstant ? circuit.constant(isTrue) : circuit.atom(symbol(label, name));
      product = circuit.both(product, negated ? circuit.negation(atom) : atom);
    }
    return product;
  }

  const XmlFile& file_;
  bool classical_ = false;
  NameNumbers symbols_;
  std::size_t declared_ = 0;
  NameNumbers texts_;
  PropositionalLabels products_;
};

}  // namespace

bool looksLikeGoal(const XmlFile& file) {
  return !file.root().attribute("label-on").empty() || !childNamed(file.root(), "StateSet").empty();
}

MarkedAutomaton readGoal(const XmlFile& file, Budget& budget) {
  refuseOtherGoalObjects(file);
  const pugi::xml_node root = file.root();
  const bool labelsOnStates = xmlKeyword(root.attribute("label-on").value()) == "state";
  const XmlStates states = goalStates(file);
  GoalLabels labels(file);
  MarkedAutomaton automaton;
  automaton.title = textOf(childNamed(root, "Name"));
  for (const auto& [id, element] : states.entries()) {
    const std::string_view name = textOf(childNamed(element, "Name"));
    automaton.states.push_back(
        {name.empty() ? "s" + std::string(id) : std::string(name), positionIn(element)});
  }
  for (const pugi::xml_node initial : childrenNamed(childNamed(root, "InitialStateSet"), "StateID")) {
    automaton.states[states.referredToBy(initial)].initial = true;
  }
  for (const pugi::xml_node edge : childrenNamed(childNamed(root, "TransitionSet"), "Transition")) {
    budget.poll();
    const std::uint32_t from = states.referredToBy(file.required(edge, "From"));
    const std::uint32_t to = states.referredToBy(file.required(edge, "To"));
    automaton.edges.push_back(
        {from, to, labels.labelOf(labelsOnStates ? states.entries()[from].element : edge)});
  }
  labels.setLettersOf(automaton, budget);
  readGoalAcceptance(file, states, automaton);
  return automaton;
}

}  // namespace sadic
