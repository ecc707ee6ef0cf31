#pragma once

#include <QScrollArea>

#include "app/explorer/workspace.hpp"
#include "core/questions/choosing.hpp"

class QComboBox;
class QLabel;
class QPushButton;

namespace sadic {

class ErrorLabel;
class SequenceForm;
class SubstitutionEditor;

/// The details of a word that is given by a sequence: the set S, and the sequence over it.
class SequencePanel : public QScrollArea {
  Q_OBJECT

 public:
  explicit SequencePanel(Workspace& workspace, QWidget* parent = nullptr);

 private:
  void arrange();
  void showSet(const SetOverview& overview);
  void showFailures();
  void chooseReadyMade(int index);
  void editSet(const QString& text, const QString& undoText);
  void adoptLetters();
  void openRestriction();

  Workspace& workspace_;
  Session& session_;
  QComboBox* sets_;
  QLabel* description_;
  ErrorLabel* error_;
  QPushButton* adopt_;
  SubstitutionEditor* editor_;
  SequenceForm* form_;
  Job<std::string> restrictionFile_;
  Query<SetOverview, WordQuestion> overview_;
};

}  // namespace sadic
