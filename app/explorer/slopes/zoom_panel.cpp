#include "app/explorer/slopes/zoom_panel.hpp"

#include <QSpinBox>

#include "core/analysis/slopes/slope_set.hpp"
#include "core/base/error.hpp"

namespace sadic {

ZoomPanel::ZoomPanel(const QString& caption, ZoomView* view, ChosenSlope& chosen, WordClass wordClass)
    : FigurePanel(caption, view),
      session_(chosen.session()),
      view_(view),
      wordClass_(wordClass),
      graph_(this),
      lit_(this) {
  addZoomControl();
  require(graph_);
  const auto relight = whenVisible(this, [this] { light(); });
  const auto reshade = [this] {
    if (const auto graph = graph_.current()) shade(graph);
  };
  connect(&session_, &Session::automatonChanged, this, whenVisible(this, [this] { deriveGraph(); }));
  connect(&graph_, &JobBase::finished, this, reshade);
  connect(view, &ZoomView::viewChanged, this, reshade);
  connect(view, &ZoomView::viewChanged, this, relight);
  connect(&session_, &Session::selectionChanged, this, [this, relight] {
    if (session_.selection().stateOfB != litState_) relight();
  });
  connect(&lit_, &JobBase::finished, this, [this] { showLit(lit_.current()); });
  connect(view, &ZoomView::pickingEnded, &chosen, &ChosenSlope::endPicking);
  const auto mark = [this, &chosen] { view_->setChosen(chosen.point()); };
  connect(&chosen, &ChosenSlope::changed, this, mark);
  connect(&session_.answer(), &JobBase::finished, this, [this, mark] {
    if (session_.words().kind != WordKind::Slope) mark();
  });
}

void ZoomPanel::addZoomControl() {
  auto* zoom = new QSpinBox;
  zoom->setObjectName("zoom");
  zoom->setAccessibleName(tr("Zoom, as a power of ten"));
  zoom->setToolTip(
      tr("Zooms in on the chosen word. The wheel zooms at the pointer, and the right button pans."));
  zoom->setPrefix(tr("Zoom 10^"));
  zoom->setRange(0, ZoomView::deepestLevel / 3);
  zoom->setKeyboardTracking(false);
  addControl(zoom);
  connect(zoom, &QSpinBox::valueChanged, this, [this](int exponent) { view_->zoomTo(3 * exponent); });
  connect(view_, &ZoomView::viewChanged, zoom, [this, zoom] {
    const QSignalBlocker blocker(zoom);
    zoom->setValue((view_->level() + 2) / 3);
  });
}

std::shared_ptr<const VerdictAutomaton> ZoomPanel::shownMachine() const {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  if (!derivation || !derivation->verdicts || derivation->verdicts->set.alphabet.size() != 2) return nullptr;
  return {derivation, &*derivation->verdicts};
}

void ZoomPanel::deriveGraph() {
  graph_.start(
      [automaton = session_.automaton(), shown = shownMachine(), wordClass = wordClass_](Budget& budget) {
        if (automaton->alphabet().size() != 2) throw InputError("Slopes need an automaton over two letters.");
        const auto graphOf = wordClass == WordClass::Characteristic ? characteristicGraph : sturmianGraph;
        const bool suits = shown && (wordClass == WordClass::Characteristic ||
                                     shown->set.wordClass != WordClass::Characteristic);
        return suits ? graphOf(*shown, {}) : graphOf(deriveVerdicts(*automaton, wordClass, budget), {});
      });
}

void ZoomPanel::light() {
  const std::shared_ptr<const VerdictAutomaton> machine = shownMachine();
  litState_ = session_.selection().stateOfB;
  if (!machine || !litState_ || *litState_ >= machine->size()) {
    lit_.stop();
    showLit(nullptr);
    return;
  }
  const bool bySlopeAlone =
      wordClass_ == WordClass::Characteristic || machine->set.wordClass == WordClass::Characteristic;
  lit_.start([machine, state = litState_, view = view_->view(), bySlopeAlone](Budget& budget) {
    if (!bySlopeAlone) return shadeSquare(sturmianGraph(*machine, state), view, budget);
    return WordMap{MapView{view.slopes, view.intercepts, view.columns, 1},
                   shadeLine(characteristicGraph(*machine, state), view.slopes, view.columns, budget)};
  });
}

}  // namespace sadic
