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

/// Calls `show` with each new word while the panel is visible, and keeps its caption truthful.
void followSlope(FigurePanel* panel, ChosenSlope& chosen, const QString& caption,
                 std::function<void()> show) {
  panel->follow(chosen.job());
  QObject::connect(
      &chosen, &ChosenSlope::changed, panel,
      whenVisible(panel, [panel, &chosen, caption, show = std::move(show)] {
        if (!chosen.word()) return;
        show();
        const bool isOtherKind = chosen.session().words().kind != WordKind::Slope;
        panel->setAside(isOtherKind || chosen.job().value()->illegalDigit);
        panel->setCaption(
            isOtherKind ? QObject::tr("This is the word of the Slope tab, not the word that is chosen now.")
            : chosen.job().value()->illegalDigit
                ? QObject::tr("This is the last word whose digits were legal.")
                : caption);
      }));
}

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
  auto* panel = new FigurePanel({}, content);
  followSlope(
      panel, chosen,
      QObject::tr(
          "A letter is a step of the staircase, or the arc that the point is in: drag the line by either "
          "end, or turn the circle."),
      [views, &chosen] {
        for (WordGeometryView* view : views)
          view->setWord(chosen.word(), chosen.session().diagram().alphabet);
      });
  for (WordGeometryView* view : views) {
    QObject::connect(view, &WordGeometryView::slopePicked, &chosen, &ChosenSlope::pickSlope);
    QObject::connect(view, &WordGeometryView::interceptPicked, &chosen, &ChosenSlope::pickIntercept);
    QObject::connect(view, &WordGeometryView::pickingEnded, &chosen, &ChosenSlope::endPicking);
    QObject::connect(view, &WordGeometryView::positionPicked, &session,
                     [&session](const Integer& position) { selectPosition(session, position); });
    QObject::connect(&session, &Session::selectionChanged, view, [view, &chosen] {
      view->setPosition(chosen.isCurrent() ? chosen.session().selection().position : std::nullopt);
    });
    QObject::connect(&session, &Session::automatonChanged, view,
                     [view, &chosen] { view->setWord(chosen.word(), chosen.session().diagram().alphabet); });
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
  auto* job = new Job<RauzyFractal>(panel);
  panel->require(*job);
  QObject::connect(&session.answer(), &JobBase::finished, panel, whenVisible(panel, [job, &session] {
    job->start([answer = session.answer().current()](Budget& budget) {
      if (!answer || !answer->word || alphabetOf(*answer->word).size() != 3) {
        throw InputError("Choose an infinite word over three letters to see its Rauzy fractal.");
      }
      return RauzyFractal{alphabetOf(*answer->word), rauzyFractal(towerOf(*answer->word), prefixes, budget)};
    });
  }));
  QObject::connect(job, &JobBase::finished, view, [job, view] { view->setFractal(job->current()); });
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
  auto* panel = new FigurePanel({}, view);
  const auto light = [view, &chosen] {
    view->setSteps(chosen.isCurrent() ? chosen.session().selection().steps : std::nullopt);
  };
  followSlope(
      panel, chosen,
      QObject::tr(
          "Each quotient a with its digit b directs a − b times λ, then b times ρ (a₁ counts one less); "
          "choose a row to light them."),
      [view, light, &chosen] {
        view->setWord(chosen.word());
        light();
      });
  QObject::connect(&session, &Session::selectionChanged, view, light);
  QObject::connect(view, &ExpansionView::stepsPicked, &session, [&chosen](const ExpansionView::Steps& steps) {
    Selection selection = chosen.session().selection();
    selection.steps = steps;
    if (chosen.isCurrent()) chosen.session().select(selection);
  });
  return panel;
}

}  // namespace sadic
