#include "app/explorer/derived/derived_panel.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

#include "app/explorer/derived/state_inspector.hpp"
#include "app/explorer/editor/diagram_export.hpp"
#include "app/explorer/features.hpp"
#include "core/base/text.hpp"
#include "core/questions/choosing.hpp"
#include "core/sentences/derivation_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/derived/derived_views.hpp"

namespace sadic {

DerivedPanel::DerivedPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), path_(session), views_(new DerivedViews), caption_(plainLabel()) {
  caption_->setObjectName("summaryOfB");
  auto* halves = new QSplitter;
  halves->addWidget(views_);
  halves->addWidget(new StateInspector(session));
  halves->setChildrenCollapsible(false);
  halves->setSizes({1000, 1000});
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addWidget(halves, 1);
  column->addWidget(makeControls());

  connect(&session.derivation(), &JobBase::changed, this, &DerivedPanel::showDerivation);
  connect(&session, &Session::selectionChanged, this, &DerivedPanel::refresh);
  connect(&session, &Session::wordsChanged, this, &DerivedPanel::refresh);
  connect(&path_, &JobBase::changed, this, &DerivedPanel::refresh);
  connect(views_, &DerivedViews::stateClicked, this, &DerivedPanel::chooseState);
  connect(views_, &DerivedViews::edgeClicked, this, &DerivedPanel::chooseEdge);
  session.derivation().showIn(views_);
  path_.repeatAfter(session.derivation());
  path_.ask([](const Question& question, Budget& budget) {
    const std::shared_ptr<const Derivation> b = question.ofFamily()->derivationIfKnown();
    return b ? std::optional(pathThrough(*b, *question.answer(budget), budget)) : std::nullopt;
  });
  refresh();
}

QWidget* DerivedPanel::makeControls() {
  auto* controls = new QWidget;
  auto* row = new QHBoxLayout(controls);
  row->setContentsMargins(6, 2, 2, 2);
  row->addWidget(caption_, 1);
  const auto addButton = [row](const char* name, const QString& text, const QString& purpose) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setAccessibleName(purpose);
    button->setToolTip(purpose);
    row->addWidget(button);
    return button;
  };
  back_ = addButton("stepBack", tr("Back"), tr("Take back the last step of the sequence"));
  connect(back_, &QToolButton::clicked, this, [this] {
    builder_->stepBack();
    adoptWalk();
  });
  build_ = addButton("clickSequence", tr("Click a sequence"),
                     tr("Build a sequence by clicking along the edges of B until a loop closes"));
  build_->setCheckable(true);
  connect(build_, &QToolButton::toggled, this, [this](bool on) {
    builder_.reset();
    if (on && shown_ != nullptr && shown_->set) builder_.emplace(shown_);
    views_->setUsesPowers(!builder_);  // Each step must have an edge to click.
    session_.endMerge();
    refresh();
  });
  examples_ =
      addButton("examplesOfB", tr("Example"), tr("Choose a word that is accepted, or one that is rejected"));
  auto* menu = new QMenu(examples_);
  menu->addAction(tr("An &accepted word"), this, [this] { chooseExample(Verdict::Accept); });
  menu->addAction(tr("A &rejected word"), this, [this] { chooseExample(Verdict::Reject); });
  examples_->setMenu(menu);
  examples_->setPopupMode(QToolButton::InstantPopup);
  connect(addButton("exportBButton", tr("Export…"), tr("Save B as a picture, as TikZ or as HOA")),
          &QToolButton::clicked, this, &DerivedPanel::exportB);
  return controls;
}

std::shared_ptr<const DerivedPath> DerivedPanel::path() const {
  const auto found = path_.current();
  return found && *found ? std::shared_ptr<const DerivedPath>(found, &**found) : nullptr;
}

void DerivedPanel::showDerivation() {
  if (const auto derivation = session_.derivation().current(); derivation && derivation != shown_) {
    shown_ = derivation;
    build_->setChecked(false);
    views_->setDiagram({shown_, &shown_->diagram}, shown_->verdicts && shown_->verdicts->set.size() == 2);
  }
  refresh();
}

QString DerivedPanel::caption() const {
  if (!builder_) {
    return tr("%1 B has %2. %3")
        .arg(qt(summaryOf(*shown_)), qt(counted(shown_->diagram.states.size(), "state")),
             path() ? qt(remarkOn(*path(), *shown_)) : QString())
        .trimmed();
  }
  if (builder_->isEmpty()) return tr("Click an edge that leaves an initial state.");
  if (const auto sequence = builder_->sequence())
    return tr("%1: go on, or press the button again to finish.").arg(qt(*sequence));
  const auto at = builder_->standsAt();
  if (at && shown_->diagram.states[*at].tone != Tone::Plain)
    return tr("%1 … click this state again to close a loop.").arg(qt(builder_->walkText()));
  return tr("%1 … go on until a loop closes.").arg(qt(builder_->walkText()));
}

