#include "app/explorer/slopes/zoom_panel.hpp"

#include <QSpinBox>

#include "core/analysis/slopes/slope_set.hpp"
#include "core/base/error.hpp"
#include "core/base/remedy.hpp"
#include "core/questions/map_questions.hpp"

namespace sadic {

std::shared_ptr<const ShadingGraph> shadingOf(const FamilyQuestion& question, WordClass wordClass,
                                              Budget& budget) {
  const AutomatonQuestion& ofA = question.ofAutomaton();
  if (ofA.automaton().alphabet().size() != 2) throw InputError("Slopes need an automaton over two letters.");
  const auto* sequences = std::get_if<SetQuestion>(question.family(budget).get());
  if (sequences != nullptr && sequences->set.wordClass && sequences->restriction) {
    throw InputError("This picture has every slope, but B has only the sequences within the restriction.", {},
                     Remedy::RemoveRestriction);
  }
  return shadingOf(ofA, wordClass, budget);
}

QWidget* zoomControlOf(ZoomView* view) {
  auto* zoom = new QSpinBox;
  zoom->setObjectName("zoom");
  zoom->setAccessibleName(QObject::tr("Zoom, as a power of ten"));
  zoom->setToolTip(
      QObject::tr("Zooms in on the chosen word. The wheel zooms at the pointer, and the right button pans."));
  zoom->setPrefix(QObject::tr("Zoom 10^"));
  zoom->setRange(0, ZoomView::deepestLevel / 3);
  zoom->setKeyboardTracking(false);
  QObject::connect(zoom, &QSpinBox::valueChanged, view, [view](int exponent) { view->zoomTo(3 * exponent); });
  QObject::connect(view, &ZoomView::viewChanged, zoom, [view, zoom] {
    const QSignalBlocker blocker(zoom);
    zoom->setValue((view->level() + 2) / 3);
  });
  return zoom;
}

ZoomPanel::ZoomPanel(const QString& caption, ZoomView* view, ChosenSlope& chosen, WordClass wordClass)
    : FigurePanel(caption, view),
      session_(chosen.session()),
      view_(view),
      wordClass_(wordClass),
      lit_(session_) {
  addControl(zoomControlOf(view));
  const auto relight = whenVisible(this, [this] { light(); });
  connect(&session_.derivation(), &JobBase::finished, this, relight);
  connect(view, &ZoomView::viewChanged, this, relight);
  connect(&session_, &Session::selectionChanged, this, [this, relight] {
    if (session_.selection().stateOfB != litState_) relight();
  });
  connect(&lit_, &JobBase::changed, this, [this] {
    if (!lit_.isAboutToFinish()) showLit(lit_.current());
  });
  connect(view, &ZoomView::pickingEnded, &chosen, &ChosenSlope::endPicking);
  connect(&chosen.summary(), &JobBase::finished, this, [this, &chosen] { view_->setChosen(chosen.point()); });
  connect(&chosen.summary(), &JobBase::changed, this, [this, &chosen] {
    if (chosen.summary().isStale()) view_->setChosen(std::nullopt);
  });
}

std::shared_ptr<const VerdictAutomaton> ZoomPanel::shownMachine() const {
  const std::shared_ptr<const Derivation> derivation = session_.derivation().current();
  if (!derivation || !derivation->verdicts || derivation->verdicts->set.alphabet.size() != 2) return nullptr;
  return derivation->verdicts;
}

void ZoomPanel::light() {
  const std::shared_ptr<const VerdictAutomaton> machine = shownMachine();
  litState_ = session_.selection().stateOfB;
  if (!machine || !litState_ || *litState_ >= machine->size()) {
    lit_.forget();
    return;
  }
  const bool bySlopeAlone =
      wordClass_ == WordClass::Characteristic || machine->set.wordClass == WordClass::Characteristic;
  lit_.askOnce([machine, state = litState_, view = view_->view(), bySlopeAlone](const FamilyQuestion&,
                                                                                Budget& budget) {
    if (!bySlopeAlone) return shadeSquare(sturmianGraph(*machine, state), view, budget);
    return WordMap{MapView{view.slopes, view.intercepts, view.columns, 1},
                   shadeLine(characteristicGraph(*machine, state), view.slopes, view.columns, budget)};
  });
}

}  // namespace sadic
