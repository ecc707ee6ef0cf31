#include "app/explorer/shell/places.hpp"

#include <QObject>

namespace sadic {

const QList<ViewPlace>& viewPlaces() {
  using enum Region;
  static const QList<ViewPlace> places{
      {"slope", Words, "slopes.md#numbers"},
      {"sequence", Words, "sets.md#in-the-window"},
      {"morphic", Words, "morphic.md"},
      {"periodic", Words, "tour.md#the-question"},
      {"draw", Automaton, "editor.md"},
      {"text", Automaton, "editor.md#text"},
      {"formula", Automaton, "logic.md#in-the-window"},
      {"derived", Derived, "tour.md#inside-b"},
      {"why", Derived, "answers.md#why"},
      {"slopes", Slopes, "slopes.md#slopes", QObject::tr("on all characteristic words"), Need::TwoLetters},
      {"map", Slopes, "slopes.md#map", QObject::tr("on all Sturmian words"), Need::TwoLetters},
      {"triangle", Slopes, "triangle.md", QObject::tr("on all words of the family, by their frequencies"),
       Need::ThreeLetters},
      {"answer", Slopes, "answers.md", QObject::tr("on the whole family, as mathematics")},
      {"geometry", Views, "slopes.md#geometry", {}, Need::SlopeOrThreeLetters},
      {"digits", Views, "slopes.md#digits", {}, Need::Slope},
      {"factors", Views, "words.md#factors"},
      {"tower", Views, "sets.md#in-the-window"},
      {"expansions", Views, "sets.md#one-sequence", QObject::tr("beside all sequences over S"),
       Need::Sequence},
      {"precision", Views, "words.md#how-much-of-the-word-matters", QObject::tr("beside its whole family")},
      {"algebra", Algebra, "algebra.md#ω-semigroups", QObject::tr("of all words that A accepts")},
      {"classes", Algebra, "algebra.md#classes-of-substitutions", QObject::tr("of all substitutions")},
      {"quotient-classes", Algebra, "algebra.md#classes-of-partial-quotients", QObject::tr("of this word")},
      {"theorems", Theorems, "theorems.md#in-the-window"},
      {"solutions", Solutions, "theorems.md#in-the-window", QObject::tr("of the chosen statement")},
      {"predicates", Solutions, "theorems.md#ready-made-predicates", QObject::tr("that every page may use")},
      {"strip", Strip, "words.md#the-strip", QObject::tr("letter by letter")},
      {"witness", Witness, "theorems.md#in-the-window", QObject::tr("in the chosen word")},
  };
  return places;
}

const QList<PanePlan>& panePlans() {
  using enum Region;
  static const QList<PanePlan> plans{
      {Words, QObject::tr("Details of the word"), 0}, {Automaton, QObject::tr("Automaton A"), 50},
      {Derived, QObject::tr("Automaton B"), 50},      {Views, QObject::tr("This word"), 100},
      {Algebra, QObject::tr("The algebra"), 85},      {Theorems, QObject::tr("Statements"), 55},
      {Solutions, QObject::tr("The answer"), 45},     {Slopes, QObject::tr("Verdicts"), 0},
      {Strip, QObject::tr("The strip"), 0},           {Witness, QObject::tr("The witness"), 0},
  };
  return plans;
}

const QList<WorkspacePlan>& workspacePlans() {
  using enum Region;
  static const QList<WorkspacePlan> plans{
      {"automata",
       QObject::tr("Automata"),
       QObject::tr("Draw A, and see B beside it"),
       Automaton,
       {Automaton, Derived, Strip}},
      {"slopes",
       QObject::tr("Slopes"),
       QObject::tr("See which slopes and intercepts A accepts"),
       Slopes,
       {Automaton, Derived, Slopes}},
      {"word", QObject::tr("Word"), QObject::tr("Study the chosen word"), Views, {Views, Strip}},
      {"algebra",
       QObject::tr("Algebra"),
       QObject::tr("See the semigroups behind B"),
       Algebra,
       {Automaton, Algebra}},
      {"theorems",
       QObject::tr("Theorems"),
       QObject::tr("Prove statements about words"),
       Theorems,
       {Theorems, Solutions, Witness},
       false},
  };
  return plans;
}

const WorkspacePlan* workspaceFor(Region region) {
  for (const WorkspacePlan& plan : workspacePlans()) {
    if (plan.mainRegion == region) return &plan;
  }
  for (const WorkspacePlan& plan : workspacePlans()) {
    if (plan.regions.contains(region)) return &plan;
  }
  return nullptr;
}

}  // namespace sadic
