#include "app/cli/input.hpp"

#include <algorithm>
#include <filesystem>

#include "core/base/note.hpp"
#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/files.hpp"
#include "core/formats/question_letters.hpp"
#include "core/formats/substitution_file.hpp"
#include "core/words/rule_arrows.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {
namespace {

constexpr const char* wordGroup = "The words";

/// Whether an option's value is rules, and not the name of a file.
bool isRules(const std::string& value) {
  std::error_code ignored;
  const std::string plain = plainSpelling(value);
  return !std::filesystem::exists(value, ignored) &&
         (plain.find("->") != plain.npos || plain.find_first_of("{:=\n") != plain.npos);
}

/// The option's own text if that is rules, and otherwise the file that it names.
SubstitutionFile rulesOrFile(const std::string& option, const std::string& text) {
  if (trimmed(text).empty()) throw InputError("expected rules such as 0->01, 1->0, or a file", {option});
  if (isRules(text)) return readingFrom(option, [&] { return readSubstitutionFile(text); });
  return readingFrom(text, [&] { return readSubstitutionFile(readFile(text)); });
}

/// One line of a set, from the rules or the file given to --sub.
std::string lineOfSet(const std::string& value) {
  const SubstitutionFile file = rulesOrFile("--sub", value);
  if (!file.pi.empty()) throw InputError("a word automaton gives a word, and goes after --sigma", {value});
  std::string line = withoutRuleComments(file.rules);
  std::ranges::replace(line, '\n', ' ');
  return line;
}

/// A pipe can be read only once, so its content takes the place of its name.
void drainPipes(Invocation& call) {
  for (const char* option : {"--sigma", "--pi", "--set", "--sub"}) {
    if (!call.has(option)) continue;
    for (std::string& value : call.arguments.at(option)) {
      std::error_code ignored;
      if (std::filesystem::is_other(value, ignored)) value = decodedText(readFile(value)) + "\n";
    }
  }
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
    for (std::string& line : lines) line = lineOfSet(line);
    return joined(lines, "\n");
  }
  std::string set = call.text("--set");
  if (const std::optional<WordClass> wordClass = wordClassNamed(set))
    return std::string(keywordOf(*wordClass));
  if (isRules(set)) return set;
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
  const SubstitutionFile sigma = rulesOrFile("--sigma", call.text("--sigma"));
  return {.kind = WordKind::Morphic,
          .sigma = sigma.rules,
          .pi = call.has("--pi") ? rulesOrFile("--pi", call.text("--pi")).rules : sigma.pi,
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

std::optional<Alphabet> wordLettersInput(Invocation& call) {
  drainPipes(call);
  const NoteCollector onlyTried(NoteCollector::Reach::Private);
  if (call.has("--sigma")) return lettersOfWords(morphicInput(call));
  if (call.has("--word")) return lettersOfWords({.kind = WordKind::Periodic, .word = call.text("--word")});
  if (call.has("--set") == call.has("--sub")) return std::nullopt;
  return lettersOfWords({.kind = WordKind::Sequence, .set = setInput(call)});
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
