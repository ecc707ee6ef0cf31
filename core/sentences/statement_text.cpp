#include "core/sentences/statement_text.hpp"

#include "core/base/overloaded.hpp"
#include "core/base/text.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/family_text.hpp"
#include "core/sentences/theorem_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

using addition::sturmian::FamilyVerdict;
using addition::sturmian::PrefixVerdict;

/// "w[3..5] = 010", one a line.
std::string stretchesText(const std::vector<addition::Stretch>& stretches, const ChosenWord& word,
                          Budget& budget) {
  constexpr std::size_t mostStretches = 8;
  constexpr std::size_t mostLetters = 40;
  std::vector<std::string> lines;
  for (const auto& [from, length] : std::span(stretches).first(std::min(stretches.size(), mostStretches))) {
    const bool isLong = length > mostLetters;
    const Word letters = excerptOf(word, from, isLong ? mostLetters : length.get_ui(), budget);
    const std::string end = length == 1 ? "" : ".." + abbreviated(Integer(from + length - 1));
    lines.push_back("w[" + abbreviated(from) + end + "] = " + wordText(letters, word.alphabet) +
                    (isLong ? "…" : ""));
  }
  if (stretches.size() > mostStretches) lines.emplace_back("…");
  return joined(lines, "\n");
}

std::string familyDetails(const FamilyVerdict& verdict, Budget& budget) {
  constexpr std::size_t mostIntervals = 100'000;
  if (verdict.outcome != Outcome::Some) return {};
  if (!verdict.slopes) return examplesText(verdict);
  const Rational precision(1, 1000);
  const MeasuredSlopes measured = measuredSlopesOf(*verdict.slopes, precision * 3 / 4, budget, mostIntervals);
  return std::string(trimmed(textOf(slopesPassage(*verdict.slopes, measured, precision, budget))));
}

}  // namespace

std::string proofSummary(const StatementAnswer& proof) {
  return std::visit(
      Overloaded{[](const addition::Truth& truth) { return truthText(truth); },
                 [](const addition::Solutions& solutions) { return solutionCountText(solutions); },
                 [](const FamilyVerdict& verdict) { return outcomeText(verdict); },
                 [](const PrefixVerdict& verdict) -> std::string {
                   Budget unused;  // A settled verdict takes no work to tell.
                   return verdict.holds ? prefixText(verdict, unused)
                                        : "No verdict: the quotients that were read leave it open.";
                 }},
      proof);
}

std::string proofNote(const StatementAnswer& proof) {
  constexpr std::size_t mostValues = 10;
  const auto* solutions = std::get_if<addition::Solutions>(&proof);
  std::string text = proofSummary(proof);
  if (solutions == nullptr || solutions->first.empty()) return text;
  text.back() = ':';
  return text + ' ' +
         tuplesText(solutions->first, std::max<std::size_t>(1, mostValues / solutions->variables.size()));
}

std::string proofDetails(const StatementAnswer& proof, const WordQuestion& word, Budget& budget) {
  return std::visit(Overloaded{[&](const addition::Truth& truth) {
                                 return stretchesText(truth.stretches, *wordOfTheorems(word, budget), budget);
                               },
                               [](const addition::Solutions& solutions) {
                                 return tuplesText(solutions.first, ReadPage::listedSolutions - 1);
                               },
                               [&](const FamilyVerdict& verdict) { return familyDetails(verdict, budget); },
                               [&](const PrefixVerdict& verdict) {
                                 return verdict.holds ? std::string() : prefixText(verdict, budget);
                               }},
                    proof);
}

std::string bindingsText(const std::vector<addition::Binding>& bindings) {
  std::vector<std::string> parts;
  parts.reserve(bindings.size());
  for (const addition::Binding& binding : bindings)
    parts.push_back(binding.variable + " = " + abbreviated(binding.value));
  return joined(parts, ", ");
}

}  // namespace sadic
