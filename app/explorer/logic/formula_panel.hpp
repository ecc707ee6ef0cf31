#pragma once

#include <QWidget>

#include "app/explorer/workspace.hpp"

class QLabel;
class QLineEdit;
class QPushButton;

namespace sadic {

class ErrorLabel;
class FormulaEditor;
class WayOnButton;

/// Turns a formula into A while it is typed. The text is the document's, finished or not.
class FormulaPanel : public QWidget {
  Q_OBJECT

 public:
  explicit FormulaPanel(Workspace& workspace);

 private:
  /// Writes what the editor shows into the document. With `asA`, it is to become A.
  void enter(bool asA, const QString& undoText, const QString& mergeKey = {});
  void useExample();
  void showDocument();
  void showTranslation();

  Session& session_;
  FormulaEditor* editor_;
  QLineEdit* letters_;
  QLabel* status_;
  ErrorLabel* error_;
  WayOnButton* wayOn_;
  QPushButton* use_;
  QPushButton* showDrawing_;
  std::string typedLetters_;
};

}  // namespace sadic
