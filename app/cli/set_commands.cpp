#include <algorithm>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/questions/sequence_report.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/sentences/precision_text.hpp"
#include "core/sentences/sequence_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// A file in any format that is read, or the formula itself.
std::string restrictionInput(const Invocation& call) {
  std::string text = call.text("--restrict");
  std::error_code ignored;
  const bool looksLikePath = text == "-" || text.ends_with(".hoa") || text.find('/') != std::string::npos;
  if (!looksLikePath && !std::filesystem::exists(text, ignored)) return text;
  Invocation overNames = call;
  overNames.arguments.erase("--letters");
  return writeHoa(automatonInFile(overNames, text));
}

void reportSetExample(Report& report, Verdict verdict, const std::optional<Lasso>& example,
                      const Alphabet& names) {
  const std::optional<std::string> text = exampleText(example, names);
  report.json[std::string(keywordOf(verdict)) + "ed_example"] = text ? Json(*text) : Json();
  if (text)
    report.say((verdict == Verdict::Accept ? "Accepted, for instance: " : "Rejected, for instance: ") +
               *text);
}

void reportSettlingBound(Report& report, const SettlingBound& bound) {
  const Json count = bound.count ? Json(*bound.count) : Json();
  report.json["partial_quotients"] = bound.inPartialQuotients ? count : Json();
  if (!bound.inPartialQuotients) report.json["settling_substitutions"] = count;
  report.json["fork"] = nullptr;
  report.say(sentenceOf(bound));
  if (!bound.fork) return;
  const Fork& fork = *bound.fork;
  report.json["fork"] = {{"stem", powersText(packed(fork.stem), bound.alphabet)},
                         {"repeat", powersText(packed(fork.loop), bound.alphabet)},
                         {"accepted_tail", sequenceText(packed(fork.accepted), bound.alphabet)},
                         {"rejected_tail", sequenceText(packed(fork.rejected), bound.alphabet)}};
  report.say("  accepted: " + branchText(bound, Verdict::Accept));
  report.say("  rejected: " + branchText(bound, Verdict::Reject));
}

void reportExpansion(Report& report, const SequenceChoice& chosen, const ExpansionReport& row) {
  const std::optional<std::string> terms = termsText(chosen, row.expansion);
  Json entry{{"expansion", terms ? Json(*terms) : Json()},
             {"letters", wordText(row.letters, chosen.set.alphabet)},
             {"finite", row.expansion.isFinite}};
  std::string line =
      "  " + terms.value_or("(too long to write)") + " generates " + shownWord(row, chosen.set.alphabet);
  if (row.verdict) entry["verdict"] = keywordOf(*row.verdict);
  if (row.expansion.isFinite) {
    line += " (finite)";
  } else if (row.verdict) {
    line += row.verdict == Verdict::Accept ? " (accepted)" : " (rejected)";
  }
  report.json["expansions"].push_back(entry);
  report.say(line);
}

void runSequence(Invocation& call, Report& report) {
  const auto isGiven = [&](const Option& option) { return call.has(option.name); };
  std::optional<Automaton> automaton;
  if (call.has("FILE") || std::ranges::any_of(formulaOptions(), isGiven))
    automaton = automatonOf(automatonInput(call));
  const WordChoice choice{.kind = WordKind::Sequence,
                          .set = setInput(call),
                          .sequence = call.required("--sequence"),
                          .generated = call.has("--generated")};
  const SequenceChoice chosen =
      sequenceChoice(choice, automaton ? automaton->alphabet() : alphabetInput(call));
  const SequenceReport found = sequenceReport(chosen, automaton ? &*automaton : nullptr,
                                              call.count("--length", 32, 1, 1'000'000), call.budget);
  const SequenceProperties properties = propertiesOf(chosen.set, chosen.sequence, call.budget);
  const std::string reason = reasonFor(chosen, found);
  if (found.verdict) {
    report.json["verdict"] = keywordOf(*found.verdict);
    report.say((found.verdict == Verdict::Accept ? "Accepted. " : "Rejected. ") + reason);
  } else if (!reason.empty()) {
    report.say(reason);
  }
  report.json["weakly_primitive"] = properties.weaklyPrimitive;
  report.json["everywhere_growing"] = properties.everywhereGrowing;
  report.json["left_proper"] = properties.leftProper;
  report.say(sentenceOf(properties));
  report.say(counted(found.expansions.size(), "congenial expansion") + ":");
  for (const ExpansionReport& row : found.expansions) reportExpansion(report, chosen, row);
}

