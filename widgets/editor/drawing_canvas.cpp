#include "widgets/editor/drawing_canvas.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/editor/label_field.hpp"
#include "widgets/editor/letter_edits.hpp"
#include "widgets/editor/placement.hpp"
#include "widgets/graph/graph_geometry.hpp"

namespace sadic {

DrawingCanvas::DrawingCanvas(QWidget* parent) : GraphCanvas(parent), field_(new LabelField(this)) {
  setAccessibleName(tr("Drawing of the automaton"));
  connect(field_, &QLineEdit::textEdited, this, &DrawingCanvas::warnOfNewLetters);
}

DrawingCanvas::~DrawingCanvas() {
  blockSignals(true);
  field_->finish(false);
}

void DrawingCanvas::adopt(Diagram diagram) {
  drawing_.diagram = std::move(diagram);
  Budget budget(Limits{.memoryBytes = SIZE_MAX});
  drawing_.shapes = shapesOf(drawing_.diagram, TextRuler(font()), budget);
  hints_ = hintsFor(drawing_.diagram);
  for (const std::size_t state : hints_.unreachable) drawing_.shapes.states[state].dashed = true;
  stillKey_ = {};
  hover_ = {};
  note_.clear();
  update();
}

void DrawingCanvas::setDiagram(const Diagram& diagram) {
  if (diagram == drawing_.diagram) return;
  cancelGesture();
  const bool sameParts =
      diagram.states.size() == shapes().states.size() && diagram.edges.size() == shapes().edges.size();
  if (!sameParts) drawing_.picks = {};
  ++pickCount_;
  adopt(diagram);
  if (isFitted() ? !visibleArea().contains(contentBounds()) : !visibleArea().intersects(contentBounds()))
    fit();
  emit changed();
}

void DrawingCanvas::commit(Diagram diagram, Picks picks, const QString& undoText, const QString& mergeKey) {
  dropGesture();
  if (!isDrawable(diagram)) {
    emit edited(diagram, undoText, {});
    return;
  }
  const bool differs = diagram != drawing_.diagram;
  if (differs) adopt(std::move(diagram));
  if (mergeKey.isEmpty()) ++pickCount_;
  drawing_.picks = std::move(picks);
  emit changed();
  if (differs)
    emit edited(Diagram(drawing_.diagram), undoText,
                mergeKey.isEmpty() ? mergeKey : mergeKey + QString::number(pickCount_));
}

void DrawingCanvas::pick(Picks picks) {
  drawing_.picks = std::move(picks);
  ++pickCount_;
  note_.clear();
  if (const auto state = onlyState()) {
    lastPickedState_ = *state;
    setAccessibleDescription(tr("State %1").arg(shapes().states[*state].text));
  } else if (const auto edge = onlyEdge()) {
    const DiagramEdge& picked = diagram().edges[*edge];
    setAccessibleDescription(tr("From %1 to %2 on %3")
                                 .arg(shapes().states[picked.source].text,
                                      shapes().states[picked.target].text, shapes().edges[*edge].text));
  }
  update();
  emit changed();
}

void DrawingCanvas::setLitStates(std::vector<std::size_t> states) {
  litStates_ = std::move(states);
  update();
}

void DrawingCanvas::setSnapping(bool snapping) {
  snapping_ = snapping;
  update();
}

void DrawingCanvas::setNote(const QString& note) {
  note_ = note;
  update();
}

std::optional<State> DrawingCanvas::onlyState() const {
  return picks().states.size() == 1 ? std::optional<State>(*picks().states.begin()) : std::nullopt;
}

std::optional<std::size_t> DrawingCanvas::onlyEdge() const {
  return picks().edges.size() == 1 && picks().states.empty() ? std::optional(*picks().edges.begin())
                                                             : std::nullopt;
}

void DrawingCanvas::showDraft(Draft draft) {
  if (!draft_) draftShapes_.emplace(drawing_);
  if (draft.diagram != (draft_ ? draft_->diagram : diagram()))
    draftShapes_->follow(draft.diagram, TextRuler(font()));
  draft_ = std::move(draft);
  hover_ = {};
  update();
}

void DrawingCanvas::dropGesture() {
  draft_.reset();
  draftShapes_.reset();
  drag_ = nullptr;
  pressedAt_.reset();
  aimSource_.reset();
  update();
}

void DrawingCanvas::endGesture() {
  field_->finish(true);
  dropGesture();
}

void DrawingCanvas::cancelGesture() {
  field_->finish(false);
  dropGesture();
}

void DrawingCanvas::finishDraft() {
  Draft draft = std::move(*draft_);
  dropGesture();
  if (draft.needsLetters) {
    const std::size_t edge = draft.diagram.edges.size() - 1;
    draft.guides.clear();
    typeLetters(std::move(draft), edge);
  } else {
    commit(std::move(draft.diagram), std::move(draft.picks), draft.undoText);
  }
}

void DrawingCanvas::typeLetters(Draft draft, std::size_t edge) {
  QStringList names;
  for (const Letter letter : draft.diagram.edges[edge].letters)
    names += qt(draft.diagram.alphabet.name(letter));
  showDraft(draft);
  const QRectF label = draftShapes_->shapes().edges[edge].label;
  reveal(label);
  const auto done = [this, draft = std::move(draft), edge](const std::optional<QString>& text) {
    dropGesture();
    note_.clear();
    const std::vector<std::string> typed =
        letterNamesIn(text.value_or("").toStdString(), draft.diagram.alphabet);
    if (typed.empty()) {
      if (text && !draft.needsLetters) commit(without(draft.diagram, draft.picks), {}, tr("delete an edge"));
      return;
    }
    Diagram next = withoutAbandonedDigits(withEdgeLetters(draft.diagram, edge, typed), diagram());
    const State target = next.edges[edge].target;
    const bool addsState = next.states.size() > diagram().states.size();
    const std::size_t kept = draft.needsLetters ? joinParallel(next, edge) : edge;
    lastPickedState_ = target;
    commit(std::move(next), addsState ? Picks{{target}, {}} : Picks{{}, {kept}}, draft.undoText);
  };
  field_->open(tr("Letters of the edge"), names.join(", "), toScreen(label.center()), done);
}

void DrawingCanvas::warnOfNewLetters(const QString& text) {
  if (!draft_ || draft_->picks.edges.empty()) return;
  const std::vector<std::string> names = letterNamesIn(text.toStdString(), diagram().alphabet);
  const Alphabet next =
      names.empty() ? diagram().alphabet
                    : withoutAbandonedDigits(
                          withEdgeLetters(draft_->diagram, *draft_->picks.edges.begin(), names), diagram())
                          .alphabet;
  setNote(next == diagram().alphabet ? QString()
                                     : tr("Enter changes the alphabet from %1 to %2.")
                                           .arg(qt(diagram().alphabet.listed()), qt(next.listed())));
}

void DrawingCanvas::editLabel() {
  endGesture();
  if (const auto edge = onlyEdge()) {
    typeLetters({diagram(), picks(), tr("change letters")}, *edge);
  } else if (const auto state = onlyState()) {
    reveal(shapes().states[*state].box);
    const QString shown = qt(diagram().stateName(*state));
    field_->open(tr("Name of the state"), shown, statePoint(*state),
                 [this, state, shown](const std::optional<QString>& text) {
                   if (!text || *text == shown) return;
                   Diagram next = diagram();
                   next.states[*state].name = text->trimmed().toStdString();
                   if (next.states[*state].name.empty()) giveFreeName(next, *state);
                   commit(std::move(next), picks(), tr("rename a state"));
                 });
  }
}

QPointF DrawingCanvas::placeForState() const {
  if (menuPlace_) return snapping_ ? onGrid(*menuPlace_) : *menuPlace_;
  if (diagram().states.empty()) return onGrid(visibleArea().center() - QPointF(visibleArea().width() / 4, 0));
  return freePlaceNear(diagram(), positionOf(diagram(), onlyState().value_or(diagram().states.size() - 1)));
}

void DrawingCanvas::addState() {
  const std::optional<State> source = aimSource_;
  endGesture();
  const State state = diagram().states.size();
  Diagram next = withState(diagram(), pointOf(placeForState()));
  reveal(boxAround(positionOf(next, state), QSizeF(2, 2) * stateRadius));
  if (source) {
    showDraft(edgeDraft(std::move(next), *source, state));
    finishDraft();
  } else {
    commit(std::move(next), {{state}, {}}, tr("add a state"));
  }
}

void DrawingCanvas::aimAt(State target) {
  showDraft(edgeDraft(diagram(), *aimSource_, target));
  reveal(shapes().states[target].box);
}

void DrawingCanvas::beginEdge() {
  endGesture();
  aimSource_ = onlyState();
  if (aimSource_) aimAt(*aimSource_);
  setFocus();
}

void DrawingCanvas::addLoop() {
  beginEdge();
  if (draft_) finishDraft();
}

}  // namespace sadic
