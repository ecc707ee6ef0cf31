#pragma once

#include <cstddef>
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

/// The user's input is wrong. `what()` gives the place and the cause.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::string cause, Place place = {});
  const std::string& cause() const { return cause_; }
  const Place& place() const { return place_; }

 private:
  std::string cause_;
  Place place_;
};

/// There is no answer within a limit, which the message names.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The caller asked to stop. This is not a failure.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("stopped") {}
};

/// Calls `read`, and blames `source` for any input error that names no source of its own.
template <class Read>
auto readingFrom(const std::string& source, Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    Place place = error.place();
    if (place.source.empty()) place.source = source;
    throw InputError(error.cause(), place);
  }
}

}  // namespace sadic
