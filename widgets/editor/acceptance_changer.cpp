#include "widgets/editor/acceptance_changer.hpp"

#include <QObject>
#include <QStringList>

#include "widgets/editor/placement.hpp"

namespace sadic {
namespace {

Diagram withoutLayout(Diagram diagram) {
  for (DiagramState& state : diagram.states) state.position.reset();
  for (DiagramEdge& edge : diagram.edges) {
    edge.bend.reset();
    edge.label.reset();
  }
  return diagram;
}

bool losesPriorities(const Diagram& parity) {
  const Diagram buchi = withAcceptance(parity, Acceptance::Buchi, parity.marksOn);
  return withAcceptance(buchi, Acceptance::Parity, parity.marksOn) != parity;
}

}  // namespace

AcceptanceChanger::Change AcceptanceChanger::change(const Diagram& diagram, Acceptance acceptance,
                                                    MarksOn marksOn) {
  const bool unedited = shelved_ && withoutLayout(diagram) == shelved_->buchi;
  const bool toParity = diagram.acceptance == Acceptance::Buchi && acceptance == Acceptance::Parity;
  const bool toBuchi = diagram.acceptance == Acceptance::Parity && acceptance == Acceptance::Buchi;
  const Diagram before = toParity && unedited ? withLayoutOf(shelved_->parity, diagram) : diagram;
  const Diagram after = withMissingPositions(withAcceptance(before, acceptance, marksOn));
  QStringList notes;
  if (toBuchi && losesPriorities(diagram)) {
    shelved_ = Shelved{diagram, withoutLayout(after)};
    notes +=
        keepsLanguage(diagram, acceptance)
            ? QObject::tr("Büchi has no priorities: the even ones became accepting.")
            : QObject::tr(
                  "Büchi has no priorities: the even ones became accepting, which may change the language.");
    notes += QObject::tr("To get them back, undo, or choose parity before you edit.");
  } else if (toBuchi) {
    forget();
  } else if (toParity && shelved_) {
    notes += unedited ? QObject::tr("The earlier priorities are back.")
                      : QObject::tr(
                            "The drawing was edited, so the earlier priorities are lost: accepting is "
                            "now 2, and the rest 1. Undo can bring them back.");
  } else if (unedited) {
    shelved_->buchi = withoutLayout(after);
  }
  if (after.states.size() > before.states.size())
    notes += QObject::tr("States were split to keep the marks of their edges.");
  return {after, notes.join(' ')};
}

}  // namespace sadic
