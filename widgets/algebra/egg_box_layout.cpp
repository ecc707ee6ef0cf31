#include "widgets/algebra/egg_box_layout.hpp"

#include <bitset>
#include <map>

#include "core/base/text.hpp"
#include "widgets/algebra/product_table.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostBoxes = 128;
constexpr std::size_t mostCellsInBox = 144;
constexpr std::size_t mostInCell = 6;
constexpr std::size_t mostInfinite = 48;
constexpr std::size_t infiniteInColumn = 6;

/// One box, before it has a place.
struct BoxContent {
  std::size_t columns = 1;
  std::vector<std::vector<EggBoxLayout::Label>> cells;
  std::vector<bool> groups;
  QSize cellSize;

  QSize size() const {
    return {cellSize.width() * static_cast<int>(columns),
            cellSize.height() * static_cast<int>(cells.size() / columns)};
  }
};

class EggBoxBuilder {
 public:
  EggBoxBuilder(const WilkeAlgebra& algebra, const GreenRelations& green, const QFontMetrics& metrics)
      : algebra_(algebra),
        green_(green),
        metrics_(metrics),
        line_(metrics.height() * 5 / 4),
        drawn_(std::min(mostBoxes, green.boxes.size())) {}

  EggBoxLayout build() && {
    std::vector<BoxContent> contents(drawn_);
    std::map<std::size_t, std::vector<std::size_t>> levels;
    std::map<std::size_t, QSize> extents;
    for (std::size_t box = 0; box < drawn_; ++box) {
      contents[box] = contentOf(green_.boxes[box]);
      const std::size_t depth = green_.boxes[box].depth;
      levels[depth].push_back(box);
      QSize& extent = extents.try_emplace(depth, 0, -line_ / 2).first->second;
      extent = {std::max(extent.width(), contents[box].size().width()),
                extent.height() + line_ / 2 + contents[box].size().height()};
      height_ = std::max(height_, extent.height());
    }
    layout_.boxes.resize(drawn_);
    int left = line_ / 2;
    for (const auto& [depth, boxes] : levels) {
      int top = (line_ + height_ - extents[depth].height()) / 2;
      for (const std::size_t box : boxes) {
        const QSize size = contents[box].size();
        layout_.boxes[box] = {QPoint(left + (extents[depth].width() - size.width()) / 2, top), size};
        place(contents[box], layout_.boxes[box].topLeft());
        top += size.height() + line_ / 2;
      }
      left += extents[depth].width() + 3 * line_ / 2;
    }
    joinBoxes();
    placeInfiniteElements(left);
    QRect bounds(0, 0, 1, height_ + line_ / 2);
    for (const EggBoxLayout::Label& label : layout_.labels) bounds |= label.area;
    layout_.size = bounds.size() + QSize(line_ / 2, line_ / 2);
    return std::move(layout_);
  }

 private:
  EggBoxLayout::Label labelOf(WordValue value) const {
    const QString text = metrics_.elidedText(qt(markedName(value, algebra_)), Qt::ElideMiddle, 10 * line_);
    return {{}, text, value, algebra_.accepts(value)};
  }
  static EggBoxLayout::Label remark(const std::string& text) { return {{}, qt(text), std::nullopt, false}; }
  int widthOf(const EggBoxLayout::Label& label) const {
    return metrics_.horizontalAdvance(label.text) + line_ / 2;
  }

  BoxContent contentOf(const EggBox& box) const {
    BoxContent content;
    if (box.cells.size() > mostCellsInBox) {
      content.cells = {{labelOf(finiteValue(box.cells.front().front())),
                        remark(counted(box.rows, "row") + ", " + counted(box.columns, "column")),
                        remark(counted(box.cells.front().size(), "element") + " a cell")}};
      content.groups = {false};
    } else {
      content.columns = box.columns;
      for (const std::vector<Element>& cell : box.cells) addCell(content, cell, box.isRegular);
    }
    for (const std::vector<EggBoxLayout::Label>& cell : content.cells) {
      for (const EggBoxLayout::Label& label : cell) {
        content.cellSize =
            content.cellSize.expandedTo({widthOf(label), line_ * static_cast<int>(cell.size())});
      }
    }
    return content;
  }

