#pragma once

#include <QWidget>

#include "core/formats/document.hpp"
#include "widgets/common/job.hpp"

class QCheckBox;
class QLabel;
class QLineEdit;
class QRadioButton;
class QToolButton;

namespace sadic {

class ErrorLabel;

/// What is asked about S: the sequence, directed or generated words, and the restrictions.
class SequenceForm : public QWidget {
  Q_OBJECT

 public:
  explicit SequenceForm(QWidget* parent = nullptr);

  void setChoice(const WordChoice& choice);
  void showFailures(const std::optional<Failure>& ofAnswer, const std::optional<Failure>& ofDerivation);

 signals:
  void edited(const sadic::WordChoice& choice, const QString& undoText, const QString& mergeKey);
  void restrictionFileRequested();

 private:
  void arrange();
  void connectControls();
  void chooseGenerated(bool generated);
  template <class T>
  void edit(T WordChoice::* field, T value, const QString& undoText, const QString& mergeKey = {});

  WordChoice choice_;
  QLineEdit* sequence_;
  ErrorLabel* sequenceError_;
  QRadioButton* directed_;
  QRadioButton* generated_;
  QLabel* difference_;
  QCheckBox* primitive_;
  QLineEdit* restriction_;
  QToolButton* restrictionFile_;
  ErrorLabel* restrictionError_;
};

}  // namespace sadic
