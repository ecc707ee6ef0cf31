#pragma once

#include <QList>
#include <QString>

// The pages of docs/, which are compiled into the program.
namespace sadic {

/// What stands under one heading, up to the next.
struct ManualSection {
  QString page;  ///< Such as "slopes.md".
  QString pageTitle;
  QString heading;
  int level = 1;
  QString text;  ///< In Markdown.

  /// Such as "slopes.md#the-accepted-slopes".
  QString address() const;
};

/// Page by page, the pages for users first.
const QList<ManualSection>& manualSections();
/// Empty if there is no such page.
QString manualPage(const QString& page);
/// The part of an address that names a heading.
QString anchorOf(const QString& heading);

/// The sections that hold every word of the query, the best first.
QList<const ManualSection*> searchManual(const QString& query);

}  // namespace sadic
