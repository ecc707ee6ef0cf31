#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace sadic {

class ErrorLabel;
class TermTable;

/// A slope and an intercept as expressions, and as rows of quotients and digits, kept in step.
class SlopeWordPanel : public QWidget {
  Q_OBJECT

 public:
  explicit SlopeWordPanel(Session& session, QWidget* parent = nullptr);

 private:
  void layOut();
  QWidget* makeExamples();
  void connectEdits();
  void edit(const QString& undoText, const QString& mergeKey, const std::function<void(WordChoice&)>& change);
  void showChoice();
  void showSummary();
  void showProblem();

  Session& session_;
  QLineEdit* slope_;
  QLineEdit* intercept_;
  QLineEdit* digits_;
  QComboBox* rounding_;
  QCheckBox* allIntercepts_;
  TermTable* table_;
  ErrorLabel* error_;
  QLabel* note_;
  Query<SlopeSummary, WordQuestion> summary_;
};

}  // namespace sadic
