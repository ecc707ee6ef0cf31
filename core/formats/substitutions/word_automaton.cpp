#include "core/formats/substitutions/word_automaton.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/formats/limits.hpp"
#include "core/formats/lines.hpp"

namespace sadic {
namespace {

constexpr std::uint32_t largestBase = 256;
constexpr std::size_t largestReversal = 40'000'000;

struct Numeration {
  std::uint32_t digits = 2;
  bool leastFirst = false;
  std::uint32_t mostOnesInARow = 0;  ///< 1 for Fibonacci, 2 for Tribonacci, 0 if there is no such rule.
};

Numeration numerationIn(std::string_view text, std::string_view line) {
  if (const std::size_t first = line.starts_with('{') ? line.find('}') : line.find_first_of(" \t");
      first < line.size() - 1) {
    failAt(text, line, "this automaton has several inputs, but a word automaton must read one number");
  }
  if (line == "msd_fib") return {.mostOnesInARow = 1};
  if (line == "msd_trib") return {.mostOnesInARow = 2};
  std::optional<std::uint32_t> base;
  if (line.starts_with('{') && line.ends_with('}')) {
    const std::vector<std::string> digits = splitAt(line.substr(1, line.size() - 2), ',');
    for (base = 0; base && *base < digits.size();) {
      base = digits[*base] == std::to_string(*base) ? std::optional(*base + 1) : std::nullopt;
    }
  } else if (line.size() > 4) {
    base = numberIn<std::uint32_t>(line.substr(4));
  }
  if (!base || *base < 2 || *base > largestBase) {
    failAt(text, line,
           inQuotes(line) +
               " is not supported: a word automaton must read one number in msd_k or lsd_k (k up to " +
               std::to_string(largestBase) + "), msd_fib or msd_trib");
  }
  return {.digits = *base, .leastFirst = line.starts_with("lsd")};
}

/// The automaton as the file has it. Its first state is the initial one.
class OutputAutomaton {
 public:
  explicit OutputAutomaton(std::string_view text) : text_(text) {
    std::string_view rest = trimmed(text);
    const std::string_view first = trimmed(takeLine(rest));
    numeration = numerationIn(text, first);
    while (!rest.empty()) {
      const std::string_view line = trimmed(takeLine(rest));
      if (const auto arrow = arrowIn(line)) {
        readTransition(line, *arrow);
      } else if (!line.empty()) {
        readState(line);
      }
    }
    if (states.empty()) failAt(text, first, "this word automaton has no states");
    // Walnut leaves out the state from which every output is 0.
    states.push_back({{}, UINT32_MAX, 0, std::vector<std::string_view>(numeration.digits)});
  }

  struct OutputState {
    std::string_view line;
    std::uint32_t number;
    std::int32_t output;
    std::vector<std::string_view> targets;
  };

  std::uint32_t next(std::uint32_t state, std::uint32_t digit) const {
    const std::string_view target = states[state].targets[digit];
    if (target.empty()) {
      if (!states[state].line.empty() && !std::exchange(notedDeadState_, true)) {
        noteAt(states[state].line,
               "This state has no transition on " + std::to_string(digit) +
                   ". As in Walnut's automata without a dead state, the letter is then 0.");
      }
      return static_cast<std::uint32_t>(states.size() - 1);
    }
    const auto found = places_.find(numberIn<std::uint32_t>(target).value_or(UINT32_MAX));
    if (found == places_.end()) failAt(text_, target, "there is no state " + inQuotes(target));
    return found->second;
  }

  Numeration numeration;
  std::vector<OutputState> states;

 private:
  void noteAt(std::string_view part, std::string text) const {
    leaveNote(
        {std::move(text), placeIn(text_, static_cast<std::size_t>(part.data() - text_.data()), part.size())});
  }

