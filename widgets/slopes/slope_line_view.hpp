#pragma once

#include "core/analysis/slopes/picking.hpp"
#include "widgets/slopes/shade_picture.hpp"
#include "widgets/slopes/zoom_view.hpp"

namespace sadic {

struct SlopeLine {
  WordMap shades;  ///< Of one row.
  std::vector<TreeNode> tree;
};

/// The slopes, coloured by the verdict on the characteristic word, under the Stern–Brocot tree.
class SlopeLineView : public ZoomView {
  Q_OBJECT

 public:
  explicit SlopeLineView(QWidget* parent = nullptr);

  void setLine(std::shared_ptr<const SlopeLine> line);
  const std::shared_ptr<const SlopeLine>& line() const { return line_; }
  /// The accepted set in words.
  void setSentence(const QString& sentence);
  const QString& sentence() const { return sentence_; }
  /// Lights the accepted pixels of `map`, or nothing.
  void setLit(std::shared_ptr<const WordMap> map);
  const std::shared_ptr<const WordMap>& lit() const { return lit_.map(); }

  /// How many levels of the tree there is room for.
  int levels() const;
  QPointF placeOf(const TreeNode& node) const;
  QRect plot() const override;
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void nodeChosen(const sadic::Rational& fraction);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  /// A node of the tree as it is drawn: a dot if there is no room for its label.
  struct NodeShape {
    QRectF box;
    QString label;
  };

  void fitSentence();
  void shapeNodes();
  bool isOnPath(const TreeNode& node) const;
  void paintEdges(QPainter& painter, const Theme& theme) const;
  void paintNodes(QPainter& painter, const Theme& theme) const;
  void paintKey(QPainter& painter, const Theme& theme) const;
  void paintMark(QPainter& painter, const Theme& theme) const;

  std::shared_ptr<const SlopeLine> line_;
  std::vector<NodeShape> shapes_;
  ShadePicture lit_{ShadePicture::Kind::Lit};
  QString sentence_;
  QRectF sentenceArea_;
  bool pressedNode_ = false;
  std::size_t keyboardNode_ = 0;
};

}  // namespace sadic
