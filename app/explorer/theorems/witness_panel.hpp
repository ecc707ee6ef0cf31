#pragma once

#include <QWidget>

#include "app/explorer/theorems/chosen_statement.hpp"
#include "widgets/word/word_strip.hpp"

class QToolButton;

namespace sadic {

class FigurePanel;

/// The strip of the chosen word, without A. It underlines the factors that the chosen statement speaks of at
/// its witness, also where the page is about a whole family.
class WitnessPanel : public QWidget {
  Q_OBJECT

 public:
  explicit WitnessPanel(ChosenStatement& chosen);

 private:
  struct Witness {
    QString caption;
    std::vector<addition::Stretch> stretches;
  };
  static Witness witnessOf(StatementChoice choice, const std::string& values, const WordQuestion& word,
                           Budget& budget);

  void fetchLetters();
  void askWitness();
  void showWitness();
  void revealNext();

  ChosenStatement& chosen_;
  WordStrip* strip_;
  FigurePanel* frame_;
  QToolButton* next_;
  Query<StripPage, WordQuestion> letters_;
  Query<Witness, WordQuestion> witness_;
  std::size_t revealed_ = 0;
};

}  // namespace sadic
