#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/answer_text.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

const char* limitKeyword(LimitKind kind) {
  if (kind == LimitKind::Infinite) return "infinite";
  return kind == LimitKind::Finite ? "finite" : "none";
}

void runAccepts(Invocation& call, Report& report) {
  const Import import = importInput(call);
  const Question question(automatonOf(import.diagram), wordInput(call));
  const Answer& answer = *question.answer(call.budget);
  const std::string reason = reasonFor(answer);
  report.json["verdict"] = keywordOf(answer.verdict);
  report.json["reason"] = reason;
  if (const auto* morphic = answer.chosen->as<MorphicChoice>())
    report.json["limit"] = limitKeyword(morphic->kind());
  report.say((answer.verdict == Verdict::Accept ? "Accepted. " : "Rejected. ") + reason);
  if (call.has("--explain")) reportExplanation(call, report, question, import.originals);
}

void reportClass(Report& report, const VerdictAutomaton& machine) {
  report.json["states"] = machine.size();
  report.json["outcome"] = keywordOf(machine.outcome());
  report.json["empty"] = machine.outcome() == Outcome::None;
  report.say(summaryOf(machine));
  report.say("B has " + counted(machine.size(), "state") + ".");
  for (const Verdict verdict : {Verdict::Accept, Verdict::Reject}) {
    const std::optional<std::string> example = exampleText(machine, verdict);
    report.json[std::string(keywordOf(verdict)) + "ed_example"] = example ? Json(*example) : Json();
    if (example)
      report.say((verdict == Verdict::Accept ? "Accepted, for instance: " : "Rejected, for instance: ") +
                 *example);
  }
}

void runDerive(Invocation& call, Report& report) {
  const std::string format = outputFormat(call);
  Automaton automaton = automatonOf(automatonInput(call));
  const FamilyQuestion question(std::move(automaton), familyInput(call));
  const auto* wordClass = std::get_if<WordClass>(question.family(call.budget).get());
  if (wordClass == nullptr || call.has("--deterministic")) {
    const Automaton derived = deriveForSet(call, report, question);
    if (!wantsDiagram(call)) return;
    const bool asInWindow = format != "hoa" && !call.has("--deterministic");
    writeDerived(call, report, asInWindow ? question.derivation(call.budget)->diagram : diagramOf(derived));
    return;
  }
  const VerdictAutomaton& machine = *question.ofAutomaton().verdicts(*wordClass, call.budget);
  reportClass(report, machine);
  reportPrecision(report, *question.ofAutomaton().precision(*wordClass, call.budget), *wordClass);
  if (wantsDiagram(call)) {
    writeDerived(call, report, format == "hoa" ? diagramOf(buchiAutomatonOf(machine)) : diagramOf(machine));
  }
}

void runWord(Invocation& call, Report& report) {
  const Integer from = readingFrom("--from", [&] { return parseNatural(call.text("--from", "0")); });
  const std::size_t length = call.count("--length", 64, 0, 100'000'000);
  const ChosenWord word = readWord(wordInput(call), alphabetInput(call), call.budget);
  const std::string letters = wordText(excerptOf(word, from, length, call.budget), word.alphabet);
  report.json["letters"] = letters;
  report.say(letters);
}

void runConvert(Invocation& call, Report& report) {
  outputFormat(call);
  const Diagram diagram = automatonInput(call);
  report.json["states"] = diagram.states.size();
  writeDiagram(call, report, diagram);
}

}  // namespace

Commands mainCommands() {
  return {{"accepts",
           "Tell whether A accepts one word",
           {"sadic accepts never-000.hoa --slope 1/phi^2",
            "sadic accepts --ltl 'G F (1 & X 1)' --slope e-2 --intercept 1/3 --explain",
            "sadic accepts never-000.hoa --set sturmian --sequence 'L0 R1^1000 (L0 L1)'",
            "sadic accepts never-000.hoa --sigma '0->01, 1->10'"},
           automatonOptions() + wordOptions() +
               Options{{"--explain", "", "Also tell how much of the word settles the verdict"}},
           runAccepts},
          {"derive",
           "Build B, the automaton that tells which words of a family A accepts",
           {"sadic derive never-000.hoa --set characteristic",
            "sadic derive never-000.hoa --set sturmian -o b.pdf",
            "sadic derive never-000.hoa --sub 'f: 0->01, 1->0' --sub 't: 0->01, 1->10' --format hoa"},
           automatonOptions() + setOptions() + setDeriveOptions() + outputOptions(),
           runDerive},
          {"word",
           "Print letters of a word",
           {"sadic word --slope 1/phi^2 --length 34", "sadic word --slope pi-3 --from 10^100"},
           wordOptions() + alphabetOptions() +
               Options{{"--from", "N", "The first position, counted from 0 (default 0)"},
                       {"--length", "N", "How many letters (default 64)"}},
           runWord},
          {"convert",
           "Write A in another format",
           {"sadic convert drawing.jff --format hoa", "sadic convert --ltl 'G !(0 & X 0 & X X 0)' -o a.tex"},
           automatonOptions() + outputOptions(),
           runConvert}};
}

}  // namespace sadic
