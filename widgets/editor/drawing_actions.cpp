#include "widgets/editor/drawing_actions.hpp"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <algorithm>

#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "widgets/common/text.hpp"
#include "widgets/editor/placement.hpp"

namespace sadic {
namespace {

Picks picksFrom(const Diagram& diagram, std::size_t firstState, std::size_t firstEdge) {
  Picks picks;
  for (std::size_t state = firstState; state < diagram.states.size(); ++state) picks.states.insert(state);
  for (std::size_t edge = firstEdge; edge < diagram.edges.size(); ++edge) picks.edges.insert(edge);
  return picks;
}

}  // namespace

DrawingActions::DrawingActions(DrawingCanvas& canvas) : QObject(&canvas), canvas_(canvas) {
  addClipboardActions();
  addDrawingActions();
  addArrangingActions();
  connect(&canvas, &DrawingCanvas::changed, this, &DrawingActions::refresh);
  connect(&canvas, &DrawingCanvas::menuRequested, this, &DrawingActions::showMenu);
  connect(&pasting_, &JobBase::finished, this, [this] {
    if (const auto pasted = pasting_.current()) insert(pasted->diagram);
    canvas_.setNote(pasting_.failure() ? tr("Nothing was pasted: %1").arg(pasting_.failure()->message)
                                       : pasting_.value()->note);
  });
  connect(&layout_, &JobBase::finished, this, [this] {
    const auto layout = layout_.current();
    if (!layout || !canvas_.isEnabled() || canvas_.diagram() != beforeLayout_) return;
    canvas_.endGesture();
    if (canvas_.diagram() != beforeLayout_) return;
    canvas_.commit(layout->diagram, canvas_.picks(), tr("lay out"));
    canvas_.fit();
    canvas_.setNote(layout->message);
  });
  refresh();
}

QAction* DrawingActions::add(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                             Needs needs, std::function<void()> run) {
  auto* action = new QAction(text, this);
  action->setObjectName(name);
  action->setShortcuts(keys);
  action->setShortcutContext(Qt::WidgetShortcut);
  action->setShortcutVisibleInContextMenu(true);
  if (!keys.isEmpty())
    action->setToolTip(
        QString("%1 (%2)").arg(action->toolTip(), keys.first().toString(QKeySequence::NativeText)));
  connect(action, &QAction::triggered, this, [this, needs, run = std::move(run)] {
    // A new state may be the target of the edge that is being drawn.
    if (needs != Needs::Nothing || !canvas_.isAiming()) canvas_.endGesture();
    if (holds(needs)) run();
    refresh();
  });
  canvas_.addAction(action);
  needs_.emplace_back(action, needs);
  return action;
}

void DrawingActions::addClipboardActions() {
  clipboard_ = {
      add("cut", tr("Cu&t"), {QKeySequence::Cut}, Needs::Picks,
          [this] {
            copy();
            canvas_.commit(without(canvas_.diagram(), canvas_.picks()), {}, tr("cut"));
          }),
      add("copy", tr("&Copy as HOA"), {QKeySequence::Copy}, Needs::Content, [this] { copy(); }),
      add("paste", tr("&Paste"), {QKeySequence::Paste}, Needs::Nothing, [this] { paste(); }),
      add("delete", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, Needs::Picks,
          [this] { canvas_.commit(without(canvas_.diagram(), canvas_.picks()), {}, tr("delete")); }),
      add("selectAll", tr("Select &all"), {QKeySequence::SelectAll}, Needs::Content,
          [this] { canvas_.pick(picksFrom(canvas_.diagram(), 0, 0)); })};
}

void DrawingActions::addDrawingActions() {
  QAction* state =
      add("addState", tr("New &state"), {Qt::Key_N}, Needs::Nothing, [this] { canvas_.addState(); });
  QAction* edge = add("addEdge", tr("New &edge from this state"), {Qt::Key_E}, Needs::OneState,
                      [this] { canvas_.beginEdge(); });
  QAction* loop =
      add("addLoop", tr("New l&oop"), {Qt::Key_L}, Needs::OneState, [this] { canvas_.addLoop(); });
  initial_ = add("initial", tr("&Initial"), {Qt::Key_I}, Needs::States, [this] { toggleInitial(); });
  accepting_ = add("accepting", tr("Acceptin&g"), {Qt::Key_A}, Needs::BuchiMark,
                   [this] { setPickedMarks(*pickedMark() == 0 ? 1 : 0); });
  QAction* label = add("editLabel", tr("Edit &name or letters"), {Qt::Key_F2}, Needs::OneLabel,
                       [this] { canvas_.editLabel(); });
  for (int digit = 0; digit <= 9; ++digit) {
    add(QString("priority%1").arg(digit), tr("Priority %1").arg(digit), {Qt::Key_0 + digit}, Needs::Priority,
        [this, digit] { setPickedMarks(digit); });
  }
  state->setIconText(tr("+ State"));
  edge->setIconText(tr("+ Edge"));
  initial_->setCheckable(true);
  accepting_->setCheckable(true);
  drawing_ = {state, edge, loop, initial_, accepting_, label};
  toolBar_ = {state, edge, initial_, accepting_};
}

void DrawingActions::addArrangingActions() {
  const auto align = [this](const QString& name, const QString& text, Qt::Key key, Alignment alignment) {
    return add(name, text, {key}, Needs::TwoStates, [this, alignment] {
      canvas_.commit(withStatesAligned(canvas_.diagram(), canvas_.picks().states, alignment), canvas_.picks(),
                     tr("align states"));
    });
  };
  QAction* snap = add("snap", tr("Sna&p to the grid"), {Qt::Key_G}, Needs::Nothing, [] {});
  snap->setCheckable(true);
  snap->setChecked(true);
  connect(snap, &QAction::toggled, &canvas_, &DrawingCanvas::setSnapping);
  arranging_ = {
      add("layOut", tr("&Tidy the whole drawing"), {Qt::Key_T}, Needs::Content, [this] { layOutAgain(); }),
      align("alignRow", tr("Align in a &row"), Qt::Key_R, Alignment::Row),
      align("alignColumn", tr("Align in a col&umn"), Qt::Key_C, Alignment::Column),
      align("spaceEvenly", tr("Space e&venly"), Qt::Key_V, Alignment::Even),
      add("resetBend", tr("Automatic &bend and label"), {Qt::Key_B}, Needs::Edges, [this] { straighten(); }),
      snap};
}

bool DrawingActions::holds(Needs needs) const {
  const Picks& picks = canvas_.picks();
  const bool buchi = canvas_.diagram().acceptance == Acceptance::Buchi;
  switch (needs) {
    case Needs::Nothing:
      return true;
    case Needs::Content:
      return !canvas_.diagram().states.empty();
    case Needs::Picks:
      return !picks.empty();
    case Needs::States:
      return !picks.states.empty();
    case Needs::OneState:
      return picks.states.size() == 1;
    case Needs::TwoStates:
      return picks.states.size() >= 2;
    case Needs::OneLabel:
      return picks.states.size() + picks.edges.size() == 1;
    case Needs::BuchiMark:
      return buchi && pickedMark();
    case Needs::Priority:
      return !buchi && pickedMark();
    case Needs::Edges:
      return !picks.edges.empty();
  }
  return false;
}

void DrawingActions::refresh() {
  for (const auto& [action, needs] : needs_) action->setEnabled(canvas_.isEnabled() && holds(needs));
  initial_->setChecked(holds(Needs::States) &&
                       canvas_.diagram().states[*canvas_.picks().states.begin()].initial);
  accepting_->setChecked(holds(Needs::BuchiMark) && *pickedMark() != 0);
  accepting_->setVisible(canvas_.diagram().acceptance == Acceptance::Buchi);
}

void DrawingActions::showMenu(QPoint position) {
  QMenu menu(&canvas_);
  for (const QList<QAction*>& group : {drawing_, clipboard_, arranging_}) {
    for (QAction* action : group) {
      if (action->isEnabled()) menu.addAction(action);
    }
    menu.addSeparator();
  }
  menu.exec(position);
}

std::optional<Priority> DrawingActions::pickedMark() const {
  const Diagram& diagram = canvas_.diagram();
  const Picks& picks = canvas_.picks();
  if (diagram.marksOn == MarksOn::States && !picks.states.empty())
    return diagram.states[*picks.states.begin()].mark;
  if (diagram.marksOn == MarksOn::Edges && !picks.edges.empty())
    return diagram.edges[*picks.edges.begin()].mark;
  return std::nullopt;
}

void DrawingActions::setPickedMarks(Priority mark, const QString& mergeKey) {
  Diagram next = canvas_.diagram();
  if (next.marksOn == MarksOn::States) {
    for (const std::size_t state : canvas_.picks().states) next.states[state].mark = mark;
  } else {
    for (const std::size_t edge : canvas_.picks().edges) next.edges[edge].mark = mark;
  }
  const QString text =
      next.acceptance == Acceptance::Buchi ? tr("change what is accepting") : tr("change a priority");
  canvas_.commit(std::move(next), canvas_.picks(), text, mergeKey);
}

void DrawingActions::toggleInitial() {
  Diagram next = canvas_.diagram();
  const bool initial = !next.states[*canvas_.picks().states.begin()].initial;
  for (const std::size_t state : canvas_.picks().states) next.states[state].initial = initial;
  canvas_.commit(std::move(next), canvas_.picks(), tr("change the initial states"));
}

void DrawingActions::straighten() {
  Diagram next = canvas_.diagram();
  for (const std::size_t edge : canvas_.picks().edges) {
    next.edges[edge].bend.reset();
    next.edges[edge].label.reset();
  }
  canvas_.commit(std::move(next), canvas_.picks(), tr("reset a bend"));
}

void DrawingActions::layOutAgain() {
  beforeLayout_ = canvas_.diagram();
  layout_.start([diagram = beforeLayout_, ruler = TextRuler(canvas_.font())](Budget& budget) {
    return layOut(diagram, LayoutStyle::Editable, ruler, budget);
  });
}

void DrawingActions::copy() {
  copied_.second =
      canvas_.picks().empty() ? canvas_.diagram() : excerptOf(canvas_.diagram(), canvas_.picks());
  copied_.first = qt(writeHoa(copied_.second));
  QGuiApplication::clipboard()->setText(copied_.first);
}

void DrawingActions::paste() {
  const QString text = QGuiApplication::clipboard()->text();
  if (!text.isEmpty() && text == copied_.first) {
    insert(copied_.second);
    return;
  }
  pasting_.start([text, ruler = TextRuler(canvas_.font())](Budget& budget) {
    Import read = readAutomaton(text.toStdString(), budget);
    if (isDrawable(read.diagram) && !isLaidOut(read.diagram))
      read.diagram = layOut(std::move(read.diagram), LayoutStyle::Editable, ruler, budget).diagram;
    return Pasted{std::move(read.diagram), qt(joined(read.notes, " "))};
  });
}

void DrawingActions::insert(Diagram piece) {
  if (!canvas_.isEnabled()) return;
  canvas_.endGesture();
  const Diagram& base = canvas_.diagram();
  if (!base.states.empty() && isDrawable(piece))
    piece = placedBeside(std::move(piece), canvas_.shapes().bounds);
  Diagram whole = withPiece(base, std::move(piece));
  Picks pasted = isDrawable(whole) ? picksFrom(whole, base.states.size(), base.edges.size()) : Picks{};
  canvas_.commit(std::move(whole), std::move(pasted), tr("paste"));
  canvas_.fit();
}

}  // namespace sadic
