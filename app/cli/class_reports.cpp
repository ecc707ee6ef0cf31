#include "app/cli/class_reports.hpp"

#include <nlohmann/json.hpp>

#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/cli/text_table.hpp"
#include "core/algebra/accepting_classes.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/algebra_diagrams.hpp"
#include "core/sentences/quotient_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// An element by one of its words, with or without the brackets that it is printed in.
WordValue elementInput(const Invocation& call, const std::string& option, const WilkeAlgebra& algebra) {
  std::string text(trimmed(call.text(option)));
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  return readingFrom(option, [&] {
    if (text.ends_with(')')) return infiniteValue(algebra.valueOf(parseLasso(text, algebra.alphabet)));
    return finiteValue(text == "ε" ? neutral : algebra.finite.valueOf(parseWord(text, algebra.alphabet)));
  });
}

void reportPhi(Invocation& call, Report& report, const Question& question, const Morphisms& morphisms) {
  constexpr std::size_t mostSaid = 20;
  const Alphabet& alphabet = morphisms.algebra().alphabet;
  const AcceptingClasses phi =
      acceptingClassesOf(question.infiniteWord(call.budget), question.automaton(), morphisms, call.budget);
  const auto members = static_cast<std::size_t>(std::ranges::count(phi.byMorphism, true));
  report.say("Φ has the class of σ for " + std::to_string(members) + " of the " +
             counted(morphisms.size(), "value") + " of h_L ∘ σ" +
             (members == 0 ? "." : ". A shortest σ for each:"));
  Json listed = Json::array();
  for (Morphism h = 0; h < morphisms.size(); ++h) {
    call.budget.poll();
    if (!phi.byMorphism[h]) continue;
    const std::string rules = substitutionText(morphisms.substitutionFor(h), alphabet, alphabet);
    if (listed.size() < mostSaid) report.say("  " + rules);
    listed.push_back(rules);
  }
  if (members > mostSaid)
    report.say("  and " + std::to_string(members - mostSaid) + " more, which --json lists");
  report.json["phi"] = std::move(listed);
  if (!call.has("--classes")) return;
  const std::string size = phi.size(ClassCatalogue(morphisms, call.budget), morphisms, call.budget).get_str();
  report.json["phi_classes"] = size;
  report.say("Classes in Φ: " + size + ".");
}

void reportQuotients(Invocation& call, Report& report, const Question& question, const Morphisms& morphisms) {
  const QuotientClasses classes =
      quotientClassesOf(question, call.count("--quotients", 8, 1, 1000), morphisms, call.budget);
  Json rows = Json::array();
  for (const QuotientClass& row : classes.rows) {
    Json letters = Json::array();
    for (const Letter letter : row.letters) letters.push_back(classes.set.alphabet.name(letter));
    rows.push_back({{"quotient", powersText(row.quotient, classes.set.names)},
                    {"letters", std::move(letters)},
                    {"class", row.number},
                    {"equivalent", powersText(row.lowered, classes.set.names)}});
  }
  report.json["quotient_classes"] = std::move(rows);
  report.json["partial_quotients"] = classes.enough ? Json(*classes.enough) : Json();
  if (!classes.rows.empty()) sayTable(report, quotientTable(classes, morphisms));
  report.say(quotientCaption(classes));
}

void reportExplored(Invocation& call, Report& report, const std::string& name, const ExploredPart& part) {
  report.json["states"] = part.automaton.size();
  report.say(name + " has " + counted(part.automaton.size(), "state") + ".");
  if (!wantsDiagram(call)) return;
  Diagram diagram = diagramOf(part);
  diagram.title = name;
  writeDiagram(call, report, diagram);
}

void reportOverClasses(Invocation& call, Report& report, const Morphisms& morphisms) {
  const WilkeAlgebra& algebra = morphisms.algebra();
  const SubstitutionSet set =
      readingFrom("set", [&] { return parseSubstitutionSet(setInput(call), algebra.alphabet); });
  NamedClasses read = classesOf(set, morphisms, call.budget);
  if (outputFormat(call) == "hoa") read.names = set.names;
  if (call.has("--bx")) {
    const WordValue x = elementInput(call, "--bx", algebra);
    reportExplored(call, report, "B_x for x = " + algebra.nameOf(x),
                   exploreGeneratedWords(morphisms, {x}, read, {}, call.budget));
  } else {
    reportExplored(call, report, "B over classes",
                   call.has("--generated")
                       ? exploreGeneratedWords(morphisms, acceptingElements(algebra), read, {}, call.budget)
                       : exploreDirectedWords(morphisms, read, {}, call.budget));
  }
}

}  // namespace

Options classReportOptions() {
  return Options{{"--phi", "", "Φ for the word α: the classes of the σ for which σ(α) is accepted"},
                 {"--quotients", "N", "The classes of the word's partial quotients, at least N of them"},
                 {"--ax", "X", "The automaton A_x, for the element of a word such as 01 or '0(1)'"},
                 {"--bx", "X", "The automaton B_x, on the classes of a set"},
                 {"--over-classes", "", "B over Ξ_L, on the classes of a set"},
                 {"--generated", "", "With --over-classes: B over Ξ_L × Σ"}} +
         wordOptions() + outputOptions();
}

bool reportOnClasses(Invocation& call, Report& report, const Automaton& automaton,
                     const std::shared_ptr<const WilkeAlgebra>& algebra) {
  const auto given = [&](std::initializer_list<const char*> options) {
    return std::ranges::count_if(options, [&](const char* option) { return call.has(option); });
  };
  const auto automata = given({"--ax", "--bx", "--over-classes"});
  const bool isAboutWord = given({"--phi", "--quotients"}) > 0;
  if (automata > 1) throw InputError("give only one of --ax, --bx and --over-classes");
  if (automata == 0 && wantsDiagram(call))
    throw InputError("--format and -o need --ax, --bx or --over-classes");
  if (call.has("--generated") && !call.has("--over-classes"))
    throw InputError("--generated needs --over-classes");
  if (!isAboutWord && given({"--slope", "--intercept", "--digits", "--ceiling", "--sequence", "--sigma",
                             "--pi", "--start", "--word"}) > 0)
    throw InputError("a word needs --phi or --quotients");

  if (isAboutWord) {
    const Question question(automaton, wordInput(call));
    const Morphisms morphisms(algebra, call.budget);
    if (call.has("--phi")) reportPhi(call, report, question, morphisms);
    if (call.has("--quotients")) reportQuotients(call, report, question, morphisms);
  }
  if (call.has("--ax")) {
    const WordValue x = elementInput(call, "--ax", *algebra);
    reportExplored(call, report, "A_x for x = " + algebra->nameOf(x),
                   exploreProductAutomaton(*algebra, x, {}, call.budget));
  } else if (automata > 0) {
    reportOverClasses(call, report, Morphisms(algebra, call.budget));
  }
  return isAboutWord || automata > 0;
}

}  // namespace sadic
