#pragma once

#include <QWidget>
#include <map>
#include <memory>

#include "core/formats/document.hpp"
#include "widgets/common/job.hpp"

class QComboBox;
class QHBoxLayout;
class QMenu;
class QPushButton;
class QStackedWidget;
class QTextBrowser;

namespace sadic {

class FormulaTextEdit;
class GraphView;
class PatternForm;
struct FormulaGuide;

/// A formula in a language of the user's choice, with examples and a reminder of the syntax. It keeps a draft
/// for each language.
class FormulaEditor : public QWidget {
  Q_OBJECT

 public:
  explicit FormulaEditor(QWidget* parent = nullptr);

  Formula formula() const;
  /// Emits nothing.
  void setFormula(const Formula& formula);
  /// Underlines the place that the failure blames, if it is in the formula.
  void underline(const std::optional<Failure>& failure);
  /// Draws the automaton of the formula in the place of the reminder, which a button brings back. May be
  /// null.
  void setPreview(std::shared_ptr<const Diagram> diagram);
  /// Adds a control to the right of the choice of language.
  void addToHeader(const QString& label, QWidget* control);

 signals:
  /// The user typed.
  void edited();
  /// The user chose an example, which is over the letters 0 and 1.
  void exampleChosen();
  /// The user turned to another language, and so to its draft.
  void languageChosen();

 private:
  const FormulaGuide& guide() const;
  bool showsPattern() const;
  void showLanguage(int index);
  void chooseSide();

  QComboBox* language_;
  QHBoxLayout* header_;
  QMenu* examples_;
  QStackedWidget* pages_;
  FormulaTextEdit* text_;
  PatternForm* pattern_;
  QTextBrowser* reminder_;
  GraphView* preview_;
  QStackedWidget* side_;
  QPushButton* syntax_;
  int shown_ = 0;
  bool filling_ = false;
  std::map<std::string, std::string> drafts_;
};

/// What to show under a formula that failed.
QString formulaMessage(const Failure& failure);

}  // namespace sadic