  void readState(std::string_view line) {
    std::string_view rest = line;
    const auto number = numberIn<std::int32_t>(takeToken(rest));
    rest = trimmed(rest);
    const auto output = numberIn<std::int32_t>(rest.substr(rest.starts_with('+') ? 1 : 0));
    if (!number || *number < 0 || !output)
      failAt(text_, line, "expected a state and its output, as in '0 1'");
    if (!places_.emplace(*number, states.size()).second) failAt(text_, line, "this state is described twice");
    if (states.size() == fileLimits::letters)
      failAt(text_, line, "this is beyond the limit of " + counted(states.size(), "state"));
    states.push_back({line, static_cast<std::uint32_t>(*number), *output,
                      std::vector<std::string_view>(numeration.digits)});
  }

  void readTransition(std::string_view line, const Arrow& arrow) {
    if (states.empty()) failAt(text_, line, "expected a state and its output, as in '0 1'");
    const std::uint32_t digit = numberIn<std::uint32_t>(arrow.before).value_or(UINT32_MAX);
    if (digit != UINT32_MAX && digit >= numeration.digits) {
      if (!std::exchange(notedSpareDigit_, true))
        noteAt(line, "No number has this digit, so the transition is never taken.");
    } else if (arrow.before != "*" && digit == UINT32_MAX) {
      failAt(text_, line,
             "expected a digit below " + std::to_string(numeration.digits) + " before the arrow");
    }
    if (!numberIn<std::uint32_t>(arrow.after)) failAt(text_, line, "expected one state after the arrow");
    for (std::uint32_t d = 0; d < numeration.digits; ++d) {
      if (arrow.before != "*" && d != digit) continue;
      if (!states.back().targets[d].empty())
        failAt(text_, line, "the state has two transitions on " + std::to_string(d));
      states.back().targets[d] = arrow.after;
    }
  }

