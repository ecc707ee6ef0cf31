#include "app/library/sadic/sadic.hpp"
#include "core/addition/syntax/parser.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "core/questions/provable_word.hpp"
#include "core/questions/question.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/sentences/error_text.hpp"
#include "core/sentences/theorem_text.hpp"

namespace sadic::api {

struct Automaton::Data {
  Import value;
};
struct Word::Data {
  WordChoice value;
};
struct Derivation::Data {
  sadic::Derivation value;
  std::string summary = summaryOf(value);
};

namespace {

/// A finding without the engine's types.
struct PlainFinding {
  bool holds = false;
  bool isFinite = true;
  std::vector<std::pair<std::string, std::string>> witness;
  std::vector<std::string> variables;
  std::vector<std::vector<std::uint64_t>> solutions;
  std::string summary;
};

PlainFinding plainFindingOf(const addition::Truth& truth) {
  PlainFinding plain{.holds = truth.holds};
  plain.summary = truthText(truth);
  plain.witness.reserve(truth.witness.size());
  for (const auto& [variable, value] : truth.witness) plain.witness.emplace_back(variable, value.get_str());
  return plain;
}

PlainFinding plainFindingOf(const addition::Solutions& found) {
  PlainFinding plain{.holds = !found.count || *found.count > 0, .isFinite = found.count.has_value()};
  plain.variables = found.variables;
  plain.summary = solutionCountText(found);
  for (const addition::Tuple& tuple : found.below) {
    std::vector<std::uint64_t>& values = plain.solutions.emplace_back();
    values.reserve(tuple.size());
    for (const Integer& value : tuple) values.push_back(value.get_ui());
  }
  return plain;
}

}  // namespace

struct Finding::Data {
  PlainFinding value;
};

struct Access {
  template <class Facade, class Value>
  static Facade wrap(Value value) {
    using Data = typename Facade::Data;
    return Facade(std::make_shared<const Data>(Data{std::move(value)}));
  }
  static const auto& unwrap(const auto& facade) { return facade.data_->value; }
};

namespace {

/// Calls `work` with a budget, and lets only the errors of the interface out.
template <class Work>
auto within(const Limits& limits, Work work) {
  const sadic::Limits defaults;
  Budget budget({.states = limits.states.value_or(defaults.states),
                 .seconds = limits.seconds,
                 .memoryBytes = limits.memoryBytes.value_or(defaults.memoryBytes),
                 .threads = limits.threads.value_or(defaults.threads)});
  try {
    return work(budget);
  } catch (const sadic::InputError& error) {
    throw InputError(terminalText(error), error.place().line, error.place().column);
  } catch (const sadic::LimitReached& limit) {
    throw LimitReached(limit.what());
  } catch (const std::bad_alloc&) {
    throw LimitReached("the memory limit was reached");
  }
}

}  // namespace

Automaton Automaton::fromFile(const std::string& path, const Limits& limits) {
  return Access::wrap<Automaton>(within(limits, [&](Budget& budget) {
    return readingFrom(path, [&] { return readAutomaton(readFile(path), budget); });
  }));
}

Automaton Automaton::fromText(std::string_view text, const Limits& limits) {
  return Access::wrap<Automaton>(within(limits, [&](Budget& budget) { return readAutomaton(text, budget); }));
}

std::size_t Automaton::stateCount() const { return data_->value.diagram.states.size(); }
const std::vector<std::string>& Automaton::letters() const { return data_->value.diagram.alphabet.names(); }
const std::vector<std::string>& Automaton::notes() const { return data_->value.notes; }
std::string Automaton::toHoa() const { return writeHoa(data_->value.diagram); }

Word Word::withSlope(std::string slope, std::string intercept) {
  return Access::wrap<Word>(
      WordChoice{.kind = WordKind::Slope, .slope = std::move(slope), .intercept = std::move(intercept)});
}

Word Word::directedBy(std::string set, std::string sequence) {
  return Access::wrap<Word>(
      WordChoice{.kind = WordKind::Sequence, .set = std::move(set), .sequence = std::move(sequence)});
}

Word Word::morphic(std::string sigma, std::string pi, std::string start) {
  return Access::wrap<Word>(WordChoice{
      .kind = WordKind::Morphic, .sigma = std::move(sigma), .pi = std::move(pi), .start = std::move(start)});
}

Word Word::eventuallyPeriodic(std::string word) {
  return Access::wrap<Word>(WordChoice{.kind = WordKind::Periodic, .word = std::move(word)});
}

std::size_t Derivation::stateCount() const { return data_->value.diagram.states.size(); }
const std::string& Derivation::summary() const { return data_->summary; }
const std::optional<std::string>& Derivation::acceptedExample() const { return data_->value.acceptedExample; }
const std::optional<std::string>& Derivation::rejectedExample() const { return data_->value.rejectedExample; }

Automaton Derivation::automaton() const {
  const sadic::Derivation& b = data_->value;
  return Access::wrap<Automaton>(
      Import{diagramOf(b.verdicts ? buchiAutomatonOf(*b.verdicts) : *b.automaton)});
}

bool Finding::holds() const { return data_->value.holds; }
const std::vector<std::pair<std::string, std::string>>& Finding::witness() const {
  return data_->value.witness;
}
const std::vector<std::string>& Finding::variables() const { return data_->value.variables; }
const std::vector<std::vector<std::uint64_t>>& Finding::solutions() const { return data_->value.solutions; }
bool Finding::isFinite() const { return data_->value.isFinite; }
const std::string& Finding::summary() const { return data_->value.summary; }

bool accepts(const Automaton& automaton, const Word& word, const Limits& limits) {
  return within(limits, [&](Budget& budget) {
    return answerFor(automatonOf(Access::unwrap(automaton).diagram), Access::unwrap(word), budget).verdict ==
           Verdict::Accept;
  });
}

Derivation derive(const Automaton& automaton, std::string set, const Limits& limits) {
  const WordChoice family{.kind = WordKind::Sequence, .set = std::move(set)};
  return Access::wrap<Derivation>(within(limits, [&](Budget& budget) {
    return derivationFor(automatonOf(Access::unwrap(automaton).diagram), family, budget);
  }));
}

Finding prove(std::string_view formula, const Word& word, std::uint64_t below, const Limits& limits) {
  return Access::wrap<Finding>(within(limits, [&](Budget& budget) {
    const ChosenWord chosen = readWord(Access::unwrap(word), std::nullopt, budget);
    const addition::Statement statement = addition::parseStatement(formula, chosen.alphabet);
    addition::Prover prover(provableWordOf(chosen, budget), budget);
    const addition::Query query{.below = Integer(std::to_string(below))};
    return std::visit([](const auto& found) { return plainFindingOf(found); },
                      prover.answer(statement, query, budget));
  }));
}

std::string_view version() { return programVersion(); }

}  // namespace sadic::api
