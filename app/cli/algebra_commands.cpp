#include <nlohmann/json.hpp>

#include "app/cli/class_reports.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/algebra/class_catalogue.hpp"
#include "core/algebra/explored_part.hpp"
#include "core/algebra/green.hpp"
#include "core/algebra/omega_semigroup.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/deciding/morphic/fixed_points.hpp"
#include "core/sentences/class_text.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/sentences/morphic_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

void runMorphic(Invocation& call, Report& report) {
  const Automaton automaton = automatonOf(automatonInput(call));
  const WordChoice choice = morphicInput(call);
  const MorphicSystem system = morphicSystemOf(choice, automaton.alphabet());

  const StartWordAutomaton machine = startWordsOf(automaton, system, call.budget);
  const Derivation derivation = derivationOf(machine);
  report.json["start_word_states"] = machine.size();
  report.json["accepted_start_word"] = nullptr;
  if (machine.acceptingSink) {
    report.json["accepted_start_word"] =
        wordText(startWordTo(machine, *machine.acceptingSink), system.letters);
  }
  report.say(summaryOf(machine));
  report.say("The minimal DFA of these start words has " + counted(machine.size(), "state") + ".");
  if (call.has("--start")) {
    const Verdict verdict = verdictOf(machine.accepts(startWordOf(choice, system.letters)));
    report.json["verdict"] = keywordOf(verdict);
    report.say(std::string("It ") + (verdict == Verdict::Accept ? "accepts" : "rejects") + " the given one.");
  }

  const std::optional<FixedPoint> point = acceptedFixedPoint(automaton, system, call.budget);
  report.json["fixed_point_accepted"] = point.has_value();
  report.json["fixed_point"] = nullptr;
  if (point) report.json["fixed_point"] = fixedPointText(*point, system.letters);
  report.say(fixedPointSentence(point, system));
  if (wantsDiagram(call)) writeDerived(call, report, derivation.diagram);
}

void reportAlgebra(Invocation& call, Report& report, const WilkeAlgebra& algebra) {
  const GreenRelations green = greenRelationsOf(algebra.finite, call.budget);
  report.json["finite_elements"] = algebra.finite.size();
  report.json["infinite_elements"] = algebra.infiniteSize();
  report.json["accepting_elements"] = std::ranges::count(algebra.accepting, true);
  report.json["d_classes"] = green.boxes.size();
  report.json["aperiodic"] = green.isAperiodic();
  report.say((call.has("--of-automaton") ? "The ω-semigroup of A: " : "The syntactic ω-semigroup: ") +
             summaryOf(algebra, green));
}

void reportElements(Invocation& call, Report& report, const WilkeAlgebra& algebra) {
  Json finite = Json::array();
  for (const Element x : algebra.finite.elements()) {
    call.budget.poll();
    const bool idempotent = algebra.finite.isIdempotent(x);
    finite.push_back({{"word", wordText(algebra.finite.wordOf(x), algebra.alphabet)},
                      {"idempotent", idempotent},
                      {"omega_power", lassoText(algebra.lassoOf(algebra.omega(x)), algebra.alphabet)}});
    report.say("  " + algebra.nameOf(x) + (idempotent ? ", idempotent" : "") + ", with ω-power " +
               algebra.nameOf(infiniteValue(algebra.omega(x))));
  }
  Json infinite = Json::array();
  for (OmegaElement w = 0; w < algebra.infiniteSize(); ++w) {
    call.budget.poll();
    const bool accepting = algebra.accepting[w];
    infinite.push_back({{"word", lassoText(algebra.lassoOf(w), algebra.alphabet)}, {"accepting", accepting}});
    report.say("  " + valueText(infiniteValue(w), algebra));
  }
  report.json["elements"] = {{"finite", std::move(finite)}, {"infinite", std::move(infinite)}};
}

void reportCatalogue(Invocation& call, Report& report, const Morphisms& morphisms) {
  const ClassCatalogue catalogue(morphisms, call.budget);
  report.json["substitution_classes"] = catalogue.size().get_str();
  report.say("Classes of substitutions in Ξ_L: " + catalogue.size().get_str() + ".");
}

