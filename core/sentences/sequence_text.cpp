#include "core/sentences/sequence_text.hpp"

#include <algorithm>
#include <span>

#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// Such as "1 · 1 · 0111…" or "1 · (01 · 1)^ω".
std::string productText(const SequenceReport& report, const Alphabet& alphabet) {
  constexpr std::size_t lettersShown = 12;
  constexpr std::size_t factorsShown = 8;
  const auto factors = [&](const Word& seeds) {
    std::vector<std::string> parts;
    for (const Letter seed : std::span(seeds).first(std::min(factorsShown, seeds.size()))) {
      ExpansionReport row =
          *std::ranges::find(report.expansions, seed, [](const auto& r) { return r.expansion.seed; });
      row.isCut = row.isCut || row.letters.size() > lettersShown;
      row.letters.resize(std::min(lettersShown, row.letters.size()));
      parts.push_back(shownWord(row, alphabet));
    }
    if (seeds.size() > factorsShown) parts.emplace_back("…");
    return joined(parts, " · ");
  };
  const DirectedWord& word = *report.word;
  return (word.lead.empty() ? "" : factors(word.lead) + " · ") +
         (word.infinite ? factors({word.infinite->seed}) : "(" + factors(word.repeated) + ")^ω");
}

std::string directedReason(const SequenceReport& report, const std::string& word) {
  const std::size_t count = report.expansions.size();
  const bool isAccepted = report.verdict == Verdict::Accept;
  if (count == 1) {
    return "The sequence directs one infinite word, " + word + ", and A " +
           (isAccepted ? "accepts it." : "rejects it.");
  }
  if (isAccepted && report.word->infinite && report.word->lead.empty()) {
    return "A accepts " + word + ", the word of one of the sequence's " +
           counted(count, "congenial expansion") + ".";
  }
  if (isAccepted) return "A accepts " + word + ", a product of the sequence's congenial words.";
  if (std::ranges::any_of(report.expansions, [](const auto& row) { return row.expansion.isFinite; })) {
    return "The sequence directs the products of its " + counted(count, "congenial word") +
           ", and A accepts none of them.";
  }
  return "The sequence has " + counted(count, "congenial expansion") + ", and A accepts the word of none.";
}

}  // namespace

std::string reasonFor(const SequenceChoice& chosen, const SequenceReport& report) {
  if (chosen.fault) return "The expansion is not congenial: " + *chosen.fault + ".";
  if (!report.word)
    return chosen.seed ? "The expansion generates a finite word."
                       : "The sequence generates only finite words.";
  if (!report.verdict) return {};
  const std::string word = productText(report, chosen.set.alphabet);
  const bool isAccepted = report.verdict == Verdict::Accept;
  if (chosen.seed)
    return "The expansion generates " + word + ", and A " + (isAccepted ? "accepts it." : "rejects it.");
  if (!chosen.generated) return directedReason(report, word);
  return isAccepted ? "A congenial expansion of the sequence generates " + word + ", and A accepts it."
                    : "A rejects the word of every congenial expansion of the sequence.";
}

std::string shownWord(const ExpansionReport& row, const Alphabet& alphabet) {
  return wordText(row.letters, alphabet) + (row.isCut ? "…" : "");
}

std::optional<std::string> termsText(const SequenceChoice& chosen, const CongenialExpansion& expansion) {
  const std::optional<DirectiveSequence> terms = termsOf(chosen.set, chosen.sequence, expansion);
  if (!terms) return std::nullopt;
  return sequenceText(*terms, termAlphabet(chosen.set.names, chosen.set.alphabet));
}

std::string sentenceOf(const SequenceProperties& properties) {
  return std::string(properties.weaklyPrimitive ? "Weakly primitive" : "Not weakly primitive") +
         (properties.everywhereGrowing ? ", everywhere growing" : ", not everywhere growing") +
         (properties.leftProper ? ", left-proper infinitely often." : ", not left-proper infinitely often.");
}

std::string phraseOf(const SubstitutionProperties& properties) {
  if (properties.permutation) return "a permutation of the letters";
  std::vector<std::string> parts;
  if (properties.positive) {
    parts.emplace_back("positive");
  } else {
    parts.emplace_back(properties.primitive ? "primitive" : "not primitive");
  }
  parts.emplace_back(properties.growing ? "growing" : "not growing");
  if (properties.leftProper) parts.emplace_back("left-proper");
  if (properties.rightProper) parts.emplace_back("right-proper");
  if (properties.constantLength)
    parts.push_back("of constant length " + std::to_string(*properties.constantLength));
  return joined(parts, ", ");
}

}  // namespace sadic
