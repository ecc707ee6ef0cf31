#pragma once

#include <QMap>
#include <QPlainTextEdit>

#include "core/base/budget.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// For each label in a HOA text, such as "[0]", what it means, such as "letter 1".
using LabelMeanings = QMap<QString, QString>;

/// `alphabet` is that of the automaton that was read from `text`. Empty for other formats than HOA.
LabelMeanings labelMeaningsIn(const QString& text, const Alphabet& alphabet, Budget& budget);

/// A text field that says, beside each line of HOA, which letters its labels stand for.
class HoaField : public QPlainTextEdit {
 public:
  void setMeanings(LabelMeanings meanings);
  /// What is written beside a line.
  QString noteOn(const QString& line) const;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  LabelMeanings meanings_;
};

}  // namespace sadic
