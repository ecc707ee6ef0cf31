#pragma once

#include <QObject>

#include "app/explorer/logic/operand_dialog.hpp"
#include "app/explorer/workspace.hpp"

class QProgressDialog;

namespace sadic {

/// The operations of the Automaton menu. Each result is one undo step.
class OperationActions : public QObject {
  Q_OBJECT

 public:
  explicit OperationActions(Workspace& workspace);

 private:
  void addOperation(Operation operation, const QString& name, const QString& title, const QString& undoText);
  void addQuestion(OperandDialog::Question question, const QString& name, const QString& title);
  void showProgress();
  void conclude();

  Workspace& workspace_;
  Query<Automaton, AutomatonQuestion> job_;
  Operation operation_ = Operation::Reduce;
  QString undoText_;
  QProgressDialog* progress_ = nullptr;
  OperandDialog* dialog_ = nullptr;
};

}  // namespace sadic
