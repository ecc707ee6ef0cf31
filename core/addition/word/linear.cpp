#include "core/addition/word/linear.hpp"

#include <algorithm>
#include <deque>

#include "core/addition/engine/pair_numbers.hpp"
#include "core/base/interner.hpp"

namespace sadic::addition {
namespace {

/// Weights, each kept once, with what is known of them.
class Weights {
 public:
  using Id = std::uint32_t;
  using Weight = Growth::Weight;

  explicit Weights(const Growth& growth) : growth_(growth) { idOf(Weight(growth.order())); }

  const Weight& operator[](Id id) const { return entries_[id].weight; }

  Id idOf(const Weight& weight) {
    limbs_.clear();
    for (const Integer& value : weight) {
      const mp_limb_t* const limbs = mpz_limbs_read(value.get_mpz_t());
      limbs_.push_back(2 * mpz_size(value.get_mpz_t()) + (value < 0 ? 1 : 0));
      limbs_.insert(limbs_.end(), limbs, limbs + mpz_size(value.get_mpz_t()));
    }
    const auto [id, isNew] = ids_.intern(limbs_);
    if (isNew) entries_.push_back({weight});
    return id;
  }

  Id sum(Id left, Id right) {
    if (left == 0 || right == 0) return left + right;
    const State pair = pairs_.numberOf({left, right});
    if (pair == sums_.size()) {
      scratch_.resize(growth_.order());
      for (std::size_t k = 0; k < scratch_.size(); ++k) scratch_[k] = (*this)[left][k] + (*this)[right][k];
      sums_.push_back(idOf(scratch_));
    }
    return sums_[pair];
  }

  /// The same number, once another round has begun.
  Id afterRoundBegins(Id id) {
    if (!entries_[id].afterRoundBegins) {
      Weight weight = (*this)[id];
      growth_.extend(weight);
      weight.erase(weight.begin());
      const Id later = idOf(weight);
      entries_[id].afterRoundBegins = later;
    }
    return *entries_[id].afterRoundBegins;
  }

  /// The same number, once it is known that no round is left.
  Id afterLastRound(Id id) { return idOf(Weight(growth_.order(), (*this)[id].front())); }

  bool staysNatural(Id id) {
    if (!entries_[id].staysNatural) entries_[id].staysNatural = growth_.staysNatural((*this)[id]);
    return *entries_[id].staysNatural;
  }

  bool staysNegative(Id id) {
    if (!entries_[id].staysNegative) {
      scratch_ = (*this)[id];
      for (Integer& value : scratch_) value = -1 - value;
      entries_[id].staysNegative = growth_.staysNatural(scratch_);
    }
    return *entries_[id].staysNegative;
  }

 private:
  struct Entry {
    Weight weight;
    std::optional<Id> afterRoundBegins;
    std::optional<bool> staysNatural;
    std::optional<bool> staysNegative;
  };

  const Growth& growth_;
  std::deque<Entry> entries_;
  Interner<mp_limb_t> ids_;
  PairNumbers pairs_;
  std::vector<Id> sums_{0};
  std::vector<mp_limb_t> limbs_;
  Weight scratch_;
};

/// A state is a *place*, which is the shape reached on each track, and a *carry*, the weight of the term's
/// constant and of the bits read so far. It is decided once the bits to come cannot bring the carry to 0.
class CarrySearch {
 public:
  CarrySearch(const Term& term, bool isEquation, PositionTree& tree, const Growth& growth)
      : term_(term), isEquation_(isEquation), tree_(tree), order_(growth.order()), weights_(growth) {
    std::vector<Variable> tracks;
    for (const auto& [variable, factor] : term.factors) {
      tracks.push_back(variable);
      factors_.push_back(factor);
    }
    dfa_ = Dfa(std::move(tracks), tree.layout());
    placeOf({});
  }

  Dfa automaton(Budget& budget) && {
    const std::uint32_t start = placeOf(std::vector(factors_.size(), PositionTree::root));
    dfa_.initial = stateOf(start, weights_.idOf(Growth::Weight(order_, term_.constant)));
    const std::size_t digitLetters = tree_.layout().digitLetters(factors_.size());
    for (State state = 1; state < dfa_.size(); ++state) {
      if (state % (1 + 256 / dfa_.letters) == 0) budget.explored("carries", dfa_.size());
      const auto [place, carry] = states_[state];
      const std::vector<Step>& steps = stepsFrom(place, budget);
      const bool beginsRound = tree_.level(shapes_[place].front()) == 0;
      for (const Step step : steps) {
        Weights::Id next = carry;
        if (carry != settled && step.letter >= digitLetters) {
          next = weights_.afterLastRound(carry);
        } else if (carry != settled) {
          next = weights_.sum(beginsRound ? weights_.afterRoundBegins(carry) : carry, step.gain);
        }
        const State target = stateOf(step.place, next);
        dfa_.to(state, step.letter) = target;
      }
    }
    return std::move(dfa_);
  }

