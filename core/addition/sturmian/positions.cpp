#include "core/addition/sturmian/positions.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "core/addition/engine/rewriting.hpp"

namespace sadic::addition::sturmian {

namespace {

using Kind = Formula::Kind;
using Positions = std::set<Variable>;

/// How many times N is in a term.
Integer weightOf(const Term& term, const Positions& positions) {
  Integer weight = 0;
  for (const auto& [variable, factor] : term.factors) {
    if (positions.contains(variable)) weight += factor;
  }
  return weight;
}

/// Whether a conjunct of ∃ says that its variable is at least a sum of variables that are free or come before
/// it.
bool isBoundedBelow(Variable variable, const Formula& exists) {
  const Formula& body = exists.operands[0];
  const std::span<const Variable> later(std::ranges::find(exists.variables, variable),
                                        exists.variables.end());
  return std::ranges::any_of(
      body.kind == Kind::And ? std::span(body.operands) : std::span(&body, 1), [&](const Formula& conjunct) {
        if (conjunct.kind != Kind::Natural) return false;
        const Term bound = Term::of(variable) - conjunct.terms[0];
        return bound.isNatural() &&
               std::ranges::none_of(later, [&](Variable other) { return bound.factors.contains(other); });
      });
}

/// A term costs least if it has N once, or else not at all.
struct Wish {
  Term term;
  bool isPosition;
};

/// The positions that leave the fewest and shortest wishes unmet, by branch and bound.
class PositionSearch {
 public:
  explicit PositionSearch(const std::vector<Wish>& wishes) {
    for (const Wish& wish : wishes) {
      for (const auto& entry : wish.term.factors) endingIn_[entry.first];
      if (!wish.term.factors.empty()) endingIn_[wish.term.factors.rbegin()->first].push_back(wish);
    }
    if (endingIn_.size() <= mostVariables) search(endingIn_.begin(), 0);
  }

  const Positions& best() const { return best_; }

 private:
  using Wishes = std::map<Variable, std::vector<Wish>>;
  static constexpr std::size_t mostVariables = 1000;
  static constexpr std::size_t mostSteps = 100'000;

  std::size_t costOf(const std::vector<Wish>& wishes) const {
    std::size_t cost = 0;
    for (const Wish& wish : wishes) {
      const std::size_t tracks = wish.term.factors.size() + (wish.isPosition ? 2 : 1);
      if (weightOf(wish.term, chosen_) != (wish.isPosition ? 1 : 0)) cost += tracks * tracks;
    }
    return cost;
  }

  void search(Wishes::const_iterator next, std::size_t cost) {
    if (cost >= leastCost_ || ++steps_ > mostSteps) return;
    if (next == endingIn_.end()) {
      leastCost_ = cost;
      best_ = chosen_;
      return;
    }
    search(std::next(next), cost + costOf(next->second));
    chosen_.insert(next->first);
    search(std::next(next), cost + costOf(next->second) + 1);
    chosen_.erase(next->first);
  }

  Wishes endingIn_;
  Positions chosen_;
  Positions best_;
  std::size_t leastCost_ = SIZE_MAX;
  std::size_t steps_ = 0;
};

struct Callee {
  std::shared_ptr<const Predicate> predicate;
  std::vector<bool> isPosition;  ///< For each parameter.
};
using Callees = std::map<const Predicate*, Callee>;

/// Translates one sentence, or the body of one predicate.
class Sorting {
 public:
  Sorting(const Formula& formula, const std::vector<Variable>& parameters, Callees& callees, Budget& budget)
      : formula_(rewritten(formula)), callees_(callees), budget_(budget) {
    budget.poll();
    for (const Variable parameter : parameters) unused_ = std::max(unused_, parameter + 1);
    std::vector<Wish> wishes;
    collect(formula_, wishes);
    positions_ = PositionSearch(wishes).best();
  }

  Formula translation() { return translated(formula_); }

 private:
  const Callee& calleeOf(const Predicate& predicate) {
    if (const auto found = callees_.find(&predicate); found != callees_.end()) return found->second;
    Sorting sorting(predicate.body, predicate.parameters, callees_, budget_);
    Predicate sorted = predicate;
    sorted.body = sorting.translation();
    Callee callee{std::make_shared<const Predicate>(std::move(sorted)), {}};
    for (const Variable parameter : predicate.parameters)
      callee.isPosition.push_back(sorting.positions_.contains(parameter));
    return callees_[&predicate] = std::move(callee);
  }

  bool takesPosition(const Formula& atom, std::size_t place) {
    if (atom.kind == Kind::Call) return calleeOf(*atom.predicate).isPosition[place];
    return atom.kind != Kind::Zero && atom.kind != Kind::Natural && place < 2;
  }

  void collect(const Formula& formula, std::vector<Wish>& wishes) {
    for (const Variable variable : formula.variables) unused_ = std::max(unused_, variable + 1);
    for (std::size_t place = 0; place < formula.terms.size(); ++place) {
      wishes.push_back({formula.terms[place], takesPosition(formula, place)});
    }
    for (const Formula& operand : formula.operands) collect(operand, wishes);
  }

