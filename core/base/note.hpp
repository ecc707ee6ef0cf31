#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/error.hpp"

// Where a text has two plausible readings, its reader takes one and says which. Notes travel beside the
// result, as errors do, so that no function between the reader and the one who asked need pass them on.
namespace sadic {

struct Note {
  std::string text;  ///< Whole sentences.
  Place place;
  /// The whole of the text that was read, rewritten so that it has the other reading.
  std::optional<std::string> replacement;
  bool operator==(const Note& other) const;
};

/// Gives the note to every `NoteCollector` that lives on this thread. One that names no source gets that of
/// the innermost `readingFrom`.
void leaveNote(Note note);
/// False if no collector has room, so that a long text need not be quoted in vain for each of its oddities.
bool notesAreWanted();

/// Keeps the notes left on this thread while it lives, each once, up to `mostNotes`.
class NoteCollector {
 public:
  /// With `Private`, collectors further out get nothing: for a reading that is only tried.
  enum class Reach { Shared, Private };
  static constexpr std::size_t mostNotes = 20;

  explicit NoteCollector(Reach reach = Reach::Shared);
  NoteCollector(const NoteCollector&) = delete;
  NoteCollector& operator=(const NoteCollector&) = delete;
  ~NoteCollector();

  const std::vector<Note>& notes() const { return notes_; }

 private:
  friend void leaveNote(Note note);
  friend bool notesAreWanted();

  Reach reach_;
  NoteCollector* outer_;
  std::vector<Note> notes_;
};

}  // namespace sadic