 private:
  /// In place of a carry, once an inequality holds whatever follows.
  static constexpr Weights::Id settled = UINT32_MAX;

  struct Step {
    std::uint32_t letter;
    std::uint32_t place;
    Weights::Id gain;
  };
  struct Place {
    /// The least that the bits to come can add (for an equation, less 1), and the most.
    Weights::Id least = 0;
    Weights::Id most = 0;
    std::optional<std::vector<Step>> steps;
  };

  void addLength(Growth::Weight& weight, const Integer& factor, PositionTree::Node node, int less) {
    for (std::size_t k = 0; k < order_; ++k) weight[k] += factor * (tree_.length(node, k) - less);
  }

  std::uint32_t placeOf(const std::vector<PositionTree::Node>& shapes) {
    const auto [place, isNew] = shapes_.intern(shapes);
    if (isNew) {
      Growth::Weight least(order_, Integer(isEquation_ ? -1 : 0));
      Growth::Weight most(order_);
      for (std::size_t i = 0; i < shapes.size(); ++i)
        addLength(factors_[i] < 0 ? least : most, factors_[i], shapes[i], 1);
      places_.push_back({weights_.idOf(least), weights_.idOf(most), std::nullopt});
    }
    return place;
  }

  const std::vector<Step>& stepsFrom(std::uint32_t place, Budget& budget) {
    if (places_[place].steps) return *places_[place].steps;
    const std::vector<PositionTree::Node> from(shapes_[place].begin(), shapes_[place].end());
    std::vector<PositionTree::Node> to(from.size());
    std::vector<Step> steps;
    for (std::uint32_t letter = 0; letter < dfa_.letters; ++letter) {
      const auto stepOf = [&](std::size_t i) {
        return letter >> from.size() != 0 ? PositionTree::separator : letter >> i & 1;
      };
      for (std::size_t i = 0; i < from.size(); ++i) to[i] = tree_.shape(tree_.next(from[i], stepOf(i)));
      if (std::ranges::count(to, PositionTree::none) > 0) continue;
      budget.poll();
      Growth::Weight gain(order_);
      for (std::size_t i = 0; i < from.size(); ++i) {
        if (stepOf(i) == 1) addLength(gain, factors_[i], tree_.next(from[i], 0), 0);
      }
      steps.push_back({letter, placeOf(to), weights_.idOf(gain)});
    }
    return places_[place].steps.emplace(std::move(steps));
  }

  State stateOf(std::uint32_t place, Weights::Id carry) {
    const State seen = seen_.numberOf({place, carry});
    if (seen < stateOfSeen_.size()) return stateOfSeen_[seen];
    stateOfSeen_.push_back(Dfa::dead);
    State state = Dfa::dead;
    if (carry != settled && weights_.staysNatural(weights_.sum(carry, places_[place].least))) {
      if (!isEquation_) state = stateOf(place, settled);
    } else if (carry == settled || !weights_.staysNegative(weights_.sum(carry, places_[place].most))) {
      const bool holds =
          carry == settled || (isEquation_ ? weights_[carry].front() == 0 : weights_[carry].front() >= 0);
      state = dfa_.add(holds && tree_.letter(shapes_[place].front()) ? accepting : never);
      states_.emplace_back(place, carry);
    }
    return stateOfSeen_[seen] = state;
  }

  const Term& term_;
  bool isEquation_;
  PositionTree& tree_;
  std::size_t order_;
  std::vector<Integer> factors_;
  Weights weights_;
  Interner<PositionTree::Node> shapes_;  ///< Of each place. Place 0 is not used.
  std::deque<Place> places_;
  PairNumbers seen_;
  std::vector<State> stateOfSeen_{Dfa::dead};
  std::vector<std::pair<std::uint32_t, Weights::Id>> states_{{0, 0}};
  Dfa dfa_;
};

}  // namespace

Dfa linearAutomaton(const Term& term, bool isEquation, PositionTree& tree, const Growth& growth,
                    Budget& budget) {
  const Dfa carries = CarrySearch(term, isEquation, tree, growth).automaton(budget);
  return minimised(carries, budget);
}

}  // namespace sadic::addition
