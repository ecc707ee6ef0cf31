#pragma once

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/slopes/chosen_slope.hpp"
#include "core/analysis/slopes/shading.hpp"
#include "widgets/slopes/zoom_view.hpp"

namespace sadic {

/// What shades the slopes of that class. Refuses an A without two letters, and a class under a restriction,
/// which the shades would ignore.
std::shared_ptr<const ShadingGraph> shadingOf(const FamilyQuestion& question, WordClass wordClass,
                                              Budget& budget);

QWidget* zoomControlOf(ZoomView* view);

/// What the line of slopes and the map share: the zoom control, the mark of the
/// chosen word, and the light on the words that pass through the chosen state of B.
class ZoomPanel : public FigurePanel {
  Q_OBJECT

 protected:
  /// `wordClass` is that of the words in the picture.
  ZoomPanel(const QString& caption, ZoomView* view, ChosenSlope& chosen, WordClass wordClass);

  /// The session's B, if it is the verdict automaton of a class over two letters.
  std::shared_ptr<const VerdictAutomaton> shownMachine() const;

  virtual void showLit(std::shared_ptr<const WordMap> lit) = 0;

 private:
  void light();

  Session& session_;
  ZoomView* view_;
  WordClass wordClass_;
  Query<WordMap, FamilyQuestion> lit_;
  std::optional<State> litState_;
};

}  // namespace sadic
