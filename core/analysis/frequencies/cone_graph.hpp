#pragma once

#include "core/analysis/frequencies/cones.hpp"
#include "core/analysis/slopes/shading.hpp"

namespace sadic {

/// A deterministic B, which follows the cones and knows what lies inside each. Node 0 is the whole domain.
struct ConeGraph {
  SubstitutionSet set;
  ConeSystem cones;
  std::vector<State> targets;  ///< That of node q and substitution s is at q · `cones.size()` + s.
  /// Whether all sequences from a node direct an accepted word, or none. Of a class, the valid ones count.
  std::vector<Shade> shades;

  State next(State node, Letter substitution) const { return targets[node * cones.size() + substitution]; }
  bool isOpen(State node) const { return shades[node] == Unresolved; }
};

/// `cones` are those of the machine's set.
ConeGraph coneGraphOf(ConeSystem cones, const VerdictAutomaton& machine, Budget& budget);
/// For any other set: determinises `b`, which is B for its directed words.
ConeGraph coneGraphOf(ConeSystem cones, const SubstitutionSet& set, const Automaton& b, Budget& budget);

}  // namespace sadic
