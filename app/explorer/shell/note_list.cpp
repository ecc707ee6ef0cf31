#include "app/explorer/shell/note_list.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <map>

#include "widgets/common/card.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostNotesOfOneText = 2;

/// Null unless that source is one field of the word.
std::string WordChoice::* fieldNamed(const std::string& source) {
  static const std::map<std::string, std::string WordChoice::*> fields{
      {"slope", &WordChoice::slope},   {"intercept", &WordChoice::intercept},
      {"digits", &WordChoice::digits}, {"sequence", &WordChoice::sequence},
      {"sigma", &WordChoice::sigma},   {"pi", &WordChoice::pi},
      {"start", &WordChoice::start},   {"word", &WordChoice::word}};
  const auto found = fields.find(source);
  return found != fields.end() ? found->second : nullptr;
}

}  // namespace

NoteList::NoteList(Session& session) : session_(session), word_(session) {
  (new QVBoxLayout(this))->setContentsMargins({});
  hide();
  word_.keepDragPace();
  connect(&word_, &JobBase::changed, this, &NoteList::refresh);
  connect(&session.translation(), &JobBase::changed, this, &NoteList::refresh);
  connect(&session, &Session::automatonChanged, this, &NoteList::refresh);
  word_.ask([](const WordQuestion& question, Budget& budget) { return question.word(budget); });
}

void NoteList::refresh() {
  const std::shared_ptr<const ChosenWord> word = word_.current();
  const std::shared_ptr<const Translation> formula = session_.translation().current();
  const bool isA =
      formula != nullptr && !formula->notes.empty() && formula->automaton == *session_.automaton();
  std::vector<Note> ofWord = word != nullptr ? word->notes : std::vector<Note>();
  std::vector<Note> ofFormula = isA ? formula->notes : std::vector<Note>();
  if (ofWord == ofWord_ && ofFormula == ofFormula_) return;
  ofWord_ = std::move(ofWord);
  ofFormula_ = std::move(ofFormula);
  for (QWidget* row : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
    row->hide();
    row->deleteLater();
  }
  for (const std::vector<Note>* notes : {&ofFormula_, &ofWord_}) {
    for (std::size_t i = 0; i < std::min(notes->size(), mostNotesOfOneText); ++i)
      addNote((*notes)[i], notes == &ofFormula_);
  }
  setVisible(!ofWord_.empty() || !ofFormula_.empty());
}

void NoteList::addNote(const Note& note, bool isOfFormula) {
  auto* card = new Card;
  card->setFill(&Theme::noteFill);
  QLabel* text = plainLabel(qt(note.text));
  text->setObjectName("note");
  auto* row = new QHBoxLayout(card);
  row->setContentsMargins(12, 5, 5, 5);
  row->addWidget(text, 1);
  layout()->addWidget(card);
  std::string WordChoice::* const field = fieldNamed(note.place.source);
  if (!note.replacement || (!isOfFormula && field == nullptr)) return;

  auto* button = new QPushButton(tr("Take the other reading"));
  button->setObjectName("otherReading");
  button->setToolTip(plainToolTip(qt(*note.replacement)));
  row->addWidget(button);
  connect(button, &QPushButton::clicked, this, [this, field, isOfFormula, replacement = *note.replacement] {
    const QString undoText = tr("take the other reading");
    if (isOfFormula) {
      Formula formula = session_.document().formula;
      formula.text = replacement;
      formula.isPending = true;
      return session_.editFormula(std::move(formula), undoText);
    }
    WordChoice words = session_.words();
    words.*field = replacement;
    session_.editWords(std::move(words), undoText);
  });
}

}  // namespace sadic
