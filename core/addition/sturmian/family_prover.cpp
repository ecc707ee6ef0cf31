#include "core/addition/sturmian/family_prover.hpp"

#include "core/addition/sturmian/intercept_numeration.hpp"
#include "core/addition/sturmian/positions.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/digits.hpp"

namespace sadic::addition::sturmian {

namespace {

std::shared_ptr<TailNumeration> numerationFor(WordClass family) {
  if (family == WordClass::Characteristic) return std::make_shared<SlopeNumeration>();
  if (family == WordClass::Sturmian) return std::make_shared<InterceptNumeration>();
  throw InputError(
      "addition is decided on all characteristic words and on all Sturmian words, but not on all "
      "Arnoux-Rauzy words");
}

std::optional<ExampleWord> characteristicExample(Verdict verdict, const SlopeLanguage& language,
                                                 Budget& budget) {
  std::optional<Terms> slope = slopeWith(verdict, language, budget);
  return slope ? std::optional(ExampleWord{std::move(*slope), Terms{}}) : std::nullopt;
}

std::optional<ExampleWord> sturmianExample(TailSet set, const Tails& tails, Budget& budget) {
  if (set == noTails) return std::nullopt;
  const auto [quotients, digits] = termsOf(tails.exampleOf(set, budget));
  return ExampleWord{quotients, digits};
}

OstrowskiTerm legalTerm(const Expansion& word, std::size_t index, Budget& budget) {
  const std::optional<OstrowskiTerm> term = word.term(index, budget);
  if (!term) throw InputError("the slope is rational, so its words are not Sturmian", {.source = "slope"});
  if (const std::optional<IllegalDigit> illegal = checkDigit(word, index, budget)) {
    throw InputError(illegal->rule, {.source = "digits"});
  }
  return *term;
}

State after(const Dfa& automaton, State state, const Symbols& symbols) {
  for (const Symbol symbol : symbols) state = automaton.to(state, symbol);
  return state;
}

}  // namespace

FamilyProver::FamilyProver(WordClass family)
    : family_(family), numeration_(numerationFor(family)), compiler_(numeration_) {}

FamilyProver::Sides FamilyProver::sidesOf(const Statement& sentence, Budget& budget,
                                          const SubformulaListener& listener) {
  if (!sentence.free.empty()) {
    std::vector<std::string> names;
    names.reserve(sentence.free.size());
    for (const Variable variable : sentence.free) names.push_back(sentence.names.at(variable));
    throw InputError(
        "on a family of words, or a slope that is not quadratic, every variable needs a quantifier, and " +
            joined(names, ", ") + (names.size() == 1 ? " has" : " have") + " none",
        placeIn(*sentence.source, sentence.formula.span.begin,
                sentence.formula.span.end - sentence.formula.span.begin));
  }
  auto* const intercepts = dynamic_cast<InterceptNumeration*>(numeration_.get());
  Calculus calculus = compiler_.calculus(budget);
  Sides sides;
  sides.holds =
      compiler_.compile(intercepts != nullptr ? withPositions(sentence.formula, budget) : sentence.formula,
                        *sentence.source, budget, listener);
  sides.fails = calculus.opposite(sides.holds);
  if (intercepts == nullptr) return sides;
  for (Dfa* const side : {&sides.holds, &sides.fails}) {
    *side = intercepts->onLegalIntercepts(*side, calculus);
    side->initial = side->to(side->initial, 0);  // The first letter is no digit.
  }
  return sides;
}

FamilyVerdict FamilyProver::prove(const Statement& sentence, Budget& budget,
                                  const SubformulaListener& listener) {
  const auto [holds, fails] = sidesOf(sentence, budget, listener);
  const Tails& tails = numeration_->tails();
  FamilyVerdict verdict{.family = family_};
  if (family_ == WordClass::Characteristic) {
    verdict.slopes = verdictsOf(slopeLanguageOf(holds, tails, budget), budget);
    verdict.trueExample = characteristicExample(Verdict::Accept, verdict.slopes->language, budget);
    verdict.falseExample = characteristicExample(Verdict::Reject, verdict.slopes->language, budget);
  } else {
    verdict.trueExample = sturmianExample(holds.colours[holds.initial], tails, budget);
    verdict.falseExample = sturmianExample(fails.colours[fails.initial], tails, budget);
  }
  if (verdict.falseExample) verdict.outcome = verdict.trueExample ? Outcome::Some : Outcome::None;
  return verdict;
}

PrefixVerdict FamilyProver::proveOn(const Expansion& word, const Statement& sentence, Budget& budget,
                                    const SubformulaListener& listener) {
  const auto [holds, fails] = sidesOf(sentence, budget, listener);
  // Without a way to the dead state of one of the two, more quotients would settle nothing.
  const auto mayDie = [](const Dfa& automaton) {
    std::vector<bool> marked(automaton.size());
    marked[Dfa::dead] = true;
    return withAncestors(automaton, {0, 1, highestBit}, marked);
  };
  const std::vector<bool> mayFail = mayDie(holds);
  const std::vector<bool> mayHold = mayDie(fails);
  PrefixVerdict verdict;
  State inHolds = holds.initial;
  State inFails = fails.initial;
  for (;; ++verdict.quotients) {
    if (inHolds == Dfa::dead || inFails == Dfa::dead) {
      verdict.holds = inFails == Dfa::dead;
      return verdict;
    }
    const bool isHopeless = family_ == WordClass::Characteristic && !mayFail[inHolds] && !mayHold[inFails];
    if (isHopeless || verdict.quotients == mostQuotients) break;
    const OstrowskiTerm term = legalTerm(word, verdict.quotients, budget);
    if (family_ == WordClass::Characteristic && term.digit != 0)
      throw std::logic_error("the word is not characteristic");
    const Symbols symbols = symbolsOf(term.quotient, term.digit);
    inHolds = after(holds, inHolds, symbols);
    inFails = after(fails, inFails, symbols);
  }
  if (family_ == WordClass::Characteristic) {
    Dfa rest = holds;
    rest.initial = inHolds;
    verdict.rest = verdictsOf(slopeLanguageOf(rest, numeration_->tails(), budget), budget);
  }
  return verdict;
}

}  // namespace sadic::addition::sturmian
