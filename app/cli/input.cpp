#include "app/cli/input.hpp"

#include <filesystem>
#include <ostream>

#include "app/cli/commands.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/files.hpp"
#include "core/formats/substitution_file.hpp"

namespace sadic {
namespace {

constexpr const char* automatonGroup = "The automaton A";
constexpr const char* wordGroup = "The words";

Diagram underLetters(const Invocation& call, Diagram diagram) {
  if (!call.has("--letters")) return diagram;
  return readingFrom("--letters",
                     [&] { return withLetters(std::move(diagram), parseAlphabet(call.text("--letters"))); });
}

Import importOf(Invocation& call, const std::string& path) {
  const std::string source = path == "-" ? "standard input" : path;
  Import import = readingFrom(
      source, [&] { return readAutomaton(path == "-" ? readStream(call.in) : readFile(path), call.budget); });
  for (const std::string& note : import.notes) call.err << "sadic: note: " << source << ": " << note << '\n';
  import.diagram = underLetters(call, std::move(import.diagram));
  return import;
}

/// The option's own text if that is rules, and otherwise the file that it names.
SubstitutionFile rulesOrFile(const Invocation& call, const std::string& option) {
  const std::string text = call.text(option);
  if (trimmed(text).empty()) throw InputError("expected rules such as 0->01, 1->0, or a file", {option});
  std::error_code ignored;
  const bool hasArrow =
      text.find("->") != text.npos || text.find("→") != text.npos || text.find("↦") != text.npos;
  if (!std::filesystem::exists(text, ignored) && (hasArrow || text.find_first_of("{:") != text.npos)) {
    return readingFrom(option, [&] { return readSubstitutionFile(text); });
  }
  return readingFrom(text, [&] { return readSubstitutionFile(readFile(text)); });
}

void refuseWithout(const Invocation& call, const std::string& main,
                   const std::vector<std::string>& companions) {
  for (const std::string& option : companions) {
    if (call.has(option) && !call.has(main)) throw InputError(option + " goes with " + main);
  }
}

}  // namespace

Options alphabetOptions() {
  return {{"--alphabet", "a,b,…", "The letters; by default those that the word uses", wordGroup}};
}

std::optional<Alphabet> alphabetInput(const Invocation& call) {
  if (!call.has("--alphabet")) return std::nullopt;
  return readingFrom("--alphabet", [&] { return parseAlphabet(call.text("--alphabet")); });
}

Options automatonOptions() {
  Options formulas = formulaOptions();
  for (Option& option : formulas) option.group = automatonGroup;
  return Options{{"FILE", "",
                  "The automaton A: HOA, .ba, GOAL, JFLAP or a Sadic document; - for standard input"}} +
         formulas +
         Options{{"--alphabet", "a,b,…", "The letters of a formula (default 0,1)", automatonGroup},
                 {"--letters", "x,y", "Keep only these letters, in this order", automatonGroup}};
}

Diagram automatonInFile(Invocation& call, const std::string& path) { return importOf(call, path).diagram; }

Diagram automatonInput(Invocation& call) { return importInput(call).diagram; }

Import importInput(Invocation& call) {
  std::optional<Diagram> formula = formulaInput(call, alphabetInput(call).value_or(Alphabet()));
  if (formula && call.has("FILE")) throw InputError("give A as a file or as a formula, not both");
  if (formula) return {.diagram = underLetters(call, std::move(*formula))};
  if (!call.has("FILE"))
    throw InputError("the automaton is missing: give a file, or --ltl, --mso, --regex, --pattern or --gaps");
  Import import = importOf(call, call.text("FILE"));
  const Alphabet& letters = import.diagram.alphabet;
  if (alphabetInput(call).value_or(letters) != letters) {
    throw InputError("the file has the letters " + letters.listed() + "; choose among them with --letters",
                     {"--alphabet"});
  }
  return import;
}

Options setOptions() {
  return {{"--set", "SET", "characteristic, sturmian, arnoux-rauzy, or a file with one 'name: rules' a line",
           wordGroup},
          {"--sub", "'f: 0->01, 1->0'", "One substitution of the set; repeat it for each", wordGroup, true}};
}

std::string setInput(Invocation& call) {
  if (call.has("--set") == call.has("--sub")) {
    throw InputError(
        "give the substitutions either with --set (characteristic, sturmian, arnoux-rauzy or a file) or with "
        "--sub");
  }
  if (call.has("--sub")) {
    std::vector<std::string> lines = call.arguments.at("--sub");
    for (std::string& line : lines) std::ranges::replace(line, '\n', ' ');
    return joined(lines, "\n");
  }
  std::string set = call.text("--set");
  if (wordClassNamed(set)) return set;
  std::error_code ignored;
  if (!std::filesystem::exists(set, ignored)) {
    throw InputError(inQuotes(set) + " is not characteristic, sturmian, arnoux-rauzy or a file", {"--set"});
  }
  return readingFrom(set, [&] { return readSetFile(readFile(set)); });
}

Options morphicOptions() {
  return {{"--sigma", "SUB", "The word π(σ^ω(U)): σ as rules such as '0->01, 1->0', or a file", wordGroup},
          {"--pi", "SUB", "π (default: the identity)", wordGroup},
          {"--start", "U", "The start word (default: the first letter)", wordGroup}};
}

WordChoice morphicInput(Invocation& call) {
  call.required("--sigma");
  const SubstitutionFile sigma = rulesOrFile(call, "--sigma");
  return {.kind = WordKind::Morphic,
          .sigma = sigma.rules,
          .pi = call.has("--pi") ? rulesOrFile(call, "--pi").rules : sigma.pi,
          .start = call.text("--start")};
}

Options slopeOptions() {
  return {{"--slope", "X", "A slope in (0,1), such as 1/phi^2, e-2 or '[0;2,(1)]'", wordGroup},
          {"--intercept", "Y", "Its intercept, which may use eta (default 0)", wordGroup},
          {"--digits", "'0,1,(0,1)'", "Ostrowski digits, instead of an intercept", wordGroup},
          {"--ceiling", "", "Round up instead of down", wordGroup}};
}

WordChoice slopeInput(const Invocation& call) {
  if (call.has("--intercept") && call.has("--digits"))
    throw InputError("give --intercept or --digits, not both");
  return {.kind = WordKind::Slope,
          .slope = call.required("--slope"),
          .intercept = call.text("--intercept"),
          .digits = call.text("--digits"),
          .ceiling = call.has("--ceiling")};
}

Options wordOptions() {
  return slopeOptions() + setOptions() +
         Options{{"--sequence", "S", "A directive sequence over the set, such as 'L0 R1^1000 (L0 L1)'",
                  wordGroup}} +
         morphicOptions() + Options{{"--word", "'01(10)'", "An eventually periodic word", wordGroup}};
}

WordChoice wordInput(Invocation& call) {
  int given = 0;
  for (const char* option : {"--slope", "--sequence", "--sigma", "--word"}) given += call.has(option) ? 1 : 0;
  if (given != 1)
    throw InputError("choose the word with exactly one of --slope, --sequence, --sigma and --word");
  refuseWithout(call, "--slope", {"--intercept", "--digits", "--ceiling"});
  refuseWithout(call, "--sequence", {"--set", "--sub"});
  refuseWithout(call, "--sigma", {"--pi", "--start"});
  if (call.has("--slope")) return slopeInput(call);
  if (call.has("--sigma")) return morphicInput(call);
  if (call.has("--word")) return {.kind = WordKind::Periodic, .word = call.text("--word")};
  return {.kind = WordKind::Sequence, .set = setInput(call), .sequence = call.text("--sequence")};
}

}  // namespace sadic
