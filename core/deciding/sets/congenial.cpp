#include "core/deciding/sets/congenial.hpp"

#include <algorithm>

#include "core/deciding/sets/properties.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostRunsInAnImage = 64;
constexpr std::size_t mostStoreysWritten = 100'000;
constexpr std::size_t mostTermsWritten = 1'000;

void appendRun(PackedWord& word, const Run& run) {
  if (!word.empty() && word.back().letter == run.letter) {
    word.back().count += run.count;
  } else {
    word.push_back(run);
  }
}

std::optional<PackedSubstitution> composeIfShort(const std::optional<PackedSubstitution>& outer,
                                                 const std::optional<PackedSubstitution>& inner,
                                                 std::size_t mostBits) {
  if (!outer || !inner) return std::nullopt;
  PackedSubstitution both;
  for (const PackedWord& image : inner->images) {
    PackedWord& result = both.images.emplace_back();
    for (const Run& run : image) {
      const PackedWord& piece = outer->images[run.letter];
      if (piece.size() == 1) {
        const Integer count = piece[0].count * run.count;
        if (mpz_sizeinbase(count.get_mpz_t(), 2) > mostBits) return std::nullopt;
        appendRun(result, {piece[0].letter, count});
        continue;
      }
      if (run.count > mostRunsInAnImage) return std::nullopt;
      for (std::size_t copy = run.count.get_ui(); copy > 0; --copy) {
        for (const Run& part : piece) appendRun(result, part);
      }
    }
    if (result.size() > mostRunsInAnImage) return std::nullopt;
  }
  return both;
}

/// Puts the terms of `runs` before `reversed`, from the last down. `letter` is that of the last term,
/// and becomes that of the term before the first.
bool prependTerms(const SubstitutionSet& set, const PackedWord& runs, Letter& letter, PackedWord& reversed) {
  for (std::size_t at = runs.size(); at-- > 0;) {
    const Substitution& sigma = set.substitutions[runs[at].letter];
    std::size_t written = 0;
    for (Integer left = runs[at].count; left > 0; letter = sigma(letter).front()) {
      if (++written > mostTermsWritten) return false;
      const Integer count = sigma(letter).front() == letter ? left : Integer(1);
      appendRun(reversed, {static_cast<Letter>(runs[at].letter * sigma.size() + letter), count});
      left -= count;
    }
  }
  return true;
}

bool appendStoreys(std::vector<PackedSubstitution>& storeys, const SubstitutionSet& set,
                   const PackedWord& runs, bool tails, Budget& budget) {
  for (const Run& run : runs) {
    budget.poll();
    const Substitution sigma =
        tails ? withTails(set.substitutions[run.letter]) : set.substitutions[run.letter];
    // Small powers are written out, so that the tower shows each term.
    const std::optional<PackedSubstitution> power =
        run.count > 8 ? packedPower(sigma, run.count) : std::nullopt;
    if (power) {
      storeys.push_back(*power);
    } else if (run.count + storeys.size() <= mostStoreysWritten) {
      storeys.insert(storeys.end(), run.count.get_ui(), packed(sigma));
    } else {
      return false;
    }
  }
  return true;
}

}  // namespace

Alphabet termAlphabet(const Alphabet& names, const Alphabet& letters) {
  std::vector<std::string> terms;
  terms.reserve(names.size() * letters.size());
  for (const std::string& name : names.names()) {
    for (const std::string& letter : letters.names()) terms.emplace_back(name).append("/").append(letter);
  }
  return Alphabet(std::move(terms));
}

std::vector<CongenialExpansion> congenialExpansions(const SubstitutionSet& set,
                                                    const DirectiveSequence& sequence, Budget& budget) {
  const Substitution loop = compositionCut(set, sequence.loop, 2, budget);
  std::vector<CongenialExpansion> expansions;
  for (Letter a = 0; a < loop.size(); ++a) {
    const std::size_t period = headCycle(loop, a).size();
    if (period > 0) expansions.push_back({a, period, returnsAlone(loop, a)});
  }
  return expansions;
}

