#include <utility>

#include "app/explorer/features.hpp"
#include "app/explorer/slopes/answer_panel.hpp"
#include "app/explorer/slopes/geometry_panel.hpp"
#include "app/explorer/slopes/slope_word_panel.hpp"
#include "app/explorer/slopes/triangle_panel.hpp"
#include "app/explorer/slopes/why_panel.hpp"
#include "app/explorer/slopes/zoom_panel.hpp"
#include "core/analysis/slopes/slope_set.hpp"
#include "core/sentences/slope_text.hpp"
#include "widgets/common/text.hpp"
#include "widgets/slopes/slope_line_view.hpp"
#include "widgets/slopes/word_map_view.hpp"

namespace sadic {
namespace {

/// The measure is enclosed as tightly as a moment allows.
QString slopeSentence(const ShadingGraph& graph, Budget& budget) {
  constexpr std::size_t mostIntervals = 2'000'000;
  const Rational precision(1, 10'000);
  const MeasuredSlopes slopes = measuredSlopes(graph, precision, budget, mostIntervals);
  return QObject::tr("Accepted for %1. The measure is %2.")
      .arg(qt(briefly(slopes)), qt(measureInWords(slopes.measure, precision)));
}

class SlopeLinePanel : public ZoomPanel {
 public:
  SlopeLinePanel(ChosenSlope& chosen, SlopeLineView* view)
      : ZoomPanel(
            tr("The verdict on the characteristic word of each slope; in the Stern–Brocot tree, λ₀ goes left "
               "and λ₁ right."),
            view, chosen, WordClass::Characteristic),
        view_(view),
        line_(chosen.session(), view),
        sentence_(chosen.session()) {
    line_.onResult(this, [this](const auto& line) { view_->setLine(line); });
    connect(view, &ZoomView::viewChanged, this, &SlopeLinePanel::shade);
    shade();
    connect(&sentence_, &JobBase::changed, this, [this] {
      if (sentence_.isAboutToFinish()) return;
      const std::shared_ptr<const QString> sentence = sentence_.current();
      view_->setSentence(sentence                                              ? *sentence
                         : sentence_.failure() && sentence_.failure()->isLimit ? sentence_.failure()->message
                                                                               : sentence_.progress());
    });
    sentence_.runWhileVisible(view);
    sentence_.ask([](const FamilyQuestion& question, Budget& budget) {
      return slopeSentence(*shadingOf(question, WordClass::Characteristic, budget), budget);
    });
    connect(view, &ZoomView::picked, &chosen, &ChosenSlope::pickCharacteristicWord);
    connect(view, &SlopeLineView::nodeChosen, this,
            [this, &session = chosen.session()](const Rational& fraction) {
              Selection selection = session.selection();
              if (const auto machine = shownMachine()) selection.stateOfB = stateAt(*machine, fraction);
              session.select(selection);
            });
  }

 private:
  void shade() {
    line_.ask(
        [view = view_->view(), levels = view_->levels()](const FamilyQuestion& question, Budget& budget) {
          const std::shared_ptr<const ShadingGraph> graph =
              shadingOf(question, WordClass::Characteristic, budget);
          return SlopeLine{WordMap{view, shadeLine(*graph, view.slopes, view.columns, budget)},
                           treeIn(*graph, view.slopes, levels, budget)};
        });
  }

  void showLit(std::shared_ptr<const WordMap> lit) override { view_->setLit(std::move(lit)); }

  SlopeLineView* view_;
  Query<SlopeLine, FamilyQuestion> line_;
  Query<QString, FamilyQuestion> sentence_;
};

class WordMapPanel : public ZoomPanel {
 public:
  WordMapPanel(ChosenSlope& chosen, WordMapView* view)
      : ZoomPanel(
            tr("The verdict on the Sturmian word of each slope and intercept; click or drag to choose one."),
            view, chosen, WordClass::Sturmian),
        view_(view),
        map_(chosen.session(), view),
        cell_(chosen.session()) {
    map_.onResult(this, [this](const auto& map) {
      view_->setMap(map);
      if (map->view != view_->view()) start(view_->view());
    });
    connect(view, &ZoomView::viewChanged, this, &WordMapPanel::shade);
    shade();
    connect(view, &ZoomView::picked, &chosen, &ChosenSlope::pickWord);
    cell_.runWhileVisible(view);
    connect(view, &WordMapView::pointedAt, this, &WordMapPanel::findCell);
    connect(&cell_, &JobBase::changed, this, [this] {
      if (!cell_.isAboutToFinish()) view_->setCell(cell_.current() ? *cell_.current() : std::nullopt);
    });
  }

 private:
  /// Coarse first; the fine map follows when that is shown.
  void shade() {
    constexpr int coarseness = 4;
    MapView coarse = view_->view();
    coarse.columns = coarse.columns / coarseness + 1;
    coarse.rows = coarse.rows / coarseness + 1;
    start(coarse);
  }

  void start(const MapView& view) {
    map_.ask([view](const FamilyQuestion& question, Budget& budget) {
      return shadeSquare(*shadingOf(question, WordClass::Sturmian, budget), view, budget);
    });
  }

  void findCell(const std::optional<WordPoint>& point) {
    if (!point) return cell_.forget();
    cell_.ask([point = *point](const FamilyQuestion& question, Budget& budget) {
      return settledCellAt(*shadingOf(question, WordClass::Sturmian, budget), point, budget);
    });
  }

  void showLit(std::shared_ptr<const WordMap> lit) override { view_->setLit(std::move(lit)); }

  WordMapView* view_;
  Query<WordMap, FamilyQuestion> map_;
  Query<std::optional<MapCell>, FamilyQuestion> cell_;
};

}  // namespace

void addSlopePanels(Workspace& workspace) {
  ChosenSlope& chosen = *new ChosenSlope(workspace.session(), &workspace.session());
  workspace.addPanel(Region::Words, "slope", QObject::tr("Slope"), new SlopeWordPanel(workspace.session()));
  workspace.addPanel(Region::Views, "slopes", QObject::tr("Slopes"),
                     new SlopeLinePanel(chosen, new SlopeLineView));
  workspace.addPanel(Region::Views, "map", QObject::tr("Map"), new WordMapPanel(chosen, new WordMapView));
  workspace.addPanel(Region::Views, "triangle", QObject::tr("Triangle"),
                     new TrianglePanel(workspace.session()));
  workspace.addPanel(Region::Views, "answer", QObject::tr("Answer"), new AnswerPanel(workspace.session()));
  workspace.addPanel(Region::Views, "why", QObject::tr("Why?"), whyPanel(workspace.session()));
  workspace.addPanel(Region::Views, "geometry", QObject::tr("Geometry"), geometryPanel(chosen));
  workspace.addPanel(Region::Views, "digits", QObject::tr("Digits"), digitsPanel(chosen));
}

}  // namespace sadic
