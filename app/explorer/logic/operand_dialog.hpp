#pragma once

#include <QDialog>
#include <variant>

#include "app/explorer/session.hpp"
#include "core/questions/operation.hpp"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace sadic {

class ErrorLabel;
class FormulaEditor;

/// Combines or compares A with a second automaton, from a formula or a file. The answer follows every edit,
/// of either automaton, while the dialog is shown.
class OperandDialog : public QDialog {
  Q_OBJECT

 public:
  enum class Question {
    Intersect,
    Unite,
    Equivalent,
    Included,
    Contains,
    Characteristic,
    Sturmian,
    ArnouxRauzy
  };

  OperandDialog(Session& session, QWidget* parent);

  void ask(Question question);

 protected:
  void hideEvent(QHideEvent* event) override;

 private:
  struct Result {
    std::variant<Automaton, Comparison> answer;
    std::vector<std::string> notes;  ///< On how the file was read.
  };

  QWidget* filePage();
  bool fromFile() const;
  bool isBlank() const;
  void restart();
  void showState();
  void useResult();

  Session& session_;
  QComboBox* question_;
  QTabWidget* source_;
  FormulaEditor* editor_;
  QLineEdit* path_;
  QLabel* answer_;
  ErrorLabel* error_;
  QPushButton* stop_;
  QPushButton* use_;
  Query<Result, AutomatonQuestion> job_;
};

}  // namespace sadic