void DerivedPanel::refresh() {
  if (session_.derivation().isAboutToFinish()) return;
  const bool isCurrent = shown_ != nullptr && shown_ == session_.derivation().current();
  const bool hasSet = isCurrent && shown_->set;
  caption_->setText(isCurrent ? caption() : QString());
  build_->setVisible(session_.words().kind == WordKind::Sequence);
  build_->setEnabled(hasSet);
  if (session_.words().kind != WordKind::Sequence) build_->setChecked(false);
  back_->setVisible(builder_.has_value());
  examples_->setVisible(hasSet && !builder_);
  examples_->menu()->actions().front()->setEnabled(hasSet && shown_->acceptedExample);
  examples_->menu()->actions().back()->setEnabled(hasSet && shown_->rejectedExample);

  if (builder_) {
    views_->setHighlight({.edges = builder_->edges(), .current = builder_->standsAt()});
  } else if (!path_.isAboutToFinish()) {
    const DerivedPath lit = isCurrent && path() ? *path() : DerivedPath();
    const std::optional<State> chosen = session_.selection().stateOfB;
    views_->setHighlight({lit.states, lit.edges, chosen ? std::optional<std::size_t>(*chosen) : lit.end,
                          lit.fate == DerivedPath::Fate::Dies ? lit.end : std::nullopt});
  }
}

void DerivedPanel::chooseState(std::size_t state) {
  if (shown_ != session_.derivation().current()) return;
  if (builder_) {
    for (std::size_t edge = 0; edge < shown_->diagram.edges.size(); ++edge) {
      if (shown_->diagram.edges[edge].target != state || !builder_->canFollow(edge)) continue;
      chooseEdge(edge);
      break;
    }
    return;
  }
  Selection selection = session_.selection();
  selection.stateOfB = selection.stateOfB == state ? std::nullopt : std::optional(static_cast<State>(state));
  session_.select(selection);
}

void DerivedPanel::chooseEdge(std::size_t edge) {
  if (!builder_ || !builder_->canFollow(edge)) return;
  const auto follow = [this, edge, derivation = shown_](Letter letter) {
    if (!builder_ || derivation != shown_ || !builder_->canFollow(edge)) return;
    builder_->follow(edge, letter);
    adoptWalk();
  };
  const std::vector<Letter>& letters = shown_->diagram.edges[edge].letters;
  if (letters.size() == 1) {
    follow(letters.front());
    return;
  }
  auto* choice = new QMenu(this);
  choice->setObjectName("letterChoice");
  choice->setAttribute(Qt::WA_DeleteOnClose);
  for (const Letter letter : letters) {
    choice->addAction(qt(shown_->diagram.alphabet.name(letter)).replace("&", "&&"), this,
                      [follow, letter] { follow(letter); });
  }
  const DiagramView* view = views_->view();
  if (view == nullptr) return choice->popup(QCursor::pos());
  const QPoint label = view->edgePoint(edge);  // The loop of a leaf is not drawn.
  choice->popup(
      view->mapToGlobal(label.x() >= 0 ? label : view->statePoint(shown_->diagram.edges[edge].target)));
}

void DerivedPanel::adoptWalk() {
  if (const auto sequence = builder_->sequence()) {
    WordChoice words = session_.words();
    words.sequence = *sequence;
    session_.dragWords(words);
  }
  refresh();
}

void DerivedPanel::chooseExample(Verdict verdict) {
  if (shown_ == nullptr || !shown_->set) return;
  const std::optional<std::string>& example =
      verdict == Verdict::Accept ? shown_->acceptedExample : shown_->rejectedExample;
  if (!example) return;
  WordChoice words = session_.words();
  if (words.kind != WordKind::Sequence && shown_->set->wordClass) {
    words = withClassSequence(std::move(words), *shown_->set->wordClass, *example);
  } else {
    words.sequence = *example;
  }
  session_.editWords(words, tr("choose an example"));
}

void DerivedPanel::exportB() {
  if (session_.derivation().current() == nullptr || views_->namedDiagram() == nullptr) return;
  const auto forHoa =
      std::make_shared<const Diagram>(shown_->verdicts    ? diagramOf(buchiAutomatonOf(*shown_->verdicts))
                                      : shown_->automaton ? diagramOf(*shown_->automaton)
                                                          : shown_->diagram);
  if (views_->view() == nullptr) views_->choosePage(DerivedViews::Page::Graph);
  exportView(*views_->view(), "b", forHoa);
}

void addDerivedPanel(Workspace& workspace) {
  auto* panel = new DerivedPanel(workspace.session());
  workspace.addPanel(Region::Derived, "derived", DerivedPanel::tr("States"), panel);
  QAction* leaves =
      workspace.menu(Menu::View).addAction(DerivedPanel::tr("Draw the sinks of a large &B as leaves"));
  leaves->setObjectName("leavesOfB");
  leaves->setCheckable(true);
  leaves->setChecked(true);
  QObject::connect(leaves, &QAction::toggled, &panel->views(), &DerivedViews::setUsesLeaves);
  workspace.menu(Menu::Export).addAction(DerivedPanel::tr("Automaton &B…"), panel, &DerivedPanel::exportB);
}

}  // namespace sadic