  std::string_view text_;
  std::map<std::uint32_t, std::uint32_t> places_;
  bool notedSpareDigit_ = false;
  mutable bool notedDeadState_ = false;
};

/// What is known after some digits, the most significant first. Read from that end, it is the state and
/// the number of ones just read; read from the other, the output that those digits give from each state.
using Knowledge = std::vector<std::int32_t>;

Knowledge knowledgeAtStart(const OutputAutomaton& automaton) {
  if (!automaton.numeration.leastFirst) return {0, 0};
  Knowledge outputs(automaton.states.size());
  std::ranges::transform(automaton.states, outputs.begin(), &OutputAutomaton::OutputState::output);
  return outputs;
}

std::optional<Knowledge> knowledgeAfter(const OutputAutomaton& automaton, const Knowledge& known,
                                        std::uint32_t digit) {
  if (automaton.numeration.leastFirst) {
    Knowledge outputs(known.size());
    for (std::uint32_t q = 0; q < known.size(); ++q) outputs[q] = known[automaton.next(q, digit)];
    return outputs;
  }
  const std::int32_t ones = automaton.numeration.mostOnesInARow > 0 && digit == 1 ? known[1] + 1 : 0;
  if (static_cast<std::uint32_t>(ones) > automaton.numeration.mostOnesInARow) return std::nullopt;
  return Knowledge{static_cast<std::int32_t>(automaton.next(static_cast<std::uint32_t>(known[0]), digit)),
                   ones};
}

struct NamedRule {
  std::string letter;
  std::vector<std::string> image;
};

/// "0->01, 1->0", with blanks and quotes if some letter is longer than a digit.
std::string rulesText(const std::vector<NamedRule>& rules) {
  const auto isLong = [](const std::string& name) { return name.size() > 1; };
  const bool spaced = std::ranges::any_of(rules, [&](const NamedRule& rule) {
    return isLong(rule.letter) || std::ranges::any_of(rule.image, isLong);
  });
  std::vector<std::string> texts;
  texts.reserve(rules.size());
  for (NamedRule rule : rules) {
    for (std::string& name : rule.image) {
      if (isLong(name)) name = std::string("\"").append(name).append("\"");
    }
    texts.push_back(rule.letter + "->" + joined(rule.image, spaced ? " " : ""));
  }
  return joined(texts, ", ");
}

struct CobhamLetter {
  Knowledge known;
  std::vector<std::size_t> image;
};

/// Letter 0 stands for "only leading zeros so far". It needs to be a letter apart unless 0 changes nothing.
std::vector<CobhamLetter> cobhamLetters(const OutputAutomaton& automaton) {
  std::vector<CobhamLetter> letters{{knowledgeAtStart(automaton), {0}}};
  std::map<Knowledge, std::size_t> numbers;
  if (knowledgeAfter(automaton, letters[0].known, 0) == letters[0].known) numbers[letters[0].known] = 0;
  for (std::size_t a = 0; a < letters.size(); ++a) {
    if (letters.size() > fileLimits::letters ||
        letters.size() * letters[a].known.size() * automaton.numeration.digits > largestReversal) {
      throw InputError("the substitution of this word automaton is too large: it has over " +
                       counted(letters.size() - 1, "letter"));
    }
    for (std::uint32_t digit = a == 0 ? 1 : 0; digit < automaton.numeration.digits; ++digit) {
      std::optional<Knowledge> known = knowledgeAfter(automaton, letters[a].known, digit);
      if (!known) continue;
      const auto [entry, isNew] = numbers.emplace(*known, letters.size());
      if (isNew) letters.push_back({std::move(*known), {}});
      letters[a].image.push_back(entry->second);
    }
  }
  return letters;
}

/// The file's own state numbers, where letters and states are the same and state 0 comes first.
std::vector<std::string> cobhamNames(const OutputAutomaton& automaton,
                                     const std::vector<CobhamLetter>& letters) {
  std::vector<std::string> names(letters.size());
  std::vector<bool> taken(automaton.states.size());
  bool keepsNumbers = !automaton.numeration.leastFirst && automaton.states[0].number == 0;
  for (std::size_t a = 0; keepsNumbers && a < letters.size(); ++a) {
    const auto state = static_cast<std::size_t>(letters[a].known[0]);
    keepsNumbers = !taken[state] && state + 1 < taken.size();
    taken[state] = true;
    names[a] = std::to_string(automaton.states[state].number);
  }
  for (std::size_t a = 0; !keepsNumbers && a < letters.size(); ++a) names[a] = std::to_string(a);
  return names;
}

}  // namespace

bool looksLikeWordAutomaton(std::string_view text) {
  text = trimmed(text);
  const std::string_view line = trimmed(takeLine(text));
  const bool isDigitSet = line.size() > 2 && line.starts_with('{') && line.find('}') != line.npos &&
                          line.find_first_not_of("0123456789+-, ", 1) == line.find('}') &&
                          line.find_first_of(":=") == line.npos;
  return !arrowIn(line) && (isDigitSet || line.starts_with("msd_") || line.starts_with("lsd_"));
}

SubstitutionFile readWordAutomaton(std::string_view text) {
  const OutputAutomaton automaton(text);
  const std::vector<CobhamLetter> letters = cobhamLetters(automaton);
  const std::vector<std::string> names = cobhamNames(automaton, letters);
  std::vector<NamedRule> sigma(letters.size());
  std::vector<NamedRule> pi(letters.size());
  for (std::size_t a = 0; a < letters.size(); ++a) {
    sigma[a].letter = names[a];
    for (const std::size_t b : letters[a].image) sigma[a].image.push_back(names[b]);
    const std::int32_t first = letters[a].known[0];
    const std::int32_t output =
        automaton.numeration.leastFirst ? first : automaton.states[static_cast<std::size_t>(first)].output;
    pi[a] = {names[a], {std::to_string(output)}};
  }
  return {rulesText(sigma), rulesText(pi)};
}

}  // namespace sadic
