#pragma once

#include <string>

namespace sadic {

/// While it lives, notes left on this thread without a source get this one.
class NoteSource {
 public:
  explicit NoteSource(const std::string& source);
  explicit NoteSource(std::string&&) = delete;
  NoteSource(const NoteSource&) = delete;
  NoteSource& operator=(const NoteSource&) = delete;
  ~NoteSource();

 private:
  const std::string* outer_;
};

}  // namespace sadic
