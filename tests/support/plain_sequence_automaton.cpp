#include "tests/support/plain_sequence_automaton.hpp"

#include <compare>
#include <map>

#include "core/automata/emptiness.hpp"

namespace sadic::test {
namespace {

constexpr int noPath = -1;
using DenseMatrix = std::vector<int>;
using DenseTable = std::vector<DenseMatrix>;
using LetterMask = std::uint32_t;

enum class Phase : std::uint8_t { Wait, Bounded, Growing };

struct PlainState {
  Phase phase = Phase::Wait;
  LetterMask bounded = 0;
  Letter letter = 0;
  State state = 0;
  DenseTable table;
  std::strong_ordering operator<=>(const PlainState&) const = default;
};

class PlainConstruction {
 public:
  PlainConstruction(const Automaton& automaton, const SubstitutionSet& set, Reading reading, Budget& budget)
      : automaton_(automaton),
        set_(set),
        reading_(reading),
        budget_(budget),
        n_(automaton.size()),
        d_(set.alphabet.size()) {}

  Automaton build() {
    DenseTable table(d_, DenseMatrix(n_ * n_, noPath));
    for (const Transition& t : automaton_.transitions())
      table[t.letter][t.source * n_ + t.target] = static_cast<int>(t.priority);
    order_.push_back(&numbers_.emplace(PlainState{.table = table}, 0).first->first);
    for (; source_ < order_.size(); ++source_) {
      budget_.explored("states of the plain B", order_.size());
      const PlainState& from = *order_[source_];
      for (Letter s = 0; s < set_.size(); ++s) {
        if (from.phase == Phase::Wait) {
          wait(from, s);
        } else {
          lift(from, s);
        }
      }
    }
    return {alphabetOf(set_, reading_), order_.size(), {0}, transitions_};
  }

 private:
  DenseMatrix matrixOf(const DenseTable& table, std::span<const Letter> word) const {
    DenseMatrix result = table[word.front()];
    for (const Letter letter : word.subspan(1)) {
      DenseMatrix longer(n_ * n_, noPath);
      for (std::size_t entry = 0; entry < n_ * n_; ++entry) {
        if (result[entry] == noPath) continue;
        for (std::size_t r = 0; r < n_; ++r) {
          const int second = table[letter][entry % n_ * n_ + r];
          const int both = std::max(result[entry], second);
          int& best = longer[entry - entry % n_ + r];
          if (second != noPath && (best == noPath || merit(both) > merit(best))) best = both;
        }
      }
      result = longer;
    }
    return result;
  }

  DenseTable composed(const DenseTable& table, const Substitution& sigma) const {
    DenseTable result(d_);
    for (Letter a = 0; a < d_; ++a) result[a] = matrixOf(table, sigma(a));
    return result;
  }

  Automaton over(const DenseTable& table, LetterMask letters) const {
    std::vector<Transition> transitions;
    for (Letter a = 0; a < d_; ++a) {
      for (State entry = 0; (letters >> a & 1) != 0 && entry < n_ * n_; ++entry) {
        if (table[a][entry] == noPath) continue;
        transitions.push_back({static_cast<State>(entry / n_), a, static_cast<State>(entry % n_),
                               static_cast<Priority>(table[a][entry])});
      }
    }
    return {set_.alphabet, n_, automaton_.initial(), transitions};
  }

  void add(Letter substitution, const PlainState& target, Priority priority) {
    const auto [entry, isNew] = numbers_.emplace(target, order_.size());
    if (isNew) order_.push_back(&entry->first);
    const auto read =
        static_cast<Letter>(reading_ == Reading::Directed ? substitution : substitution * d_ + target.letter);
    transitions_.push_back({source_, read, entry->second, priority});
  }

  void wait(const PlainState& from, Letter s) {
    const DenseTable next = composed(from.table, set_.substitutions[s]);
    if (reading_ == Reading::Directed) add(s, {.table = next}, 1);
    for (LetterMask bounded = 0; bounded < (reading_ == Reading::Directed ? 1U << d_ : 1U); ++bounded) {
      const Automaton part = over(next, bounded);
      if (!isEmpty(part, budget_)) add(s, {Phase::Bounded, bounded}, 1);
      std::vector<State> reached;
      reachablePart(part, std::vector<bool>(n_, true), &reached);
      for (Letter a = 0; a < d_; ++a) {
        for (State q = 0; q < n_; ++q) {
          const auto leadsThere = [&](State p) { return next[a][p * n_ + q] != noPath; };
          if (std::ranges::any_of(reached, leadsThere)) add(s, {Phase::Growing, bounded, a, q, next}, 1);
        }
      }
    }
  }

  bool isLift(const Substitution& sigma, LetterMask upper, LetterMask lower) const {
    for (Letter b = 0; b < d_; ++b) {
      if ((upper >> b & 1) == 0) continue;
      if (sigma(b).size() > 1 || (lower >> sigma(b).front() & 1) == 0) return false;
      lower &= ~(1U << sigma(b).front());
    }
    return lower == 0;
  }

  void lift(const PlainState& from, Letter s) {
    const Substitution& sigma = set_.substitutions[s];
    for (LetterMask lifted = 0; lifted < 1U << d_; ++lifted) {
      if (!isLift(sigma, lifted, from.bounded)) continue;
      if (from.phase == Phase::Bounded) {
        add(s, {Phase::Bounded, lifted}, 2);
        continue;
      }
      const DenseTable next = composed(from.table, sigma);
      for (Letter b = 0; b < d_; ++b) {
        if (sigma(b).front() == from.letter) grow(from, s, {Phase::Growing, lifted, b, from.state, next});
      }
    }
  }

  void grow(const PlainState& from, Letter s, PlainState target) {
    const auto rest = std::span(set_.substitutions[s](target.letter)).subspan(1);
    if (rest.empty()) return add(s, target, 1);
    const DenseMatrix move = matrixOf(from.table, rest);
    for (target.state = 0; target.state < n_; ++target.state) {
      const int priority = move[from.state * n_ + target.state];
      if (priority != noPath) add(s, target, priority + 2);
    }
  }

  const Automaton& automaton_;
  const SubstitutionSet& set_;
  Reading reading_;
  Budget& budget_;
  std::size_t n_;
  std::size_t d_;
  std::map<PlainState, State> numbers_;
  std::vector<const PlainState*> order_;
  State source_ = 0;
  std::vector<Transition> transitions_;
};

}  // namespace

Automaton plainSequenceAutomaton(const Automaton& automaton, const SubstitutionSet& set, Reading reading,
                                 Budget& budget) {
  return PlainConstruction(automaton, set, reading, budget).build();
}

SubstitutionSet randomSet(Random& random, std::size_t substitutions, std::size_t letters,
                          std::size_t longestImage) {
  SubstitutionSet set{.alphabet = Alphabet::numbered(letters)};
  std::vector<std::string> names(substitutions, "s");
  for (std::size_t s = 0; s < substitutions; ++s) {
    names[s] += std::to_string(s);
    set.substitutions.push_back(random.substitution(letters, longestImage));
  }
  set.names = Alphabet(std::move(names));
  return set;
}

}  // namespace sadic::test
