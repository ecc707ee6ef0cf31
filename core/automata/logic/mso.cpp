#include "core/automata/logic/mso.hpp"

#include <algorithm>
#include <set>

#include "core/automata/logic/blow_up.hpp"
#include "core/automata/logic/junction.hpp"
#include "core/automata/logic/tracks.hpp"
#include "core/automata/operations/determinise.hpp"

namespace sadic {
namespace {

/// Negations are pushed inwards, so that only a universal quantifier needs a complement.
class MsoTranslator {
 public:
  using Part = Signed<MsoFormula>;

  MsoTranslator(std::string_view text, const Alphabet& alphabet, Budget& budget)
      : text_(text), sentence_(parseMso(text, alphabet)), algebra_(alphabet, budget), budget_(budget) {}

  Automaton result() {
    // In order, so that a chain of calls needs no stack.
    meanings_.resize(sentence_.predicates.size());
    for (const std::size_t predicate : calledPredicates()) {
      meanings_[predicate] = meaning({&sentence_.predicates[predicate].body, true});
    }
    return meaning({&sentence_.body, true}).automaton;
  }

 private:
  using Kind = MsoFormula::Kind;

  std::set<std::size_t> calledPredicates() const {
    std::set<std::size_t> called;
    for (std::vector pending{&sentence_.body}; !pending.empty();) {
      const MsoFormula& formula = *pending.back();
      pending.pop_back();
      for (const MsoFormula& operand : formula.operands) pending.push_back(&operand);
      if (formula.kind == Kind::Call && called.insert(formula.predicate).second) {
        pending.push_back(&sentence_.predicates[formula.predicate].body);
      }
    }
    return called;
  }

  TrackAutomaton meaning(Part part) {
    return blaming(text_, part.formula->span, [&] { return unblamedMeaning(part); });
  }

  TrackAutomaton unblamedMeaning(Part part) {
    const MsoFormula& formula = *part.formula;
    switch (formula.kind) {
      case Kind::True:
      case Kind::False:
        return algebra_.truth((formula.kind == Kind::True) == part.positive);
      case Kind::Compare:
        return algebra_.comparison(part.positive ? formula.comparison : opposite(formula.comparison));
      case Kind::Call:
        return part.positive ? call(formula) : algebra_.negation(call(formula));
      case Kind::Not:
        return meaning(part.withoutLeadingNegations());
      case Kind::Iff:
        return equivalence(part);
      case Kind::Exists:
      case Kind::Forall:
        return isExistential(part) ? existential(part) : universal(part);
      default:
        return (formula.kind == Kind::And) == part.positive ? conjunction(meaningsOf(conjunctsOf(part)))
                                                            : disjunction(meaningsOf(disjunctsOf(part)));
    }
  }

  static MsoComparison opposite(MsoComparison comparison) {
    const auto [less, equal, greater] = comparison.relation;
    comparison.relation = {!less, !equal, !greater};
    return comparison;
  }

  static bool isExistential(Part part) {
    return part.formula->kind == (part.positive ? Kind::Exists : Kind::Forall);
  }

  std::vector<TrackAutomaton> meaningsOf(const std::vector<Part>& parts) {
    std::vector<TrackAutomaton> meanings;
    meanings.reserve(parts.size());
    for (const Part part : parts) meanings.push_back(meaning(part));
    return meanings;
  }

  TrackAutomaton conjunction(std::vector<TrackAutomaton> parts) {
    std::ranges::sort(parts, {}, [](const TrackAutomaton& part) { return part.tracks.size(); });
    for (std::size_t i = 1; i < parts.size(); ++i) parts[0] = algebra_.conjunction(parts[0], parts[i]);
    return std::move(parts[0]);
  }

  TrackAutomaton disjunction(std::vector<TrackAutomaton> parts) {
    for (std::size_t i = 1; i < parts.size(); ++i) parts[0] = algebra_.disjunction(parts[0], parts[i]);
    return std::move(parts[0]);
  }

  TrackAutomaton equivalence(Part part) {
    const TrackAutomaton left = meaning({&part.formula->operands.front(), true});
    return algebra_.exclusiveOr(left, meaning(part.operand(1).negated()));
  }