Word prefixOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
              const CongenialExpansion& expansion, std::size_t length, Budget& budget) {
  if (length == 0) return {};
  const auto multiply = [&](const Substitution& outer, const Substitution& inner) {
    budget.poll();
    return composeCut(outer, inner, length);
  };
  // An infinite word gains at least one letter in each period.
  const Integer passes = Integer(expansion.period) * length;
  const Substitution limit =
      positivePower(compositionCut(set, sequence.loop, length, budget), passes, multiply);
  return multiply(compositionCut(set, sequence.stem, length, budget), limit)(expansion.seed);
}

std::optional<DirectiveSequence> termsOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                         const CongenialExpansion& expansion) {
  DirectiveSequence terms;
  Letter letter = expansion.seed;
  for (std::size_t pass = 0; pass < expansion.period; ++pass) {
    if (!prependTerms(set, sequence.loop, letter, terms.loop)) return std::nullopt;
  }
  if (!prependTerms(set, sequence.stem, letter, terms.stem)) return std::nullopt;
  std::ranges::reverse(terms.stem);
  std::ranges::reverse(terms.loop);
  return terms;
}

DirectiveSequence withoutLetters(const DirectiveSequence& terms, std::size_t letters) {
  DirectiveSequence sequence;
  for (const Run& run : terms.stem)
    appendRun(sequence.stem, {static_cast<Letter>(run.letter / letters), run.count});
  for (const Run& run : terms.loop)
    appendRun(sequence.loop, {static_cast<Letter>(run.letter / letters), run.count});
  return sequence;
}

std::optional<std::string> congenialityFault(const SubstitutionSet& set, const DirectiveSequence& terms) {
  const auto d = static_cast<Letter>(set.alphabet.size());
  const Alphabet names = termAlphabet(set.names, set.alphabet);
  const auto fault = [&](Letter before, Letter after) -> std::optional<std::string> {
    if (set.substitutions[after / d](after % d).front() == before % d) return std::nullopt;
    return names.name(after) + " cannot follow " + names.name(before) + ", because " +
           set.names.name(after / d) + "(" + set.alphabet.name(after % d) + ") does not start with " +
           set.alphabet.name(before % d);
  };
  for (std::size_t at = 0; at < terms.stem.size() + terms.loop.size(); ++at) {
    const Run& run = terms.run(at);
    if (auto inside = run.count > 1 ? fault(run.letter, run.letter) : std::nullopt) return inside;
    if (auto between = fault(run.letter, terms.run(at + 1).letter)) return between;
  }
  return std::nullopt;
}

std::optional<MorphicWord> morphicWordOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                         const DirectedWord& word, Budget& budget) {
  MorphicWord result{.alphabet = set.alphabet};
  if (!appendStoreys(result.stem, set, sequence.stem, false, budget)) return std::nullopt;
  if (!word.infinite) {
    const MorphicWord product = morphicWordOf(Lasso{word.lead, word.repeated}, set.alphabet);
    result.stem.insert(result.stem.end(), product.stem.begin(), product.stem.end());
    result.loop = product.loop;
    result.seed = product.seed;
    return result;
  }
  const bool hasLead = !word.lead.empty();
  for (std::size_t pass = 0; pass < word.infinite->period; ++pass) {
    if (!appendStoreys(result.loop, set, sequence.loop, hasLead, budget)) return std::nullopt;
  }
  result.seed = word.infinite->seed;
  if (hasLead) {
    // The second copy of the seed occurs once, at the very start, and brings in the lead.
    Substitution insertLead = identitySubstitution(set.alphabet.size());
    for (Letter a = 0; a < set.alphabet.size(); ++a) insertLead.images.emplace_back(word.lead).push_back(a);
    result.stem.push_back(packed(insertLead));
    result.seed += static_cast<Letter>(set.alphabet.size());
  }
  return result;
}

std::optional<PackedSubstitution> packedPower(const Substitution& sigma, const Integer& exponent) {
  // Counts that grow exponentially would cost more than the terms one by one.
  const std::size_t mostBits = 64 + 4 * mpz_sizeinbase(exponent.get_mpz_t(), 2);
  return positivePower(
      std::optional(packed(sigma)), exponent,
      [mostBits](const auto& outer, const auto& inner) { return composeIfShort(outer, inner, mostBits); });
}

Substitution withTails(const Substitution& sigma) {
  Substitution both = sigma;
  for (const Word& image : sigma.images)
    both.images.emplace_back(image).front() += static_cast<Letter>(sigma.size());
  return both;
}

}  // namespace sadic
