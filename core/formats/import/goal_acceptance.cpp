#include "core/formats/import/goal_acceptance.hpp"

#include <map>

#include "core/base/text.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

/// GOAL takes several spellings of Büchi, and the short names of the automata.
std::string conditionNamed(std::string_view written) {
  std::string name = xmlKeyword(written);
  for (const std::string_view spelling : {"buechi", "bchi"}) {
    if (name.ends_with(spelling)) name.replace(name.size() - spelling.size(), spelling.size(), "buchi");
  }
  static const std::map<std::string_view, std::string_view> aliases{{"nbw", "buchi"},
                                                                    {"ncw", "cobuchi"},
                                                                    {"ngbw", "generalizedbuchi"},
                                                                    {"nmw", "muller"},
                                                                    {"nrw", "rabin"},
                                                                    {"nsw", "streett"},
                                                                    {"npw", "parity"},
                                                                    {"generalisedbuchi", "generalizedbuchi"}};
  const auto alias = aliases.find(name);
  return alias != aliases.end() ? std::string(alias->second) : name;
}

class GoalConditionReader {
 public:
  GoalConditionReader(const XmlFile& file, const XmlStates& states, MarkedAutomaton& automaton)
      : file_(file), states_(states), automaton_(automaton), setsOfState_(automaton.states.size()) {}

  void read() {
    condition_.root = formulaOf(file_.required(file_.root(), "Acc"));
    automaton_.condition = std::move(condition_);
    for (std::size_t state = 0; state < setsOfState_.size(); ++state) {
      automaton_.states[state].marking = automaton_.markingOf(std::move(setsOfState_[state]));
    }
  }

 private:
  Circuit::Gate formulaOf(pugi::xml_node acc) {
    const std::string type = conditionNamed(acc.attribute("type").value());
    if (type == "classic") automaton_.notes.emplace_back("The final states are read as Büchi states.");
    if (type == "buchi" || type == "classic") return condition_.inf(newSet(acc));
    if (type == "cobuchi") return condition_.fin(newSet(acc));
    if (type == "generalizedbuchi") return generalisedBuchi(acc);
    if (type == "parity") return leastIsEven(acc);
    if (type == "muller") return muller(acc);
    if (type == "rabin") return rabin(acc);
    if (type == "streett") return streett(acc);
    file_.fail(
        acc, "GOAL's acceptance condition " + inQuotes(acc.attribute("type").value()) + " is not supported");
  }

  /// The children of `parent`, which must all have this name: a misread set would give wrong verdicts.
  std::vector<pugi::xml_node> only(pugi::xml_node parent, std::string_view name) const {
    for (const pugi::xml_node child : parent.children()) {
      if (child.type() == pugi::node_element && !isNamed(child, name) && !isNamed(child, "Properties")) {
        file_.fail(child, "expected " + inQuotes(name) + ", not " + inQuotes(child.name()));
      }
    }
    return childrenNamed(parent, name);
  }

  std::uint32_t newSet(pugi::xml_node list) {
    if (sets_ == fileLimits::acceptanceSets)
      file_.fail(list, "this is beyond the limit of " + counted(sets_, "acceptance set"));
    for (const pugi::xml_node member : only(list, "StateID"))
      setsOfState_[states_.referredToBy(member)].push_back(sets_);
    return sets_++;
  }

  Circuit::Gate generalisedBuchi(pugi::xml_node acc) {
    Circuit::Gate all = circuit().constant(true);
    for (const pugi::xml_node list : only(acc, "AccSet"))
      all = circuit().both(all, condition_.inf(newSet(list)));
    return all;
  }

  Circuit::Gate leastIsEven(pugi::xml_node acc) {
    automaton_.calledParity = true;
    automaton_.notes.emplace_back(
        "GOAL accepts when the least priority is even; the priorities were renumbered so that the largest "
        "decides.");
    for (const pugi::xml_node list : only(acc, "AccSet")) newSet(list);
    Circuit::Gate rest = circuit().constant(false);
    for (std::uint32_t set = sets_; set-- > 0;) {
      rest = set % 2 == 0 ? circuit().either(condition_.inf(set), rest)
                          : circuit().both(condition_.fin(set), rest);
    }
    return rejectingUnranked(rest);
  }

  /// A state in no set has priority −1.
  Circuit::Gate rejectingUnranked(Circuit::Gate ranked) {
    std::size_t unranked = 0;
    for (std::vector<std::uint32_t>& sets : setsOfState_) {
      if (!sets.empty()) continue;
      sets.push_back(sets_);
      ++unranked;
    }
    if (unranked == 0) return ranked;
    automaton_.notes.push_back(
        "No set has " + counted(unranked, "state") +
        " of the file. As in GOAL, a run that meets such a state infinitely often rejects.");
    return circuit().both(condition_.fin(sets_++), ranked);
  }

  /// State s is acceptance set s.
  Circuit::Gate muller(pugi::xml_node acc) {
    const std::vector<pugi::xml_node> table = only(acc, "AccSet");
    if (table.size() * setsOfState_.size() > fileLimits::acceptanceSets) {
      file_.fail(acc, "this table has more than the limit of " + counted(fileLimits::acceptanceSets, "cell"));
    }
    Circuit::Gate any = circuit().constant(false);
    for (const pugi::xml_node list : table) {
      std::vector<bool> members(setsOfState_.size());
      for (const pugi::xml_node member : only(list, "StateID")) members[states_.referredToBy(member)] = true;
      Circuit::Gate exactly = circuit().constant(true);
      for (std::uint32_t state = 0; state < members.size(); ++state) {
        setsOfState_[state] = {state};
        exactly = circuit().both(exactly, members[state] ? condition_.inf(state) : condition_.fin(state));
      }
      any = circuit().either(any, exactly);
    }
    return any;
  }

  Circuit::Gate somePairHolds(pugi::xml_node acc) {
    Circuit::Gate any = circuit().constant(false);
    for (const pugi::xml_node pair : only(acc, "AccPair")) {
      const Circuit::Gate avoided = condition_.fin(newSet(file_.required(pair, "E")));
      any = circuit().either(any, circuit().both(avoided, condition_.inf(newSet(file_.required(pair, "F")))));
    }
    return any;
  }

  Circuit::Gate rabin(pugi::xml_node acc) {
    automaton_.notes.emplace_back(
        "A run accepts when, for some pair, it sees F infinitely often and E only finitely often.");
    return somePairHolds(acc);
  }

  Circuit::Gate streett(pugi::xml_node acc) {
    automaton_.notes.emplace_back(
        "A run accepts when, for each pair, it sees E infinitely often if it so sees F.");
    return circuit().negation(somePairHolds(acc));
  }

  Circuit& circuit() { return condition_.circuit; }

  const XmlFile& file_;
  const XmlStates& states_;
  MarkedAutomaton& automaton_;
  Condition condition_;
  std::vector<std::vector<std::uint32_t>> setsOfState_;
  std::uint32_t sets_ = 0;
};

}  // namespace

void readGoalAcceptance(const XmlFile& file, const XmlStates& states, MarkedAutomaton& automaton) {
  GoalConditionReader(file, states, automaton).read();
}

}  // namespace sadic
