#pragma once

#include <QStringList>
#include <memory>

#include "core/analysis/precision/explanation.hpp"
#include "core/analysis/runs/run.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// What the strip shows. It covers only a page of the word; other cells stay blank.
struct StripPage {
  RunExcerpt excerpt;  ///< Without reachable states, the word is shown alone.
  Alphabet alphabet;
  bool isDeterministic = true;

  bool hasRun() const { return !excerpt.reachable.empty(); }
};

struct StripMarks {
  std::optional<RunFacts> run;
  std::optional<Least> saturatedPrefix;
  Word factor;                ///< Its occurrences are lit.
  std::vector<State> states;  ///< Lit wherever the run is in them.
  std::vector<std::pair<Integer, Integer>>
      underlined;  ///< Sorted; each from a position to one past its last.
};

/// An endless row of letters, with the states of A between them. A tall strip wraps into several lines.
class WordStrip : public FigureView {
  Q_OBJECT

 public:
  explicit WordStrip(QWidget* parent = nullptr);

  /// Without a page, `message` is shown.
  void setPage(std::shared_ptr<const StripPage> page, const QString& message = {});
  const std::shared_ptr<const StripPage>& page() const { return page_; }
  void setStateNames(QStringList names);
  void setMarks(StripMarks marks);
  const StripMarks& marks() const { return marks_; }

  void setChosen(const std::optional<Integer>& position);
  const std::optional<Integer>& chosen() const { return chosen_; }
  /// Asks for the position so many letters after the chosen one, or for the first in view if none is.
  void step(long letters);
  /// Scrolls, if need be, until `length` letters from `position` are in view.
  void reveal(const Integer& position, std::size_t length = 1);
  void scrollTo(Integer first);
  const Integer& first() const { return first_; }
  std::size_t cellsInView() const { return columns() * lines(); }

  /// Of the letter that is so many cells after the first in view.
  QRectF letterRect(std::size_t cell) const;
  /// For each cell in view, whether it is part of an occurrence of the marked factor.
  std::vector<bool> litCells() const;

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;
  /// As many lines as the letters in view fill.
  QSize sizeForWidth(int width) const override;
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void positionChosen(const sadic::Integer& position);
  /// Other positions are in view.
  void scrolled();

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  class Painting;
  struct Drag {
    double x;
    Integer first;
    bool hasMoved = false;
  };

  void measureCells();
  double unit() const { return fontMetrics().height(); }
  double gutter() const;
  double lineHeight() const { return (page_ && !page_->hasRun() ? 3.6 : 4.6) * unit(); }
  std::size_t columns() const;
  std::size_t lines() const;
  std::optional<std::size_t> cellAt(QPointF point) const;
  /// The index in the page of a position.
  std::optional<std::size_t> indexOf(const Integer& position) const;
  QString namesOf(std::span<const State> states) const;
  QString describe(const Integer& position) const;

  std::shared_ptr<const StripPage> page_;
  QString message_;
  QStringList stateNames_;
  StripMarks marks_;
  Integer first_ = 0;
  std::optional<Integer> chosen_;
  double cellWidth_ = 1;
  std::optional<Drag> drag_;
  int wheelRest_ = 0;
};

}  // namespace sadic
