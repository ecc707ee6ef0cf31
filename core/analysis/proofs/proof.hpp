#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/infinite_word.hpp"

// A verdict as a proof that a person can check: A, then A after each substitution of the word, down to an
// automaton whose answer is plain.
namespace sadic {

struct ProofStep {
  /// The automaton accepts β exactly when that of the step before accepts `substitution`(β).
  PackedSubstitution substitution;
  std::optional<LetterPower> power;  ///< Its name within a class.
  Automaton automaton;
  std::vector<State> origins;  ///< The state of A that each state is.
};

/// Why the answer of the last automaton is plain.
enum class PlainReason : std::uint8_t {
  NoCycle,           ///< Every run ends.
  NoAcceptingCycle,  ///< It accepts no word.
  NoRejectingCycle,  ///< It is deterministic and complete, and accepts every word.
  EvenRuns,          ///< Every word has a run whose priorities, but the first, are all even.
  PeriodicWord       ///< It has to read one eventually periodic word: see `PeriodicEnding`.
};

/// The last step has two letters, a and v, and the verdict is that on a·v^ω.
struct PeriodicEnding {
  /// The word of this step is a·v·τ(v)·τ²(v)⋯, where τ composes the steps after it, but the last, and
  /// τ(a) = a·v. These steps lead back to the same automaton. If there are none, the word is a·v^ω.
  std::size_t from = 0;
  Letter first = 0;                ///< The letter a.
  std::optional<Letter> repeated;  ///< The letter v, if there is no τ.
  /// The states after a of an accepting run, or else of the only run. The loop is empty if that one ends.
  std::optional<Lasso> run;
  Priority priority = 0;  ///< The largest on that loop.
};

struct Proof {
  Verdict verdict = Verdict::Reject;
  std::vector<ProofStep> steps;  ///< The first is A, and has no substitution.
  PlainReason reason = PlainReason::NoCycle;
  std::optional<PeriodicEnding> ending;
};

/// Each of these reports a limit rather than take more steps.
inline constexpr std::size_t mostProofSteps = 200;

/// For the word of a valid sequence over the L_i and R_i of A's letters.
Proof proofOf(const Automaton& automaton, const DirectiveSequence& sequence, Budget& budget);
Proof proofOf(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

}  // namespace sadic
