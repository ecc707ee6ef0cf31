#pragma once

#include <numeric>

#include "core/addition/sturmian/family_prover.hpp"
#include "core/addition/sturmian/intercept_numeration.hpp"
#include "core/addition/sturmian/positions.hpp"
#include "core/addition/syntax/parser.hpp"
#include "core/addition/word/morphic_forms.hpp"
#include "core/addition/word/word_numeration.hpp"
#include "core/numbers/number_text.hpp"
#include "core/words/mechanical_word.hpp"
#include "tests/support/random.hpp"

// Random sentences and Sturmian words, to hold the numerations for all slopes against that for one word.
namespace sadic::addition::sturmian {

class RandomSentences {
 public:
  /// Without `addition`, the sentences are also MSO.
  RandomSentences(test::Random& random, bool addition) : random_(random), addition_(addition) {}

  std::string next() {
    const std::string start = pick({"forall m. exists a > m. ", "exists m. forall a > m. ", "exists a. ",
                                    "forall a. ", "exists a < 4. "});
    if (random_.percent(40)) return start + formula(1);
    return start + pick({"exists b. ", "forall b. ", "exists b < a. ", "forall b < a. ", "exists b > a. "}) +
           formula(2);
  }

 private:
  std::string pick(const std::vector<std::string>& choices) { return choices[random_.below(choices.size())]; }
  std::string variable(std::size_t count) { return {static_cast<char>('a' + random_.below(count))}; }

  std::string term(std::size_t count) {
    if (random_.percent(12)) return std::to_string(random_.below(3));
    std::string first = variable(count);
    if (random_.percent(55)) return first;
    if (!addition_ || random_.percent(50)) return first + "+" + std::to_string(random_.between(1, 2));
    const std::string second = variable(count);
    return first + pick({"+" + second, "-" + second, "-1"});
  }

  std::string atomic(std::size_t count) {
    const std::string first = term(count);
    const std::string second = term(count);
    const std::string length = variable(count);
    std::vector<std::string> atoms{"w[" + first + "] = 0", "w[" + first + "] = 1",
                                   "w[" + first + "] = w[" + second + "]", length + " < " + first};
    if (addition_) {
      atoms.insert(atoms.end(),
                   {"same(0, " + first + ", " + length + ")", "square(0, " + length + ")",
                    "cube(0, " + length + ")", "palindrome(" + variable(count) + ", " + length + ")",
                    "square(" + variable(count) + ", " + length + ")"});
    }
    const std::string chosen = pick(atoms);
    return random_.percent(25) ? "!(" + chosen + ")" : chosen;
  }

  std::string formula(std::size_t count) {
    std::string first = atomic(count);
    if (random_.percent(20)) return first;
    const std::string connective = pick({" & ", " & ", " | ", " -> ", " <-> "});
    return first + connective + atomic(count);
  }

  test::Random& random_;
  bool addition_;
};

/// Its digits are 0, end, are singular, or are none of these.
inline ExampleWord randomQuadraticWord(test::Random& random, bool isCharacteristic) {
  const std::size_t stem = random.between(1, 3);
  const std::size_t length = stem + 2 * std::size_t{random.between(1, 2)};
  const std::uint32_t kind = isCharacteristic ? 0 : random.below(5);
  const std::uint32_t largest = random.between(1, 4);
  ExampleWord word;
  std::uint32_t previous = 1;
  for (std::size_t at = 0; at < length; ++at) {
    const std::uint32_t quotient = random.between(1, at < stem ? 5 : largest);
    const std::uint32_t most = previous == 0 && at != stem ? quotient : quotient - 1;
    std::uint32_t digit = kind == 0 || (kind == 1 && at >= stem) ? 0 : random.between(0, most);
    if (kind == 2 && at >= stem) digit = (at - stem) % 2 == 1 ? quotient : 0;
    (at < stem ? word.quotients.stem : word.quotients.loop).emplace_back(quotient);
    (at < stem ? word.digits.stem : word.digits.loop).emplace_back(digit);
    previous = digit;
  }
  return word;
}

inline std::string textOf(const ExampleWord& word) {
  return continuedFractionText(word.quotients) + " " + termsText(word.digits);
}

/// Calls `visit(term, index, isInLoop)` along a stem and a loop of even length that serve the quotients and
/// the digits.
template <class Visit>
void forEachTerm(const ExampleWord& word, Visit visit) {
  const std::size_t stem = std::max({word.quotients.stem.size(), word.digits.stem.size(), std::size_t{1}});
  const std::size_t loop =
      std::lcm(std::lcm(word.quotients.loop.size(), std::max<std::size_t>(word.digits.loop.size(), 1)), 2);
  for (std::size_t at = 0; at < stem + loop; ++at)
    visit(OstrowskiTerm{word.quotients.at(at), word.digits.at(at)}, at, at >= stem);
}

inline DirectiveSequence sequenceOf(const ExampleWord& word) {
  DirectiveSequence sequence;
  forEachTerm(word, [&](const OstrowskiTerm& term, std::size_t index, bool isInLoop) {
    for (const LetterPower& power : powersOfTerm(term, index))
      (isInLoop ? sequence.loop : sequence.stem).push_back(power);
  });
  return sequence;
}

/// By the engine for one word.
class OneWord {
 public:
  OneWord(const ExampleWord& word, Budget& budget)
      : compiler_(numerationFor(morphicFormOf(sequenceOf(word), Alphabet()), budget)) {}

  bool satisfies(const Statement& sentence, Budget& budget) {
    return compiler_.compile(sentence.formula, *sentence.source, budget).initial != Dfa::dead;
  }

 private:
  Compiler compiler_;
};

/// By the numeration for all intercepts.
class AllWords {
 public:
  void read(const Statement& sentence, Budget& budget) {
    const Dfa automaton =
        compiler_.compile(withPositions(sentence.formula, budget), *sentence.source, budget);
    truth_ = automaton.colours[automaton.to(automaton.initial, 0)];
  }

  bool holdsOn(const ExampleWord& word) const {
    Tail tail;
    forEachTerm(word, [&](const OstrowskiTerm& term, std::size_t, bool isInLoop) {
      for (const Symbol symbol : symbolsOf(term.quotient, term.digit))
        (isInLoop ? tail.loop : tail.stem).push_back(symbol);
    });
    return numeration_->tails().sets().contains(truth_, numeration_->tails().typeOf(tail));
  }

 private:
  std::shared_ptr<InterceptNumeration> numeration_ = std::make_shared<InterceptNumeration>();
  Compiler compiler_{numeration_};
  TailSet truth_ = noTails;
};

}  // namespace sadic::addition::sturmian
