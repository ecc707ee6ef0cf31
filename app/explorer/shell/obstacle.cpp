#include "app/explorer/shell/obstacle.hpp"

#include "app/explorer/first_example.hpp"

namespace sadic {
namespace {

Obstacle wrongLetters(Session& session, const QString& reason, std::size_t letters) {
  return {reason.arg(session.diagram().alphabet.size()),
          letters == 2 ? QObject::tr("Use an example with two letters")
                       : QObject::tr("Use an example with three letters"),
          [&session, letters] {
            session.edit(letters == 2 ? firstExample() : exampleOverThreeLetters(),
                         QObject::tr("use an example"));
          }};
}

Obstacle wrongKind(Session& session, const QString& reason, const QString& remedy, WordKind kind) {
  return {reason, remedy, [&session, kind] {
            WordChoice words = session.words();
            words.kind = kind;
            session.editWords(words, QObject::tr("change the kind of word"));
          }};
}

}  // namespace

std::optional<Obstacle> obstacleTo(Need need, const WordForms& forms, Session& session) {
  const std::size_t letters = session.diagram().alphabet.size();
  const WordKind kind = session.words().kind;
  if (need == Need::SlopeOrThreeLetters) need = letters == 3 ? Need::Nothing : Need::Slope;
  if ((need == Need::TwoLetters || need == Need::Slope) && letters != 2) {
    return wrongLetters(session, QObject::tr("Only a word over two letters has a slope, and A has %1."), 2);
  }
  if (need == Need::ThreeLetters && letters != 3) {
    return wrongLetters(session, QObject::tr("This view is for three letters, and A has %1."), 3);
  }
  if (need == Need::Slope && kind != WordKind::Slope && !forms.hasSlope) {
    return wrongKind(session, QObject::tr("This view is for a word with a slope, and this word has none."),
                     QObject::tr("Choose a word by its slope"), WordKind::Slope);
  }
  if (need == Need::Sequence && kind != WordKind::Sequence && !forms.hasSequence && !forms.hasSlope) {
    return wrongKind(session, QObject::tr("This view is for a word with a directive sequence."),
                     QObject::tr("Choose a word by its sequence"), WordKind::Sequence);
  }
  return std::nullopt;
}

}  // namespace sadic
