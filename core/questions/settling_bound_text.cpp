#include "core/questions/settling_bound_text.hpp"

#include "core/base/text.hpp"

namespace sadic {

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
