#pragma once

#include <QTimer>
#include <QWidget>

#include "core/formats/automaton_file.hpp"
#include "widgets/common/job.hpp"
#include "widgets/editor/hoa_notes.hpp"

class QLabel;

namespace sadic {

class ErrorLabel;

/// The automaton as HOA. What is typed or pasted is read after a short pause, and stays as it was typed
/// until the automaton is changed elsewhere.
class AutomatonText : public QWidget {
  Q_OBJECT

 public:
  explicit AutomatonText(QWidget* parent = nullptr);

  void setDiagram(const Diagram& diagram);

 signals:
  void edited(const Diagram& diagram);
  /// Why the text cannot be read, or nothing once it can.
  void failureChanged(const std::optional<sadic::Failure>& failure);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void startReading();
  void finishReading();
  void explainLabels(const Alphabet& alphabet);
  void showFailure(const std::optional<Failure>& failure);

  HoaField* text_;
  QLabel* caption_;
  ErrorLabel* error_;
  QTimer pause_;
  Job<Import> reading_;
  Job<LabelMeanings> explaining_;
  Diagram diagram_;
  std::string hoa_;  ///< Of `diagram_`, however the text spells it.
};

}  // namespace sadic