  Formula pointAtom(PointAtom which, std::vector<Term> terms, TextSpan span) const {
    Term positions;
    for (const Term& term : terms) {
      for (const auto& entry : term.factors) {
        if (positions_.contains(entry.first)) positions.factors[entry.first] = 1;
      }
    }
    terms.push_back(std::move(positions));
    Formula result = atom(Kind::Native, std::move(terms), span);
    result.native = static_cast<int>(which);
    return result;
  }

  /// An atom that `make` builds from variables. Each term that is not yet one of the right sort gets a new
  /// one.
  template <class Make>
  Formula onVariables(std::vector<Term> terms, const std::vector<bool>& isPosition, TextSpan span,
                      Make make) {
    std::vector<Variable> added;
    std::vector<Formula> conjuncts;
    for (std::size_t place = 0; place < terms.size(); ++place) {
      const std::optional<Variable> given = terms[place].variable();
      if (given && positions_.contains(*given) == isPosition[place]) continue;
      const Term name = Term::of(added.emplace_back(unused_++));
      if (isPosition[place]) positions_.insert(added.back());
      const PointAtom point = terms[place].isNatural() ? PointAtom::IsPoint : PointAtom::IsPosition;
      conjuncts.push_back(pointAtom(isPosition[place] ? point : PointAtom::IsLength, {name}, span));
      conjuncts.push_back(pointAtom(PointAtom::Zero, {terms[place] - name}, span));
      terms[place] = name;
    }
    conjuncts.push_back(make(std::move(terms)));
    return quantified(Kind::Exists, std::move(added), compound(Kind::And, std::move(conjuncts), span), span);
  }

  Formula inequality(const Term& term, TextSpan span) {
    Term smaller;
    Term larger;
    for (const auto& [variable, factor] : term.factors)
      (factor > 0 ? larger : smaller).factors[variable] = abs(factor);
    const bool isStrict = term.constant < 0;
    (isStrict ? smaller : larger).constant = isStrict ? Integer(-term.constant - 1) : term.constant;
    const bool ofPositions = weightOf(smaller, positions_) > 0 || weightOf(larger, positions_) > 0;
    return onVariables({smaller, larger}, {ofPositions, ofPositions}, span,
                       [&](const std::vector<Term>& sides) {
                         return isStrict ? pointAtom(PointAtom::Less, sides, span)
                                         : negation(pointAtom(PointAtom::Less, {sides[1], sides[0]}, span));
                       });
  }

  Formula application(const Formula& formula) {
    std::vector<bool> isPosition(formula.terms.size());
    for (std::size_t place = 0; place < isPosition.size(); ++place)
      isPosition[place] = takesPosition(formula, place);
    return onVariables(formula.terms, isPosition, formula.span, [&](std::vector<Term> arguments) {
      if (formula.kind == Kind::Call) {
        Formula call = atom(Kind::Call, std::move(arguments), formula.span);
        call.predicate = calleeOf(*formula.predicate).predicate;
        return call;
      }
      const PointAtom relation = formula.kind == Kind::Factors ? PointAtom::Factors : PointAtom::Mirrored;
      Formula result = pointAtom(formula.kind == Kind::Letters ? PointAtom::Letters : relation,
                                 std::move(arguments), formula.span);
      result.allowed = formula.allowed;
      return result;
    });
  }

  Formula translated(const Formula& formula) {
    if (formula.kind == Kind::Zero) return pointAtom(PointAtom::Zero, formula.terms, formula.span);
    if (formula.kind == Kind::Natural) return inequality(formula.terms[0], formula.span);
    if (!formula.terms.empty() || formula.kind == Kind::Call) return application(formula);
    std::vector<Formula> operands;
    operands.reserve(formula.operands.size() + formula.variables.size());
    for (const Formula& operand : formula.operands) operands.push_back(translated(operand));
    if (formula.kind != Kind::Exists) return compound(formula.kind, std::move(operands), formula.span);
    for (const Variable variable : formula.variables) {
      const PointAtom point = isBoundedBelow(variable, formula) ? PointAtom::IsPoint : PointAtom::IsPosition;
      const PointAtom sort = positions_.contains(variable) ? point : PointAtom::IsLength;
      operands.push_back(pointAtom(sort, {Term::of(variable)}, formula.span));
    }
    return quantified(Kind::Exists, formula.variables, compound(Kind::And, std::move(operands), formula.span),
                      formula.span);
  }

  Formula formula_;
  Callees& callees_;
  Budget& budget_;
  Positions positions_;
  Variable unused_ = 0;
};

}  // namespace

Formula withPositions(const Formula& sentence, Budget& budget) {
  Callees callees;
  return Sorting(sentence, {}, callees, budget).translation();
}

}  // namespace sadic::addition::sturmian
