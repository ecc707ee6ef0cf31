#include "widgets/common/figure_dialog.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <algorithm>

#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString formatName(const QString& suffix) {
  if (suffix == "tex") return QObject::tr("TikZ picture");
  if (suffix == "dot") return QObject::tr("Graphviz graph");
  if (suffix == "hoa") return QObject::tr("HOA automaton");
  return QObject::tr("%1 picture").arg(suffix.toUpper());
}

}  // namespace

QString exportFilter(const QString& suffix) { return QString("%1 (*.%2)").arg(formatName(suffix), suffix); }

FigureDialog::FigureDialog(const QStringList& suffixes, bool hasPath,
                           std::function<Figure(const ExportChoice&)> draw, QWidget* parent)
    : QDialog(parent),
      draw_(std::move(draw)),
      preview_(plainLabel()),
      measures_(plainLabel()),
      format_(new QComboBox),
      width_(new QComboBox),
      grey_(new QCheckBox(tr("&Black and white"))),
      path_(new QCheckBox(tr("Show the lit &path"))) {
  setWindowTitle(tr("Export"));
  preview_->setObjectName("preview");
  preview_->setAccessibleName(tr("Preview"));
  preview_->setAlignment(Qt::AlignCenter);
  preview_->setFrameShape(QFrame::StyledPanel);
  preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  measures_->setObjectName("measures");
  format_->setObjectName("format");
  width_->setObjectName("width");
  grey_->setObjectName("grey");
  path_->setObjectName("path");
  for (const QString& suffix : suffixes) format_->addItem(formatName(suffix), suffix);
  width_->addItem(tr("As on screen"), 0.0);
  for (const auto& [name, centimetres] : namedWidths)
    width_->addItem(tr("A %1 (%2 cm)").arg(qt(name)).arg(centimetres), centimetres);
  const QSettings settings;
  format_->setCurrentIndex(std::max(0, format_->findData(settings.value("export/format"))));
  width_->setCurrentIndex(std::clamp(settings.value("export/width").toInt(), 0, width_->count() - 1));
  grey_->setChecked(settings.value("export/grey").toBool());
  path_->setChecked(hasPath);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
  buttons->button(QDialogButtonBox::Save)->setText(tr("&Save…"));
  auto* form = new QFormLayout;
  form->addRow(tr("&Format"), format_);
  form->addRow(tr("&Width"), width_);
  form->addRow(grey_);
  form->addRow(path_);
  form->addRow(measures_);
  if (!hasPath) path_->hide();
  auto* side = new QVBoxLayout;
  side->addLayout(form);
  side->addStretch();
  side->addWidget(buttons);
  auto* row = new QHBoxLayout(this);
  row->addWidget(preview_, 1);
  row->addLayout(side);
  resize(QSize(58, 28) * fontMetrics().height());
  format_->setFocus();

  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  for (QComboBox* box : {format_, width_})
    connect(box, &QComboBox::currentIndexChanged, this, &FigureDialog::showPreview);
  for (QCheckBox* box : {grey_, path_}) connect(box, &QCheckBox::toggled, this, &FigureDialog::showPreview);
}

ExportChoice FigureDialog::choice() const {
  return {format_->currentData().toString(),
          PictureStyle{width_->currentData().toDouble(), grey_->isChecked()}, path_->isChecked()};
}

void FigureDialog::setNote(const QString& note) { note_ = note; }

void FigureDialog::accept() {
  QSettings settings;
  settings.setValue("export/format", format_->currentData());
  settings.setValue("export/width", width_->currentIndex());
  settings.setValue("export/grey", grey_->isChecked());
  QDialog::accept();
}

void FigureDialog::resizeEvent(QResizeEvent* /*event*/) { showPreview(); }

void FigureDialog::showPreview() {
  const ExportChoice chosen = choice();
  for (QWidget* option : QList<QWidget*>{width_, grey_, path_}) option->setEnabled(chosen.isPicture());
  if (!chosen.isPicture()) {
    preview_->setText(note_);
    measures_->clear();
    return;
  }
  const Figure figure = draw_(chosen);
  const QSizeF room = preview_->size().expandedTo({40, 40}) - QSize(20, 20);
  const double zoom =
      std::min({room.width() / figure.size.width(), room.height() / figure.size.height(), 2 * figure.scale});
  QPixmap sheet((QSizeF(figure.size) * zoom * devicePixelRatioF()).toSize().expandedTo({1, 1}));
  sheet.fill(Qt::white);
  paintOnPaper(sheet, figure, zoom * devicePixelRatioF());
  sheet.setDevicePixelRatio(devicePixelRatioF());
  preview_->setPixmap(sheet);
  const double points = QFontInfo(figure.font).pixelSize() * figure.scale * 72 / 96;
  QString text = tr("%1 × %2 cm, with text of %3 pt.")
                     .arg(figure.centimetres().width(), 0, 'f', 1)
                     .arg(figure.centimetres().height(), 0, 'f', 1)
                     .arg(qRound(points));
  if (points < 5.5) text += tr(" That is hard to read: take a greater width, or show less.");
  if (chosen.suffix == "tex") text += tr(" LaTeX will set it in your paper’s font.");
  measures_->setText(text);
}

}  // namespace sadic
