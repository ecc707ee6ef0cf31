#include "app/explorer/theorems/solution_set_view.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/theorems/automaton_page.hpp"
#include "core/base/text.hpp"
#include "core/sentences/error_text.hpp"
#include "core/sentences/statement_text.hpp"

#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr int mostPlotted = 2000;
constexpr int widestGrid = 200;

/// Empty unless the statement has solutions in one or two variables.
SmallSolutions smallSolutionsOf(const StatementChoice& choice, int bound, const WordQuestion& word,
                                Budget& budget) {
  const auto [page, entry] = choice.read(word, budget);
  const std::size_t width = entry ? page.freeVariables(*entry).size() : 0;
  if (width == 0 || width > 2) return {};
  SmallSolutions small{.bound = width == 2 ? std::min(bound, widestGrid) : bound};
  const auto* solutions =
      std::get_if<addition::Solutions>(page.proof(*entry, word, budget, {.below = small.bound}).get());
  if (solutions == nullptr) return {};
  for (const std::string& name : solutions->variables) small.variables += qt(name);
  small.points.reserve(solutions->below.size());
  for (const addition::Tuple& tuple : solutions->below)
    small.points.push_back(
        {static_cast<int>(tuple[0].get_si()), width == 2 ? static_cast<int>(tuple[1].get_si()) : 0});
  return small;
}

std::optional<SmallSolutions::Values> plottedValuesOf(const std::vector<addition::Binding>& bindings,
                                                      const std::vector<std::string>& variables) {
  if (bindings.size() != variables.size() || variables.size() > 2) return std::nullopt;
  SmallSolutions::Values values{};
  for (const auto& [variable, value] : bindings) {
    if (value >= mostPlotted) return std::nullopt;
    values[variable == variables.front() ? 0 : 1] = static_cast<int>(value.get_si());
  }
  return values;
}

}  // namespace

SolutionSetView::SolutionSetView(ChosenStatement& chosen)
    : chosen_(chosen),
      values_(new QLineEdit),
      verdict_(plainLabel()),
      tabs_(new QTabWidget),
      plot_(new SolutionPlot),
      bound_(new QSpinBox),
      automaton_(new AutomatonPage("solutions", tr("The automaton of the solutions"))),
      points_(chosen.session(), plot_),
      diagram_(chosen.session(), automaton_),
      trial_(chosen.session()) {
  values_->setObjectName("testValues");
  values_->setAccessibleName(tr("Values to test"));
  verdict_->setObjectName("testVerdict");
  verdict_->setContentsMargins(8, 0, 8, 0);
  tabs_->setAccessibleName(tr("Pictures of the solutions"));
  tabs_->setDocumentMode(true);
  tabs_->addTab(makePlotPage(), tr("Plot"));
  tabs_->addTab(automaton_, tr("Automaton"));
  auto* row = new QHBoxLayout;
  row->setContentsMargins(8, 0, 8, 0);
  row->addWidget(new QLabel(tr("Test at")));
  row->addWidget(values_, 1);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addLayout(row);
  column->addWidget(verdict_);
  column->addWidget(tabs_, 1);

  for (QueryBase* query : std::initializer_list<QueryBase*>{&points_, &diagram_, &trial_})
    query->setLimits(theoremLimits);
  trial_.runWhileVisible(this);
  points_.onResult(this, [this](const auto& points) { plot_->setSolutions(*points); });
  diagram_.onResult(this, [this](const auto& found) {
    const std::shared_ptr<const Diagram> diagram(found, *found ? &**found : nullptr);
    automaton_->setDiagram(diagram, diagram, diagram ? qt(diagram->title) : QString());
  });
  connect(&trial_, &JobBase::changed, this, &SolutionSetView::showTrial);
  connect(values_, &QLineEdit::textEdited, this,
          [this](const QString& text) { chosen_.setValues(text.toStdString()); });
  connect(&chosen, &ChosenStatement::statementChanged, this, &SolutionSetView::askPlot);
  connect(&chosen, &ChosenStatement::statementChanged, this, &SolutionSetView::askAutomaton);
  connect(&chosen, &ChosenStatement::valuesChanged, this, &SolutionSetView::askTrial);
  askPlot();
  askAutomaton();
  askTrial();
}

QWidget* SolutionSetView::makePlotPage() {
  bound_->setObjectName("plotBound");
  bound_->setAccessibleName(tr("The bound of the plot"));
  bound_->setPrefix(tr("Below "));
  bound_->setKeyboardTracking(false);
  bound_->setRange(4, mostPlotted);
  bound_->setSingleStep(10);
  connect(bound_, &QSpinBox::valueChanged, this, &SolutionSetView::askPlot);
  connect(plot_, &SolutionPlot::valuesChosen, this, [this](int first, int second) {
    const QStringList& names = plot_->solutions().variables;
    QString text = QString("%1 = %2").arg(names.front()).arg(first);
    if (names.size() == 2) text += QString(", %1 = %2").arg(names.back()).arg(second);
    chosen_.setValues(text.toStdString());
  });
  auto* page = new FigurePanel(tr("Click to test."), plot_);
  page->addControl(bound_);
  return page;
}

void SolutionSetView::setVariables(const std::vector<std::string>& variables) {
  QStringList example;
  for (const std::string& name : variables) example += qt(name) + (example.isEmpty() ? " = 10^100" : " = 3");
  values_->setPlaceholderText(example.join(", "));
  if (std::exchange(width_, variables.size()) == variables.size()) return;
  tabs_->setTabEnabled(0, width_ <= 2);
  if (width_ > 2) return;
  tabs_->setCurrentIndex(0);
  bound_->setMaximum(width_ == 1 ? mostPlotted : widestGrid);
  bound_->setValue(width_ == 1 ? 100 : 30);
}

void SolutionSetView::askPlot() {
  points_.ask([choice = chosen_.choice(), bound = bound_->value()](const WordQuestion& word, Budget& budget) {
    return smallSolutionsOf(choice, bound, word, budget);
  });
}

void SolutionSetView::askAutomaton() {
  diagram_.ask([choice = chosen_.choice()](const WordQuestion& word, Budget& budget) {
    const auto [page, entry] = choice.read(word, budget);
    return entry && !page.freeVariables(*entry).empty() ? page.automaton(*entry, word, budget) : std::nullopt;
  });
}

void SolutionSetView::askTrial() {
  if (values_->text() != qt(chosen_.values())) values_->setText(qt(chosen_.values()));
  if (trimmed(chosen_.values()).empty()) return trial_.forget();
  trial_.ask([choice = chosen_.choice(), text = chosen_.values()](const WordQuestion& word, Budget& budget) {
    const auto [page, entry] = choice.read(word, budget);
    if (!entry) return Trial();
    const std::vector<std::string> variables = page.freeVariables(*entry);
    const std::vector<addition::Binding> bindings = parseBindings(text, variables);
    const std::string summary = proofNote(*page.proofAt(*entry, bindings, word, budget));
    return Trial{tr("At %1: %2").arg(qt(bindingsText(bindings)), qt(summary)),
                 plottedValuesOf(bindings, variables)};
  });
}

void SolutionSetView::showTrial() {
  if (trial_.isAboutToFinish()) return;
  const std::shared_ptr<const Trial> trial = trial_.current();
  verdict_->setText(trial              ? trial->text
                    : trial_.failure() ? qt(windowText(trial_.failure()->cause.toStdString(), {}))
                                       : trial_.progress());
  plot_->setMarked(trial ? trial->values : std::nullopt);
}

}  // namespace sadic
