#pragma once

#include "core/automata/automaton.hpp"

namespace sadic {

/// In points, with y growing downwards.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

enum class Acceptance : std::uint8_t { Buchi, Parity };
enum class MarksOn : std::uint8_t { States, Edges };
/// Sets the two sinks of a verdict automaton apart. It has no bearing on the language.
enum class Tone : std::uint8_t { Plain, Accept, Reject };

struct DiagramState {
  std::string name;               ///< If empty, `numberedName` is shown.
  std::optional<Point> position;  ///< Missing until the diagram is laid out.
  bool initial = false;
  Priority mark = 0;  ///< Büchi: not 0 if accepting. Parity: the priority, largest even accepting.
  Tone tone = Tone::Plain;
  bool operator==(const DiagramState&) const = default;
};

/// Where the middle of a label lies. It is told from the edge, so that it follows when the edge moves.
struct LabelPlace {
  double along = 0.5;  ///< From 0 at the source to 1 at the target.
  double aside = 0;    ///< In points to the left of the edge.
  bool operator==(const LabelPlace&) const = default;
};

struct DiagramEdge {
  State source = 0;
  State target = 0;
  std::vector<Letter> letters;  ///< Sorted.
  Priority mark = 0;            ///< As for a state.
  /// How far the middle of the edge lies to the left of the straight line, in points; for a loop, its
  /// direction in degrees. Chosen automatically if missing.
  std::optional<double> bend;
  std::optional<LabelPlace> label;  ///< Chosen automatically if missing.
  bool operator==(const DiagramEdge&) const = default;
};

/// An automaton in the user's own form, as it is drawn, saved and exported. Only the marks that
/// `marksOn` names count.
struct Diagram {
  std::string title;
  Alphabet alphabet;
  Acceptance acceptance = Acceptance::Buchi;
  MarksOn marksOn = MarksOn::States;
  std::vector<DiagramState> states;
  std::vector<DiagramEdge> edges;

  std::string stateName(State state) const;
  bool operator==(const Diagram&) const = default;
};

/// "q₀", "q₁", …: a bare number could be taken for a letter.
std::string numberedName(std::size_t number);

/// Keeps the numbers of the states. A state's mark goes to the transitions that leave it.
Automaton automatonOf(const Diagram& diagram);

/// Keeps the numbers of the states, and joins parallel transitions. It is Büchi if the priorities are 1 and
/// 2, and has its marks on states if each state's transitions agree.
Diagram diagramOf(const Automaton& automaton);

/// Keeps only the letters of `kept`, in that order. Refuses a letter that the diagram does not have.
Diagram withLetters(Diagram diagram, const Alphabet& kept);

}  // namespace sadic
