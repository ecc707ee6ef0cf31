#include "app/explorer/word/word_facts.hpp"

#include "core/analysis/precision/saturated_prefix.hpp"

namespace sadic {

Limits sideLimits() { return {.states = 3'000'000, .seconds = 30, .threads = 1}; }

WordFacts::WordFacts(Session& session, QObject* parent)
    : QObject(parent), session_(session), run_(this), prefix_(this) {
  run_.setLimits(sideLimits());
  prefix_.setLimits(sideLimits());
  connect(&run_, &JobBase::finished, this, &WordFacts::changed);
  connect(&prefix_, &JobBase::finished, this, &WordFacts::changed);
  connect(&session.answer(), &JobBase::finished, this, &WordFacts::restart);
}

bool WordFacts::hasWord() const {
  const auto answer = session_.answer().current();
  return answer && answer->word;
}

void WordFacts::restart() {
  if (const auto answer = session_.answer().current(); answer && answer->word) {
    run_.start([automaton = session_.automaton(), word = *answer->word](Budget& budget) {
      return runFactsOf(*automaton, word, budget);
    });
    prefix_.start([automaton = session_.automaton(), word = *answer->word](Budget& budget) {
      return sadic::saturatedPrefix(*automaton, word, budget);
    });
  } else {
    run_.stop();
    prefix_.stop();
  }
  emit changed();
}

}  // namespace sadic