void reportSet(Invocation& call, Report& report, const Morphisms& morphisms) {
  const SubstitutionSet set =
      readingFrom("set", [&] { return parseSubstitutionSet(setInput(call), morphisms.algebra().alphabet); });
  const NamedClasses named = classesOf(set, morphisms, call.budget);
  const ClassSubmonoid submonoid = submonoidOf(named.classes, morphisms, call.budget);
  report.json["submonoid_classes"] = submonoid.size();
  report.say("Classes in the submonoid that S generates: " + std::to_string(submonoid.size()) + ".");

  Json equivalents = Json::object();
  for (Letter s = 0; s < set.size(); ++s) {
    const std::string& first =
        set.names.name(submonoid.products.firstLetterOf(submonoid.products.generator(s)));
    equivalents[set.names.name(s)] = first;
    if (first != set.names.name(s)) report.say("  " + set.names.name(s) + " is equivalent to " + first + ".");
  }
  report.json["first_equivalent"] = std::move(equivalents);
}

void reportComparison(Invocation& call, Report& report, const Morphisms& morphisms) {
  const std::vector<std::string>& texts = call.arguments.at("--compare");
  if (texts.size() != 2)
    throw InputError("give it twice, with one substitution each time", {.source = "--compare"});
  const Alphabet& alphabet = morphisms.algebra().alphabet;
  const auto classIn = [&](const std::string& text) {
    return classOf(readingFrom("--compare", [&] { return parseSubstitution(text, alphabet, alphabet); }),
                   morphisms, call.budget);
  };
  const SubstitutionClass sigma = classIn(texts[0]);
  const SubstitutionClass mu = classIn(texts[1]);
  report.json["equivalent"] = sigma == mu;
  report.say(comparisonText(sigma, mu, morphisms));
}

void runAlgebra(Invocation& call, Report& report) {
  const Automaton automaton = automatonOf(automatonInput(call));
  const auto algebra = std::make_shared<const WilkeAlgebra>(
      call.has("--of-automaton") ? omegaSemigroupOf(automaton, call.budget)
                                 : syntacticSemigroupOf(automaton, call.budget));
  reportAlgebra(call, report, *algebra);
  if (call.has("--elements")) reportElements(call, report, *algebra);
  if (call.has("--classes")) reportCatalogue(call, report, Morphisms(algebra, call.budget));
  if (call.has("--compare")) reportComparison(call, report, Morphisms(algebra, call.budget));
  const bool isSetTaken = reportOnClasses(call, report, automaton, algebra);
  if (!isSetTaken && (call.has("--set") || call.has("--sub")))
    reportSet(call, report, Morphisms(algebra, call.budget));
}

}  // namespace

Commands algebraCommands() {
  const Options algebraOptions{
      {"--classes", "", "Count the classes Ξ_L of all substitutions"},
      {"--elements", "", "List the elements, each by a shortest word"},
      {"--of-automaton", "", "Use the ω-semigroup of A as it is, not the syntactic one"},
      {"--compare", "SUB", "Given twice: whether two substitutions are equivalent, or where they differ",
       "Options", true}};
  return {{"morphic",
           "Find the start words and the fixed points of σ that A accepts",
           {"sadic morphic --ltl 'G F 1' --sigma '0->0, 1->10, 2->21' --pi '0->0, 1->1, 2->0'"},
           automatonOptions() + morphicOptions() + outputOptions(),
           runMorphic},
          {"algebra",
           "Compute the syntactic ω-semigroup of A, and the classes of substitutions modulo it",
           {"sadic algebra --ltl 'G F 1' --classes", "sadic algebra --ltl 'G F 1' --set sturmian",
            "sadic algebra --ltl 'G F 1' --quotients 5 --slope e-2",
            "sadic algebra --ltl 'G F 1' --ax '(1)' --format hoa"},
           automatonOptions() + algebraOptions + classReportOptions(),
           runAlgebra}};
}

}  // namespace sadic
