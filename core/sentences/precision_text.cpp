#include "core/sentences/precision_text.hpp"

#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// "The first letter settles", "The first 3 letters settle".
std::string firstOnesSettle(std::size_t count, const std::string& noun, const std::string& after = {}) {
  return "The first " + (count == 1 ? noun + after + " settles" : counted(count, noun) + after + " settle");
}

}  // namespace

std::string deathSentence(const Integer& position) {
  return "No run of A reads the letter at position " + abbreviated(position) + ".";
}

std::string windowSentence(const RunFacts& facts) {
  if (!facts.recurring) return "Recurring states and Semënov's window need a deterministic A.";
  if (!facts.window) return "The run dies, so no state recurs and there is no window.";
  const Integer& start = facts.window->value;
  if (!facts.window->isFound) {
    return "No window starts by time " + abbreviated(start) +
           "; a word that is not uniformly recurrent may have none.";
  }
  if (start == 1) return "The state at time 1 is the only one that recurs.";
  return "The states at times " + abbreviated(start) + " to " + abbreviated(2 * start - 1) +
         " are exactly those that recur.";
}

std::string saturatedPrefixSentence(const std::optional<Least>& prefix, Verdict verdict,
                                    const Alphabet& alphabet) {
  const std::string adjective = adjectiveOf(widestClassOver(alphabet));
  const std::string judged = verdict == Verdict::Accept ? "accepted" : "rejected";
  if (!prefix) return "This word is not " + adjective + ", so it has no saturated prefix.";
  if (!prefix->isFound) {
    return "Its first " + counted(prefix->value.get_ui(), "letter") +
           ", the limit of the search, do not settle "
           "the verdict among " +
           adjective + " words.";
  }
  if (prefix->value == 0) return "Every " + adjective + " word is " + judged + ", so no letter matters.";
  return "Every " + adjective + " word with the same first " +
         (prefix->value == 1 ? "letter" : abbreviated(prefix->value) + " letters") + " is " + judged + ".";
}

std::string partialQuotientsSentence(std::size_t count, WordClass wordClass) {
  const std::string adjective = adjectiveOf(wordClass);
  if (count == 0) return "All " + adjective + " words have the same verdict.";
  return firstOnesSettle(count, "partial quotient") + " the verdict on any " + adjective + " word.";
}

std::string slopeDigitsSentence(std::size_t count) {
  if (count == 0) return "The verdict on a characteristic word does not depend on its slope.";
  return firstOnesSettle(count, "quotient", " of the slope") + " the verdict on its characteristic word.";
}

std::string digitBoundSentence(std::size_t partialQuotients) {
  if (partialQuotients == 0) return "So no digit of slope or intercept matters.";
  return "So the first " + counted(6 * partialQuotients, "digit") +
         " of slope and intercept always settle it.";
}

std::string sentenceOf(const SettlingBound& bound) {
  const std::string unit = bound.inPartialQuotients ? "partial quotient" : "substitution";
  std::string lead = bound.inPartialQuotients
                         ? ""
                         : "No eligible sequence is weakly primitive, so there are no partial quotients. ";
  if (!bound.count) {
    return lead + (bound.inPartialQuotients ? "There is no N: for" : "For") +
           " every n, these two agree on n " + unit + "s or more, and differ in verdict.";
  }
  if (bound.inPartialQuotients) lead = "N = " + std::to_string(*bound.count) + ". ";
  const std::string subject = bound.inPartialQuotients ? "weakly primitive expansion" : "sequence";
  if (*bound.count == 0) return lead + "Every " + subject + " has the same verdict.";
  return lead + "The first " +
         (*bound.count == 1 ? unit + " settles" : counted(*bound.count, unit) + " settle") +
         " the verdict on any " + subject + ".";
}

std::string branchText(const SettlingBound& bound, Verdict verdict) {
  const Fork& fork = bound.fork.value();
  const Lasso& tail = verdict == Verdict::Accept ? fork.accepted : fork.rejected;
  return powersText(packed(fork.stem), bound.alphabet) + (fork.stem.empty() ? "[" : " [") +
         powersText(packed(fork.loop), bound.alphabet) + "]^n " + sequenceText(packed(tail), bound.alphabet);
}

}  // namespace sadic
