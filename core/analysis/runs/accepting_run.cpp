#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "core/analysis/grammar/symbol_values.hpp"
#include "core/analysis/runs/group_test.hpp"
#include "core/analysis/runs/matrix_monoid.hpp"
#include "core/analysis/runs/run.hpp"
#include "core/deciding/word/word_verdict.hpp"

// The run is fixed at the checkpoints of the word first, one leg after another. Each leg takes a Büchi
// transition and ends in a state that accepts the rest of the word, so the whole run accepts.
namespace sadic {
namespace {

/// State q + k · size is q, in a run that has guessed its winning priority if k > 0.
Automaton guessingThePriority(const Automaton& automaton) {
  if (automaton.isBuchi()) return automaton;
  std::set<Priority> winning;
  std::vector<Transition> transitions;
  for (const Transition& t : automaton.transitions()) {
    if (isAccepting(t.priority)) winning.insert(t.priority);
    transitions.push_back({t.source, t.letter, t.target, 1});
  }
  State offset = 0;
  for (const Priority guess : winning) {
    offset += static_cast<State>(automaton.size());
    for (const Transition& t : automaton.transitions()) {
      transitions.push_back({t.source, t.letter, t.target + offset, 1});
      if (t.priority > guess) continue;
      transitions.push_back({t.source + offset, t.letter, t.target + offset, t.priority == guess ? 2U : 1U});
    }
  }
  return {automaton.alphabet(), offset + automaton.size(), automaton.initial(), std::move(transitions)};
}

struct RunPiece {
  GrammarSymbol symbol;
  State source;
  State target;
};

/// The paths along a row of symbols that take a Büchi transition in as many of them as they can.
class BestPaths {
 public:
  explicit BestPaths(const std::vector<State>& sources) : layers_(1) {
    for (const State source : sources) layers_.back()[source] = {0, noState};
  }

  void extend(const GrammarSymbol& symbol, const Matrix& matrix) {
    std::map<State, Arrival> next;
    for (const auto& [state, arrival] : layers_.back()) {
      for (const Matrix::Entry& entry : matrix.row(state)) {
        const Arrival step{arrival.marks + (entry.priority == 2 ? 1 : 0), state};
        const auto [known, isNew] = next.try_emplace(entry.target, step);
        if (step.marks > known->second.marks) known->second = step;
      }
    }
    layers_.push_back(std::move(next));
    symbols_.push_back(symbol);
  }

  /// The ends of the paths that take a Büchi transition, best first.
  std::vector<State> markedEnds() const {
    std::vector<State> ends;
    for (const auto& [state, arrival] : layers_.back()) {
      if (arrival.marks > 0) ends.push_back(state);
    }
    std::ranges::sort(ends, std::greater{},
                      [&](State state) { return std::pair(layers_.back().at(state).marks, state); });
    return ends;
  }

  /// Pushes the best path to `end` on a stack, its first piece on top.
  void push(State end, std::vector<RunPiece>& stack) const {
    for (std::size_t i = symbols_.size(); i-- > 0;) {
      const State source = layers_[i + 1].at(end).previous;
      stack.push_back({symbols_[i], source, end});
      end = source;
    }
  }

 private:
  struct Arrival {
    std::size_t marks;
    State previous;
  };
  std::vector<std::map<State, Arrival>> layers_;
  std::vector<GrammarSymbol> symbols_;
};

class AcceptingRunReader {
 public:
  AcceptingRunReader(const Automaton& buchi, const InfiniteWord& word, Budget& budget)
      : grammar_(word, budget),
        matrices_(grammar_, MatrixMonoid(buchi, budget)),
        size_(buchi.size()),
        sources_(buchi.initial()) {}

  /// The state after `skipped` more letters. One further letter is then read.
  State next(Integer skipped) {
    for (;;) {
      if (ahead_.empty()) addLeg();
      const RunPiece piece = std::move(ahead_.back());
      ahead_.pop_back();
      if (const Integer length = grammar_.length(piece.symbol); length <= skipped) {
        skipped -= length;
      } else if (piece.symbol.isLetter()) {
        return piece.source;
      } else {
        BestPaths paths({piece.source});
        for (const GrammarSymbol& part : grammar_.parts(piece.symbol)) paths.extend(part, matrices_(part));
        paths.push(piece.target, ahead_);
      }
    }
  }

 private:
  void addLeg() {
    BestPaths paths(sources_);
    const auto extend = [&](const GrammarSymbol& symbol) { paths.extend(symbol, matrices_(symbol)); };
    if (level_ == 0) extend({GrammarSymbol::Kind::Blocks, grammar_.seed(0)});
    for (;;) {
      const Integer checkpoint = grammar_.checkpointAfter(level_);
      extend({GrammarSymbol::Kind::Tail, 0, level_, checkpoint - level_});
      level_ = checkpoint;
      const auto end = firstGoodOne(paths.markedEnds(), [this](auto group) { return acceptsTheRest(group); });
      if (!end) continue;
      paths.push(*end, ahead_);
      sources_ = {*end};
      return;
    }
  }

  /// Whether one of `states` accepts what follows the seed's block at the current checkpoint.
  bool acceptsTheRest(std::span<const State> states) {
    const InfiniteWord above = grammar_.wordAt(level_);
    const auto start = static_cast<State>(size_);
    std::vector<Transition> transitions;
    for (Letter a = 0; a < alphabetOf(above).size(); ++a) {
      for (const State state : states) transitions.push_back({start, a, state, 1});
      const Matrix& matrix = matrices_({GrammarSymbol::Kind::Blocks, a, level_});
      for (State source = 0; source < start; ++source) {
        for (const auto [target, priority] : matrix.row(source))
          transitions.push_back({source, a, target, priority});
      }
    }
    const Automaton automaton(alphabetOf(above), size_ + 1, {start}, std::move(transitions));
    return verdictOn(automaton, above, grammar_.budget()) == Verdict::Accept;
  }

  Grammar grammar_;
  SymbolValues<MatrixMonoid> matrices_;
  std::size_t size_;
  std::vector<State> sources_;  ///< Where the next leg may start.
  Integer level_ = 0;
  std::vector<RunPiece> ahead_;  ///< The nearest last.
};

}  // namespace

std::vector<State> acceptingRun(const Automaton& automaton, const InfiniteWord& word, const Integer& from,
                                std::size_t length, Budget& budget) {
  if (verdictOn(automaton, word, budget) == Verdict::Reject) return {};
  AcceptingRunReader reader(guessingThePriority(automaton), word, budget);
  std::vector<State> run(length);
  for (std::size_t i = 0; i < length; ++i) {
    run[i] = static_cast<State>(reader.next(i == 0 ? from : Integer(0)) % automaton.size());
  }
  return run;
}

}  // namespace sadic
