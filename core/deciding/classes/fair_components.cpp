#include "core/deciding/classes/fair_components.hpp"

#include "core/automata/component_finder.hpp"
#include "core/deciding/word/descent.hpp"

namespace sadic {
namespace {

/// For each point, its letter and a shortest way to it.
class PointOrigins {
 public:
  explicit PointOrigins(const PointMachine& machine)
      : letters_(machine.initial.size()), origins_(machine.size()) {
    std::vector<PointNumber> queue;
    const auto meet = [&](PointNumber point, Origin origin) {
      if (point <= acceptingPoint || origins_[point].letter != noState) return;
      origins_[point] = origin;
      queue.push_back(point);
    };
    for (Letter a = 0; a < letters_; ++a) meet(machine.initial[a], {a, noState, 0});
    for (std::size_t next = 0; next < queue.size();) {
      const PointNumber point = queue[next++];
      for (Letter edge = 0; edge < machine.degree; ++edge) {
        meet(machine.next(point, edge),
             {edge < letters_ ? edge : origins_[point].letter, point, substitutionOn(point, edge)});
      }
    }
  }

  Letter substitutionOn(PointNumber point, Letter edge) const {
    return edge < letters_ ? origins_[point].letter : edge;
  }

  /// A sequence to the point, and then the L that the point speaks of.
  Word sequenceThrough(PointNumber point) const {
    Word sequence{origins_[point].letter};
    for (; origins_[point].parent != noState; point = origins_[point].parent)
      sequence.push_back(origins_[point].substitution);
    std::ranges::reverse(sequence);
    return sequence;
  }

 private:
  struct Origin {
    Letter letter = noState;
    PointNumber parent = noState;
    Letter substitution = 0;
  };
  std::size_t letters_;
  std::vector<Origin> origins_;
};

PointNumber sinkAfter(const Word& sequence, const Automaton& automaton, Budget& budget) {
  Descent descent(automaton, budget);
  for (const LetterPower& power : packed(sequence)) descent.read(power, budget);
  for (Letter i = 0; !descent.verdict(); i = (i + 1) % automaton.alphabet().size()) descent.read({i}, budget);
  return descent.verdict() == Verdict::Accept ? acceptingPoint : rejectingPoint;
}

}  // namespace

void settleFairComponents(PointMachine& machine, const Automaton& automaton, Budget& budget) {
  const std::size_t letters = machine.initial.size();
  const PointOrigins origins(machine);
  std::vector<bool> isMember(machine.size());
  std::vector<bool> indices;
  const auto isFair = [&](std::span<const PointNumber> members) {
    indices.assign(letters, false);
    bool hasLeft = false;
    for (const PointNumber point : members) isMember[point] = true;
    for (const PointNumber point : members) {
      for (Letter edge = 0; edge < machine.degree; ++edge) {
        if (!isMember[machine.next(point, edge)]) continue;
        indices[origins.substitutionOn(point, edge) % letters] = true;
        hasLeft = hasLeft || edge < letters;
      }
    }
    for (const PointNumber point : members) isMember[point] = false;
    return hasLeft && std::ranges::count(indices, false) == 0;
  };
  const auto settle = [&](std::span<const PointNumber> members) {
    if (members.front() % 1024 == 0) budget.poll();
    if (!isFair(members)) return;
    const PointNumber sink = sinkAfter(origins.sequenceThrough(members.front()), automaton, budget);
    for (const PointNumber point : members)
      std::fill_n(&machine.targets[point * machine.degree], machine.degree, sink);
  };
  ComponentFinder finder;
  finder.reset(machine.size());
  for (const PointNumber sink : {rejectingPoint, acceptingPoint}) finder.skip(sink);
  for (const PointNumber root : machine.initial) {
    finder.search(
        root, [&](PointNumber) { return machine.degree; },
        [&](PointNumber point, Letter edge) { return machine.next(point, edge); }, settle);
  }
}

}  // namespace sadic
