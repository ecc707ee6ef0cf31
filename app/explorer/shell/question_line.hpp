#pragma once

#include <QWidget>
#include <memory>

#include "app/explorer/workspace.hpp"

class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace sadic {

class PanelLayout;

/// "Does A accept this word?", as a sentence whose parts can be edited.
class QuestionLine : public QWidget {
  Q_OBJECT

 public:
  QuestionLine(Workspace& workspace, PanelLayout& panels);

  /// Selects the text of the word, ready to be typed over.
  void focusWord();

 private:
  void addAutomatonMenu(Workspace& workspace);
  void showWord();
  void showAutomaton();
  void showMistake();
  void showWorkspace();

  Session& session_;
  PanelLayout& panels_;
  QLabel* opening_;
  QToolButton* automaton_;
  QLabel* verb_;
  QComboBox* kind_;
  QLineEdit* word_;
  QToolButton* details_;
  QLabel* mark_;
  std::string title_;
  std::shared_ptr<const Automaton> titled_;  ///< A as it was when it got its title.
};

}  // namespace sadic
