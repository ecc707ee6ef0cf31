#include "core/lessons/facts.hpp"

#include <algorithm>
#include <array>

#include "core/algebra/class_catalogue.hpp"
#include "core/algebra/omega_semigroup.hpp"
#include "core/algebra/substitution_class.hpp"
#include "core/analysis/factors/factors.hpp"
#include "core/analysis/slopes/slope_set.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/lines.hpp"
#include "core/lessons/marking.hpp"
#include "core/questions/question.hpp"
#include "core/questions/read_page.hpp"
#include "core/questions/spelling.hpp"
#include "core/questions/word_forms.hpp"
#include "core/sentences/slope_text.hpp"
#include "core/sentences/statement_text.hpp"
#include "core/sentences/theorem_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostClaimedTerms = 1000;

/// One fact being looked up. Each function is the value of the fact of its name.
struct Inquiry {
  const Document& document;
  const Question& question;
  const Automaton& automaton;
  std::string_view argument;
  Budget& budget;

  std::string verdict() const { return answer().verdict == Verdict::Accept ? "accepted" : "rejected"; }
  std::string limit() const {
    const auto* morphic = chosen().as<MorphicChoice>();
    if (morphic == nullptr) throw InputError("the word is not morphic");
    const LimitKind kind = morphic->kind();
    return kind == LimitKind::None ? "undefined" : kind == LimitKind::Finite ? "finite" : "infinite";
  }
  std::string letters() const {
    std::string_view rest = argument;
    const std::size_t length = countIn(takeToken(rest));
    const std::string_view word = takeToken(rest);
    if (!word.empty() && word != "from") throw InputError("expected 'letters N' or 'letters N from P'");
    const Integer from = word.empty() ? Integer(0) : parseNatural(trimmed(rest));
    return wordText(excerptOf(chosen(), from, length, budget), automaton.alphabet());
  }
  std::string quotients() const {
    return column([](const ExpansionRow& row) { return row.term.quotient.get_str(); });
  }
  std::string digits() const {
    return column([](const ExpansionRow& row) { return row.term.digit.get_str(); });
  }
  std::string convergents() const {
    return column([](const ExpansionRow& row) { return row.p.get_str() + "/" + row.q.get_str(); });
  }
  std::string complexity() const {
    return factorCounts(word(), parseNatural(argument), budget).complexity.get_str();
  }
  std::string recurrence() const {
    const std::optional<Integer> value = factorCounts(word(), parseNatural(argument), budget).recurrence;
    return value ? value->get_str() : "infinite";
  }
  std::string expansions() const {
    const std::optional<SequenceChoice> sequence = sequenceOf(chosen(), budget);
    if (!sequence) throw InputError("the word has no sequence that repeats");
    return std::to_string(congenialExpansions(sequence->set, sequence->sequence, budget).size());
  }

  std::string diesAt() const {
    const std::optional<Integer> death = question.runFacts(budget)->death;
    return death ? death->get_str() : "none";
  }
  std::string recurring() const {
    const RunFacts& facts = *question.runFacts(budget);
    if (!facts.recurring) throw InputError("A is not deterministic");
    std::vector<std::string> names;
    names.reserve(facts.recurring->size());
    for (const State state : *facts.recurring) {
      const std::string& name = document.automaton.states[state].name;
      names.push_back(name.empty() ? std::to_string(state) : name);
    }
    return names.empty() ? "none" : joined(names, ", ");
  }
  std::string window() const { return textOf(question.runFacts(budget)->window); }
  std::string saturated() const { return textOf(*question.saturatedPrefix(budget)); }

