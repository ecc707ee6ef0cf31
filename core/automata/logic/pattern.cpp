#include "core/automata/logic/pattern.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/automata/logic/blow_up.hpp"
#include "core/automata/logic/pattern_syntax.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/interner.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// Knuth, Morris and Pratt: a state is the length of the longest proper prefix of the factor just read.
class FactorMatcher {
 public:
  struct Step {
    std::uint32_t state;
    bool matched;
  };

  FactorMatcher(const Word& factor, std::size_t letters)
      : letters_(letters), steps_(factor.size() * letters) {
    std::uint32_t border = 0;
    for (std::uint32_t state = 0; state < factor.size(); ++state) {
      for (Letter letter = 0; letter < letters; ++letter)
        steps_[state * letters + letter] = after(border, letter);
      if (state > 0) border = after(border, factor[state]).state;
      const bool last = state + 1 == factor.size();
      steps_[state * letters + factor[state]] = {last ? border : state + 1, last};
    }
  }

  Step after(std::uint32_t state, Letter letter) const { return steps_[state * letters_ + letter]; }

 private:
  std::size_t letters_;
  std::vector<Step> steps_;
};

/// What the automaton of a pattern remembers. It starts with zeros.
using PatternMemory = std::array<std::uint32_t, 3>;
struct PatternStep {
  PatternMemory memory;
  bool accepting = true;
};

class PatternTranslator {
 public:
  PatternTranslator(std::string_view text, const Alphabet& alphabet, Budget& budget)
      : text_(text), alphabet_(alphabet), budget_(budget) {}

  Automaton meaning(const PatternOf<TextSpan>& fields) const {
    return blaming(text_, {0, text_.size()}, [&] {
      if (fields.kind == PatternKind::Gaps) return gaps(fields);
      if (fields.kind == PatternKind::LetterAt) return letterAt(fields);
      if (fields.kind == PatternKind::LetterInClass) return letterInClass(fields);
      return occurrence(fields);
    });
  }

 private:
  using Next = std::optional<PatternStep>;

  [[noreturn]] void refuse(const std::string& cause, TextSpan span) const {
    throw InputError(cause, placeIn(text_, span.begin, span.end - span.begin));
  }

  FactorMatcher matcher(TextSpan span) const {
    const Word factor = parseWord(text_, alphabet_, span.begin, span.end);
    if (factor.empty()) refuse("expected a factor of one letter or more", span);
    return {factor, alphabet_.size()};
  }

  Letter letter(TextSpan span) const {
    const Word word = parseWord(text_, alphabet_, span.begin, span.end);
    if (word.size() != 1) refuse("expected one letter (" + alphabet_.listed() + ")", span);
    return word.front();
  }

  std::uint32_t number(TextSpan span) const {
    Scanner in(text_, Scanner::Comments::None, Scanner::Spelling::Plain, span);
    if (in.atEnd()) refuse("expected a whole number", span);
    const std::uint32_t value = in.takeNumber("a whole number from 0 on");
    if (!in.atEnd()) in.expected("nothing after the number");
    return value;
  }

  std::uint32_t modulus(TextSpan span) const {
    const std::uint32_t value = number(span);
    if (value == 0) refuse("the modulus cannot be zero", span);
    return value;
  }

  template <class Step>
  Automaton explore(Step step) const {
    Interner<> states;
    states.intern(PatternMemory{});
    std::vector<Transition> transitions;
    for (State source = 0; source < states.size(); ++source) {
      budget_.explored("states of the automaton", states.size());
      const PatternMemory memory{states[source][0], states[source][1], states[source][2]};
      for (Letter letter = 0; letter < alphabet_.size(); ++letter) {
        if (const Next next = step(memory, letter)) {
          transitions.push_back(
              {source, letter, states.intern(next->memory).number, next->accepting ? 2U : 1U});
        }
      }
    }
    return reduce({alphabet_, states.size(), {0}, std::move(transitions)}, budget_);
  }

  Automaton occurrence(const PatternOf<TextSpan>& fields) const {
    const FactorMatcher u = matcher(fields.u);
    return explore([&](PatternMemory memory, Letter letter) -> Next {
      constexpr PatternMemory found{0, 1};
      if (memory == found) return {{found}};
      const auto [state, matched] = u.after(memory[0], letter);
      if (matched && fields.kind == PatternKind::Never) return std::nullopt;
      if (matched && fields.kind == PatternKind::Occurs) return {{found}};
      return {{{state}, matched || fields.kind == PatternKind::Never}};
    });
  }

  Automaton letterAt(const PatternOf<TextSpan>& fields) const {
    const Letter wanted = letter(fields.u);
    const std::uint32_t position = number(fields.a);
    admitStates(budget_, std::size_t{position} + 2, alphabet_.size());
    return explore([&](PatternMemory memory, Letter letter) -> Next {
      if (memory[0] == position && letter != wanted) return std::nullopt;
      return {{{std::min(memory[0], position) + 1}}};
    });
  }

  Automaton letterInClass(const PatternOf<TextSpan>& fields) const {
    const Letter wanted = letter(fields.u);
    const std::uint32_t residue = number(fields.a);
    const std::uint32_t period = modulus(fields.b);
    admitStates(budget_, period, alphabet_.size());
    return explore([&](PatternMemory memory, Letter letter) -> Next {
      if (memory[0] == residue % period && letter != wanted) return std::nullopt;
      return {{{(memory[0] + 1) % period}}};
    });
  }

  /// The third number is 0 before the first u, and then 1 more than the count of v mod b.
  Automaton gaps(const PatternOf<TextSpan>& fields) const {
    const FactorMatcher u = matcher(fields.u);
    const FactorMatcher v = matcher(fields.v);
    const std::uint32_t residue = number(fields.a);
    const std::uint32_t period = modulus(fields.b);
    admitStates(budget_, period, alphabet_.size());
    return explore([&](PatternMemory memory, Letter letter) -> Next {
      const FactorMatcher::Step inU = u.after(memory[0], letter);
      const FactorMatcher::Step inV = v.after(memory[1], letter);
      std::uint32_t count = memory[2];
      if (count > 0 && inV.matched) count = count % period + 1;
      if (inU.matched && count > 0 && count - 1 != residue % period) return std::nullopt;
      return {{{inU.state, inV.state, inU.matched ? 1 : count}}};
    });
  }

  std::string_view text_;
  const Alphabet& alphabet_;
  Budget& budget_;
};

}  // namespace

Automaton automatonOfPattern(std::string_view text, const Alphabet& alphabet, Budget& budget) {
  return PatternTranslator(text, alphabet, budget).meaning(splitPattern(text));
}

Automaton automatonOfGaps(std::string_view text, const Alphabet& alphabet, Budget& budget) {
  return PatternTranslator(text, alphabet, budget).meaning(splitGaps(text));
}

}  // namespace sadic
