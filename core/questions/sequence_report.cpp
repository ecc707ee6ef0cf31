#include "core/questions/sequence_report.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

ExpansionReport expansionReport(const ChosenSequence& chosen, const CongenialExpansion& expansion,
                                std::size_t length, Budget& budget) {
  const SubstitutionSet& set = chosen.set;
  Word prefix = prefixOf(set, chosen.sequence, expansion, length + 1, budget);
  ExpansionReport report{.expansion = expansion, .isCut = prefix.size() > length};
  if (report.isCut) prefix.pop_back();
  report.letters = wordText(prefix, set.alphabet);
  if (const auto terms = termsOf(set, chosen.sequence, expansion)) {
    report.terms = sequenceText(*terms, termAlphabet(set.names, set.alphabet));
  }
  return report;
}

/// Such as "1 · 1 · 0111…" or "1 · (01 · 1)^ω".
std::string productText(const SequenceReport& report, const DirectedWord& word, Budget& budget) {
  constexpr std::size_t lettersShown = 12;
  constexpr std::size_t factorsShown = 8;
  const auto factors = [&](const Word& seeds) {
    std::vector<std::string> parts;
    for (const Letter seed : std::span(seeds).first(std::min(factorsShown, seeds.size()))) {
      const auto row =
          std::ranges::find(report.expansions, seed, [](const auto& r) { return r.expansion.seed; });
      parts.push_back(expansionReport(report.chosen, row->expansion, lettersShown, budget).shownWord());
    }
    if (seeds.size() > factorsShown) parts.emplace_back("…");
    return joined(parts, " · ");
  };
  return (word.lead.empty() ? "" : factors(word.lead) + " · ") +
         (word.infinite ? factors({word.infinite->seed}) : "(" + factors(word.repeated) + ")^ω");
}

void explainDirected(SequenceReport& report, const std::optional<DirectedWord>& accepted, Budget& budget) {
  const std::size_t count = report.expansions.size();
  const bool hasFinite =
      std::ranges::any_of(report.expansions, [](const auto& r) { return r.expansion.isFinite; });
  report.verdict = verdictOf(accepted.has_value());
  if (accepted) report.word = accepted;
  const std::string shown = productText(report, report.word.value(), budget);
  if (count == 1) {
    report.reason = "The sequence directs one infinite word, " + shown + ", and A " +
                    (accepted ? "accepts it." : "rejects it.");
  } else if (!accepted) {
    report.reason = hasFinite ? "The sequence directs the products of its " +
                                    counted(count, "congenial word") + ", and A accepts none of them."
                              : "The sequence has " + counted(count, "congenial expansion") +
                                    ", and A accepts the word of none.";
  } else if (accepted->infinite && accepted->lead.empty()) {
    report.reason = "A accepts " + shown + ", the word of one of the sequence's " +
                    counted(count, "congenial expansion") + ".";
  } else {
    report.reason = "A accepts " + shown + ", a product of the sequence's congenial words.";
  }
}

/// Picks among the words that are generated, leaving their products out.
void chooseGenerated(SequenceReport& report, Budget& budget) {
  report.word.reset();
  bool accepted = false;
  for (const ExpansionReport& row : report.expansions) {
    const bool counts =
        !report.chosen.fault && report.chosen.seed.value_or(row.expansion.seed) == row.expansion.seed;
    if (!counts || row.expansion.isFinite || accepted) continue;
    accepted = row.verdict == Verdict::Accept;
    if (accepted || !report.word) report.word = {.infinite = row.expansion};
  }
  if (report.expansions.front().verdict) report.verdict = verdictOf(accepted);
  if (report.chosen.fault) {
    report.reason = "The expansion is not congenial: " + *report.chosen.fault + ".";
  } else if (!report.word) {
    report.reason = report.chosen.seed ? "The expansion generates a finite word."
                                       : "The sequence generates only finite words.";
  } else if (report.chosen.seed || accepted) {
    report.reason =
        std::string(report.chosen.seed ? "The expansion" : "A congenial expansion of the sequence") +
        " generates " + productText(report, *report.word, budget) + ", and A " +
        (accepted ? "accepts it." : "rejects it.");
  } else {
    report.reason = "A rejects the word of every congenial expansion of the sequence.";
  }
}

/// 0, 1, … up to the largest index in a sequence over L_i and R_i.
Alphabet lettersIndexedBy(std::string_view sequence) {
  constexpr std::size_t mostLetters = 256;
  const SubstitutionSet widest = substitutionsOf(WordClass::ArnouxRauzy, Alphabet::numbered(mostLetters));
  const bool hasLetters = sequence.find('/') != std::string_view::npos;
  const DirectiveSequence read = readingFrom("sequence", [&] {
    return parseSequence(sequence, hasLetters ? termAlphabet(widest.names, widest.alphabet) : widest.names);
  });
  std::size_t largest = 1;
  for (std::size_t at = 0; at < read.stem.size() + read.loop.size(); ++at) {
    const std::size_t term = read.power(at).letter;
    largest = std::max({largest, term % mostLetters, hasLetters ? term / mostLetters % mostLetters : 0});
  }
  return Alphabet::numbered(largest + 1);
}

}  // namespace

SubstitutionSet chosenSet(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  return readingFrom("set", [&] { return parseSubstitutionSet(choice.set, alphabet); });
}

ChosenSequence chosenSequence(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  const bool lettersAreOpen = !alphabet && wordClassNamed(trimmed(choice.set)) == WordClass::ArnouxRauzy;
  ChosenSequence chosen{.set =
                            chosenSet(choice, lettersAreOpen ? lettersIndexedBy(choice.sequence) : alphabet)};
  const SubstitutionSet& set = chosen.set;
  const bool hasLetters = choice.sequence.find('/') != std::string::npos;
  chosen.sequence = readingFrom("sequence", [&] {
    return parseSequence(choice.sequence, hasLetters ? termAlphabet(set.names, set.alphabet) : set.names);
  });
  if (!hasLetters) return chosen;
  chosen.fault = congenialityFault(set, chosen.sequence);
  chosen.seed = static_cast<Letter>(chosen.sequence.loop.back().letter % set.alphabet.size());
  chosen.sequence = withoutLetters(chosen.sequence, set.alphabet.size());
  return chosen;
}

SequenceReport sequenceReport(const ChosenSequence& chosen, const Automaton* automaton, bool generated,
                              std::size_t length, Budget& budget) {
  const std::vector<CongenialExpansion> expansions = congenialExpansions(chosen.set, chosen.sequence, budget);
  SequenceReport report{.chosen = chosen,
                        .properties = propertiesOf(chosen.set, chosen.sequence, budget),
                        .word = someDirectedWord(expansions)};
  for (const CongenialExpansion& expansion : expansions) {
    report.expansions.push_back(expansionReport(chosen, expansion, length, budget));
  }
  SequenceVerdict judged;
  if (automaton != nullptr) judged = judgeSequence(*automaton, chosen.set, chosen.sequence, budget);
  for (std::size_t i = 0; i < judged.expansions.size(); ++i)
    report.expansions[i].verdict = judged.expansions[i].verdict;
  if (generated || chosen.seed) {
    chooseGenerated(report, budget);
  } else if (automaton != nullptr) {
    explainDirected(report, judged.accepted, budget);
  }
  if (automaton == nullptr && report.word) report.reason.clear();
  return report;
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