  void addCell(BoxContent& content, const std::vector<Element>& cell, bool isRegular) const {
    // An H-class is a group exactly when it contains the square of any one of its elements.
    const Element square = algebra_.finite.product(cell.front(), cell.front());
    content.groups.push_back(isRegular && std::ranges::binary_search(cell, square));
    std::vector<EggBoxLayout::Label>& labels = content.cells.emplace_back();
    if (cell.size() <= mostInCell) {
      for (const Element x : cell) labels.push_back(labelOf(finiteValue(x)));
      return;
    }
    const auto isIdempotent = [this](Element x) { return algebra_.finite.isIdempotent(x); };
    labels.push_back(labelOf(
        finiteValue(content.groups.back() ? *std::ranges::find_if(cell, isIdempotent) : cell.front())));
    labels.push_back(remark(std::to_string(cell.size() - 1) + " more"));
  }

  void place(const BoxContent& content, QPoint corner) {
    const QSize size = content.cellSize;
    for (std::size_t at = 0; at < content.cells.size(); ++at) {
      QPoint point = corner + QPoint(size.width() * static_cast<int>(at % content.columns),
                                     size.height() * static_cast<int>(at / content.columns));
      layout_.cells.push_back({{point, size}, content.groups[at]});
      for (EggBoxLayout::Label label : content.cells[at]) {
        label.area = {point, QSize(size.width(), line_)};
        layout_.labels.push_back(std::move(label));
        point.ry() += line_;
      }
    }
  }

  /// Leaves out the lines that follow from others.
  void joinBoxes() {
    std::vector<std::bitset<mostBoxes>> lower(drawn_);
    for (std::size_t box = drawn_; box-- > 0;) {
      for (const std::size_t next : green_.boxes[box].below) {
        if (next >= drawn_ || lower[box][next]) continue;
        lower[box] |= lower[next];
        lower[box][next] = true;
        const QRect& from = layout_.boxes[box];
        const QRect& to = layout_.boxes[next];
        layout_.order.emplace_back(from.right() + 1, from.center().y(), to.left(), to.center().y());
      }
    }
  }

  void placeInfiniteElements(int left) {
    std::vector<EggBoxLayout::Label> labels;
    if (drawn_ < green_.boxes.size()) {
      labels.push_back(remark(std::to_string(green_.boxes.size() - drawn_) + " more D-classes"));
    }
    labels.push_back(remark("infinite:"));
    const std::size_t shown = std::min(mostInfinite, algebra_.infiniteSize());
    for (OmegaElement w = 0; w < shown; ++w) labels.push_back(labelOf(infiniteValue(w)));
    if (shown < algebra_.infiniteSize())
      labels.push_back(remark(std::to_string(algebra_.infiniteSize() - shown) + " more"));
    int width = 0;
    for (const EggBoxLayout::Label& label : labels) width = std::max(width, widthOf(label));
    const int top = std::max(line_, line_ + height_ -
                                        line_ * static_cast<int>(std::min(labels.size(), infiniteInColumn))) /
                    2;
    for (std::size_t at = 0; at < labels.size(); ++at) {
      labels[at].area = {left + width * static_cast<int>(at / infiniteInColumn),
                         top + line_ * static_cast<int>(at % infiniteInColumn), width, line_};
      layout_.labels.push_back(std::move(labels[at]));
    }
  }

  const WilkeAlgebra& algebra_;
  const GreenRelations& green_;
  const QFontMetrics& metrics_;
  int line_;
  std::size_t drawn_;
  int height_ = 0;
  EggBoxLayout layout_;
};

}  // namespace

EggBoxLayout layOutEggBoxes(const WilkeAlgebra& algebra, const GreenRelations& green,
                            const QFontMetrics& metrics) {
  return EggBoxBuilder(algebra, green, metrics).build();
}

}  // namespace sadic
