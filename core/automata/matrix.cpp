#include "core/automata/matrix.hpp"

#include <utility>

#include "core/automata/emptiness.hpp"

namespace sadic {

Matrix Matrix::identity(std::size_t states) {
  Matrix matrix;
  for (State state = 0; state < states; ++state) {
    matrix.append({state, 0});
    matrix.endRow();
  }
  return matrix;
}

Matrix product(const Matrix& left, const Matrix& right, Budget& budget) {
  constexpr Priority absent = UINT32_MAX;
  constexpr std::size_t workBetweenPolls = 1 << 16;
  Matrix result;
  std::vector<Priority> best;
  std::vector<State> targets;
  std::size_t work = workBetweenPolls;
  for (State source = 0; source < left.size(); ++source) {
    if (work >= workBetweenPolls) {
      budget.poll();
      work = 0;
    }
    const std::span<const Matrix::Entry> row = left.row(source);
    if (row.size() > 1) best.resize(right.size(), absent);
    for (const Matrix::Entry first : row) {
      for (const Matrix::Entry second : right.row(first.target)) {
        ++work;
        const Priority priority = std::max(first.priority, second.priority);
        if (row.size() == 1) {
          result.append({second.target, priority});
        } else if (best[second.target] == absent) {
          targets.push_back(second.target);
          best[second.target] = priority;
        } else if (merit(priority) > merit(best[second.target])) {
          best[second.target] = priority;
        }
      }
    }
    std::ranges::sort(targets);
    for (const State target : targets) result.append({target, std::exchange(best[target], absent)});
    targets.clear();
    result.endRow();
  }
  return result;
}

Matrix power(const Matrix& matrix, const Integer& exponent, Budget& budget) {
  return positivePower(matrix, exponent,
                       [&](const Matrix& x, const Matrix& y) { return product(x, y, budget); });
}

std::vector<State> successors(const Matrix& matrix, const std::vector<State>& states) {
  std::vector<State> targets;
  for (const State state : states) {
    for (const Matrix::Entry entry : matrix.row(state)) targets.push_back(entry.target);
  }
  std::ranges::sort(targets);
  targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
  return targets;
}

std::vector<bool> statesAcceptingLoop(const Matrix& loop, Budget& budget) {
  return productiveStates(automatonOf({loop}, Alphabet::numbered(1), {}), budget);
}

TransitionTable tableOf(const Automaton& automaton) {
  TransitionTable table(automaton.alphabet().size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& t : automaton.from(state)) table[t.letter].append({t.target, t.priority});
    for (Matrix& matrix : table) matrix.endRow();
  }
  return table;
}

Automaton automatonOf(const TransitionTable& table, const Alphabet& alphabet, std::vector<State> initial) {
  const std::size_t states = table.front().size();
  std::vector<Transition> transitions;
  transitions.reserve(states * table.size());
  for (State state = 0; state < states; ++state) {
    for (Letter letter = 0; letter < table.size(); ++letter) {
      for (const Matrix::Entry entry : table[letter].row(state)) {
        transitions.push_back({state, letter, entry.target, entry.priority});
      }
    }
  }
  return {alphabet, states, std::move(initial), std::move(transitions)};
}

Matrix matrixOf(const TransitionTable& table, std::span<const LetterPower> word, Budget& budget) {
  if (word.empty()) return Matrix::identity(table.front().size());
  Matrix result = power(table[word.front().letter], word.front().count, budget);
  for (const auto& [letter, count] : word.subspan(1)) {
    const Matrix& factor = table[letter];
    result =
        count == 1 ? product(result, factor, budget) : product(result, power(factor, count, budget), budget);
  }
  return result;
}

TransitionTable desubstitute(const TransitionTable& table, const PackedSubstitution& substitution,
                             Budget& budget) {
  TransitionTable result;
  result.reserve(substitution.images.size());
  for (const PackedWord& image : substitution.images) result.push_back(matrixOf(table, image, budget));
  return result;
}

Automaton desubstitute(const Automaton& automaton, const PackedSubstitution& substitution,
                       const Alphabet& letters, Budget& budget) {
  return automatonOf(desubstitute(tableOf(automaton), substitution, budget), letters, automaton.initial());
}

}  // namespace sadic
