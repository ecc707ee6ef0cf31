#pragma once

#include <QWidget>

#include "app/explorer/algebra/class_pages.hpp"
#include "app/explorer/session.hpp"

class QComboBox;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace sadic {

class ErrorLabel;
class ExplorationPanel;

/// The classes Ξ_L over the syntactic ω-semigroup: two substitutions to compare and compose, and a page for
/// each thing that the paper computes from classes.
class ClassesPanel : public QWidget {
  Q_OBJECT

 public:
  explicit ClassesPanel(Session& session, QWidget* parent = nullptr);

 private:
  QWidget* makeFields();
  void makePages();
  void followWord();
  void showPair(const std::shared_ptr<const ClassPair>& pair);
  void computePair();
  void showStatus();
  std::optional<ClassInputs> inputsWith(const QComboBox* setChoice) const;
  /// Computes the page in front.
  void computePage();
  void exploreB(const ClassInputs& inputs);

  Session& session_;
  Query<ClassPair> pair_;
  Query<ClassCatalogue, AutomatonQuestion> catalogue_;
  std::shared_ptr<const AutomatonQuestion> counted_;  ///< That of the catalogue.
  std::shared_ptr<const WordQuestion> word_;          ///< That which σ was typed beside.
  std::optional<std::string> typedSigma_;
  std::optional<std::string> typedMu_;
  QLineEdit* sigma_;
  QLineEdit* mu_;
  ErrorLabel* sigmaError_;
  ErrorLabel* muError_;
  QLabel* status_;
  QTabWidget* pages_;
  TablePage* definition_;
  TablePage* values_;
  TablePage* all_;
  TablePage* submonoid_;
  ExplorationPanel* automaton_;
  QComboBox* definitionOf_ = nullptr;
  QComboBox* valuesOf_ = nullptr;
  QComboBox* generators_ = nullptr;
  QComboBox* lettersOfB_ = nullptr;
  QComboBox* kindOfB_ = nullptr;
  QLineEdit* firstClass_;
};

}  // namespace sadic
