#pragma once

#include <functional>

#include "core/base/budget.hpp"
#include "core/formats/document.hpp"
#include "core/numbers/integer.hpp"
#include "core/words/substitution_set.hpp"

// Lessons, exercises and the gallery share one format, which docs/teaching.md describes.
namespace sadic {

/// That a fact about a step's document, such as "letters 5", has a value, such as "01001".
struct Claim {
  std::string fact;
  std::string value;
  std::size_t line = 0;
};

/// What the reader is asked to draw.
struct Goal {
  Diagram solution;
  std::optional<WordClass> among;  ///< Only the words of this class count.
  std::optional<std::size_t> mostStates;
  bool deterministic = false;
  std::string hint;
};

/// Complete in itself: what it takes over from earlier steps is filled in.
struct LessonStep {
  std::string title;
  std::size_t line = 0;
  std::vector<std::string> paragraphs;  ///< With each claim replaced by its value.
  Document document;
  std::vector<std::string> panels;      ///< To bring to the front.
  std::optional<std::string> enlarged;  ///< The panel that fills the window.
  std::vector<std::string> panes;       ///< If there are any, just these are shown.
  std::vector<std::string> pointedAt;   ///< Controls or panels.
  std::optional<Integer> position;
  Word factor;
  std::optional<State> stateOfB;
  std::vector<Claim> claims;
  std::optional<Goal> goal;
};

struct Lesson {
  std::string title;
  std::vector<LessonStep> steps;  ///< At least one.
};

/// What a lesson may refer to.
struct LessonContext {
  std::vector<std::string> panels;
  /// The bytes of a file that the lesson names. Throws `InputError` if there is none.
  std::function<std::string(const std::string& name)> readFile;
  std::vector<std::string> controls;
};

/// Among the panes of a step, the one with the details of the word.
inline constexpr const char* detailsPane = "details";

/// Takes decoded text, and translates its formulas. Claims are read but not checked.
Lesson parseLesson(std::string_view text, const LessonContext& context, Budget& budget);
/// Reads no further than the title.
std::string lessonTitle(std::string_view text);

}  // namespace sadic
