#include "core/lessons/lesson.hpp"

#include <algorithm>
#include <utility>

#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/document_file.hpp"
#include "core/formats/lines.hpp"
#include "core/lessons/lesson_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostLessonSteps = 500;

bool yesOrNo(const std::string& value) {
  if (value != "yes" && value != "no") throw InputError("expected yes or no");
  return value == "yes";
}

State wholeNumber(const std::string& value) {
  const std::optional<State> number = numberIn<State>(value);
  if (!number) throw InputError("expected a whole number, not " + inQuotes(value));
  return *number;
}

/// Gives the settings of one step their meaning, whatever their order.
class StepReader {
 public:
  StepReader(const StepText& text, const LessonContext& context, Budget& budget)
      : text_(text), unread_(text.settings), context_(context), budget_(budget) {}

  LessonStep after(const Document& before) {
    LessonStep step{.title = text_.title,
                    .line = text_.line,
                    .paragraphs = text_.paragraphs,
                    .document = before,
                    .claims = text_.claims};
    readAutomaton(step.document);
    readWord(step.document.words);
    readWordDetails(step.document.words);
    readTheorems(step.document.theorems);
    readView(step);
    readGoal(step);
    if (unread_.empty()) return step;
    throw InputError(
        "the setting " + inQuotes(unread_.front().key) + " is unknown, or has no use in this step",
        {.line = unread_.front().line});
  }

 private:
  /// Calls `use` with the value of `key`, if the step has one, and blames its line for what goes wrong.
  template <class Use>
  void read(const std::string& key, Use use) {
    const auto found = std::ranges::find(unread_, key, &StepSetting::key);
    if (found == unread_.end()) return;
    const StepSetting setting = *found;
    unread_.erase(found);
    try {
      use(setting.value);
    } catch (const InputError& error) {
      throw InputError(key + ": " + error.cause(), {.line = setting.line});
    } catch (const LimitReached& limit) {
      throw LimitReached("line " + std::to_string(setting.line) + ": " + limit.what());
    }
  }

  Document described(std::string_view description, const Alphabet& alphabet) const {
    const std::string source(takeToken(description));
    const std::string rest(trimmed(description));
    if (source == "blank" && rest.empty()) {
      return {.automaton = {.alphabet = alphabet, .states = {{.position = Point{}, .initial = true}}}};
    }
    if (source == "file")
      return {.automaton = readAnyFile(context_.readFile(rest), budget_).document.automaton};
    if (source != "ltl" && source != "mso" && source != "regex" && source != "pattern") {
      throw InputError("expected 'blank', or one of file, ltl, mso, regex and pattern with its text");
    }
    return {.automaton = diagramOf(automatonOfFormula(source, rest, alphabet, budget_)),
            .words = WordChoice(),
            .formula = {source, rest}};
  }

  void readAutomaton(Document& document) {
    if (std::ranges::count(unread_, "automaton", &StepSetting::key) == 0) return;
    Alphabet alphabet;
    read("letters", [&](const std::string& value) { alphabet = parseAlphabet(value); });
    read("automaton", [&](const std::string& value) {
      Document fresh = described(value, alphabet);
      fresh.words = std::move(document.words);
      document = std::move(fresh);
    });
  }

  void readWord(WordChoice& words) {
    bool isChosen = false;
    const auto choose = [&](const std::string& key, WordKind kind, std::string WordChoice::* field) {
      read(key, [&](const std::string& value) {
        if (std::exchange(isChosen, true)) throw InputError("this step already chooses a word");
        words = {.kind = kind};
        words.*field = value;
      });
    };
    choose("slope", WordKind::Slope, &WordChoice::slope);
    choose("sequence", WordKind::Sequence, &WordChoice::sequence);
    choose("sigma", WordKind::Morphic, &WordChoice::sigma);
    choose("word", WordKind::Periodic, &WordChoice::word);
  }

  void readWordDetails(WordChoice& words) {
    const auto text = [this](const std::string& key, std::string& field) {
      read(key, [&](const std::string& value) { field = value; });
    };
    const auto flag = [this](const std::string& key, bool& field) {
      read(key, [&](const std::string& value) { field = yesOrNo(value); });
    };
    if (words.kind == WordKind::Slope) {
      text("intercept", words.intercept);
      text("digits", words.digits);
      flag("ceiling", words.ceiling);
      flag("all-intercepts", words.allIntercepts);
    } else if (words.kind == WordKind::Sequence) {
      read("set", [&](const std::string& value) { words.set = joined(splitAt(value, ';'), "\n"); });
      flag("generated", words.generated);
    } else if (words.kind == WordKind::Morphic) {
      text("pi", words.pi);
      text("start", words.start);
    }
  }

