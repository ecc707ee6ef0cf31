#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"

namespace sadic {

/// Tells which reading was taken of a word or a formula that has two, and offers the other with one click.
/// Hidden while there is nothing to tell.
class NoteList : public QWidget {
 public:
  explicit NoteList(Session& session);

 private:
  void refresh();
  void addNote(const Note& note, bool isOfFormula);

  Session& session_;
  Query<ChosenWord, WordQuestion> word_;
  std::vector<Note> ofWord_;
  std::vector<Note> ofFormula_;
};

}  // namespace sadic
