#pragma once

#include <QWidget>

#include "core/deciding/sets/properties.hpp"
#include "core/questions/set_lines.hpp"
#include "widgets/common/job.hpp"

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace sadic {

class ErrorLabel;
class IncidenceView;

/// The substitutions of S, and one that is being typed, with its properties and its incidence matrix.
class SubstitutionEditor : public QWidget {
  Q_OBJECT

 public:
  explicit SubstitutionEditor(QWidget* parent = nullptr);

  /// One `name: rules` a line. The rules must be over `alphabet`, that of A.
  void setSubstitutions(const QString& text, const Alphabet& alphabet);

 signals:
  void edited(const QString& text, const QString& undoText);

 private:
  struct Preview {
    Alphabet alphabet;
    IncidenceMatrix matrix;
    SubstitutionProperties properties;
  };

  void arrange();
  void load(int row);
  void startPreview();
  void showPreview();
  void commit();
  void removeNamed();
  bool hasLine(const std::string& name) const;
  SetLine typedLine() const;

  std::string text_;
  std::vector<SetLine> lines_;  ///< Comments included.
  Alphabet alphabet_;
  QListWidget* list_;
  QLineEdit* name_;
  QLineEdit* rules_;
  QPushButton* add_;
  QPushButton* remove_;
  ErrorLabel* error_;
  QLabel* properties_;
  IncidenceView* matrix_;
  Job<Preview> preview_;
  bool commitWhenReady_ = false;
};

}  // namespace sadic
