#include "app/explorer/editor/diagram_export.hpp"

#include <QMessageBox>
#include <QProgressDialog>

#include "app/explorer/panels/figure_export.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/dot.hpp"
#include "core/formats/picture_request.hpp"
#include "widgets/common/figure_dialog.hpp"
#include "widgets/graph/diagram_view.hpp"
#include "widgets/graph/graph_export.hpp"

namespace sadic {
namespace {

struct DiagramExport {
  QString baseName;
  std::shared_ptr<const Diagram> whole;
  std::shared_ptr<const DiagramPicture> picture;  ///< Null if the diagram is too large for one.
  GraphHighlight lit;
};

void showExportFailure(QWidget* parent, const QString& cause) {
  auto* box = new QMessageBox(QMessageBox::Warning, QObject::tr("Export"),
                              QObject::tr("Nothing was written: %1.").arg(cause), QMessageBox::Ok, parent);
  box->setTextFormat(Qt::PlainText);
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->open();
}

/// Runs `work` in the background, with a way to stop it, and then gives `done` the job.
template <class Value, class Work, class Done>
void runForExport(QWidget* parent, Work work, Done done) {
  auto* progress = new QProgressDialog(QObject::tr("Exporting…"), QObject::tr("Stop"), 0, 0, parent);
  progress->setMinimumDuration(500);
  progress->setValue(0);
  auto* job = new Job<Value>(progress);
  QObject::connect(progress, &QProgressDialog::canceled, job, &JobBase::stop);
  QObject::connect(progress, &QProgressDialog::canceled, progress, &QObject::deleteLater);
  QObject::connect(job, &JobBase::finished, progress, [progress, job, done = std::move(done)] {
    progress->reset();
    done(*job);
    progress->deleteLater();
  });
  job->start(std::move(work));
}

void writeExport(QWidget* parent, const DiagramExport& source, const ExportChoice& choice) {
  const QString path = askExportPath(parent, source.baseName, {exportFilter(choice.suffix)});
  if (path.isEmpty()) return;
  const GraphHighlight lit = choice.showsPath ? source.lit : GraphHighlight();
  if (choice.isPicture() && choice.suffix != "tex") {
    // Fonts belong to the main thread.
    saveExport(
        parent, path,
        graphPicture(source.picture->shapes, choice.suffix.toStdString(), parent->font(), choice.style, lit));
    return;
  }
  const auto write = [source, choice, lit](Budget& /*budget*/) {
    if (choice.suffix == "tex") return writeTikz(source.picture->shapes, choice.style, lit);
    if (choice.suffix == "hoa") return writeHoa(*source.whole);
    return writeDot(source.picture ? source.picture->part.diagram : *source.whole);
  };
  runForExport<std::string>(parent, write, [parent, path](const Job<std::string>& job) {
    if (job.failure()) return showExportFailure(parent, job.failure()->message);
    saveExport(parent, path, QByteArray::fromStdString(*job.value()));
  });
}

void offerExport(QWidget* parent, const DiagramExport& source, const QString& note) {
  QStringList suffixes = source.picture ? QStringList{"pdf", "svg", "png", "tex", "dot"} : QStringList{"dot"};
  if (source.whole) suffixes += "hoa";
  const auto draw = [source, font = parent->font()](const ExportChoice& choice) {
    return graphFigure(source.picture->shapes, font, choice.style,
                       choice.showsPath ? source.lit : GraphHighlight());
  };
  auto* dialog = new FigureDialog(suffixes, source.lit != GraphHighlight(), draw, parent);
  dialog->setNote(note);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  QObject::connect(dialog, &QDialog::accepted, parent,
                   [=] { writeExport(parent, source, dialog->choice()); });
  dialog->open();
}

QString textFormatsNote() {
  return QObject::tr(
      "This format is text for other tools.\nDOT has what is drawn, and HOA the whole automaton.");
}

}  // namespace

void exportDiagram(QWidget* parent, const QString& baseName, const std::shared_ptr<const Diagram>& diagram) {
  const auto draw = [diagram, ruler = TextRuler(parent->font())](Budget& budget) {
    checkPictureSize(*diagram);
    return diagramPicture(diagram, wholeOf(*diagram), optionsForA, ruler, budget);
  };
  runForExport<DiagramPicture>(parent, draw, [=](const Job<DiagramPicture>& job) {
    offerExport(
        parent, {baseName, diagram, job.value(), GraphHighlight()},
        job.failure() ? QObject::tr("No picture: %1.").arg(job.failure()->message) : textFormatsNote());
  });
}

void exportView(DiagramView& view, const QString& baseName, const std::shared_ptr<const Diagram>& whole) {
  if (view.isLayingOut()) {
    QObject::connect(
        &view, &DiagramView::laidOut, &view, [&view, baseName, whole] { exportView(view, baseName, whole); },
        Qt::SingleShotConnection);
    return;
  }
  if (!view.picture()) return showExportFailure(&view, QObject::tr("there is no picture"));
  offerExport(&view, {baseName, whole, view.picture(), view.lit()}, textFormatsNote());
}

}  // namespace sadic
