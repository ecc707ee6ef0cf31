#include "widgets/derived/transition_table.hpp"

#include <QHeaderView>
#include <algorithm>
#include <numeric>
#include <set>

#include "core/formats/dot.hpp"
#include "core/formats/edge_index.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

/// Column 0 has the states. Cells are worked out only when they are shown.
class TransitionModel : public QAbstractTableModel {
 public:
  explicit TransitionModel(QWidget& view) : QAbstractTableModel(&view), view_(view) {}

  bool shows(const std::shared_ptr<const Diagram>& diagram) const { return diagram == diagram_; }
  void setDiagram(std::shared_ptr<const Diagram> diagram) {
    beginResetModel();
    diagram_ = std::move(diagram);
    index_.reset();
    if (diagram_) index_.emplace(*diagram_);
    rows_.resize(diagram_ ? diagram_->states.size() : 0);
    std::iota(rows_.begin(), rows_.end(), 0);
    endResetModel();
  }

  void setHighlight(const GraphHighlight& highlight) {
    litStates_ = {highlight.states.begin(), highlight.states.end()};
    litEdges_ = {highlight.edges.begin(), highlight.edges.end()};
  }

  State stateIn(int row) const { return rows_[row]; }
  int rowOf(State state) const { return static_cast<int>(std::ranges::find(rows_, state) - rows_.begin()); }
  State targetOf(std::size_t edge) const { return diagram_->edges[edge].target; }

  std::vector<std::size_t> edgesIn(State state, int column) const {
    std::vector<std::size_t> edges;
    for (const std::size_t edge : index_->from(state)) {
      if (column > 0 &&
          std::ranges::binary_search(diagram_->edges[edge].letters, static_cast<Letter>(column - 1)))
        edges.push_back(edge);
    }
    return edges;
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
  }
  int columnCount(const QModelIndex& parent) const override {
    return parent.isValid() || !diagram_ ? 0 : static_cast<int>(diagram_->alphabet.size()) + 1;
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal || section >= columnCount({})) return {};
    return section == 0 ? TransitionTableView::tr("State")
                        : TransitionTableView::tr("After %1").arg(qt(diagram_->alphabet.name(section - 1)));
  }

  QVariant data(const QModelIndex& cell, int role) const override {
    if (!cell.isValid()) return {};
    const State state = rows_[cell.row()];
    const std::vector<std::size_t> edges = edgesIn(state, cell.column());
    if (role == Qt::DisplayRole) return cell.column() == 0 ? headingOf(state) : targetsOf(edges);
    if (role == Qt::BackgroundRole) {
      const bool lit = cell.column() == 0
                           ? litStates_.contains(state)
                           : std::ranges::any_of(edges, [&](std::size_t i) { return litEdges_.contains(i); });
      return lit ? themeOf(view_.palette()).highlightFill : QVariant();
    }
    if (role != Qt::ForegroundRole || (cell.column() > 0 && edges.size() != 1)) return {};
    const Tone tone = diagram_->states[cell.column() == 0 ? state : targetOf(edges[0])].tone;
    if (tone == Tone::Plain) return {};
    return tone == Tone::Accept ? themeOf(view_.palette()).accept : themeOf(view_.palette()).reject;
  }

  /// By the number of the state, or of the first target, with the sinks before all.
  void sort(int column, Qt::SortOrder order) override {
    std::vector<std::tuple<int, State, State>> keys;
    keys.reserve(rows_.size());
    for (const State state : rows_) {
      const std::vector<std::size_t> edges = edgesIn(state, column);
      const State shown = column <= 0 ? state : edges.empty() ? noState : targetOf(edges[0]);
      const bool sink = column > 0 && shown != noState && diagram_->states[shown].tone != Tone::Plain;
      keys.emplace_back(sink ? 0 : 1, shown, state);
    }
    std::ranges::sort(keys);
    if (order == Qt::DescendingOrder) std::ranges::reverse(keys);
    emit layoutAboutToBeChanged();
    for (const QModelIndex& cell : persistentIndexList()) changePersistentIndex(cell, {});
    std::ranges::transform(keys, rows_.begin(), [](const auto& key) { return std::get<2>(key); });
    emit layoutChanged();
  }

 private:
  QString markText(MarksOn place, Priority mark, const QString& sign) const {
    if (diagram_->marksOn != place) return {};
    if (diagram_->acceptance == Acceptance::Parity) return QString(" {%1}").arg(mark);
    return mark != 0 ? " " + sign : QString();
  }

  QString headingOf(State state) const {
    const DiagramState& shown = diagram_->states[state];
    return (shown.initial ? "→ " : "") + qt(stateLabel(*diagram_, state)) +
           (shown.tone == Tone::Plain ? markText(MarksOn::States, shown.mark, "◎") : QString());
  }

  QString targetsOf(const std::vector<std::size_t>& edges) const {
    QStringList names;
    for (const std::size_t edge : edges)
      names += qt(stateLabel(*diagram_, targetOf(edge))) +
               markText(MarksOn::Edges, diagram_->edges[edge].mark, "●");
    return names.isEmpty() ? "–" : names.join(", ");
  }

  const QWidget& view_;
  std::shared_ptr<const Diagram> diagram_;
  std::optional<EdgeIndex> index_;
  std::vector<State> rows_;
  std::set<std::size_t> litStates_;
  std::set<std::size_t> litEdges_;
};

TransitionTableView::TransitionTableView(QWidget* parent)
    : QTableView(parent), model_(new TransitionModel(*this)) {
  setAccessibleName(tr("Table of transitions"));
  setModel(model_);
  setFrameShape(QFrame::NoFrame);
  setSelectionMode(SingleSelection);
  setTabKeyNavigation(false);
  setWordWrap(false);
  verticalHeader()->hide();
  verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  horizontalHeader()->setResizeContentsPrecision(200);
  horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
  setSortingEnabled(true);
  connect(this, &QTableView::activated, this, &TransitionTableView::choose);
}

void TransitionTableView::setDiagram(std::shared_ptr<const Diagram> diagram) {
  if (model_->shows(diagram)) return;
  model_->setDiagram(std::move(diagram));
  horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
  constexpr int mostColumnsMeasured = 40;
  for (int column = 0; column < std::min(model_->columnCount({}), mostColumnsMeasured); ++column)
    resizeColumnToContents(column);
}

void TransitionTableView::setHighlight(const GraphHighlight& highlight) {
  model_->setHighlight(highlight);
  viewport()->update();
}

void TransitionTableView::choose(const QModelIndex& cell) {
  const auto state = model_->stateIn(cell.row());
  if (cell.column() == 0) emit stateClicked(state);
  const std::vector<std::size_t> edges = model_->edgesIn(state, cell.column());
  if (edges.empty()) return;
  setCurrentIndex(model_->index(model_->rowOf(model_->targetOf(edges[0])), 0));
  emit edgeClicked(edges[0]);
}

}  // namespace sadic
