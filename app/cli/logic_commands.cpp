#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/base/error.hpp"
#include "core/sentences/operation_text.hpp"

namespace sadic {
namespace {

Command operationCommand(Operation operation, const std::string& name, const std::string& summary,
                         const std::string& example) {
  const bool binary = operation == Operation::Intersect || operation == Operation::Unite;
  return {name,
          summary,
          {"sadic " + name + " " + example},
          (binary ? operandOptions() : automatonOptions()) + outputOptions(),
          [operation, binary](Invocation& call, Report& report) {
            outputFormat(call);
            const auto [first, second] =
                binary ? operandsInput(call) : std::pair(loneAutomatonInput(call), Automaton());
            const Automaton result = resultOf(operation, first, second, call.budget);
            report.json["states"] = result.size();
            report.json["deterministic"] = result.isDeterministic();
            report.say("The result is " + descriptionOf(result) + ".");
            writeDiagram(call, report, diagramOf(result));
          }};
}

void reportComparison(Report& report, const Comparison& comparison) {
  const auto& example = comparison.counterexample;
  report.json["holds"] = !example;
  report.json["counterexample"] = example ? Json(example->text) : Json();
  report.json["accepted_by"] = example ? Json(example->firstAccepts ? "first" : "second") : Json();
  report.say(summaryOf(comparison));
}

void runIncluded(Invocation& call, Report& report) {
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForInclusion(first, second, call.budget));
}

void runEquivalent(Invocation& call, Report& report) {
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForAgreement(first, second, std::nullopt, call.budget));
}

void runAgree(Invocation& call, Report& report) {
  const std::optional<WordClass> wordClass = wordClassNamed(call.required("--set"));
  if (!wordClass) throw InputError("expected characteristic, sturmian or arnoux-rauzy", {"--set"});
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForAgreement(first, second, wordClass, call.budget));
}

}  // namespace

Commands logicCommands() {
  return {
      operationCommand(Operation::Complement, "complement", "Write an automaton for the words that A rejects",
                       "--pattern 'never 000' -o some-000.hoa"),
      operationCommand(Operation::Intersect, "intersect",
                       "Write an automaton for the words that both A and A′ accept",
                       "--pattern 'never 000' --with-ltl 'G F (0 & X 0)'"),
      operationCommand(Operation::Unite, "unite", "Write an automaton for the words that A or A′ accepts",
                       "first.hoa --with second.hoa -o union.hoa"),
      operationCommand(Operation::Determinise, "determinise", "Write A as a deterministic parity automaton",
                       "--regex '(0|1)* (01)^w'"),
      operationCommand(Operation::Reduce, "reduce", "Write A with fewer states", "large.hoa -o small.hoa"),
      {"included",
       "Tell whether A′ accepts every word that A accepts",
       {"sadic included --pattern 'never 000' --with-ltl 'G F 1'"},
       operandOptions(),
       runIncluded},
      {"equivalent",
       "Tell whether A and A′ accept the same words",
       {"sadic equivalent --ltl 'G F 1' --with-regex '(0* 1)^w'"},
       operandOptions(),
       runEquivalent},
      {"agree",
       "Tell whether A and A′ accept the same words of a class",
       {"sadic agree --pattern 'never 00' --with-pattern 'occurs 11' --set sturmian"},
       operandOptions() +
           Options{{"--set", "CLASS", "characteristic, sturmian or arnoux-rauzy", "The words"}},
       runAgree}};
}

}  // namespace sadic
