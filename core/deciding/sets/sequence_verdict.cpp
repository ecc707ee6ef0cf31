#include "core/deciding/sets/sequence_verdict.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/shortest_paths.hpp"
#include "core/deciding/word/descent.hpp"
#include "core/deciding/word/settled_tail.hpp"
#include "core/deciding/word/word_verdict.hpp"

namespace sadic {
namespace {

/// h ∘ σ^exponent. The tables h ∘ σ^n are eventually periodic; Brent's method finds the period.
TransitionTable afterPower(TransitionTable table, const Substitution& sigma, const Integer& exponent,
                           Budget& budget) {
  if (const auto power = packedPower(sigma, exponent)) return desubstitute(table, *power, budget);
  const PackedSubstitution step = packed(sigma);
  TransitionTable anchor = table;
  Integer left = exponent;
  for (std::size_t sinceAnchor = 0, reach = 1; left > 0;) {
    budget.explored("powers of a substitution", sinceAnchor);
    table = desubstitute(table, step, budget);
    --left;
    ++sinceAnchor;
    if (table == anchor) left %= sinceAnchor;
    if (sinceAnchor == reach) {
      anchor = table;
      sinceAnchor = 0;
      reach *= 2;
    }
  }
  return table;
}

/// The infinite word seed · u · τ(u) · τ²(u) …, where τ is one period of the loop and τ(seed) = seed · u.
class FixedPoint {
 public:
  FixedPoint(const SubstitutionSet& set, const PackedWord& loop, const CongenialExpansion& expansion,
             Budget& budget)
      : set_(set), loop_(loop), expansion_(expansion), budget_(budget) {}

  /// For each state, whether the word is accepted from it.
  std::vector<bool> acceptingStates(TransitionTable table) const {
    Matrix beforeAnchor = table[expansion_.seed];
    Matrix sinceAnchor = Matrix::identity(beforeAnchor.size());
    TransitionTable anchor = table;
    const std::vector<bool> letters = lettersOfWord();
    for (std::size_t passes = 1, reach = 1; true; ++passes) {
      budget_.explored("passes through the loop", passes);
      sinceAnchor = product(sinceAnchor, pass(table), budget_);
      if (table == anchor) break;
      if (passes < reach) continue;
      beforeAnchor = product(beforeAnchor, sinceAnchor, budget_);
      if (auto accepting = acceptingWhateverFollows(beforeAnchor, table, letters, nullptr, budget_))
        return std::move(*accepting);
      sinceAnchor = Matrix::identity(beforeAnchor.size());
      anchor = table;
      reach = 2 * passes;
    }
    return statesLeadingInto(beforeAnchor, statesAcceptingLoop(sinceAnchor, budget_));
  }

 private:
  /// The seed, and all that the substitutions of the loop can make of it.
  std::vector<bool> lettersOfWord() const {
    std::vector<bool> occurs(set_.alphabet.size());
    for (Word pending{expansion_.seed}; !pending.empty();) {
      const Letter letter = pending.back();
      pending.pop_back();
      if (occurs[letter]) continue;
      occurs[letter] = true;
      for (const LetterPower& power : loop_) {
        const Word& image = set_.substitutions[power.letter](letter);
        pending.insert(pending.end(), image.begin(), image.end());
      }
    }
    return occurs;
  }

  /// Turns h into h ∘ τ, and gives h(u).
  Matrix pass(TransitionTable& table) const {
    const std::size_t letters = table.size();
    table.resize(2 * letters, Matrix::identity(table.front().size()));
    for (std::size_t turn = 0; turn < expansion_.period; ++turn) {
      for (const LetterPower& power : loop_) {
        table =
            afterPower(std::move(table), withTails(set_.substitutions[power.letter]), power.count, budget_);
      }
    }
    Matrix block = std::move(table[letters + expansion_.seed]);
    table.resize(letters);
    return block;
  }

