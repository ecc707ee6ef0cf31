#pragma once

#include <QScrollArea>

#include "app/explorer/workspace.hpp"
#include "core/questions/choosing.hpp"

class QComboBox;
class QLabel;
class QPushButton;
class QToolButton;

namespace sadic {

class ErrorLabel;
class SequenceForm;
class SubstitutionEditor;

/// The tab in which S and a sequence over it are chosen. Where there is little room, the editor of S takes
/// turns with the sequence.
class SequencePanel : public QScrollArea {
  Q_OBJECT

 public:
  explicit SequencePanel(Workspace& workspace, QWidget* parent = nullptr);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void arrange();
  void shareRoom();
  void showSet(const SetOverview& overview);
  void showFailures();
  void chooseReadyMade(int index);
  void editSet(const QString& text, const QString& undoText);
  void adoptLetters();
  void openRestriction();

  Workspace& workspace_;
  Session& session_;
  QComboBox* sets_;
  QToolButton* editing_;
  QLabel* description_;
  QLabel* rules_;
  ErrorLabel* error_;
  QPushButton* adopt_;
  SubstitutionEditor* editor_;
  SequenceForm* form_;
  Job<std::string> restrictionFile_;
  Query<SetOverview, WordQuestion> overview_;
};

}  // namespace sadic
