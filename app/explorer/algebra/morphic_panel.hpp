#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/questions/choosing.hpp"

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sadic {

/// Chooses π(σ^ω(u)), and tells what kind of limit it is and whether a fixed point is accepted.
class MorphicPanel : public QWidget {
  Q_OBJECT

 public:
  explicit MorphicPanel(Session& session, QWidget* parent = nullptr);

 private:
  struct FixedPointAnswer {
    std::string sentence;
    MorphicSystem system;
    std::optional<FixedPoint> point;
  };

  void addField(const QString& label, const QString& description, const char* source,
                std::string WordChoice::* member, const QString& placeholder);
  void chooseReadyMade(int index);
  void addMissingLetters();
  void showChoice();
  void askQueries();
  void showResults();

  Session& session_;
  Query<ChosenWord, WordQuestion> word_;
  Query<FixedPointAnswer, FamilyQuestion> fixedPoint_;
  QFormLayout* form_;
  QComboBox* readyMade_;
  QPushButton* addLetters_;
  QLabel* limitLabel_;
  QLabel* fixedPointLabel_;
  QPushButton* showWitness_;
};

}  // namespace sadic
