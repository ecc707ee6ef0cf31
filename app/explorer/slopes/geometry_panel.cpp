#include "app/explorer/slopes/geometry_panel.hpp"

#include <QBoxLayout>
#include <QStackedWidget>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/base/error.hpp"
#include "widgets/slopes/cutting_line_view.hpp"
#include "widgets/slopes/expansion_view.hpp"
#include "widgets/slopes/rauzy_fractal_view.hpp"
#include "widgets/slopes/rotation_view.hpp"

namespace sadic {
namespace {

void selectPosition(Session& session, const Integer& position) {
  Selection selection = session.selection();
  selection.position = position;
  session.select(selection);
}

QWidget* lineAndCircle(ChosenSlope& chosen) {
  Session& session = chosen.session();
  const std::array<WordGeometryView*, 2> views{new CuttingLineView, new RotationView};
  auto* content = new QWidget;
  auto* row = new QHBoxLayout(content);
  row->setContentsMargins(0, 0, 0, 0);
  row->setSpacing(0);
  row->addWidget(views[0], 5);
  row->addWidget(views[1], 2);
  auto* panel = new FigurePanel(
      QObject::tr(
          "A letter is a step of the staircase, or the arc that the point is in: drag the line by either "
          "end, or turn the circle."),
      content);
  chosen.summary().showIn(content);
  const auto show = whenVisible(panel, [views, &chosen] {
    const std::shared_ptr<const SlopeSummary> word = chosen.summary().current();
    if (word == nullptr) return;
    for (WordGeometryView* view : views) view->setWord(word, chosen.session().diagram().alphabet);
  });
  QObject::connect(&chosen.summary(), &JobBase::finished, panel, show);
  for (WordGeometryView* view : views) {
    QObject::connect(view, &WordGeometryView::slopePicked, &chosen, &ChosenSlope::pickSlope);
    QObject::connect(view, &WordGeometryView::interceptPicked, &chosen, &ChosenSlope::pickIntercept);
    QObject::connect(view, &WordGeometryView::pickingEnded, &chosen, &ChosenSlope::endPicking);
    QObject::connect(view, &WordGeometryView::positionPicked, &session,
                     [&session](const Integer& position) { selectPosition(session, position); });
    QObject::connect(&session, &Session::selectionChanged, view,
                     [view, &session] { view->setPosition(session.selection().position); });
  }
  return panel;
}

QWidget* rauzyPanel(Session& session) {
  constexpr std::size_t prefixes = 30'000;
  auto* view = new RauzyFractalView;
  auto* panel = new FigurePanel(
      QObject::tr("The Rauzy fractal: each dot counts the letters of a prefix, seen along the "
                  "direction of their frequencies."),
      view);
  auto* fractal = new Query<RauzyFractal>(session, view);
  fractal->setParent(panel);
  fractal->onResult(view, [view](const auto& found) { view->setFractal(found); });
  fractal->ask([](const Question& question, Budget& budget) {
    const InfiniteWord& word = question.infiniteWord(budget);
    if (alphabetOf(word).size() != 3) throw InputError("only a word over three letters has a Rauzy fractal");
    return RauzyFractal{alphabetOf(word), rauzyFractal(word, prefixes, budget)};
  });
  QObject::connect(view, &RauzyFractalView::positionPicked, &session,
                   [&session](const Integer& position) { selectPosition(session, position); });
  QObject::connect(&session, &Session::selectionChanged, view,
                   [view, &session] { view->setPosition(session.selection().position); });
  return panel;
}

}  // namespace

QWidget* geometryPanel(ChosenSlope& chosen) {
  Session& session = chosen.session();
  auto* pages = new QStackedWidget;
  pages->addWidget(lineAndCircle(chosen));
  pages->addWidget(rauzyPanel(session));
  QObject::connect(&session, &Session::automatonChanged, pages, [pages, &session] {
    pages->setCurrentIndex(session.diagram().alphabet.size() == 3 ? 1 : 0);
  });
  return pages;
}

QWidget* digitsPanel(ChosenSlope& chosen) {
  Session& session = chosen.session();
  auto* view = new ExpansionView;
  auto* panel = new FigurePanel(
      QObject::tr(
          "Each quotient a with its digit b directs a − b times λ, then b times ρ (a₁ counts one less); "
          "choose a row to light them."),
      view);
  chosen.summary().showIn(view);
  const auto light = [view, &session] { view->setSteps(session.selection().steps); };
  QObject::connect(&chosen.summary(), &JobBase::finished, panel, whenVisible(panel, [view, light, &chosen] {
    if (const auto word = chosen.summary().current()) view->setWord(word);
    light();
  }));
  QObject::connect(&session, &Session::selectionChanged, view, light);
  QObject::connect(view, &ExpansionView::stepsPicked, &session, [&chosen](const ExpansionView::Steps& steps) {
    Selection selection = chosen.session().selection();
    selection.steps = steps;
    if (chosen.summary().current()) chosen.session().select(selection);
  });
  return panel;
}

}  // namespace sadic
