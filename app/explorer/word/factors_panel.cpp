#include "app/explorer/word/factors_panel.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QToolButton>
#include <QTreeWidget>
#include <algorithm>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/sentences/factor_text.hpp"
#include "core/words/word_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"
#include "widgets/word/factor_plot.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostFactorsListed = 2000;
constexpr std::size_t longestFactorsListed = 2000;
constexpr std::size_t longestReturnWords = 1000;

QString factorsCaption() {
  return FactorsPanel::tr(
      "In the Rauzy graph, each edge reads one more letter; special factors are where it branches.");
}

/// The plots grow in steps, so that they keep still while n changes.
std::size_t lastPlotted(const Integer& length) {
  for (const std::size_t last : {20, 40, 100, 200}) {
    if (length <= last) return last;
  }
  return 40;
}

/// Long factors go by their number in the list.
Diagram rauzyDiagram(const RauzyGraph& graph, const Alphabet& alphabet) {
  Diagram diagram{.title = "Rauzy graph", .alphabet = alphabet};
  for (const Factor& factor : graph.factors) {
    diagram.states.push_back({.name = factor.word.size() <= 8
                                          ? wordText(factor.word, alphabet)
                                          : "#" + std::to_string(diagram.states.size() + 1)});
  }
  for (const RauzyGraph::Edge& edge : graph.edges) {
    diagram.edges.push_back({static_cast<State>(edge.from), static_cast<State>(edge.to), {edge.letter}});
  }
  return diagram;
}

}  // namespace

FactorsPanel::FactorsPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), listing_(session), counts_(session), returns_(session) {
  QWidget* content = makeContent();
  frame_ = new FigurePanel(factorsCaption(), content);
  listing_.showIn(content);
  counts_.showIn(plot_);
  for (QueryBase* query : std::initializer_list<QueryBase*>{&listing_, &counts_})
    query->runWhileVisible(this);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame_);
  addLengthControls();

  refresh();
  connect(&session, &Session::selectionChanged, this, whenVisible(this, [this] { followSelection(); }));
  connect(&listing_, &JobBase::finished, this, &FactorsPanel::showListing);
  connect(&counts_, &JobBase::finished, this, [this] {
    if (counts_.current()) plot_->setCounts(*counts_.current());
  });
  connect(&returns_, &JobBase::changed, this, [this] {
    if (!returns_.hasWork() || returns_.isAboutToFinish()) return;
    returnWords_->setText(returns_.current() ? *returns_.current()
                                             : returns_.failure().value_or(Failure{}).message);
  });
  connect(plot_, &FactorPlot::lengthChosen, this, [this](std::size_t length) { setLength(length); });
  connect(graph_, &GraphView::stateClicked, this, &FactorsPanel::chooseFactor);
  connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
    if (!list_->selectedItems().isEmpty())
      chooseFactor(list_->indexOfTopLevelItem(list_->selectedItems().front()));
  });
}

QWidget* FactorsPanel::makeContent() {
  summary_ = plainLabel();
  summary_->setObjectName("factorSummary");
  returnWords_ = plainLabel();
  returnWords_->setObjectName("returnWords");
  list_ = new QTreeWidget;
  list_->setAccessibleName(tr("Factors"));
  list_->setColumnCount(3);
  list_->setHeaderHidden(true);
  list_->setRootIsDecorated(false);
  list_->setUniformRowHeights(true);
  list_->setTextElideMode(Qt::ElideMiddle);
  list_->header()->setMinimumSectionSize(0);
  list_->header()->setStretchLastSection(false);
  list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  list_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
  graph_ = new GraphView;
  graph_->setAccessibleName(tr("The Rauzy graph"));
  graph_->setLayoutStyle(LayoutStyle::Springs);
  plot_ = new FactorPlot;

  auto* splitter = new QSplitter;
  splitter->addWidget(list_);
  splitter->addWidget(graph_);
  splitter->addWidget(plot_);
  splitter->setSizes({2800, 4200, 3000});
  auto* content = new QWidget;
  auto* rows = new QVBoxLayout(content);
  rows->setContentsMargins(0, 2, 0, 0);
  rows->setSpacing(2);
  rows->addWidget(summary_);
  rows->addWidget(splitter, 1);
  rows->addWidget(returnWords_);
  for (QLabel* label : {summary_, returnWords_}) {
    label->setContentsMargins(6, 0, 6, 0);
    followFont(label,
               [label](const QFontMetrics& metrics) { label->setMaximumHeight(4 * metrics.lineSpacing()); });
  }
  return content;
}

void FactorsPanel::addLengthControls() {
  const auto addStep = [this](const QString& text, const QString& purpose, int change) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAccessibleName(purpose);
    button->setToolTip(purpose);
    connect(button, &QToolButton::clicked, this, [this, change] { setLength(length_ + change); });
    frame_->addControl(button);
  };
  lengthField_ = new QLineEdit(qt(length_.get_str()));
  lengthField_->setObjectName("factorLength");
  lengthField_->setAccessibleName(tr("Length of the factors"));
  followFont(lengthField_,
             [this](const QFontMetrics& metrics) { lengthField_->setMaximumWidth(4 * metrics.height()); });
  connect(lengthField_, &QLineEdit::textEdited, this, &FactorsPanel::typeLength);
  frame_->addControl(new QLabel(tr("Length n")));
  frame_->addControl(lengthField_);
  addStep("−", tr("Shorter factors"), -1);
  addStep("+", tr("Longer factors"), 1);
}

