#include "app/explorer/help/glossary.hpp"

#include <QRegularExpression>
#include <QSet>
#include <QTextCursor>
#include <QTextDocument>

#include "app/explorer/help/manual.hpp"

namespace sadic {
namespace {

/// A subscript belongs to its symbol, and a power does not.
bool continuesTerm(QChar character) {
  const bool isSubscript = character >= u'₀' && character <= u'ₜ';
  return character.isLetter() || character.isDigit() || character == '_' || isSubscript;
}

/// How much of `text` is that form of a term, or 0.
qsizetype lengthOfForm(QStringView text, const QString& form) {
  const bool isWord = form.size() > 3;
  if (!text.startsWith(form, isWord ? Qt::CaseInsensitive : Qt::CaseSensitive)) return 0;
  const QStringView rest = text.mid(form.size());
  const qsizetype plural = !isWord ? 0 : rest.startsWith(u"es") ? 2 : rest.startsWith(u's') ? 1 : 0;
  // Symbols with subscripts are written side by side, as in λ₀λ₁.
  const bool endsItself = !form.back().isLetter();
  const bool goesOn = rest.size() > plural && continuesTerm(rest[plural]);
  return goesOn && !(endsItself && rest[plural].isLetter()) ? 0 : form.size() + plural;
}

}  // namespace

QString GlossaryEntry::html() const {
  static const QRegularExpression code("`([^`]+)`");
  static const QRegularExpression emphasis(R"(\*([^*]+)\*)");
  static const QRegularExpression link(R"(\[([^\]]+)\]\([^)]+\))");
  const QString text = definition.toHtmlEscaped()
                           .replace(link, "\\1")
                           .replace(emphasis, "<i>\\1</i>")
                           .replace(code, "<tt>\\1</tt>");
  return "<p><b>" + forms.first().toHtmlEscaped() + "</b><br>" + text + "</p>";
}

const QList<GlossaryEntry>& glossary() {
  static const QList<GlossaryEntry> all = [] {
    QList<GlossaryEntry> entries;
    for (const ManualSection& section : manualSections()) {
      if (section.page == "glossary.md" && section.level == 3)
        entries += GlossaryEntry{section.heading.split(", "), section.text.simplified()};
    }
    return entries;
  }();
  return all;
}

QList<TermInText> termsIn(const QString& text) {
  QList<TermInText> terms;
  for (qsizetype at = 0; at < text.size();) {
    TermInText longest{nullptr, at, 0};
    if (text[at].isLetter() || text[at].isSymbol()) {
      for (const GlossaryEntry& entry : glossary()) {
        for (const QString& form : entry.forms) {
          const qsizetype length = lengthOfForm(QStringView(text).mid(at), form);
          if (length > longest.length) longest = {&entry, at, length};
        }
      }
    }
    if (longest.entry != nullptr) {
      terms += longest;
      at += longest.length;
    } else if (text[at++].isLetter()) {
      while (at < text.size() && text[at].isLetter()) ++at;
    }
  }
  return terms;
}

void underlineTerms(QTextDocument& document) {
  QTextCharFormat dotted;
  dotted.setUnderlineStyle(QTextCharFormat::DotLine);
  QSet<const GlossaryEntry*> seen;
  for (const TermInText& term : termsIn(document.toPlainText())) {
    if (seen.contains(term.entry)) continue;
    seen += term.entry;
    QTextCursor cursor(&document);
    cursor.setPosition(static_cast<int>(term.start));
    cursor.setPosition(static_cast<int>(term.start + term.length), QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(dotted);
  }
}

}  // namespace sadic
