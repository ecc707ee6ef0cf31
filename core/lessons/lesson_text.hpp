#pragma once

#include "core/lessons/lesson.hpp"

// The syntax of a lesson, before any setting is given a meaning.
namespace sadic {

struct StepSetting {
  std::string key;
  std::string value;
  std::size_t line = 0;
};

struct StepText {
  std::string title;
  std::size_t line = 0;
  std::vector<StepSetting> settings;
  std::vector<std::string> paragraphs;
  std::vector<Claim> claims;
};

struct LessonText {
  std::string title;
  std::vector<StepText> steps;
};

LessonText splitLesson(std::string_view text);

}  // namespace sadic
