#include "core/lessons/lesson_text.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/lines.hpp"
#include "core/lessons/facts.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostLessonBytes = 1'000'000;

[[noreturn]] void failOnLine(std::size_t line, const std::string& cause) {
  throw InputError(cause, {.line = line});
}

Claim claimIn(std::string_view text, std::size_t line) {
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) failOnLine(line, "a claim reads 'fact = value'");
  Claim claim{std::string(trimmed(text.substr(0, sign))), std::string(trimmed(text.substr(sign + 1))), line};
  if (const std::optional<std::string> fault = faultInFact(claim.fact)) failOnLine(line, *fault);
  return claim;
}

void addSetting(StepText& step, std::string_view text, std::size_t line) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) {
    failOnLine(line, "expected 'setting: value'; a blank line must come before the text of a step");
  }
  const std::string key(trimmed(text.substr(0, colon)));
  const std::string_view value = trimmed(text.substr(colon + 1));
  if (key == "claim") return step.claims.push_back(claimIn(value, line));
  if (step.settings.size() >= 100) failOnLine(line, "this step has too many settings");
  if (std::ranges::count(step.settings, key, &StepSetting::key) > 0) {
    failOnLine(line, "this step already has the setting " + inQuotes(key));
  }
  step.settings.push_back({key, std::string(value), line});
}

/// Adds to the last paragraph, and takes out the claims.
void addProse(StepText& step, std::string_view text, std::size_t line) {
  std::string& paragraph = step.paragraphs.back();
  if (!paragraph.empty()) paragraph += ' ';
  for (std::size_t open = text.find("{{"); open != std::string_view::npos; open = text.find("{{")) {
    const std::size_t close = text.find("}}", open);
    if (close == std::string_view::npos) failOnLine(line, "a claim must end with }} on its own line");
    step.claims.push_back(claimIn(text.substr(open + 2, close - open - 2), line));
    paragraph.append(text.substr(0, open)).append(step.claims.back().value);
    text.remove_prefix(close + 2);
  }
  paragraph += text;
}

/// Leaves `rest` after the title, and `line` at it.
std::string takeTitle(std::string_view& rest, std::size_t& line) {
  while (!rest.empty()) {
    const std::string_view text = trimmed(takeLine(rest));
    ++line;
    if (text.empty() || text.starts_with('#')) continue;
    if (text.starts_with("= ")) return std::string(trimmed(text.substr(2)));
    break;
  }
  failOnLine(std::max<std::size_t>(line, 1), "a lesson starts with '= Its title'");
}

}  // namespace

std::string lessonTitle(std::string_view text) {
  std::size_t line = 0;
  return takeTitle(text, line);
}

LessonText splitLesson(std::string_view text) {
  if (text.size() > mostLessonBytes) {
    throw InputError("a lesson has at most " + counted(mostLessonBytes, "byte"));
  }
  std::size_t line = 0;
  LessonText lesson{.title = takeTitle(text, line)};
  while (!text.empty()) {
    const std::string_view content = trimmed(takeLine(text));
    ++line;
    if (content.starts_with('#')) continue;
    if (content.starts_with("== ")) {
      lesson.steps.push_back({.title = std::string(trimmed(content.substr(3))), .line = line});
    } else if (lesson.steps.empty()) {
      if (!content.empty()) failOnLine(line, "expected '== The title of a step'");
    } else if (content.empty()) {
      lesson.steps.back().paragraphs.emplace_back();
    } else {
      StepText& step = lesson.steps.back();
      (step.paragraphs.empty() ? addSetting : addProse)(step, content, line);
    }
  }
  if (lesson.steps.empty()) failOnLine(line, "the lesson has no step; one starts with '== Its title'");
  for (StepText& step : lesson.steps) std::erase(step.paragraphs, "");
  return lesson;
}

}  // namespace sadic
