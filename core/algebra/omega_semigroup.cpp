#include "core/algebra/omega_semigroup.hpp"

#include <array>

#include "core/automata/congruence.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"

namespace sadic {
namespace {

/// Each row as its length, then the target and priority of each entry.
void appendMatrixCode(const Matrix& matrix, ElementCode& code) {
  for (State state = 0; state < matrix.size(); ++state) {
    code.push_back(static_cast<std::uint32_t>(matrix.row(state).size()));
    for (const Matrix::Entry entry : matrix.row(state)) {
      code.push_back(entry.target);
      code.push_back(entry.priority);
    }
  }
}

Matrix matrixFromCode(ElementCodeView code) {
  Matrix matrix;
  for (std::size_t at = 0; at < code.size(); matrix.endRow()) {
    for (std::uint32_t entries = code[at++]; entries > 0; --entries, at += 2) {
      matrix.append({code[at], code[at + 1]});
    }
  }
  return matrix;
}

/// Two infinite elements are alike when no finite prefix tells them apart.
std::vector<std::uint32_t> infiniteBlocks(const WilkeAlgebra& algebra, Budget& budget) {
  return coarsestCongruence({algebra.accepting.begin(), algebra.accepting.end()}, algebra.letterProducts,
                            budget);
}

/// The first member of each block.
std::vector<std::uint32_t> leadersOf(const std::vector<std::uint32_t>& blocks) {
  std::vector<std::uint32_t> leaders;
  for (std::uint32_t x = 0; x < blocks.size(); ++x) {
    if (blocks[x] == leaders.size()) leaders.push_back(x);
  }
  return leaders;
}

/// Numbers the maps w ↦ x·w on the blocks of infinite elements, as a semigroup.
Semigroup actionOnBlocks(const WilkeAlgebra& algebra, const std::vector<std::uint32_t>& blocks,
                         Budget& budget) {
  std::vector<ElementCode> maps(algebra.alphabet.size());
  for (const OmegaElement leader : leadersOf(blocks)) {
    for (Letter letter = 0; letter < maps.size(); ++letter) {
      maps[letter].push_back(blocks[algebra.prefixed(letter, leader)]);
    }
  }
  const auto times = [&maps](ElementCodeView x, Letter letter, ElementCode& product) {
    for (const std::uint32_t block : maps[letter]) product.push_back(x[block]);
  };
  return enumerateSemigroup(maps, times, "syntactic elements", budget).semigroup;
}

/// Two finite elements are alike when in every context they have the same ω-power and the same mixed
/// products. The neutral element stays alone, in block 0.
std::vector<std::uint32_t> finiteBlocks(const WilkeAlgebra& algebra,
                                        const std::vector<std::uint32_t>& infinite, Budget& budget) {
  const Semigroup& semigroup = algebra.finite;
  const Semigroup maps = actionOnBlocks(algebra, infinite, budget);
  std::vector<Element> mapOf(semigroup.size() + 1, neutral);
  Interner<> signatures;
  std::vector<std::uint32_t> colours(mapOf.size());
  for (const Element x : semigroup.elements()) {
    budget.poll();
    mapOf[x] = maps.right(mapOf[semigroup.prefixOf(x)], semigroup.lastLetterOf(x));
    colours[x] = 1 + signatures.intern(std::array{mapOf[x], infinite[algebra.omega(x)]}).number;
  }
  std::vector<std::uint32_t> targets;
  targets.reserve(2 * semigroup.letters() * colours.size());
  for (Element x = 0; x < colours.size(); ++x) {
    for (Letter letter = 0; letter < semigroup.letters(); ++letter) {
      targets.push_back(semigroup.right(x, letter));
      targets.push_back(semigroup.left(letter, x));
    }
  }
  return coarsestCongruence(colours, targets, budget);
}

}  // namespace

WilkeAlgebra omegaSemigroupOf(const Automaton& automaton, Budget& budget) {
  const TransitionTable table = tableOf(automaton);
  std::vector<ElementCode> generators(table.size());
  for (Letter letter = 0; letter < table.size(); ++letter)
    appendMatrixCode(table[letter], generators[letter]);
  const auto times = [&](ElementCodeView x, Letter letter, ElementCode& code) {
    appendMatrixCode(product(matrixFromCode(x), table[letter], budget), code);
  };
  Enumeration matrices = enumerateSemigroup(generators, times, "elements of the semigroup", budget);

  const auto omega = [&](Element idempotent) {
    const std::vector<bool> states = statesAcceptingLoop(matrixFromCode(matrices.codeOf(idempotent)), budget);
    return ElementCode(states.begin(), states.end());
  };
  const auto prefixed = [&](Letter letter, ElementCodeView states) {
    ElementCode before(states.size());
    for (State state = 0; state < states.size(); ++state) {
      for (const Matrix::Entry entry : table[letter].row(state)) before[state] |= states[entry.target];
    }
    return before;
  };
  const auto accepting = [&](ElementCodeView states) {
    return std::ranges::any_of(automaton.initial(), [&](State state) { return states[state] != 0; });
  };
  return completeToWilkeAlgebra(automaton.alphabet(), std::move(matrices.semigroup),
                                {omega, prefixed, accepting}, budget);
}

WilkeAlgebra syntacticQuotient(const WilkeAlgebra& algebra, Budget& budget) {
  const std::vector<std::uint32_t> infinite = infiniteBlocks(algebra, budget);
  const std::vector<std::uint32_t> finite = finiteBlocks(algebra, infinite, budget);
  // The code of a block is its first member.
  const std::vector<OmegaElement> infiniteLeaders = leadersOf(infinite);
  const std::vector<Element> finiteLeaders = leadersOf(finite);

  std::vector<ElementCode> generators(algebra.alphabet.size());
  for (Letter letter = 0; letter < generators.size(); ++letter) {
    generators[letter] = {finiteLeaders[finite[algebra.finite.generator(letter)]]};
  }
  const auto times = [&](ElementCodeView x, Letter letter, ElementCode& product) {
    product.push_back(finiteLeaders[finite[algebra.finite.right(x.front(), letter)]]);
  };
  Enumeration blocks = enumerateSemigroup(generators, times, "syntactic elements", budget);

  const auto codeOf = [&](OmegaElement w) { return ElementCode{infiniteLeaders[infinite[w]]}; };
  const OmegaOperations operations{
      .omega = [&](Element x) { return codeOf(algebra.omega(blocks.codeOf(x).front())); },
      .prefixed = [&](Letter letter,
                      ElementCodeView w) { return codeOf(algebra.prefixed(letter, w.front())); },
      .accepting = [&](ElementCodeView w) -> bool { return algebra.accepting[w.front()]; }};
  return completeToWilkeAlgebra(algebra.alphabet, std::move(blocks.semigroup), operations, budget);
}

WilkeAlgebra syntacticSemigroupOf(const Automaton& automaton, Budget& budget) {
  return syntacticQuotient(omegaSemigroupOf(trim(automaton, budget), budget), budget);
}

}  // namespace sadic
