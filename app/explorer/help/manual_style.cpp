#include "app/explorer/help/manual_style.hpp"

#include <QImage>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextTable>
#include <QUrl>

#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

void styleFragment(QTextDocument& page, const QTextLayout::FormatRange& fragment, const Theme& theme,
                   int width) {
  QTextCharFormat format = fragment.format;
  if (format.isImageFormat()) {
    const QString name = format.toImageFormat().name();
    QImage picture(":/docs/" + name);
    if (picture.width() > width) picture = picture.scaledToWidth(width, Qt::SmoothTransformation);
    page.addResource(QTextDocument::ImageResource, QUrl(name), picture);
    return;
  }
  if (!format.isAnchor()) return;
  format.setForeground(theme.accept);
  QTextCursor cursor(&page);
  cursor.setPosition(fragment.start);
  cursor.setPosition(fragment.start + fragment.length, QTextCursor::KeepAnchor);
  cursor.setCharFormat(format);
}

void styleTable(QTextTable& table, const Theme& theme) {
  QTextTableFormat format = table.format();
  format.setBorderCollapse(true);
  format.setBorder(1);
  format.setBorderBrush(theme.grid);
  format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
  format.setCellSpacing(0);
  format.setCellPadding(5);
  format.setBottomMargin(10);
  table.setFormat(format);
}

}  // namespace

void styleManualPage(QTextDocument& page, const Theme& theme, int width) {
  QTextCursor whole(&page);
  whole.beginEditBlock();
  QList<QTextLayout::FormatRange> fragments;
  for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
      format.setTopMargin(format.headingLevel() == 1 ? 0 : 18);
      format.setBottomMargin(6);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
      format.setBackground(theme.surface);
      format.setNonBreakableLines(false);
    }
    QTextCursor(block).setBlockFormat(format);
    for (QTextLayout::FormatRange fragment : block.textFormats()) {
      fragment.start += block.position();
      fragments += fragment;
    }
  }
  for (const QTextLayout::FormatRange& fragment : std::as_const(fragments))
    styleFragment(page, fragment, theme, width);
  for (QTextFrame* frame : page.rootFrame()->childFrames()) {
    if (auto* table = qobject_cast<QTextTable*>(frame)) styleTable(*table, theme);
  }
  whole.endEditBlock();
}

}  // namespace sadic
