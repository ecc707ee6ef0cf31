#include "core/base/note.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/base/note_source.hpp"

namespace sadic {
namespace {

thread_local NoteCollector* innermostCollector = nullptr;
thread_local const std::string* innermostSource = nullptr;

}  // namespace

bool Note::operator==(const Note& other) const {
  const auto fields = [](const Note& note) {
    const Place& place = note.place;
    return std::tie(note.text, place.source, place.line, place.column, place.length, note.replacement);
  };
  return fields(*this) == fields(other);
}

void leaveNote(Note note) {
  if (note.place.source.empty() && innermostSource != nullptr) note.place.source = *innermostSource;
  for (NoteCollector* collector = innermostCollector; collector != nullptr; collector = collector->outer_) {
    std::vector<Note>& notes = collector->notes_;
    if (notes.size() < NoteCollector::mostNotes && std::ranges::count(notes, note) == 0)
      notes.push_back(note);
    if (collector->reach_ == NoteCollector::Reach::Private) break;
  }
}

bool notesAreWanted() {
  return innermostCollector != nullptr && innermostCollector->notes_.size() < NoteCollector::mostNotes;
}

NoteCollector::NoteCollector(Reach reach) : reach_(reach), outer_(std::exchange(innermostCollector, this)) {}

NoteCollector::~NoteCollector() { innermostCollector = outer_; }

NoteSource::NoteSource(const std::string& source) : outer_(std::exchange(innermostSource, &source)) {}

NoteSource::~NoteSource() { innermostSource = outer_; }

}  // namespace sadic