void FactorsPanel::setLength(const Integer& length) {
  if (length < 1) return;
  lengthField_->setText(qt(length.get_str()));
  typeLength();
}

void FactorsPanel::typeLength() {
  try {
    const Integer length = parseNatural(lengthField_->text().toStdString());
    if (length == 0) throw InputError("it must be at least 1");
    underline(*lengthField_, std::nullopt);
    frame_->setCaption(factorsCaption());
    if (length == length_) return;
    length_ = length;
    refresh();
  } catch (const InputError& error) {
    underline(*lengthField_, error.place());
    frame_->setCaption(tr("Length: %1.").arg(qt(error.cause())));
  }
}

FactorsPanel::Listing FactorsPanel::listingOf(const InfiniteWord& word, const Integer& length,
                                              Budget& budget) {
  const FactorCounts counts = factorCounts(word, length, budget);
  Listing listing{.alphabet = alphabetOf(word)};
  const QString numbers = tr("p(%1) = %2 and R(%1) = %3")
                              .arg(qt(abbreviated(length)), qt(abbreviated(counts.complexity)),
                                   counts.recurrence ? qt(abbreviated(*counts.recurrence)) : "∞");
  if (counts.complexity > mostFactorsListed || length > longestFactorsListed) {
    listing.summary = tr("%1. Up to 2,000 factors of up to 2,000 letters are listed.").arg(numbers);
    return listing;
  }
  listing.graph = rauzyGraph(word, length.get_ui(), budget);
  listing.diagram = std::make_shared<const Diagram>(rauzyDiagram(listing.graph, listing.alphabet));
  const auto count = [&](auto isOfKind) {
    return QString::number(std::ranges::count_if(listing.graph.factors, isOfKind));
  };
  listing.summary = tr("%1. Left special: %2. Right special: %3. Bispecial: %4.")
                        .arg(numbers, count(&Factor::isLeftSpecial), count(&Factor::isRightSpecial),
                             count(&Factor::isBispecial));
  std::vector<Word> factors(listing.graph.factors.size());
  std::ranges::transform(listing.graph.factors, factors.begin(), &Factor::word);
  const FactorMeasures measures = measuresOf(factors, budget);
  listing.summary += '\n' + qt(measuresSentence(measures, listing.alphabet, 24));
  return listing;
}

void FactorsPanel::refresh() {
  const std::size_t last = lastPlotted(length_);
  listing_.ask([length = length_](const Question& question, Budget& budget) {
    return listingOf(question.infiniteWord(budget), length, budget);
  });
  plot_->setLength(length_ <= last ? length_.get_ui() : 0);
  if (std::exchange(lastPlotted_, last) == last) return;
  counts_.ask([last](const Question& question, Budget& budget) {
    const InfiniteWord& word = question.infiniteWord(budget);
    std::vector<FactorCounts> counts;
    while (counts.size() < last) counts.push_back(factorCounts(word, counts.size() + 1, budget));
    return counts;
  });
}

void FactorsPanel::showListing() {
  const auto listing = listing_.current();
  if (!listing) return summary_->clear();
  if (!shown_ || !shown_->diagram || !listing->diagram || *shown_->diagram != *listing->diagram) {
    graph_->setDiagram(listing->diagram);
  }
  shown_ = listing;
  summary_->setText(listing->summary);
  const QSignalBlocker quiet(list_);
  list_->clear();
  QList<QTreeWidgetItem*> items;
  for (const Factor& factor : listing->graph.factors) {
    const QString text = qt(shortenedText(factor.word, listing->alphabet, 60));
    items.append(new QTreeWidgetItem({QString("#%1").arg(items.size() + 1), text, qt(kindText(factor))}));
    items.back()->setToolTip(1, plainToolTip(text));
  }
  list_->addTopLevelItems(items);
  list_->setColumnHidden(0, length_ <= 8);
  followSelection();
}

void FactorsPanel::chooseFactor(std::size_t number) {
  if (!shown_ || number >= shown_->graph.factors.size()) return;
  Selection selection = session_.selection();
  selection.factor = shown_->graph.factors[number].word;
  session_.select(std::move(selection));
}

void FactorsPanel::followSelection() {
  const Word factor = session_.selection().factor;
  const QSignalBlocker quiet(list_);
  list_->clearSelection();
  GraphHighlight highlight;
  for (std::size_t number = 0; shown_ && number < shown_->graph.factors.size(); ++number) {
    if (shown_->graph.factors[number].word != factor) continue;
    highlight = {{number}, {}, number};
    list_->setCurrentItem(list_->topLevelItem(static_cast<int>(number)), 1,
                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
  }
  graph_->setHighlight(std::move(highlight));

  if (std::exchange(returned_, factor) == factor && (factor.empty() || !returns_.isStale())) return;
  if (factor.empty()) {
    returns_.forget();
    return returnWords_->setText(tr("Choose a factor to light it on the strip and to see its return words."));
  }
  if (factor.size() <= longestFactorsListed && factor.size() != length_) setLength(factor.size());
  returns_.askOnce([factor](const Question& question, Budget& budget) {
    const InfiniteWord& word = question.infiniteWord(budget);
    const QString name = qt(shortenedText(factor, alphabetOf(word), 24));
    if (!nextOccurrence(word, factor, 0, budget)) return tr("%1 is not a factor.").arg(name);
    return name + " · " +
           qt(returnWordsSentence(returnWords(word, factor, longestReturnWords, budget), alphabetOf(word),
                                  36));
  });
}

}  // namespace sadic
