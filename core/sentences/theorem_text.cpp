#include "core/sentences/theorem_text.hpp"

#include "core/base/text.hpp"

namespace sadic {
namespace {

std::string asTuple(const std::vector<std::string>& parts) {
  return parts.size() == 1 ? parts.front() : "(" + joined(parts, ", ") + ")";
}

}  // namespace

std::string truthText(const addition::Truth& truth) {
  if (truth.witness.empty()) return truth.holds ? "True." : "False.";
  std::vector<std::string> values;
  values.reserve(truth.witness.size());
  for (const addition::Binding& binding : truth.witness)
    values.push_back(binding.variable + " = " + binding.value.get_str());
  const std::string kind = truth.holds ? "witness" : "counterexample";
  return (truth.holds ? "True. The least " : "False. The least ") + kind + " is " + joined(values, ", ") +
         ".";
}

std::string solutionCountText(const addition::Solutions& solutions) {
  const std::string variables = asTuple(solutions.variables);
  if (!solutions.count) return "There are infinitely many solutions " + variables + ".";
  if (*solutions.count == 0) return "No " + variables + " is a solution.";
  if (*solutions.count == 1) return "There is one solution " + variables + ".";
  return "There are " + abbreviated(*solutions.count) + " solutions " + variables + ".";
}

std::string tuplesText(const std::vector<addition::Tuple>& tuples, std::size_t most) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < std::min(most, tuples.size()); ++i) {
    std::vector<std::string> values;
    values.reserve(tuples[i].size());
    for (const Integer& value : tuples[i]) values.push_back(value.get_str());
    parts.push_back(asTuple(values));
  }
  if (tuples.size() > most) parts.emplace_back("…");
  return joined(parts, ", ");
}

}  // namespace sadic
