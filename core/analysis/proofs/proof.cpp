#include "core/analysis/proofs/proof.hpp"

#include <algorithm>
#include <numeric>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/universality.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

/// Keeps the states that are reached through `allowed` ones, in their order.
void keepReachable(ProofStep& step, const std::vector<bool>& allowed) {
  std::vector<State> kept;
  reachablePart(step.automaton, allowed, &kept);
  std::ranges::sort(kept);
  std::vector<State> numbers(step.automaton.size(), noState);
  for (State state = 0; state < kept.size(); ++state) numbers[kept[state]] = state;
  std::vector<State> initial;
  for (const State state : step.automaton.initial()) {
    if (numbers[state] != noState) initial.push_back(numbers[state]);
  }
  std::vector<Transition> transitions;
  for (const Transition& t : step.automaton.transitions()) {
    if (numbers[t.source] != noState && numbers[t.target] != noState)
      transitions.push_back({numbers[t.source], t.letter, numbers[t.target], t.priority});
  }
  step.automaton =
      Automaton(step.automaton.alphabet(), kept.size(), std::move(initial), std::move(transitions));
  for (State& state : kept) state = step.origins[state];
  step.origins = std::move(kept);
}

void keepReachable(ProofStep& step) { keepReachable(step, std::vector<bool>(step.automaton.size(), true)); }

bool hasCycle(const Automaton& automaton, Budget& budget) {
  const Components components = componentsOf(automaton, budget);
  return std::ranges::any_of(automaton.transitions(), [&](const Transition& t) {
    return components.of[t.source] == components.of[t.target];
  });
}

/// A run on v^ω, the letter 1, from `starts`: an accepting one, or else the only one.
std::optional<Lasso> runOnLoop(const Automaton& automaton, const std::vector<State>& starts, bool isAccepted,
                               Budget& budget) {
  if (isAccepted) {  // Each transition reads its own source, so that an accepted word spells a run.
    std::vector<Transition> spelling;
    for (const Transition& t : automaton.transitions()) {
      if (t.letter == 1) spelling.push_back({t.source, t.source, t.target, t.priority});
    }
    return acceptedLasso(
        {Alphabet::numbered(automaton.size()), automaton.size(), starts, std::move(spelling)}, budget);
  }
  Word run;
  for (std::vector<State> states = starts; !states.empty(); states = successors(automaton, states, 1)) {
    budget.poll();
    if (states.size() > 1) return std::nullopt;
    const auto again = std::ranges::find(run, states[0]);
    if (again != run.end()) return Lasso{Word(run.begin(), again), Word(again, run.end())};
    run.push_back(states[0]);
  }
  return Lasso{std::move(run), {}};
}

class ProofBuilder {
 public:
  ProofBuilder(const Automaton& automaton, Budget& budget)
      : alphabet_(automaton.alphabet()), budget_(budget) {
    ProofStep first;
    first.automaton = automaton;
    first.origins.resize(automaton.size());
    std::iota(first.origins.begin(), first.origins.end(), State{0});
    add(std::move(first), true);
  }

  Proof ofClass(const std::function<LetterPower(std::size_t)>& powerAt) && {
    for (std::size_t n = 0; !isDone_; ++n) {
      const LetterPower whole = powerAt(n);
      // A part of the power may be enough, and makes the statement stronger.
      for (LetterPower part{whole.letter, 1}; part.count < whole.count && part.count <= 16; ++part.count) {
        ProofStep step = after(elementaryPower(part, alphabet_.size()), part);
        if (!concludes(step)) continue;
        proof_.steps.push_back(std::move(step));
        return std::move(proof_);
      }
      add(after(elementaryPower(whole, alphabet_.size()), whole), true);
    }
    return std::move(proof_);
  }

  Proof ofMorphic(const MorphicWord& word) && {
    for (auto sigma = word.stem.begin(); sigma != word.stem.end() && !isDone_; ++sigma)
      add(after(*sigma, std::nullopt), true);
    const std::size_t start = proof_.steps.size() - 1;
    if (const std::optional<Letter> repeated = repeatedLetter(word); repeated && !isDone_) {
      endPeriodically({.from = start, .first = word.seed, .repeated = repeated},
                      tableOf(proof_.steps[start].automaton)[*repeated]);
    }
    // From here on every state is kept, so that an automaton can be seen to come back.
    while (!isDone_) {
      for (auto sigma = word.loop.begin(); sigma != word.loop.end() && !isDone_; ++sigma)
        add(after(*sigma, std::nullopt), false);
      for (std::size_t from = start; !isDone_ && from + 1 < proof_.steps.size(); from += word.loop.size()) {
        if (proof_.steps[from].automaton == proof_.steps.back().automaton)
          endPeriodically({.from = from, .first = word.seed}, matrixOfGrowth(word, from));
      }
    }
    return std::move(proof_);
  }

 private:
  /// The letter v, if the loop is one substitution whose fixed point is seed · v^ω by its very shape.
  static std::optional<Letter> repeatedLetter(const MorphicWord& word) {
    const PackedWord& image = word.loop[0].images[word.seed];
    if (word.loop.size() > 1 || image.size() != 2 || image[0].count > 1) return std::nullopt;
    const PackedWord& next = word.loop[0].images[image[1].letter];
    return next.size() == 1 && next[0].letter == image[1].letter ? std::optional(next[0].letter)
                                                                 : std::nullopt;
  }

