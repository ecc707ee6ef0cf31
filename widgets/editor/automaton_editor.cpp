#include "widgets/editor/automaton_editor.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/editor/letter_edits.hpp"
#include "widgets/editor/placement.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

QString alphabetText(const Alphabet& alphabet) { return qt(joined(alphabet.names(), ", ")); }

/// A few new states join the drawing as it is; a diagram that has no positions is laid out whole.
GraphLayout completedLayout(const Diagram& diagram, const TextRuler& ruler, Budget& budget) {
  if (std::ranges::any_of(diagram.states,
                          [](const DiagramState& state) { return state.position.has_value(); }))
    return {withMissingPositions(diagram), {}};
  return layOut(diagram, LayoutStyle::Editable, ruler, budget);
}

}  // namespace

AutomatonEditor::AutomatonEditor(QWidget* parent)
    : QWidget(parent),
      canvas_(new DrawingCanvas),
      actions_(new DrawingActions(*canvas_)),
      overview_(new GraphView),
      pages_(new QStackedWidget),
      toolBar_(new QToolBar),
      priority_(new QSpinBox),
      acceptance_(new QComboBox),
      alphabet_(new QLineEdit),
      tooLarge_(plainLabel(tr("This automaton is too large to draw on, so it is only shown."))) {
  overview_->setAccessibleName(tr("Part of the automaton"));
  pages_->addWidget(canvas_);
  pages_->addWidget(overview_);
  buildToolBar();
  tools_ = buildSettings();
  tooLarge_->setContentsMargins(8, 4, 8, 4);
  tooLarge_->hide();
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(tools_);
  column->addWidget(tooLarge_);
  column->addWidget(pages_, 1);
  setFocusProxy(canvas_);

  connect(canvas_, &DrawingCanvas::edited, this, &AutomatonEditor::edited);
  connect(canvas_, &DrawingCanvas::changed, this, &AutomatonEditor::refreshTools);
  connect(&layout_, &JobBase::finished, this, &AutomatonEditor::adoptLayout);
  connect(&layout_, &JobBase::changed, this, [this] {
    canvas_->setStale(!layout_.progress().isEmpty());
    if (canvas_->isStale()) canvas_->setNote(tr("Laying out…"));
  });
  refreshTools();
}

// Fields that lose the focus as they are destroyed must not reach the editor.
AutomatonEditor::~AutomatonEditor() {
  for (QObject* child : QList<QObject*>{alphabet_, priority_, canvas_}) child->blockSignals(true);
}

void AutomatonEditor::buildToolBar() {
  toolBar_->setAccessibleName(tr("Drawing tools"));
  toolBar_->setToolButtonStyle(Qt::ToolButtonTextOnly);
  toolBar_->addActions(actions_->toolBarActions());
  priority_->setAccessibleName(tr("Priority"));
  priority_->setToolTip(tr("A run accepts when the largest priority that recurs is even. Keys: 0 to 9."));
  priority_->setPrefix(tr("Priority "));
  priority_->setKeyboardTracking(false);
  priorityAction_ = toolBar_->addWidget(priority_);
  connect(priority_, &QSpinBox::valueChanged, this, [this](int value) {
    if (canvas_->isEnabled()) actions_->setPickedMarks(value, "priority");
  });
  auto* arrange = new QMenu(tr("Arrange"), this);
  arrange->addActions(actions_->arrangingActions());
  toolBar_->addAction(arrange->menuAction());
  auto* arrangeButton = qobject_cast<QToolButton*>(toolBar_->widgetForAction(arrange->menuAction()));
  arrangeButton->setPopupMode(QToolButton::InstantPopup);
  arrangeButton->setFocusPolicy(Qt::TabFocus);
  connect(toolBar_, &QToolBar::actionTriggered, this, [this] {
    if (!canvas_->isAncestorOf(focusWidget())) canvas_->setFocus();
  });
}

QWidget* AutomatonEditor::buildSettings() {
  acceptance_->setObjectName("acceptance");
  acceptance_->setAccessibleName(tr("Acceptance"));
  acceptance_->addItems(
      {tr("Büchi on states"), tr("Büchi on edges"), tr("Parity on states"), tr("Parity on edges")});
  acceptance_->setToolTip(
      tr("Büchi: something accepting recurs.\nParity: the largest priority that recurs is even."));
  connect(acceptance_, &QComboBox::activated, this, &AutomatonEditor::changeAcceptance);
  alphabet_->setObjectName("alphabet");
  alphabet_->setAccessibleName(tr("Alphabet"));
  alphabet_->setToolTip(tr("The alphabet, with commas. Type over a letter to rename it everywhere."));
  alphabet_->setMaxLength(1 << 24);
  followFont(alphabet_, [this](const QFontMetrics& metrics) {
    alphabet_->setFixedWidth(metrics.horizontalAdvance("0, 1, 2, 3, 4"));
  });
  connect(alphabet_, &QLineEdit::editingFinished, this, &AutomatonEditor::changeAlphabet);
  auto* letters = new QLabel(tr("Letters"));
  letters->setBuddy(alphabet_);

  auto* tools = new QWidget;
  auto* settings = new QHBoxLayout;
  settings->setContentsMargins(4, 0, 4, 0);
  settings->setSpacing(6);
  for (QWidget* widget : QList<QWidget*>{acceptance_, letters, alphabet_}) settings->addWidget(widget);
  settings->addStretch();
  toolRows_ = new QBoxLayout(QBoxLayout::LeftToRight, tools);
  toolRows_->setContentsMargins({});
  toolRows_->setSpacing(0);
  toolRows_->addWidget(toolBar_, 1);
  toolRows_->addLayout(settings);
  return tools;
}