  TrackAutomaton call(const MsoFormula& formula) {
    const std::vector<MsoVariable>& parameters = sentence_.predicates[formula.predicate].parameters;
    const TrackAutomaton& body = meanings_[formula.predicate];
    std::vector<MsoVariable> names = body.tracks;
    for (MsoVariable& name : names)
      name = formula.variables[std::ranges::find(parameters, name) - parameters.begin()];
    return algebra_.renamed(body, names);
  }

  /// Whether `part` says that y comes after x, give or take a constant.
  static bool isLater(Part part, MsoVariable x, MsoVariable y) {
    if (part.formula->kind != Kind::Compare) return false;
    const auto [left, relation, right] =
        part.positive ? part.formula->comparison : opposite(part.formula->comparison);
    return left.kind == MsoReading::Kind::Position && relation.less != relation.greater &&
           (relation.less ? left : right).at.variable == x && (relation.less ? right : left).at.variable == y;
  }

  /// `forall x. exists y. x < y & φ(y)` is how one says "infinitely often", and can often do without the
  /// complements that other universal formulas need.
  TrackAutomaton universal(Part part) {
    const Part body = part.operand(0).withoutLeadingNegations();
    if (part.formula->variables.size() != 1 || !isExistential(body) || body.formula->variables.size() != 1) {
      return algebra_.negation(existential(part.negated()));
    }
    const MsoVariable x = part.formula->variables.front();
    const MsoVariable y = body.formula->variables.front();
    std::vector<Part> rest = conjunctsOf(body.operand(0));
    std::vector<TrackAutomaton> bounds;
    for (const Part conjunct : rest) {
      if (isLater(conjunct, x, y)) bounds.push_back(meaning(conjunct));
    }
    std::erase_if(rest, [&](Part conjunct) { return isLater(conjunct, x, y); });
    if (bounds.empty() || rest.empty()) return algebra_.negation(existential(part.negated()));
    const TrackAutomaton property = conjunction(meaningsOf(rest));
    if (property.tracks == Tracks{y}) {
      if (std::optional<TrackAutomaton> recurrence = algebra_.forInfinitelyMany(property)) return *recurrence;
    }
    bounds.push_back(property);
    const TrackAutomaton later = algebra_.exists(y, conjunction(std::move(bounds)));
    return algebra_.negation(algebra_.exists(x, algebra_.negation(later)));
  }

  /// Each variable of a run of quantifiers is removed from just the conjuncts that mention it, starting with
  /// the one that involves the fewest others: the alphabet doubles with every free variable.
  TrackAutomaton existential(Part part) {
    std::vector<MsoVariable> variables;
    for (; isExistential(part); part = part.operand(0).withoutLeadingNegations()) {
      variables.insert(variables.begin(), part.formula->variables.begin(), part.formula->variables.end());
    }
    std::vector<TrackAutomaton> conjuncts = meaningsOf(conjunctsOf(part));
    while (!variables.empty()) {
      const auto next =
          std::ranges::min_element(variables, {}, [&](MsoVariable v) { return neighbours(v, conjuncts); });
      const MsoVariable variable = *next;
      variables.erase(next);
      std::vector<TrackAutomaton> mentioning;
      std::vector<TrackAutomaton> others;
      for (TrackAutomaton& conjunct : conjuncts) {
        (trackBit(conjunct.tracks, variable) != 0 ? mentioning : others).push_back(std::move(conjunct));
      }
      conjuncts = std::move(others);
      if (!mentioning.empty())
        conjuncts.push_back(algebra_.exists(variable, conjunction(std::move(mentioning))));
    }
    return conjunction(std::move(conjuncts));
  }

  std::size_t neighbours(MsoVariable variable, const std::vector<TrackAutomaton>& conjuncts) {
    budget_.poll();
    std::set<MsoVariable> met;
    for (const TrackAutomaton& conjunct : conjuncts) {
      if (trackBit(conjunct.tracks, variable) != 0)
        met.insert(conjunct.tracks.begin(), conjunct.tracks.end());
    }
    return met.size();
  }

  std::string_view text_;
  MsoSentence sentence_;
  TrackAlgebra algebra_;
  Budget& budget_;
  std::vector<TrackAutomaton> meanings_;  ///< Of the predicates.
};

}  // namespace

Automaton automatonOfMso(std::string_view text, const Alphabet& alphabet, Budget& budget) {
  return preferDeterministic(MsoTranslator(text, alphabet, budget).result(), budget);
}

}  // namespace sadic
