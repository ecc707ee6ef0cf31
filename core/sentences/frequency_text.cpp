#include "core/sentences/frequency_text.hpp"

#include "core/base/text.hpp"
#include "core/sentences/math_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// "f(0) ≤ f(1) ≤ f(2)". A more frequent letter occurs in more corners.
std::string orderOfFrequencies(const ConeGraph& graph) {
  std::vector<std::string> names(3);
  for (Letter a = 0; a < 3; ++a) {
    const Vector3& row = graph.cones.domain[a];
    names[Integer(row[0] + row[1] + row[2]).get_ui() - 1] = "f(" + graph.set.alphabet.name(a) + ")";
  }
  return joined(names, " ≤ ");
}

std::string stepsText(const Word& steps, const Alphabet& names) {
  constexpr std::size_t mostShown = 60;
  std::vector<std::string> parts;
  for (const LetterPower& power : packed(steps)) {
    if (parts.size() == mostShown) return joined(parts, " ") + " … (" + counted(steps.size(), "step") + ")";
    parts.push_back(powerFormula(nameFormula(names.name(power.letter)), power.count).text);
  }
  return joined(parts, " ");
}

std::string settledText(const VectorExpansion& expansion, const ConeGraph& graph) {
  if (!expansion.settled) {
    return "B has not settled after " + counted(expansion.steps.size(), "step") +
           ": both verdicts still occur, so none is given.";
  }
  const auto [steps, verdict] = *expansion.settled;
  const bool isAccepted = verdict == Verdict::Accept;
  const std::string claim =
      graph.set.wordClass
          ? std::string("every standard Arnoux-Rauzy word in that cone is ") +
                (isAccepted ? "accepted" : "rejected")
          : std::string(isAccepted ? "every" : "no") + " sequence that starts so directs an accepted word";
  const bool isSure = graph.cones.coversDomain && expansion.end == VectorExpansion::End::GoesOn;
  return (isAccepted ? "Accepted" : "Rejected") +
         std::string(isSure ? "" : ", if a word has these frequencies") + ". B settles after " +
         counted(steps, "step") + ": " + claim + ".";
}

}  // namespace

std::string triangleCaption(const ConeGraph& graph) {
  if (graph.set.wordClass)
    return "The verdict on the standard Arnoux-Rauzy word of each point of the Rauzy gasket.";
  const bool isSorted = graph.cones.domain != identityMatrix3();
  return "Whether the expansion of each vector of frequencies" +
         (isSorted ? " with " + orderOfFrequencies(graph) : "") + " directs an accepted word.";
}

std::string cornerText(const ConeSystem& cones, std::size_t corner) {
  const auto entry = [&](Letter a) { return cones.domain[a][corner].get_str(); };
  return "(" + entry(0) + ", " + entry(1) + ", " + entry(2) + ")";
}

ExpansionSentences sentencesOf(const VectorExpansion& expansion, const ConeGraph& graph) {
  using End = VectorExpansion::End;
  if (expansion.end == End::OutsideDomain)
    return {"This algorithm expands only frequencies with " + orderOfFrequencies(graph) + ".", {}, {}};
  const std::string steps = stepsText(expansion.steps, graph.set.displayNames());
  const std::string subject = steps.empty() ? "The vector" : "After " + steps + ", what is left";
  if (expansion.end == End::InHole) {
    return {
        subject + " lies in no cone, so " +
            (graph.set.wordClass ? "no Arnoux-Rauzy word has these frequencies." : "there is no expansion."),
        {},
        {}};
  }
  std::vector<std::string> words;
  words.reserve(expansion.prefixes.size());
  for (const Word& prefix : expansion.prefixes) words.push_back(wordText(prefix, graph.set.alphabet) + "…");
  const std::string start = words.size() == 1 ? "The word starts " : "Each directed word starts with one of ";
  return {expansion.end == End::OnEdge ? subject +
                                             " lies on the edge of a cone: the frequencies are rationally "
                                             "dependent, and the expansion stops."
                                       : "The expansion starts " + steps + " …",
          start + joined(words, ", "), settledText(expansion, graph)};
}

}  // namespace sadic