void runSet(Invocation& call, Report& report) {
  const SubstitutionSet set = chosenSet({.set = setInput(call)}, alphabetInput(call));
  for (Letter s = 0; s < set.size(); ++s) {
    const Substitution& sigma = set.substitutions[s];
    const SubstitutionProperties properties = propertiesOf(sigma, call.budget);
    const std::string rules = substitutionText(sigma, set.alphabet, set.alphabet);
    report.json["substitutions"].push_back({{"name", set.names.name(s)},
                                            {"rules", rules},
                                            {"positive", properties.positive},
                                            {"primitive", properties.primitive},
                                            {"growing", properties.growing},
                                            {"left_proper", properties.leftProper},
                                            {"right_proper", properties.rightProper},
                                            {"incidence_matrix", incidenceMatrix(sigma)}});
    report.say(set.names.name(s) + ": " + rules);
    report.say("  " + phraseOf(properties) + "; incidence matrix " + Json(incidenceMatrix(sigma)).dump());
  }
}

}  // namespace

Commands setCommands() {
  return {{"sequence",
           "List the congenial expansions of a sequence, their words and, given A, the verdict on each",
           {"sadic sequence --sub 't: 0->01, 1->10' --sequence '(t)'",
            "sadic sequence never-000.hoa --sub 'g: 0->01, 1->1' --sub 's: 0->1, 1->0' --sequence 's (g)'"},
           automatonOptions() + setOptions() +
               Options{{"--sequence", "S", "Such as 'f^3 (t f)', or with letters, 'f/0 (t/0)'"},
                       {"--generated", "", "Leave out the products of congenial words"},
                       {"--length", "N", "How many letters of each word (default 32)"}},
           runSequence},
          {"set",
           "Tell the properties and the incidence matrix of each substitution",
           {"sadic set --sub 'f: 0->01, 1->0' --sub 'c: 0->0010, 1->1'"},
           setOptions() + alphabetOptions(),
           runSet}};
}

Options setDeriveOptions() {
  const std::string group = "For any set";
  return {{"--generated", "", "B reads congenial expansions, over the letters name/letter", group},
          {"--weakly-primitive", "", "Only weakly primitive sequences", group},
          {"--restrict", "FILE|FORMULA",
           "Only the sequences of this automaton, LTL formula or ω-regular expression over S", group},
          {"--outcome", "", "Also tell all, some or none, with a rejected example; may complement B", group},
          {"--partial-quotients", "", "Also give N, or two sequences that show that there is none", group},
          {"--deterministic", "", "Make B a deterministic parity automaton", group}};
}

WordChoice familyInput(Invocation& call) {
  WordChoice choice{.kind = WordKind::Sequence, .set = setInput(call)};
  choice.generated = call.has("--generated");
  choice.weaklyPrimitive = call.has("--weakly-primitive");
  if (call.has("--restrict")) choice.restriction = restrictionInput(call);
  return choice;
}

Automaton deriveForSet(Invocation& call, Report& report, const FamilyQuestion& question) {
  Automaton b = *question.sequences(call.budget);
  if (call.has("--deterministic")) b = determinise(b, call.budget);
  const std::optional<Lasso> accepted = acceptedLasso(b, call.budget);
  report.json["states"] = b.size();
  report.json["empty"] = !accepted;
  report.json["deterministic"] = b.isDeterministic();
  report.say(accepted ? "B has " + counted(b.size(), "state") + "." : "B is empty.");
  reportSetExample(report, Verdict::Accept, accepted, b.alphabet());
  if (call.has("--outcome")) {
    const SetOutcome& outcome = *question.outcome(call.budget);
    report.json["outcome"] = keywordOf(outcome.outcome);
    reportSetExample(report, Verdict::Reject, outcome.rejected, b.alphabet());
    report.say(summaryOf(*question.setQuestion(call.budget), outcome));
  }
  if (call.has("--partial-quotients")) reportSettlingBound(report, *question.settlingBound(call.budget));
  return b;
}

}  // namespace sadic