  const SubstitutionSet& set_;
  const PackedWord& loop_;
  const CongenialExpansion& expansion_;
  Budget& budget_;
};

/// A_h on the seeds of the finite words alone.
Automaton overFiniteWords(const Automaton& desubstituted, const std::vector<CongenialExpansion>& expansions) {
  std::vector<bool> isFinite(desubstituted.alphabet().size());
  for (const CongenialExpansion& expansion : expansions) isFinite[expansion.seed] = expansion.isFinite;
  std::vector<Transition> transitions = desubstituted.transitions();
  std::erase_if(transitions, [&](const Transition& t) { return !isFinite[t.letter]; });
  return {desubstituted.alphabet(), desubstituted.size(), desubstituted.initial(), std::move(transitions)};
}

/// A shortest product of finite words after which the infinite one is accepted.
std::optional<Word> acceptedLead(const Automaton& desubstituted, const Automaton& finite,
                                 const SubstitutionSet& set, const PackedWord& loop,
                                 const CongenialExpansion& expansion, Budget& budget) {
  const auto word = finite.transitions().empty()
                        ? morphicWordOf(set, {{}, loop}, {.infinite = expansion}, budget)
                        : std::nullopt;
  // The verdict from the initial states alone is often known long before the tables repeat.
  if (word)
    return verdictOn(desubstituted, *word, budget) == Verdict::Accept ? std::optional(Word()) : std::nullopt;
  return ShortestPaths(finite, finite.initial())
      .wordToAny(FixedPoint(set, loop, expansion, budget).acceptingStates(tableOf(desubstituted)));
}

SequenceVerdict judgeValidSequence(const Automaton& automaton, const DirectiveSequence& sequence,
                                   const CongenialExpansion& only, Budget& budget) {
  Descent descent(automaton, budget);
  for (std::size_t index = 0; !descent.verdict(); ++index) descent.read(sequence.power(index), budget);
  SequenceVerdict result{.expansions = {{only, *descent.verdict()}}};
  if (descent.verdict() == Verdict::Accept) result.accepted = DirectedWord{.infinite = only};
  return result;
}

}  // namespace

SequenceVerdict judgeSequence(const Automaton& automaton, const SubstitutionSet& set,
                              const DirectiveSequence& sequence, Budget& budget) {
  const std::vector<CongenialExpansion> expansions = congenialExpansions(set, sequence, budget);
  if (set.wordClass && isValid(sequence, set.alphabet.size())) {
    return judgeValidSequence(automaton, sequence, expansions.front(), budget);
  }
  Automaton desubstituted = trim(automaton, budget);
  for (const LetterPower& power : sequence.stem) {
    const TransitionTable table =
        afterPower(tableOf(desubstituted), set.substitutions[power.letter], power.count, budget);
    desubstituted = trim(automatonOf(table, desubstituted.alphabet(), desubstituted.initial()), budget);
  }
  const Automaton finite = overFiniteWords(desubstituted, expansions);
  SequenceVerdict result;
  for (const CongenialExpansion& expansion : expansions) {
    JudgedExpansion& judged = result.expansions.emplace_back(JudgedExpansion{expansion});
    if (expansion.isFinite) continue;
    const std::optional<Word> lead =
        acceptedLead(desubstituted, finite, set, sequence.loop, expansion, budget);
    if (!lead) continue;
    judged.verdict = verdictOf(lead->empty());
    if (!result.accepted || lead->size() < result.accepted->lead.size())
      result.accepted = {*lead, expansion, {}};
  }
  if (result.accepted) return result;
  if (const std::optional<Lasso> lasso = acceptedLasso(finite, budget)) {
    result.accepted = {lasso->stem, std::nullopt, lasso->loop};
  }
  return result;
}

DirectedWord someDirectedWord(const std::vector<CongenialExpansion>& expansions) {
  const auto infinite = std::ranges::find(expansions, false, &CongenialExpansion::isFinite);
  if (infinite != expansions.end()) return {.infinite = *infinite};
  return {.repeated = {expansions.front().seed}};
}

bool acceptsSequence(const Automaton& automaton, const DirectiveSequence& sequence, Budget& budget) {
  const TransitionTable table = tableOf(automaton);
  const std::vector<bool> acceptsLoop = statesAcceptingLoop(matrixOf(table, sequence.loop, budget), budget);
  return std::ranges::any_of(successors(matrixOf(table, sequence.stem, budget), automaton.initial()),
                             [&](State state) { return acceptsLoop[state]; });
}

}  // namespace sadic
