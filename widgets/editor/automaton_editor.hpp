#pragma once

#include <QWidget>

#include "widgets/editor/acceptance_changer.hpp"
#include "widgets/editor/drawing_actions.hpp"

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QSpinBox;
class QStackedWidget;
class QToolBar;

namespace sadic {

class GraphView;

/// The canvas with its tools. A diagram without positions is laid out in the background first, and one that
/// is too large to draw on is shown in part, for looking only.
class AutomatonEditor : public QWidget {
  Q_OBJECT

 public:
  explicit AutomatonEditor(QWidget* parent = nullptr);
  ~AutomatonEditor() override;

  void setDiagram(const Diagram& diagram);
  void setLitStates(const std::vector<State>& states);
  /// Forgets the picks and the view, as for another document.
  void startAfresh();

  DrawingCanvas& canvas() { return *canvas_; }
  DrawingActions& commands() { return *actions_; }

 signals:
  void edited(const Diagram& diagram, const QString& undoText, const QString& mergeKey);
  /// The given diagram with positions. This is no edit.
  void laidOut(const Diagram& diagram);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void buildToolBar();
  QWidget* buildSettings();
  void refreshTools();
  void setEditable(bool editable);
  void adoptLayout();
  void changeAcceptance(int choice);
  void changeAlphabet();

  DrawingCanvas* canvas_;
  DrawingActions* actions_;
  GraphView* overview_;
  QStackedWidget* pages_;
  QToolBar* toolBar_;
  QSpinBox* priority_;
  QAction* priorityAction_ = nullptr;
  QComboBox* acceptance_;
  QLineEdit* alphabet_;
  QWidget* tools_ = nullptr;
  QBoxLayout* toolRows_ = nullptr;
  QWidget* tooLarge_;
  Job<GraphLayout> layout_;
  AcceptanceChanger acceptanceChanger_;
  bool hadFocus_ = false;
};

}  // namespace sadic
