#pragma once

#include "core/base/note_source.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace sadic {

/// Where bad input stands. Lines and columns count characters from 1; 0 means unknown.
struct Place {
  std::string source;  ///< A file name, or a field such as "slope".
  std::size_t line = 0;
  std::size_t column = 0;
  std::size_t length = 1;  ///< In characters, for underlining.
};

/// The place of the bytes [offset, offset + bytes) of a UTF-8 text.
Place placeIn(std::string_view text, std::size_t offset, std::size_t bytes = 1);

/// A way on from bad input: see remedy.hpp.
enum class Remedy : std::uint8_t;

/// The user's input is wrong. `what()` gives the place and the cause.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::string cause, Place place = {}, std::optional<Remedy> remedy = {});
  const std::string& cause() const { return cause_; }
  const Place& place() const { return place_; }
  const std::optional<Remedy>& remedy() const { return remedy_; }

 private:
  std::string cause_;
  Place place_;
  std::optional<Remedy> remedy_;
};

/// Which of the `Limits` was reached. A fixed limit is one that the user cannot raise.
enum class Resource : std::uint8_t { Fixed, States, Time, Memory };

/// There is no answer within a limit, which the message names.
class LimitReached : public std::runtime_error {
 public:
  explicit LimitReached(const std::string& message, Resource resource = Resource::Fixed)
      : std::runtime_error(message), resource_(resource) {}

  Resource resource() const { return resource_; }

 private:
  Resource resource_;
};

/// The caller asked to stop. This is not a failure.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("stopped") {}
};

/// Calls `read`, and blames `source` for any input error that names no source of its own.
template <class Read>
auto readingFrom(const std::string& source, Read read) {
  const NoteSource noteSource(source);
  try {
    return read();
  } catch (const InputError& error) {
    Place place = error.place();
    if (place.source.empty()) place.source = source;
    throw InputError(error.cause(), place, error.remedy());
  }
}

}  // namespace sadic
