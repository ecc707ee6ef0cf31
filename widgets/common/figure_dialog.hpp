#pragma once

#include <QDialog>

#include "widgets/common/figure_output.hpp"

class QCheckBox;
class QComboBox;
class QLabel;

namespace sadic {

struct ExportChoice {
  QString suffix;  ///< "pdf", "svg", "png", "tex", "dot" or "hoa".
  PictureStyle style;
  bool showsPath = false;
  bool isPicture() const { return suffix != "dot" && suffix != "hoa"; }
};

/// The filter of a file dialog for that suffix, such as "PDF picture (*.pdf)".
QString exportFilter(const QString& suffix);

/// Shows what an export will look like, and lets the user choose its format, width and colours.
class FigureDialog : public QDialog {
  Q_OBJECT

 public:
  /// `draw` is called only for the formats that are pictures.
  FigureDialog(const QStringList& suffixes, bool hasPath, std::function<Figure(const ExportChoice&)> draw,
               QWidget* parent);

  ExportChoice choice() const;
  /// Shown where there is no picture.
  void setNote(const QString& note);

  void accept() override;

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void showPreview();

  std::function<Figure(const ExportChoice&)> draw_;
  QString note_;
  QLabel* preview_;
  QLabel* measures_;
  QComboBox* format_;
  QComboBox* width_;
  QCheckBox* grey_;
  QCheckBox* path_;
};

}  // namespace sadic
