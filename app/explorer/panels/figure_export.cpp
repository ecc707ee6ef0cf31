#include "app/explorer/panels/figure_export.hpp"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSaveFile>
#include <algorithm>

#include "app/explorer/editor/diagram_export.hpp"
#include "widgets/common/figure_dialog.hpp"
#include "widgets/graph/diagram_view.hpp"

namespace sadic {
namespace {

QString suffixOfFilter(const QString& filter) { return filter.section("*.", 1, 1).remove(')').trimmed(); }

}  // namespace

QString askExportPath(QWidget* parent, const QString& baseName, const QStringList& filters) {
  QFileDialog dialog(parent, QObject::tr("Export"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  dialog.setDefaultSuffix(suffixOfFilter(filters.front()));
  dialog.selectFile(baseName.toLower().replace(QRegularExpression("\\W+"), "-"));
  QObject::connect(&dialog, &QFileDialog::filterSelected,
                   [&dialog](const QString& filter) { dialog.setDefaultSuffix(suffixOfFilter(filter)); });
  if (dialog.exec() != QDialog::Accepted) return {};
  const QString path = dialog.selectedFiles().front();
  const bool known = std::ranges::any_of(filters, [&](const QString& filter) {
    return path.endsWith("." + suffixOfFilter(filter), Qt::CaseInsensitive);
  });
  return known ? path : path + "." + dialog.defaultSuffix();
}

bool saveExport(QWidget* parent, const QString& path, const QByteArray& bytes) {
  QSaveFile file(path);
  if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit()) return true;
  QMessageBox box(QMessageBox::Warning, QObject::tr("Export"),
                  QObject::tr("%1 could not be written: %2").arg(path, file.errorString()), QMessageBox::Ok,
                  parent);
  box.setTextFormat(Qt::PlainText);
  box.exec();
  return false;
}

QByteArray figureBytes(FigureView& figure, const QString& path, const PictureStyle& style) {
  return renderFigure(pictureFormatOf(QFileInfo(path).suffix().toLower().toStdString()),
                      figureOf(figure, style));
}

void exportFigure(FigureView& figure) {
  if (auto* graph = qobject_cast<DiagramView*>(&figure))
    return exportView(*graph, figure.accessibleName(), nullptr);
  auto* dialog = new FigureDialog(
      {"pdf", "svg", "png"}, false,
      [&figure](const ExportChoice& choice) { return figureOf(figure, choice.style); }, &figure);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  QObject::connect(dialog, &QDialog::accepted, &figure, [&figure, dialog] {
    const ExportChoice choice = dialog->choice();
    const QString path = askExportPath(&figure, figure.accessibleName(), {exportFilter(choice.suffix)});
    if (!path.isEmpty()) saveExport(&figure, path, figureBytes(figure, path, choice.style));
  });
  dialog->open();
}

}  // namespace sadic
