#include "core/questions/horizon_text.hpp"

#include "core/base/text.hpp"

namespace sadic {

std::string sentenceOf(const Horizon& horizon) {
  const std::string unit = horizon.inPartialQuotients ? "partial quotient" : "substitution";
  std::string lead = horizon.inPartialQuotients
                         ? ""
                         : "No eligible sequence is weakly primitive, so there are no partial quotients. ";
  if (!horizon.count) {
    return lead + (horizon.inPartialQuotients ? "There is no N: for" : "For") +
           " every n, these two agree on n " + unit + "s or more, and differ in verdict.";
  }
  if (horizon.inPartialQuotients) lead = "N = " + std::to_string(*horizon.count) + ". ";
  const std::string subject = horizon.inPartialQuotients ? "weakly primitive expansion" : "sequence";
  if (*horizon.count == 0) return lead + "Every " + subject + " has the same verdict.";
  return lead + "The first " +
         (*horizon.count == 1 ? unit + " settles" : counted(*horizon.count, unit) + " settle") +
         " the verdict on any " + subject + ".";
}

std::string branchText(const Horizon& horizon, Verdict verdict) {
  const Fork& fork = horizon.fork.value();
  const Lasso& tail = verdict == Verdict::Accept ? fork.accepted : fork.rejected;
  return runsText(packed(fork.stem), horizon.alphabet) + (fork.stem.empty() ? "[" : " [") +
         runsText(packed(fork.loop), horizon.alphabet) + "]^n " +
         sequenceText(packed(tail), horizon.alphabet);
}

}  // namespace sadic
