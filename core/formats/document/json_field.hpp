#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <optional>

namespace sadic {

/// A value in a JSON text that checks its type as it is read, and knows its line and column when it is
/// wrong. A field must not outlive the one that it came from.
class JsonField {
 public:
  /// Refuses text that is not JSON.
  static nlohmann::json parse(std::string_view text);
  JsonField(std::string_view text, const nlohmann::json& root) : text_(text), value_(&root) {}

  /// The member of an object, unless it is missing or null.
  std::optional<JsonField> find(std::string_view key) const;
  JsonField operator[](std::string_view key) const;
  /// The elements of an array.
  std::size_t size() const;
  JsonField at(std::size_t index) const;

  const std::string& text() const;
  bool flag() const;
  /// A whole number from 0 up to, but not including, `end`.
  std::uint32_t below(std::size_t end) const;
  /// A number no further from 0 than `largest`.
  double within(double largest) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  JsonField(const JsonField* parent, std::string step, const nlohmann::json& value)
      : text_(parent->text_), value_(&value), parent_(parent), step_(std::move(step)) {}

  std::string_view text_;
  const nlohmann::json* value_;
  const JsonField* parent_ = nullptr;
  std::string step_;  ///< The key or the index within the parent.
};

}  // namespace sadic