  std::string statesOfA() const { return std::to_string(automaton.size()); }
  std::string statesOfB() const { return std::to_string(derivation().diagram.states.size()); }
  std::string after() const {
    const VerdictAutomaton& machine = verdicts();
    State state = 0;
    for (std::string_view rest = argument; !trimmed(rest).empty();) {
      const std::string name(takeToken(rest));
      const std::optional<Letter> substitution = machine.set.names.find(name);
      if (!substitution) throw InputError("B does not read " + inQuotes(name));
      state = machine.next(state, *substitution);
    }
    if (machine.isOpen(state)) return "open";
    return machine.outcomes[state] == Outcome::All ? "accepted" : "rejected";
  }
  std::string slopes() const { return inWords(slopeSet()); }
  std::string measure() const {
    const SlopeSet set = slopeSet();
    if (set.isComplete) return measureOf(set).get_str();
    const Range range = encloseMeasure(characteristicGraph(characteristic()), Rational(1, 100'000), budget);
    const Integer low(range.low * 1000);
    if (low != Integer(range.high * 1000)) throw InputError("its first three decimals are not certain");
    return "0." + Integer(low + 1000).get_str().substr(1) + "…";
  }
  std::string slopeDigits() const {
    return std::to_string(precision(WordClass::Characteristic).slopeDigits.value_or(0));
  }
  std::string partialQuotients() const {
    return std::to_string(precision(*verdicts().set.wordClass).partialQuotients);
  }

  std::string finiteElements() const { return std::to_string(algebra()->finite.size()); }
  std::string infiniteElements() const { return std::to_string(algebra()->infiniteSize()); }
  std::string classes() const {
    return ClassCatalogue(Morphisms(algebra(), budget), budget).size().get_str();
  }
  std::string compare() const {
    const std::vector<std::string> texts = splitAt(argument, ';');
    if (texts.size() != 2) throw InputError("expected two substitutions with ; between them");
    const Morphisms morphisms(algebra(), budget);
    const auto classIn = [&](const std::string& text) {
      return classOf(parseSubstitution(text, automaton.alphabet(), automaton.alphabet()), morphisms, budget);
    };
    return classIn(texts[0]) == classIn(texts[1]) ? "equivalent" : "not equivalent";
  }

  std::string truth() const {
    const StatementAnswer found = firstStatement();
    if (const std::optional<bool> holds = truthOf(found)) return *holds ? "true" : "false";
    if (std::holds_alternative<addition::sturmian::FamilyVerdict>(found)) return "true for some";
    throw InputError("the statement is neither true nor false");
  }
  std::string witness() const {
    const StatementAnswer found = firstStatement();
    const auto* verdict = std::get_if<addition::Truth>(&found);
    return verdict == nullptr || verdict->witness.empty() ? "none" : bindingsText(verdict->witness);
  }
  std::string solutions() const {
    const StatementAnswer found = firstStatement({.below = 0, .first = countIn(argument)});
    const auto* set = std::get_if<addition::Solutions>(&found);
    if (set == nullptr) throw InputError("the statement has no free variable");
    return tuplesText(set->first, mostClaimedTerms);
  }

  const Answer& answer() const { return *question.answer(budget); }

 private:
  static std::size_t countIn(std::string_view text) {
    const std::optional<std::size_t> count = numberIn<std::size_t>(text);
    if (!count || *count > mostClaimedTerms) throw InputError("expected a count of at most 1,000");
    return *count;
  }
  static std::string textOf(const std::optional<Least>& least) {
    return !least ? "none" : least->isFound ? least->value.get_str() : "unknown";
  }
  std::string column(std::string (*cell)(const ExpansionRow&)) const {
    const std::optional<SlopeChoice> slope = slopeOf(chosen(), budget);
    if (!slope) throw InputError("the word has no slope");
    const std::vector<ExpansionRow> rows = expansionRows(slope->expansion, countIn(argument), budget);
    std::vector<std::string> cells(rows.size());
    std::ranges::transform(rows, cells.begin(), cell);
    return joined(cells, ", ");
  }
  StatementAnswer firstStatement(const addition::Query& query = {}) const {
    const ReadPage page(document.theorems, *question.ofWord(), std::make_shared<const Cache>(), budget);
    const std::optional<std::size_t> entry = page.entryAt(0);
    if (!entry) throw InputError("the step has no statement to prove");
    return *page.proof(*entry, *question.ofWord(), budget, query);
  }
  const ChosenWord& chosen() const { return *question.ofWord()->word(budget); }
  const InfiniteWord& word() const { return question.infiniteWord(budget); }
  const Derivation& derivation() const { return *question.ofFamily()->derivation(budget); }
  const VerdictAutomaton& verdicts() const {
    if (!derivation().verdicts) throw InputError("B is not that of a class of words");
    return *derivation().verdicts;
  }
  const VerdictAutomaton& characteristic() const {
    return *question.ofAutomaton()->verdicts(WordClass::Characteristic, budget);
  }
  const ClassPrecision& precision(WordClass wordClass) const {
    return *question.ofAutomaton()->precision(wordClass, budget);
  }
  SlopeSet slopeSet() const { return acceptedSlopes(characteristicGraph(characteristic()), budget); }
  std::shared_ptr<const WilkeAlgebra> algebra() const {
    return std::make_shared<const WilkeAlgebra>(syntacticSemigroupOf(automaton, budget));
  }
};

struct KnownFact {
  std::string_view name;
  std::string (Inquiry::*value)() const;
  bool takesArgument = false;
};

constexpr std::array knownFacts{
    KnownFact{"verdict", &Inquiry::verdict},
    KnownFact{"limit", &Inquiry::limit},
    KnownFact{"letters", &Inquiry::letters, true},
    KnownFact{"quotients", &Inquiry::quotients, true},
    KnownFact{"digits", &Inquiry::digits, true},
    KnownFact{"convergents", &Inquiry::convergents, true},
    KnownFact{"complexity", &Inquiry::complexity, true},
    KnownFact{"recurrence", &Inquiry::recurrence, true},
    KnownFact{"expansions", &Inquiry::expansions},
    KnownFact{"dies-at", &Inquiry::diesAt},
    KnownFact{"recurring", &Inquiry::recurring},
    KnownFact{"window", &Inquiry::window},
    KnownFact{"saturated-prefix", &Inquiry::saturated},
    KnownFact{"states-of-a", &Inquiry::statesOfA},
    KnownFact{"states-of-b", &Inquiry::statesOfB},
    KnownFact{"after", &Inquiry::after, true},
    KnownFact{"slopes", &Inquiry::slopes},
    KnownFact{"measure", &Inquiry::measure},
    KnownFact{"K", &Inquiry::slopeDigits},
    KnownFact{"N", &Inquiry::partialQuotients},
    KnownFact{"finite-elements", &Inquiry::finiteElements},
    KnownFact{"infinite-elements", &Inquiry::infiniteElements},
    KnownFact{"classes", &Inquiry::classes},
    KnownFact{"compare", &Inquiry::compare, true},
    KnownFact{"truth", &Inquiry::truth},
    KnownFact{"witness", &Inquiry::witness},
    KnownFact{"solutions", &Inquiry::solutions, true},
};

/// Adds what `check` finds wrong, or why it could not be done, to `faults`.
void noteFault(std::vector<std::string>& faults, std::size_t line,
               const std::function<std::string()>& check) {
  std::string fault;
  try {
    fault = check();
  } catch (const InputError& error) {
    fault = error.what();
  } catch (const LimitReached& limit) {
    fault = limit.what();
  }
  if (!fault.empty()) faults.push_back("line " + std::to_string(line) + ": " + fault);
}

}  // namespace

std::optional<std::string> faultInFact(std::string_view fact) {
  const std::string_view name = takeToken(fact);
  const auto* known = std::ranges::find(knownFacts, name, &KnownFact::name);
  if (known == knownFacts.end()) return "there is no fact " + inQuotes(name) + " to claim";
  if (known->takesArgument != trimmed(fact).empty()) return std::nullopt;
  return "the fact " + inQuotes(name) + (known->takesArgument ? " needs an argument" : " takes no argument");
}

std::string valueOfFact(std::string_view fact, const Document& document, Budget& budget) {
  if (const std::optional<std::string> fault = faultInFact(fact)) throw InputError(*fault);
  const auto* known = std::ranges::find(knownFacts, takeToken(fact), &KnownFact::name);
  const Question question(automatonOf(document.automaton), document.words);
  const Inquiry inquiry{document, question, question.automaton(), trimmed(fact), budget};
  return (inquiry.*known->value)();
}

std::vector<std::string> falseClaims(const LessonStep& step, const Document& document, Budget& budget) {
  std::vector<std::string> faults;
  for (const Claim& claim : step.claims) {
    noteFault(faults, claim.line, [&] {
      const std::string value = valueOfFact(claim.fact, document, budget);
      return value == claim.value ? "" : inQuotes(claim.fact) + " is " + value + ", not " + claim.value;
    });
  }
  return faults;
}

std::vector<std::string> faultsOf(const Lesson& lesson, Budget& budget) {
  std::vector<std::string> faults;
  for (const LessonStep& step : lesson.steps) {
    noteFault(faults, step.line, [&]() -> std::string {
      answerFor(automatonOf(step.document.automaton), step.document.words, budget);
      if (!step.goal) return {};
      const Marking marking = markingOf(automatonOf(step.goal->solution), *step.goal, budget);
      return marking.isSolved ? "" : "the goal does not meet its own conditions";
    });
    std::ranges::move(falseClaims(step, step.document, budget), std::back_inserter(faults));
  }
  return faults;
}

}  // namespace sadic
