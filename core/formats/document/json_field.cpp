#include "core/formats/document/json_field.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

std::size_t endOfJsonToken(std::string_view text, std::size_t at) {
  if (text[at] != '"') return at + 1;
  for (++at; at < text.size() && text[at] != '"'; ++at) {
    if (text[at] == '\\') ++at;
  }
  return std::min(at + 1, text.size());
}

/// Where the value at the end of `path` starts in a well-formed JSON text; the library keeps no places.
std::size_t offsetOfJsonPath(std::string_view text, const std::vector<std::string>& path) {
  std::vector<std::string> steps;
  std::vector<std::optional<std::size_t>> indices;  // Empty for an object.
  bool atKey = false;
  for (std::size_t at = 0; at < text.size(); at = endOfJsonToken(text, at)) {
    const char c = text[at];
    if (isBlank(c) || c == ':') continue;
    if (c == '}' || c == ']') {
      steps.pop_back();
      indices.pop_back();
    } else if (c == ',') {
      std::optional<std::size_t>& index = indices.back();
      atKey = !index;
      if (index) steps.back() = std::to_string(++*index);
    } else if (atKey) {
      steps.back() = text.substr(at + 1, endOfJsonToken(text, at) - at - 2);
      atKey = false;
    } else if (steps == path) {
      return at;
    } else if (c == '{' || c == '[') {
      atKey = c == '{';
      steps.emplace_back("0");
      indices.push_back(atKey ? std::nullopt : std::optional<std::size_t>(0));
    }
  }
  return 0;
}

}  // namespace

nlohmann::json JsonField::parse(std::string_view text) {
  try {
    return nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos)
      cause.remove_prefix(dash + 3);
    throw InputError("this is not well-formed JSON: " + std::string(cause), placeIn(text, error.byte - 1));
  } catch (const nlohmann::json::out_of_range&) {
    throw InputError("a number in this JSON is too large");
  }
}

std::optional<JsonField> JsonField::find(std::string_view key) const {
  if (!value_->is_object()) fail("expected an object");
  const auto member = value_->find(key);
  if (member == value_->end() || member->is_null()) return std::nullopt;
  return JsonField(this, std::string(key), *member);
}

JsonField JsonField::operator[](std::string_view key) const {
  std::optional<JsonField> member = find(key);
  if (!member) fail("this object has no " + inQuotes(key));
  return std::move(*member);
}

std::size_t JsonField::size() const {
  if (!value_->is_array()) fail("expected a list");
  return value_->size();
}

JsonField JsonField::at(std::size_t index) const {
  if (index >= size()) fail("this list is too short");
  return {this, std::to_string(index), (*value_)[index]};
}

const std::string& JsonField::text() const {
  if (!value_->is_string()) fail("expected text in double quotes");
  return value_->get_ref<const std::string&>();
}

bool JsonField::flag() const {
  if (!value_->is_boolean()) fail("expected true or false");
  return value_->get<bool>();
}

std::uint32_t JsonField::below(std::size_t end) const {
  if (!value_->is_number_unsigned() || value_->get<std::uint64_t>() >= end) {
    fail("expected a whole number, at least 0 and below " + std::to_string(end));
  }
  return value_->get<std::uint32_t>();
}

double JsonField::within(double largest) const {
  if (!value_->is_number() || std::abs(value_->get<double>()) > largest) {
    fail("expected a number within ±" + std::to_string(std::llround(largest)));
  }
  return value_->get<double>();
}

void JsonField::fail(const std::string& cause) const {
  std::vector<std::string> path;
  for (const JsonField* field = this; field->parent_ != nullptr; field = field->parent_)
    path.push_back(field->step_);
  std::ranges::reverse(path);
  throw InputError(path.empty() ? cause : joined(path, "/") + ": " + cause,
                   placeIn(text_, offsetOfJsonPath(text_, path)));
}

}  // namespace sadic