  ProofStep after(const PackedSubstitution& sigma, const std::optional<LetterPower>& power) const {
    const ProofStep& last = proof_.steps.back();
    const std::size_t size = sigma.images.size();
    const Alphabet letters = size == alphabet_.size() ? alphabet_ : Alphabet::numbered(size);
    return {sigma, power, desubstitute(last.automaton, sigma, letters, budget_), last.origins};
  }

  void add(ProofStep step, bool dropsStates) {
    if (proof_.steps.size() > mostProofSteps)
      throw LimitReached("the proof is longer than the limit of " + std::to_string(mostProofSteps) +
                         " steps");
    if (!concludes(step) && dropsStates) keepReachable(step);
    proof_.steps.push_back(std::move(step));
  }

  /// If the step's answer is plain, records it, and cuts the step down to what shows it.
  bool concludes(ProofStep& step) {
    ProofStep useful = step;
    keepReachable(useful, productiveStates(step.automaton, budget_));
    const std::size_t subsets = std::size_t{16} << std::min<std::size_t>(proof_.steps.size() / 4, 24);
    if (useful.automaton.size() == 0) {
      keepReachable(step);
      proof_.reason =
          hasCycle(step.automaton, budget_) ? PlainReason::NoAcceptingCycle : PlainReason::NoCycle;
    } else if (isProvablyUniversal(useful.automaton, subsets, budget_)) {
      step = std::move(useful);
      proof_.verdict = Verdict::Accept;
      proof_.reason =
          step.automaton.isDeterministic() ? PlainReason::NoRejectingCycle : PlainReason::EvenRuns;
    } else {
      return false;
    }
    return isDone_ = true;
  }

  /// How v acts on the automaton of step `from`.
  Matrix matrixOfGrowth(const MorphicWord& word, std::size_t from) const {
    const Tower tower = towerOf(word);
    Matrix growth = Matrix::identity(proof_.steps[from].automaton.size());
    for (std::size_t n = from; n + 1 < proof_.steps.size(); ++n) {
      const CongenialTerm term = tower(n, budget_);
      PackedWord tail = term.substitution.images[term.seed];
      if (--tail.front().count == 0) tail.erase(tail.begin());
      growth = product(growth, matrixOf(tableOf(proof_.steps[n].automaton), tail, budget_), budget_);
    }
    return growth;
  }

  void endPeriodically(PeriodicEnding ending, const Matrix& loop) {
    const ProofStep& from = proof_.steps[ending.from];
    const Automaton& level = from.automaton;
    std::vector<Transition> transitions;
    for (const State state : level.initial()) {
      for (const Transition& t : level.from(state, ending.first))
        transitions.push_back({state, 0, t.target, t.priority});
    }
    std::vector<State> met;
    reachablePart(
        automatonOf({loop}, Alphabet::numbered(1), successors(level, level.initial(), ending.first)),
        std::vector<bool>(level.size(), true), &met);
    for (const State state : met) {
      for (const Matrix::Entry& entry : loop.row(state))
        transitions.push_back({state, 1, entry.target, entry.priority});
    }
    ProofStep step;
    step.origins = from.origins;
    step.automaton = Automaton(Alphabet(std::vector<std::string>{"a", "v"}), level.size(), level.initial(),
                               std::move(transitions));
    keepReachable(step);

    const Automaton& last = step.automaton;
    const std::vector<State> starts = successors(last, last.initial(), 0);
    const std::vector<bool> accepting = statesAcceptingLoop(tableOf(last)[1], budget_);
    const bool isAccepted = std::ranges::any_of(starts, [&](State state) { return accepting[state]; });
    ending.run = runOnLoop(last, starts, isAccepted, budget_);
    const Word cycle = ending.run ? ending.run->loop : Word();
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      for (const Transition& t : last.from(cycle[i], 1)) {
        if (t.target == cycle[(i + 1) % cycle.size()])
          ending.priority = std::max(ending.priority, t.priority);
      }
    }
    proof_.verdict = verdictOf(isAccepted);
    proof_.reason = PlainReason::PeriodicWord;
    proof_.ending = std::move(ending);
    proof_.steps.push_back(std::move(step));
    isDone_ = true;
  }

  Alphabet alphabet_;
  Budget& budget_;
  Proof proof_;
  bool isDone_ = false;
};

}  // namespace

Proof proofOf(const Automaton& automaton, const DirectiveSequence& sequence, Budget& budget) {
  return ProofBuilder(automaton, budget).ofClass([&](std::size_t n) { return sequence.power(n); });
}

Proof proofOf(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  if (const auto* morphic = std::get_if<MorphicWord>(&word)) {
    MorphicWord plain = *morphic;
    std::erase(plain.stem, packed(identitySubstitution(automaton.alphabet().size())));
    return ProofBuilder(automaton, budget).ofMorphic(plain);
  }
  return ProofBuilder(automaton, budget).ofClass([&](std::size_t n) {
    return std::get<SturmianWord>(word).power(n, budget);
  });
}

}  // namespace sadic
