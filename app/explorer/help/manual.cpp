#include "app/explorer/help/manual.hpp"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>
#include <functional>
#include <map>

namespace sadic {
namespace {

QStringList pagesInReadingOrder() {
  const QStringList present = QDir(":/docs").entryList({"*.md"}, QDir::Files, QDir::Name);
  QStringList pages{"tour.md",         "glossary.md", "editor.md",     "logic.md",      "typing.md",
                    "slopes.md",       "answers.md",  "triangle.md",   "words.md",      "sets.md",
                    "morphic.md",      "algebra.md",  "theorems.md",   "all-slopes.md", "teaching.md",
                    "command-line.md", "formats.md",  "mathematics.md"};
  pages.removeIf([&present](const QString& page) { return !present.contains(page); });
  pages += present;
  pages.removeDuplicates();
  return pages;
}

QList<ManualSection> sectionsOf(const QString& page) {
  static const QRegularExpression headingLine("^(#+) (.*)");
  QList<ManualSection> sections;
  bool isInCode = false;
  for (const QString& line : manualPage(page).split('\n')) {
    if (line.startsWith("```")) isInCode = !isInCode;
    if (const QRegularExpressionMatch match = headingLine.match(line); match.hasMatch() && !isInCode) {
      const QString heading = match.captured(2).remove('`');
      const QString title = sections.isEmpty() ? heading : sections.first().heading;
      sections += ManualSection{page, title, heading, static_cast<int>(match.capturedLength(1)), {}};
    } else if (!sections.isEmpty()) {
      sections.last().text += line + '\n';
    }
  }
  return sections;
}

}  // namespace

QString ManualSection::address() const { return level == 1 ? page : page + '#' + anchorOf(heading); }

QString manualPage(const QString& page) {
  QFile file(":/docs/" + page);
  return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
  static const QRegularExpression punctuation(R"([^\p{L}\p{N} _-])");
  return heading.toLower().remove(punctuation).replace(' ', '-');
}

const QList<ManualSection>& manualSections() {
  static const QList<ManualSection> all = [] {
    QList<ManualSection> sections;
    for (const QString& page : pagesInReadingOrder()) sections += sectionsOf(page);
    return sections;
  }();
  return all;
}

QList<const ManualSection*> searchManual(const QString& query) {
  const QStringList words = query.split(' ', Qt::SkipEmptyParts);
  std::multimap<qsizetype, const ManualSection*, std::greater<>> byScore;
  for (const ManualSection& section : manualSections()) {
    const auto scoreOf = [&section](const QString& word) {
      return 20 * section.heading.count(word, Qt::CaseInsensitive) +
             std::min<qsizetype>(section.text.count(word, Qt::CaseInsensitive), 10);
    };
    if (!std::ranges::all_of(words, scoreOf)) continue;
    qsizetype score = 0;
    for (const QString& word : words) score += scoreOf(word);
    byScore.emplace(score, &section);
  }
  QList<const ManualSection*> found;
  for (const auto& [score, section] : byScore) found += section;
  return found;
}

}  // namespace sadic
