#include <array>
#include <ostream>

#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/automata/logic/formula_alphabet.hpp"
#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/question_letters.hpp"

namespace sadic {
namespace {

constexpr const char* automatonGroup = "The automaton A";

struct FormulaOption {
  const char* language;
  const char* value;
  const char* help;
};

constexpr std::array<FormulaOption, 5> formulaLanguages{{
    {"ltl", "FORMULA", "Linear temporal logic, such as 'G !(0 & X 0 & X X 0)'"},
    {"mso", "SENTENCE", "Monadic second-order logic, such as 'forall x. exists y. x < y & w[y] = 1'"},
    {"regex", "EXPRESSION", "An ω-regular expression, such as '(0|1)* (01)^w'"},
    {"pattern", "PATTERN", "'never u', 'occurs u', 'recurs u', 'letter a at n' or 'letter a at r mod m'"},
    {"gaps", "u,v,a,b", "From the end of one u to the end of the next, a mod b occurrences of v end"},
}};

struct GivenFormula {
  std::string option;
  FormulaText formula;
};

/// The formula given to the one option that is `prefix` and then a language.
std::optional<GivenFormula> formulaAfter(const std::string& prefix, const Invocation& call) {
  std::optional<GivenFormula> given;
  for (const FormulaOption& known : formulaLanguages) {
    const std::string option = prefix + known.language;
    if (!call.has(option)) continue;
    if (given) throw InputError("give " + given->option + " or " + option + ", not both");
    given = GivenFormula{option, FormulaText{known.language, call.arguments.at(option).back()}};
  }
  return given;
}

std::optional<GivenFormula> formulaOfA(const Invocation& call) {
  std::optional<GivenFormula> given = formulaAfter("--", call);
  if (given && call.has("FILE")) throw InputError("give A as a file or as a formula, not both");
  if (!given && !call.has("FILE")) {
    throw InputError("the automaton is missing: give a file, or --ltl, --mso, --regex, --pattern or --gaps");
  }
  return given;
}

Diagram underLetters(const Invocation& call, Diagram diagram) {
  if (!call.has("--letters")) return diagram;
  return readingFrom("--letters",
                     [&] { return withLetters(std::move(diagram), parseAlphabet(call.text("--letters"))); });
}

Automaton translationOf(const GivenFormula& given, const Alphabet& alphabet, Invocation& call) {
  return readingFrom(given.option, [&] {
    return automatonOfFormula(given.formula.language, given.formula.text, alphabet, call.budget);
  });
}

/// --alphabet, or else the letters that serve the formulas, the words and --letters.
Alphabet alphabetOfFormulas(const std::vector<FormulaText>& formulas, Invocation& call) {
  if (std::optional<Alphabet> given = alphabetInput(call)) return *given;
  if (!call.has("--letters")) return alphabetForFormulas(formulas, Alphabet(), wordLettersInput(call));
  const Alphabet kept = readingFrom("--letters", [&] { return parseAlphabet(call.text("--letters")); });
  return alphabetForFormulas(formulas, Alphabet(), kept);
}

Import fileImport(Invocation& call, const std::string& path) {
  const std::string source = path == "-" ? "standard input" : path;
  Import import = readingFrom(
      source, [&] { return readAutomaton(path == "-" ? readStream(call.in) : readFile(path), call.budget); });
  for (const std::string& note : import.notes) call.err << "sadic: note: " << source << ": " << note << '\n';
  return import;
}

Diagram underAlphabet(const Invocation& call, Diagram diagram) {
  const std::optional<Alphabet> alphabet = alphabetInput(call);
  const bool keepsJustThese = alphabet && call.has("--letters") &&
                              call.text("--letters") == call.text("--alphabet") &&
                              alphabet->size() < diagram.alphabet.size();
  if (alphabet && !keepsJustThese) {
    diagram = readingFrom("--alphabet", [&] { return withMoreLetters(std::move(diagram), *alphabet); });
  }
  return underLetters(call, std::move(diagram));
}

Automaton operandInFile(Invocation& call, const std::string& path) {
  return automatonOf(underAlphabet(call, fileImport(call, path).diagram));
}

/// A formula that is compared with a file speaks of that file's letters and propositions.
Automaton translationBeside(const GivenFormula& given, const Automaton& other, Invocation& call) {
  const Alphabet& letters = other.alphabet();
  if (call.has("--alphabet") || call.has("--letters")) return translationOf(given, letters, call);
  const bool tellsNothing = letters.propositions() != nullptr && letters.propositions()->names.empty();
  return translationOf(given,
                       readingFrom(given.option,
                                   [&] {
                                     return tellsNothing ? alphabetForFormulas({given.formula}, Alphabet(),
                                                                               std::nullopt)
                                                         : alphabetBeside(given.formula, letters);
                                   }),
                       call);
}

std::pair<Automaton, Automaton> eachOperand(Invocation& call) {
  const std::optional<GivenFormula> first = formulaOfA(call);
  const std::optional<GivenFormula> second = formulaAfter("--with-", call);
  if (second.has_value() == call.has("--with")) {
    throw InputError(
        "give the second automaton once: with --with FILE, or --with-ltl, --with-mso, --with-regex, "
        "--with-pattern or --with-gaps");
  }
  if (first && second) {
    const Alphabet alphabet = alphabetOfFormulas({first->formula, second->formula}, call);
    Automaton left = automatonOf(underLetters(call, diagramOf(translationOf(*first, alphabet, call))));
    return {std::move(left),
            automatonOf(underLetters(call, diagramOf(translationOf(*second, alphabet, call))))};
  }
  if (first) {
    Automaton right = operandInFile(call, call.text("--with"));
    Automaton left =
        call.has("--alphabet") ? loneAutomatonInput(call) : translationBeside(*first, right, call);
    return {std::move(left), std::move(right)};
  }
  Automaton left = operandInFile(call, call.text("FILE"));
  Automaton right =
      second ? translationBeside(*second, left, call) : operandInFile(call, call.text("--with"));
  return {std::move(left), std::move(right)};
}

Import importOfA(Invocation& call, bool judgesWords) {
  if (const std::optional<GivenFormula> given = formulaOfA(call)) {
    return {.diagram = underLetters(
                call, diagramOf(translationOf(*given, alphabetOfFormulas({given->formula}, call), call)))};
  }
  Import import = fileImport(call, call.text("FILE"));
  if (call.has("--alphabet") || call.has("--letters")) {
    if (!call.has("--alphabet") && ignoresItsLetters(import.diagram)) {
      import.diagram =
          withMoreLetters(std::move(import.diagram),
                          readingFrom("--letters", [&] { return parseAlphabet(call.text("--letters")); }));
    }
    import.diagram = underAlphabet(call, std::move(import.diagram));
  } else if (judgesWords) {
    const std::optional<Alphabet> ofWords = wordLettersInput(call);
    import.diagram = fittedToWords(
        {.diagram = std::move(import.diagram), .declaresLetters = import.declaresLetters}, ofWords);
  }
  return import;
}

}  // namespace

Options formulaOptions() {
  Options options;
  for (const auto& [language, value, help] : formulaLanguages) {
    options.push_back({std::string("--") + language, value, help, automatonGroup});
  }
  return options;
}

Options automatonOptions() {
  return Options{{"FILE", "",
                  "The automaton A: HOA, .ba, GOAL, JFLAP, a never claim or a Sadic document; - for standard "
                  "input"}} +
         formulaOptions() +
         Options{{"--alphabet", "a,b,…", "The letters (default: 0,1, or those that the question names)",
                  automatonGroup},
                 {"--letters", "x,y", "Keep only these letters, in this order", automatonGroup}};
}

Options operandOptions() {
  const std::string group = "The second automaton A′";
  Options options{{"--with", "FILE", "A file; - for standard input", group}};
  for (const FormulaOption& option : formulaLanguages) {
    const std::string language = option.language;
    options.push_back({"--with-" + language, option.value, "As for --" + language, group});
  }
  return automatonOptions() + options;
}

Diagram automatonInFile(Invocation& call, const std::string& path) {
  return underLetters(call, fileImport(call, path).diagram);
}

Import importInput(Invocation& call) { return importOfA(call, true); }

Diagram automatonInput(Invocation& call) {
  const bool onlyWrites =
      wantsDiagram(call) && !call.has("--set") && !call.has("--sub") && !call.has("--sigma");
  return importOfA(call, !onlyWrites).diagram;
}

Automaton loneAutomatonInput(Invocation& call) { return automatonOf(importOfA(call, false).diagram); }

std::pair<Automaton, Automaton> operandsInput(Invocation& call) {
  if (call.text("FILE") == "-" && call.text("--with") == "-") {
    throw InputError("only one of the two automata can come from standard input");
  }
  return eachOperand(call);
}

}  // namespace sadic
