#pragma once

#include <QStringList>

#include "core/formats/picture_style.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// Asks where to save. `filters` are such as "SVG picture (*.svg)", and the name that comes back ends in one
/// of their suffixes. Empty if the user cancels.
QString askExportPath(QWidget* parent, const QString& baseName, const QStringList& filters);

/// Writes the whole file or leaves the old one, and tells the user if it fails.
bool saveExport(QWidget* parent, const QString& path, const QByteArray& bytes);

/// The picture in the format that `path` ends in: ".svg", ".pdf", or else PNG.
QByteArray figureBytes(FigureView& figure, const QString& path, const PictureStyle& style = {});

/// Shows a preview, asks for a file, and saves the picture in it.
void exportFigure(FigureView& figure);

}  // namespace sadic