  void readTheorems(TheoremPage& page) {
    read("prove", [&](const std::string& value) {
      page.text.clear();
      for (const std::string& entry : splitAt(value, ';')) {
        if (!entry.empty()) page.text += entry + ";\n";
      }
    });
    read("about", [&](const std::string& value) {
      if (value == "word") {
        page.scope = TheoremScope::ThisWord;
      } else if (value == "characteristic") {
        page.scope = TheoremScope::Characteristic;
      } else if (value == "sturmian") {
        page.scope = TheoremScope::Sturmian;
      } else {
        throw InputError("expected word, characteristic or sturmian");
      }
    });
  }

  std::string panelNamed(const std::string& name) const {
    if (std::ranges::count(context_.panels, name) > 0) return name;
    throw InputError("there is no view " + inQuotes(name) + "; there are " + joined(context_.panels, ", "));
  }

  std::string targetNamed(const std::string& name) const {
    if (std::ranges::count(context_.controls, name) + std::ranges::count(context_.panels, name) > 0)
      return name;
    throw InputError("there is no control or view " + inQuotes(name) + "; the controls are " +
                     joined(context_.controls, ", "));
  }

  void readView(LessonStep& step) {
    read("show", [&](const std::string& value) {
      for (const std::string& name : splitAt(value, ',')) step.panels.push_back(panelNamed(name));
    });
    read("panes", [&](const std::string& value) {
      for (const std::string& name : splitAt(value, ','))
        step.panes.push_back(name == detailsPane ? name : panelNamed(name));
    });
    read("point", [&](const std::string& value) {
      for (const std::string& name : splitAt(value, ',')) step.pointedAt.push_back(targetNamed(name));
    });
    read("enlarge", [&](const std::string& value) { step.enlarged = panelNamed(value); });
    read("position", [&](const std::string& value) { step.position = parseNatural(value); });
    read("factor",
         [&](const std::string& value) { step.factor = parseWord(value, step.document.automaton.alphabet); });
    read("state-of-b", [&](const std::string& value) { step.stateOfB = wholeNumber(value); });
  }

  void readGoal(LessonStep& step) {
    const Alphabet& alphabet = step.document.automaton.alphabet;
    read("goal",
         [&](const std::string& value) { step.goal = {.solution = described(value, alphabet).automaton}; });
    if (!step.goal) return;
    Goal& goal = *step.goal;
    read("among", [&](const std::string& value) {
      goal.among = wordClassNamed(value);
      if (!goal.among) throw InputError("expected characteristic, sturmian or arnoux-rauzy");
    });
    read("most-states", [&](const std::string& value) { goal.mostStates = wholeNumber(value); });
    read("deterministic", [&](const std::string& value) { goal.deterministic = yesOrNo(value); });
    read("hint", [&](const std::string& value) { goal.hint = value; });
  }

  const StepText& text_;
  std::vector<StepSetting> unread_;
  const LessonContext& context_;
  Budget& budget_;
};

}  // namespace

Lesson parseLesson(std::string_view text, const LessonContext& context, Budget& budget) {
  const LessonText split = splitLesson(text);
  if (split.steps.size() > mostLessonSteps) {
    throw InputError("a lesson has at most " + counted(mostLessonSteps, "step"),
                     {.line = split.steps[mostLessonSteps].line});
  }
  if (std::ranges::count(split.steps.front().settings, "automaton", &StepSetting::key) == 0) {
    throw InputError("the first step needs the setting 'automaton'", {.line = split.steps.front().line});
  }
  Lesson lesson{.title = split.title};
  lesson.steps.reserve(split.steps.size());
  for (const StepText& step : split.steps) {
    budget.poll();
    const Document before = lesson.steps.empty() ? Document() : lesson.steps.back().document;
    lesson.steps.push_back(StepReader(step, context, budget).after(before));
  }
  return lesson;
}

}  // namespace sadic
