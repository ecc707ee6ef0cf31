#pragma once

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/precision/explanation.hpp"
#include "core/deciding/sets/settling_bound.hpp"
#include "core/questions/answer.hpp"
#include "core/questions/cache.hpp"
#include "core/questions/derivation.hpp"
#include "core/questions/slope_summary.hpp"

// The one route to every answer, for the window, the command line, the library and the lessons.
//
// A question never changes, and costs nothing to make. Its text is read when something is first asked of it,
// in the asker's thread; that reading and each answer are then kept for all who ask. It has three parts, so
// that an edit of the word keeps B, and an edit of A keeps the word.

namespace sadic {

/// What follows from A alone.
class AutomatonQuestion : public Cache {
 public:
  explicit AutomatonQuestion(std::shared_ptr<const Automaton> automaton) : automaton_(std::move(automaton)) {}
  explicit AutomatonQuestion(Automaton automaton)
      : automaton_(std::make_shared<const Automaton>(std::move(automaton))) {}

  const Automaton& automaton() const { return *automaton_; }
  /// B for a class.
  std::shared_ptr<const VerdictAutomaton> verdicts(WordClass wordClass, Budget& budget) const;
  std::shared_ptr<const ClassPrecision> precision(WordClass wordClass, Budget& budget) const;

 private:
  std::shared_ptr<const Automaton> automaton_;
};

/// What follows from the word alone.
class WordQuestion : public Cache {
 public:
  /// `alphabet`, if given, is that of A.
  WordQuestion(WordChoice choice, std::optional<Alphabet> alphabet);

  bool isAbout(const WordChoice& choice, const Alphabet& alphabet) const;
  /// For the editors of the text, which show it even where it cannot be read.
  const WordChoice& text() const { return choice_; }
  const std::optional<Alphabet>& alphabet() const { return alphabet_; }
  std::shared_ptr<const ChosenWord> word(Budget& budget) const;
  /// For any word that has a slope; any other is refused with a remedy. Illegal digits are told in the
  /// summary.
  std::shared_ptr<const SlopeSummary> slopeSummary(Budget& budget) const;

 private:
  WordChoice choice_;
  std::optional<Alphabet> alphabet_;
};

/// What follows from A and the family of words.
class FamilyQuestion : public Cache {
 public:
  FamilyQuestion(std::shared_ptr<const AutomatonQuestion> ofAutomaton, const WordChoice& choice);
  FamilyQuestion(Automaton automaton, const WordChoice& choice);

  bool isAbout(const WordChoice& choice) const { return choice_ == familyPartOf(choice); }
  const AutomatonQuestion& ofAutomaton() const { return *ofAutomaton_; }
  const Automaton& automaton() const { return ofAutomaton_->automaton(); }

  std::shared_ptr<const Family> family(Budget& budget) const;
  /// S: the substitutions of the class or the set, or σ alone if it is on the letters of A.
  SubstitutionSet substitutions(Budget& budget) const;
  std::shared_ptr<const Derivation> derivation(Budget& budget) const;
  /// Null until someone has asked for it, for those that must not wait for a large B.
  std::shared_ptr<const Derivation> derivationIfKnown() const { return known<Derivation>({}); }

  // For the family of a sequence, be it a class or not.
  std::shared_ptr<const SetQuestion> setQuestion(Budget& budget) const;
  /// B as a Büchi automaton.
  std::shared_ptr<const Automaton> sequences(Budget& budget) const;
  /// These two may complement B.
  std::shared_ptr<const SetOutcome> outcome(Budget& budget) const;
  std::shared_ptr<const SettlingBound> settlingBound(Budget& budget) const;

 private:
  std::shared_ptr<const AutomatonQuestion> ofAutomaton_;
  WordChoice choice_;
};

/// An automaton, a word and its family.
class Question : public Cache {
 public:
  Question(Automaton automaton, const WordChoice& choice);
  /// Shares with `before`, which may be null, each part that is the same.
  Question(std::shared_ptr<const AutomatonQuestion> ofAutomaton, const WordChoice& choice,
           const Question* before);

  const std::shared_ptr<const AutomatonQuestion>& ofAutomaton() const { return ofAutomaton_; }
  const std::shared_ptr<const WordQuestion>& ofWord() const { return ofWord_; }
  const std::shared_ptr<const FamilyQuestion>& ofFamily() const { return ofFamily_; }
  const Automaton& automaton() const { return ofAutomaton_->automaton(); }

  std::shared_ptr<const Answer> answer(Budget& budget) const;
  /// The word of the answer. Refuses a choice that gives no infinite word.
  const InfiniteWord& infiniteWord(Budget& budget) const;
  std::shared_ptr<const RunFacts> runFacts(Budget& budget) const;
  std::shared_ptr<const std::optional<Least>> saturatedPrefix(Budget& budget) const;

 private:
  std::shared_ptr<const AutomatonQuestion> ofAutomaton_;
  std::shared_ptr<const WordQuestion> ofWord_;
  std::shared_ptr<const FamilyQuestion> ofFamily_;
};

/// For one who asks nothing else.
Answer answerFor(const Automaton& automaton, const WordChoice& choice, Budget& budget);
Derivation derivationFor(const Automaton& automaton, const WordChoice& choice, Budget& budget);

}  // namespace sadic
