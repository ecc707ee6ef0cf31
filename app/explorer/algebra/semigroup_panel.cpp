#include "app/explorer/algebra/semigroup_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolButton>

#include "app/explorer/algebra/algebra_inputs.hpp"
#include "app/explorer/algebra/exploration_panel.hpp"
#include "app/explorer/panels/figure_panel.hpp"
#include "core/algebra/omega_semigroup.hpp"
#include "core/base/text.hpp"
#include "core/formats/algebra_diagrams.hpp"
#include "core/sentences/class_text.hpp"
#include "widgets/algebra/egg_box_view.hpp"
#include "widgets/algebra/product_table.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostLettersOfProducts = 1000;

/// In the order of the list that chooses among them.
enum SemigroupPicture : std::uint8_t { EggBoxPicture, TablePicture, RightCayleyPicture, LeftCayleyPicture };

}  // namespace

SemigroupPanel::SemigroupPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      structure_(session),
      cayleyDiagram_(session),
      which_(new QComboBox),
      picture_(new QComboBox),
      pictures_(new QStackedWidget),
      eggBoxArea_(new QScrollArea),
      eggBox_(new EggBoxView),
      table_(new LazyTableView(tr("Multiplication table"))),
      cayley_(new GraphView),
      automata_(new QTabWidget),
      products_(new ExplorationPanel(session, "A_x")),
      generated_(new ExplorationPanel(session, "B_x")) {
  automata_->setAccessibleName(tr("Automata of the chosen element"));
  automata_->setDocumentMode(true);
  automata_->addTab(products_, "Aₓ");
  automata_->addTab(generated_, "Bₓ");
  splitter_ = new QSplitter;
  splitter_->addWidget(makePictures());
  splitter_->addWidget(automata_);
  splitter_->setSizes({3000, 2000});
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins(0, 0, 0, 0);
  whole->addWidget(splitter_);

  structure_.runWhileVisible(this);
  structure_.showIn(pictures_);
  structure_.showIn(automata_);
  structure_.setLimitsBy([&session] { return limitsForElementsOfSize(3 * session.automaton()->size()); });
  cayleyDiagram_.showIn(cayley_);
  compute();
  connect(which_, &QComboBox::currentIndexChanged, this, &SemigroupPanel::compute);
  connect(picture_, &QComboBox::currentIndexChanged, this, &SemigroupPanel::showPicture);
  connect(&structure_, &JobBase::finished, this, &SemigroupPanel::showStructure);
  connect(&structure_, &JobBase::changed, this, [this] {
    if (structure_.isStale()) frame_->setCaption({});
  });
  connect(&cayleyDiagram_, &JobBase::finished, this,
          [this] { cayley_->setDiagram(cayleyDiagram_.current()); });
  connect(eggBox_, &EggBoxView::elementChosen, this, &SemigroupPanel::choose);
  connect(table_, &LazyTableView::cellChosen, this,
          [this](int row, int column) { choose(productTableValue(*algebra_, row, column)); });
  connect(cayley_, &GraphView::stateClicked, this, [this](std::size_t state) {
    if (!cayleyDiagram_.current()) return;
    cayley_->setHighlight({.states = {}, .edges = {}, .current = state});
    choose(valueOfCayleyState(state, *algebra_));
  });
}

QWidget* SemigroupPanel::makePictures() {
  which_->setObjectName("whichSemigroup");
  which_->setAccessibleName(tr("Which ω-semigroup"));
  which_->addItems({tr("Syntactic ω-semigroup"), tr("ω-semigroup of A")});
  picture_->setObjectName("semigroupPicture");
  picture_->setAccessibleName(tr("Picture of the semigroup"));
  picture_->addItems({tr("Egg-box"), tr("Table"), tr("Right Cayley graph"), tr("Left Cayley graph")});
  eggBoxArea_->setWidget(eggBox_);
  eggBox_->growWithin(eggBoxArea_);
  eggBoxArea_->setAlignment(Qt::AlignCenter);
  eggBoxArea_->setFrameShape(QFrame::NoFrame);
  eggBoxArea_->setBackgroundRole(QPalette::Base);
  eggBoxArea_->setFocusPolicy(Qt::NoFocus);
  cayley_->setAccessibleName(tr("Cayley graph"));
  pictures_->addWidget(eggBoxArea_);
  pictures_->addWidget(table_);
  pictures_->addWidget(cayley_);

  auto* content = new QWidget;
  auto* choices = new QHBoxLayout;
  choices->setContentsMargins(4, 2, 4, 2);
  choices->setSpacing(6);
  choices->addWidget(which_);
  choices->addWidget(picture_);
  choices->addStretch();
  auto* column = new QVBoxLayout(content);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  column->addLayout(choices);
  column->addWidget(pictures_, 1);
  frame_ = new FigurePanel({}, content);
  return frame_;
}

