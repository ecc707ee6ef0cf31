#pragma once

#include <QTimer>
#include <QWidget>

#include "app/explorer/session.hpp"
#include "widgets/word/directive_line.hpp"
#include "widgets/word/word_strip.hpp"

class QLineEdit;
class QToolButton;

namespace sadic {

class FigurePanel;

/// The directive sequence, the letters and the run, with the means to move along them.
class StripPanel : public QWidget {
  Q_OBJECT

 public:
  explicit StripPanel(Session& session, QWidget* parent = nullptr);

 private:
  /// What a search came to.
  struct Found {
    std::optional<Integer> position;
    QString text;
    std::size_t length = 0;
    bool isChosen = false;
  };

  void askQueries(QWidget* figures);
  void addControls();
  QToolButton* addButton(const QString& name, const QString& icon, const QString& purpose);
  QLineEdit* addField(const QString& name, const QString& hint, const QString& purpose);

  void followQuestion();
  void followSelection();
  void fetchPage();
  void showMarks();
  void say(const QString& text);

  void choose(const Integer& position);
  void chooseTerm(std::size_t term);
  void jump();
  void typeFactor();
  void search(bool isChosen);
  void showFound();
  void offerLandmarks(QToolButton& button);

  Session& session_;
  DirectiveLine* line_;
  WordStrip* strip_;
  FigurePanel* frame_ = nullptr;
  QLineEdit* position_ = nullptr;
  QLineEdit* find_ = nullptr;
  QToolButton* play_ = nullptr;
  QTimer player_;
  Query<StripPage> page_;
  std::pair<Integer, Integer> pageRange_;
  Query<std::optional<SequenceOutline>> outline_;
  Query<Found> search_;
  Query<RunFacts> run_;
  Query<std::optional<Least>> saturatedPrefix_;
  /// Whether the page on show is of the chosen word, if not of the place in view.
  bool isPageCurrent_ = false;
  Word factor_;                ///< As last seen in the selection.
  bool awaitsStates_ = false;  ///< The chosen letter's states are not lit yet.
};

}  // namespace sadic
