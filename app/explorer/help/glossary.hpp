#pragma once

#include <QStringList>

class QTextDocument;

// The terms and symbols of docs/glossary.md. Each heading of the third level lists the ways to write one,
// with commas between them, and the text under it is the definition.
namespace sadic {

struct GlossaryEntry {
  QStringList forms;
  QString definition;  ///< In Markdown.

  QString html() const;
};

struct TermInText {
  const GlossaryEntry* entry;
  qsizetype start;
  qsizetype length;
};

const QList<GlossaryEntry>& glossary();

/// From left to right, and the longest where several start together. A word may be capitalised, or plural.
QList<TermInText> termsIn(const QString& text);

/// Puts dots under the first mention of each term, to show that it has a definition.
void underlineTerms(QTextDocument& document);

}  // namespace sadic