void SemigroupPanel::compute() {
  structure_.ask(
      [syntactic = which_->currentIndex() == 0](const AutomatonQuestion& question, Budget& budget) {
        return question.cached(syntactic ? "syntactic" : "of A", budget, [&] {
          const Automaton& automaton = question.automaton();
          Structure found{
              syntactic ? syntacticSemigroupOf(automaton, budget) : omegaSemigroupOf(automaton, budget), {}};
          found.green = greenRelationsOf(found.algebra.finite, budget);
          return found;
        });
      });
}

void SemigroupPanel::showStructure() {
  const auto structure = structure_.current();
  if (!structure) return;
  algebra_ = {structure, &structure->algebra};
  eggBox_->setAlgebra(algebra_, {structure, &structure->green});
  table_->setTable(productTableOf(algebra_));
  const std::vector<WordValue> accepting = acceptingElements(*algebra_);
  choose(accepting.empty() ? infiniteValue(0) : accepting.front());
  eggBoxArea_->ensureVisible(0, eggBox_->height() / 2, 0, eggBoxArea_->height() / 2);
  showPicture();
}

void SemigroupPanel::showPicture() {
  const int picture = picture_->currentIndex();
  pictures_->setCurrentIndex(std::min<int>(picture, RightCayleyPicture));
  frame_->findChild<QToolButton*>({}, Qt::FindDirectChildrenOnly)->setEnabled(picture != TablePicture);
  const auto structure = structure_.current();
  if (!structure) return;
  const QString legend =
      picture >= RightCayleyPicture ? tr("Double ring: the ω-power, or the infinite element, accepts.")
      : picture == TablePicture     ? tr("*\u00A0idempotent, ✓\u00A0accepting.")
                                    : tr("*\u00A0idempotent, shaded: a group, ✓\u00A0accepting.");
  frame_->setCaption(qt(summaryOf(structure->algebra, structure->green)) + " " + legend);
  if (picture >= RightCayleyPicture) drawCayleyGraph();
}

void SemigroupPanel::drawCayleyGraph() {
  const CayleySide side =
      picture_->currentIndex() == LeftCayleyPicture ? CayleySide::Left : CayleySide::Right;
  cayley_->setHighlight({});
  cayleyDiagram_.askOnce([algebra = algebra_, side](const AutomatonQuestion&, Budget& budget) {
    return cayleyDiagramOf(*algebra, side, budget);
  });
}

void SemigroupPanel::choose(WordValue value) {
  if (!structure_.current()) return;
  if (eggBox_->hasFocus()) {
    const QRect area = eggBox_->areaOf(value);
    eggBoxArea_->ensureVisible(area.center().x(), area.center().y(), area.width(), area.height());
  }
  eggBox_->setChosen(value);
  products_->explore(
      tr("Products equal to %1.").arg(qt(algebra_->nameOf(value))),
      [algebra = algebra_, value](const FamilyQuestion&, const ExplorationBounds& bounds, Budget& budget) {
        if (algebra->finite.size() > mostLettersOfProducts) {
          throw LimitReached("Aₓ has a letter for each element, and is drawn for up to " +
                             counted(mostLettersOfProducts, "element") + ".");
        }
        return exploreProductAutomaton(*algebra, value, bounds, budget);
      });
  generated_->explore(tr("Expansions over S of value %1.").arg(qt(algebra_->nameOf(value))),
                      [algebra = algebra_, x = value](const FamilyQuestion& question,
                                                      const ExplorationBounds& bounds, Budget& budget) {
                        const Morphisms morphisms(algebra, budget);
                        const NamedClasses read =
                            classesOf(question.substitutions(budget), morphisms, budget);
                        return exploreGeneratedWords(morphisms, {x}, read, bounds, budget);
                      });
}

/// Both pictures are wide, so in a narrow pane one stands over the other.
void SemigroupPanel::resizeEvent(QResizeEvent* /*event*/) {
  const bool isNarrow = width() < 45 * fontMetrics().height() && 3 * height() > 2 * width();
  splitter_->setOrientation(isNarrow ? Qt::Vertical : Qt::Horizontal);
}

}  // namespace sadic