// In a narrow pane the settings go under the tools, which would otherwise all be hidden.
void AutomatonEditor::resizeEvent(QResizeEvent* /*event*/) {
  const int needed = toolBar_->sizeHint().width() + toolRows_->itemAt(1)->sizeHint().width();
  toolRows_->setDirection(width() < needed ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void AutomatonEditor::refreshTools() {
  const Diagram& diagram = canvas_->diagram();
  const bool parity = diagram.acceptance == Acceptance::Parity;
  acceptance_->setCurrentIndex((parity ? 2 : 0) + (diagram.marksOn == MarksOn::Edges ? 1 : 0));
  if (const QString text = alphabetText(diagram.alphabet); text != alphabet_->text()) {
    alphabet_->setText(text);
    alphabet_->setCursorPosition(0);
  }
  const QSignalBlocker quiet(priority_);
  priorityAction_->setVisible(parity);
  priorityAction_->setEnabled(actions_->pickedMark().has_value());
  const int mark = static_cast<int>(actions_->pickedMark().value_or(0));
  priority_->setMaximum(std::max(999, mark));
  priority_->setValue(mark);
}

void AutomatonEditor::setEditable(bool editable) {
  if (!editable && canvas_->isEnabled()) {
    // Losing the focus would apply what is being typed to a diagram that is gone.
    canvas_->cancelGesture();
    alphabet_->setModified(false);
    hadFocus_ = canvas_->hasFocus();
  }
  canvas_->setEnabled(editable);
  tools_->setEnabled(editable);
  actions_->refresh();
  if (editable && std::exchange(hadFocus_, false)) canvas_->setFocus();
}

void AutomatonEditor::setDiagram(const Diagram& diagram) {
  layout_.stop();
  const bool drawable = isDrawable(diagram);
  const bool wasLarge = pages_->currentWidget() == overview_;
  overview_->setDiagram(drawable ? nullptr : std::make_shared<const Diagram>(diagram));
  if (drawable == wasLarge) {
    pages_->setCurrentIndex(drawable ? 0 : 1);
    tools_->setVisible(drawable);
    tooLarge_->setVisible(!drawable);
    setFocusProxy(pages_->currentWidget());
  }
  if (!drawable) {
    canvas_->setDiagram({});
  } else if (isLaidOut(diagram)) {
    canvas_->setDiagram(diagram);
  } else {
    layout_.start([diagram, ruler = TextRuler(font())](Budget& budget) {
      return completedLayout(diagram, ruler, budget);
    });
  }
  setEditable(drawable && !layout_.isRunning());
}

void AutomatonEditor::adoptLayout() {
  const auto layout = layout_.current();
  if (!layout) {
    canvas_->setDiagram({});
    canvas_->setNote(layout_.failure()->message);
    return;
  }
  canvas_->setDiagram(layout->diagram);
  canvas_->fit();
  setEditable(true);
  emit laidOut(layout->diagram);
  canvas_->setNote(layout->message);
}

void AutomatonEditor::setLitStates(const std::vector<State>& states) {
  GraphHighlight lit{{states.begin(), states.end()}};
  if (states.size() == 1) lit.current = states[0];
  canvas_->setLitStates(lit.states);
  overview_->setHighlight(std::move(lit));
}

void AutomatonEditor::startAfresh() {
  acceptanceChanger_.forget();
  canvas_->pick({});
  canvas_->fit();
}

void AutomatonEditor::changeAcceptance(int choice) {
  canvas_->endGesture();
  const auto [after, note] =
      acceptanceChanger_.change(canvas_->diagram(), choice >= 2 ? Acceptance::Parity : Acceptance::Buchi,
                                choice % 2 == 1 ? MarksOn::Edges : MarksOn::States);
  const bool sameParts = after.states.size() == canvas_->diagram().states.size() &&
                         after.edges.size() == canvas_->diagram().edges.size();
  canvas_->commit(after, sameParts ? canvas_->picks() : Picks{}, tr("change the acceptance"));
  if (!sameParts) canvas_->fit();
  canvas_->setNote(note);
}

void AutomatonEditor::changeAlphabet() {
  if (!alphabet_->isModified()) return;
  alphabet_->setModified(false);
  try {
    const Diagram next = withAlphabet(canvas_->diagram(), parseAlphabet(alphabet_->text().toStdString()));
    const std::size_t lost = canvas_->diagram().edges.size() - next.edges.size();
    canvas_->commit(next, {}, tr("change the alphabet"));
    if (lost > 0) canvas_->setNote(tr("Removed %1 with no letter left.").arg(qt(counted(lost, "edge"))));
    if (alphabet_->hasFocus()) canvas_->setFocus();
  } catch (const InputError& error) {
    canvas_->setNote(tr("The alphabet is unchanged: %1.").arg(qt(error.cause())));
  }
}

}  // namespace sadic
