#pragma once

#include <set>

#include "core/formats/diagram.hpp"

// What the editor does to a diagram, as functions from values to values.
namespace sadic {

/// Selected states and edges.
struct Picks {
  std::set<std::size_t> states;
  std::set<std::size_t> edges;
  bool empty() const { return states.empty() && edges.empty(); }
  bool operator==(const Picks&) const = default;
};

/// Whether a diagram is small enough to be edited as a drawing.
inline bool isDrawable(const Diagram& diagram) {
  return diagram.states.size() <= 1000 && diagram.edges.size() <= 4000;
}

/// The mark that accepts nothing by itself.
Priority plainMark(const Diagram& diagram);

/// Gives a state the first of q₀, q₁, … that no other state shows.
void giveFreeName(Diagram& diagram, State state);

/// The new state comes last. It is initial if it is the first.
Diagram withState(Diagram diagram, Point position);
/// The new edge comes last, on the first letter that does not yet leave `source`.
Diagram withEdge(Diagram diagram, State source, State target);
/// Moves the letters of an edge to another between the same states, if marks do not tell the two apart.
/// Returns the number of the edge that has them now.
std::size_t joinParallel(Diagram& diagram, std::size_t edge);

/// Edges go with their states. The other states keep the names that they show.
Diagram without(Diagram diagram, const Picks& picks);
/// The picked states and edges, the ends of those edges, and the edges between picked states.
Diagram excerptOf(const Diagram& diagram, const Picks& picks);
/// Puts `piece` after the states and edges of `base`. Letters are matched by name, and the more general of
/// the two kinds of acceptance is taken. Initial states stay so only if `base` has none, and
/// a state whose name is taken gets a free one.
Diagram withPiece(Diagram base, Diagram piece);

/// Whether `withAcceptance` is sure to keep the language. Only turning parity into Büchi may not.
bool keepsLanguage(const Diagram& diagram, Acceptance acceptance);
/// Even priorities become accepting. States are split where the marks of their edges need it.
Diagram withAcceptance(Diagram diagram, Acceptance acceptance, MarksOn marksOn);

}  // namespace sadic
