#include "core/deciding/sets/ready_made.hpp"

#include "core/base/text.hpp"
#include "core/words/substitution_text.hpp"

namespace sadic {

const std::vector<ReadyMadeSet>& readyMadeSets() {
  static const std::vector<ReadyMadeSet> sets{
      {"characteristic", "Characteristic", "λ₀ and λ₁ spell the continued fraction of a slope.",
       "characteristic", "(L0 L1)"},
      {"sturmian", "Sturmian", "λ₀, λ₁, ρ₀ and ρ₁ direct every Sturmian word.", "sturmian", "R0 (L0 R1 L1)"},
      {"arnoux-rauzy", "Arnoux-Rauzy", "A λ and a ρ for each of the d letters of A.", "arnoux-rauzy", ""},
      {"fibonacci", "Fibonacci", "One substitution, which fixes the Sturmian word 01001010…",
       "f: 0->01, 1->0", "(f)"},
      {"tribonacci", "Tribonacci", "Three letters; its fixed point draws the Rauzy fractal.",
       "t: 0->01, 1->02, 2->0", "(t)"},
      {"thue-morse", "Thue–Morse", "Two fixed points, 0110… and 1001…, both free of overlaps.",
       "t: 0->01, 1->10", "(t)"},
      {"period-doubling", "Period doubling", "Letter n is the parity of the number of twos in n + 1.",
       "d: 0->01, 1->00", "(d)"},
      {"thue-morse-fibonacci", "Thue–Morse with Fibonacci",
       "Any mix of the two gives a uniformly recurrent word.", "t: 0->01, 1->10\nf: 0->01, 1->0", "(t f)"},
      {"chacon", "Chacon", "1 never grows, yet 0010… is uniformly recurrent.", "c: 0->0010, 1->1", "(c)"},
      {"cassaigne-selmer", "Cassaigne–Selmer", "Three letters; typically 2n + 1 factors of length n.",
       "c1: 0->0, 1->02, 2->1\nc2: 0->1, 1->02, 2->2", "(c1 c2)"},
      {"brun", "Brun", "Three letters; the steps of Brun's continued fraction algorithm.",
       "b1: 0->0, 1->12, 2->2\nb2: 0->0, 1->2, 2->12\nb3: 0->2, 1->0, 2->12", "(b1 b2 b3)"},
      {"not-growing", "One that does not grow", "g fixes 1, and the swap s alone directs every word.",
       "g: 0->01, 1->1\ns: 0->1, 1->0", "s (g)"}};
  return sets;
}

std::string textOver(const ReadyMadeSet& set, const Alphabet& alphabet) {
  SubstitutionSet parsed = parseSubstitutionSet(set.text, std::nullopt);
  if (parsed.wordClass || parsed.alphabet.size() != alphabet.size()) return std::string(set.text);
  parsed.alphabet = alphabet;
  return setText(parsed);
}

std::string typicalSequence(const ReadyMadeSet& set, const Alphabet& alphabet) {
  if (!set.sequence.empty()) return std::string(set.sequence);
  std::vector<std::string> names(alphabet.size(), "L");
  for (std::size_t i = 0; i < names.size(); ++i) names[i] += std::to_string(i);
  return "(" + joined(names, " ") + ")";
}

std::string setText(const SubstitutionSet& set) {
  std::vector<std::string> lines(set.size());
  for (Letter s = 0; s < set.size(); ++s) {
    lines[s] = set.names.name(s) + ": " + substitutionText(set.substitutions[s], set.alphabet, set.alphabet);
  }
  return joined(lines, "\n");
}

}  // namespace sadic
