#pragma once

#include "core/addition/engine/compiler.hpp"
#include "core/addition/sturmian/slope_verdicts.hpp"
#include "core/numbers/ostrowski.hpp"

namespace sadic::addition::sturmian {

class TailNumeration;

/// A Sturmian word with a quadratic slope. A characteristic word has no digits.
struct ExampleWord {
  Terms quotients;
  Terms digits;  ///< The Ostrowski digits of the intercept.
};

/// For which words of a family a sentence holds.
struct FamilyVerdict {
  WordClass family = WordClass::Characteristic;
  Outcome outcome = Outcome::All;
  std::optional<ExampleWord> trueExample;
  std::optional<ExampleWord> falseExample;
  std::optional<SlopeVerdicts> slopes;  ///< For characteristic words.
};

/// What the first quotients of one slope, and the first digits of an intercept, tell about a sentence.
struct PrefixVerdict {
  std::optional<bool> holds;  ///< Missing if they leave both verdicts possible.
  std::size_t quotients = 0;  ///< How many were read.
  /// For a characteristic word without a verdict: B for the quotients that follow.
  std::optional<SlopeVerdicts> rest;
};

/// Decides sentences on all characteristic words, or on all Sturmian words, at once. It keeps the automata of
/// predicates and subformulas, and stays usable after a stop or a limit. For one thread at a time.
class FamilyProver {
 public:
  /// Not for Arnoux-Rauzy words.
  explicit FamilyProver(WordClass family);

  /// A free variable is an `InputError`.
  FamilyVerdict prove(const Statement& sentence, Budget& budget, const SubformulaListener& listener = {});
  /// For one word of the family, whose slope is irrational and need not be quadratic. Reads its terms until
  /// the verdict is settled, or never can be, and at most `mostQuotients`.
  PrefixVerdict proveOn(const Expansion& word, const Statement& sentence, Budget& budget,
                        const SubformulaListener& listener = {});
  static constexpr std::size_t mostQuotients = 200;

 private:
  /// The automata of a sentence and of its negation, over the symbols.
  struct Sides {
    Dfa holds;
    Dfa fails;
  };
  Sides sidesOf(const Statement& sentence, Budget& budget, const SubformulaListener& listener);

  WordClass family_;
  std::shared_ptr<TailNumeration> numeration_;
  Compiler compiler_;
};

}  // namespace sadic::addition::sturmian
