#include "core/formats/import/xml_file.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/limits.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

char lowerCaseOf(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

}  // namespace

XmlFile::XmlFile(std::string_view text) : text_(text) {
  const pugi::xml_parse_result result = document_.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (result) return;
  std::string cause = result.description();
  cause.front() = lowerCaseOf(cause.front());
  throw InputError("this is not well-formed XML: " + cause,
                   placeIn(text, static_cast<std::size_t>(result.offset)));
}

pugi::xml_node XmlFile::required(pugi::xml_node parent, std::string_view name) const {
  const pugi::xml_node child = childNamed(parent, name);
  if (!child) fail(parent, "this " + inQuotes(parent.name()) + " has no " + inQuotes(name));
  return child;
}

void XmlFile::fail(pugi::xml_node element, const std::string& cause) const {
  const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, element.offset_debug()));
  throw InputError(cause, placeIn(text_, offset, std::string_view(element.name()).size()));
}

std::string xmlKeyword(std::string_view text) {
  std::string keyword;
  for (const char c : text) {
    const char lower = lowerCaseOf(c);
    if (isDigit(c) || (lower >= 'a' && lower <= 'z')) keyword += lower;
  }
  return keyword;
}

bool isNamed(pugi::xml_node element, std::string_view name) {
  return std::ranges::equal(std::string_view(element.name()), name, {}, lowerCaseOf, lowerCaseOf);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([name](pugi::xml_node child) { return isNamed(child, name); });
}

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> children;
  for (const pugi::xml_node child : parent.children()) {
    if (isNamed(child, name)) children.push_back(child);
  }
  return children;
}

std::string_view textOf(pugi::xml_node element) { return trimmed(element.child_value()); }

std::optional<Point> positionIn(pugi::xml_node element) {
  const std::optional<double> x = numberIn<double>(textOf(childNamed(element, "x")));
  const std::optional<double> y = numberIn<double>(textOf(childNamed(element, "y")));
  if (x && y && std::abs(*x) + std::abs(*y) <= fileLimits::coordinate) return Point{*x, *y};
  return std::nullopt;
}

XmlStates::XmlStates(const XmlFile& file, std::vector<Entry> entries)
    : file_(file), entries_(std::move(entries)) {
  if (entries_.size() > fileLimits::states) {
    file.fail(entries_.back().element, "this is beyond the limit of " + counted(fileLimits::states, "state"));
  }
  if (!std::ranges::is_sorted(entries_, naturallyBefore, &Entry::id)) {
    std::ranges::sort(entries_, naturallyBefore, &Entry::id);
  }
  numbers_.reserve(entries_.size());
  for (const auto& [id, element] : entries_) {
    if (id.empty()) file.fail(element, "this state has no identifier");
    if (!numbers_.emplace(id, numbers_.size()).second)
      file.fail(element, "two states have the identifier " + inQuotes(id));
  }
}

std::uint32_t XmlStates::referredToBy(pugi::xml_node reference) const {
  const auto found = numbers_.find(textOf(reference));
  if (found == numbers_.end())
    file_.fail(reference, "no state has the identifier " + inQuotes(textOf(reference)));
  return found->second;
}

}  // namespace sadic
