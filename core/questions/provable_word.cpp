#include "core/questions/provable_word.hpp"

#include <algorithm>

#include "core/addition/syntax/parser.hpp"
#include "core/addition/word/morphic_forms.hpp"
#include "core/base/text.hpp"
#include "core/questions/spelling.hpp"

namespace sadic {
namespace {

void requireOneDirectedWord(const SequenceChoice& chosen, Budget& budget) {
  if (chosen.seed || chosen.fault) return;
  std::vector<CongenialExpansion> expansions = congenialExpansions(chosen.set, chosen.sequence, budget);
  if (chosen.generated) std::erase_if(expansions, [](const CongenialExpansion& one) { return one.isFinite; });
  if (expansions.size() <= 1) return;
  const auto example = std::ranges::min(expansions, {}, &CongenialExpansion::isFinite);
  const std::optional<DirectiveSequence> terms = termsOf(chosen.set, chosen.sequence, example);
  throw InputError(
      "a formula speaks of one word, but this sequence has " +
          counted(expansions.size(), "congenial expansion") +
          ". Name one expansion by writing each term as substitution/letter" +
          (terms
               ? ", as in '" + sequenceText(*terms, termAlphabet(chosen.set.names, chosen.set.alphabet)) + "'"
               : ""),
      {"sequence"});
}

std::string digitsName(const addition::Tuple& digits) {
  if (digits.empty()) return "#";
  std::vector<std::string> names;
  names.reserve(digits.size());
  for (const Integer& digit : digits) names.push_back(digit.get_str());
  return names.size() == 1 ? names.front() : "(" + joined(names, ",") + ")";
}

}  // namespace

MorphicWord provableWordOf(const ChosenWord& chosen, Budget& budget) {
  const auto* sequence = chosen.as<SequenceChoice>();
  if (sequence != nullptr && isSturmian(*sequence))
    return addition::morphicFormOf(sequence->sequence, chosen.alphabet);
  if (sequence != nullptr) requireOneDirectedWord(*sequence, budget);
  if (const auto* slope = chosen.as<SlopeChoice>(); slope != nullptr && !slope->slope().rational()) {
    return addition::morphicFormOf(addition::repeatingSequenceOf(slope->expansion, slope->intercept, budget),
                                   chosen.alphabet);
  }
  return std::get<MorphicWord>(infiniteWordOf(chosen, budget));
}

Diagram diagramOf(const addition::Solutions& solutions, addition::Prover& prover, Budget& budget) {
  const addition::DigitAutomaton automaton = prover.automatonOf(solutions, budget);
  std::map<addition::Tuple, Letter> letters{{addition::Tuple(solutions.variables.size()), 0}};
  for (const auto& edge : automaton.edges) letters.emplace(edge.digits, 0);
  std::vector<std::string> names;
  for (auto& [digits, letter] : letters) {
    letter = static_cast<Letter>(names.size());
    names.push_back(digitsName(digits));
  }
  Diagram diagram;
  diagram.title = "DFA on the digits of " + joined(solutions.variables, ", ") + ", highest first";
  diagram.alphabet = Alphabet(std::move(names));
  diagram.states.resize(std::max<std::size_t>(1, automaton.isAccepting.size()));
  diagram.states.front().initial = true;
  for (State state = 0; state < automaton.isAccepting.size(); ++state) {
    diagram.states[state].mark = automaton.isAccepting[state] ? 1 : 0;
  }
  std::map<std::pair<State, State>, std::vector<Letter>> parallel;
  for (const auto& edge : automaton.edges)
    parallel[{edge.source, edge.target}].push_back(letters.at(edge.digits));
  for (auto& [ends, labels] : parallel) {
    std::ranges::sort(labels);
    diagram.edges.push_back({.source = ends.first, .target = ends.second, .letters = std::move(labels)});
  }
  return diagram;
}

bool isProvable(std::string_view formula, const Alphabet& alphabet) {
  try {
    return addition::parseStatement(formula, alphabet).free.empty();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace sadic
