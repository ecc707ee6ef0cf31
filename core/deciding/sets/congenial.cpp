#include "core/deciding/sets/congenial.hpp"

#include <algorithm>

#include "core/deciding/sets/properties.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostPowersInAnImage = 64;
constexpr std::size_t mostTermsInATower = 100'000;
constexpr std::size_t mostTermsWritten = 1'000;

void appendPower(PackedWord& word, const LetterPower& power) {
  if (!word.empty() && word.back().letter == power.letter) {
    word.back().count += power.count;
  } else {
    word.push_back(power);
  }
}

std::optional<PackedSubstitution> composeIfShort(const std::optional<PackedSubstitution>& outer,
                                                 const std::optional<PackedSubstitution>& inner,
                                                 std::size_t mostBits) {
  if (!outer || !inner) return std::nullopt;
  PackedSubstitution both;
  for (const PackedWord& image : inner->images) {
    PackedWord& result = both.images.emplace_back();
    for (const LetterPower& power : image) {
      const PackedWord& piece = outer->images[power.letter];
      if (piece.size() == 1) {
        const Integer count = piece[0].count * power.count;
        if (mpz_sizeinbase(count.get_mpz_t(), 2) > mostBits) return std::nullopt;
        appendPower(result, {piece[0].letter, count});
        continue;
      }
      if (power.count > mostPowersInAnImage) return std::nullopt;
      for (std::size_t copy = power.count.get_ui(); copy > 0; --copy) {
        for (const LetterPower& part : piece) appendPower(result, part);
      }
    }
    if (result.size() > mostPowersInAnImage) return std::nullopt;
  }
  return both;
}

/// Puts the terms of `powers` before `reversed`, from the last down. `letter` is that of the last term,
/// and becomes that of the term before the first.
bool prependTerms(const SubstitutionSet& set, const PackedWord& powers, Letter& letter,
                  PackedWord& reversed) {
  for (std::size_t at = powers.size(); at-- > 0;) {
    const Substitution& sigma = set.substitutions[powers[at].letter];
    std::size_t written = 0;
    for (Integer left = powers[at].count; left > 0; letter = sigma(letter).front()) {
      if (++written > mostTermsWritten) return false;
      const Integer count = sigma(letter).front() == letter ? left : Integer(1);
      appendPower(reversed, {static_cast<Letter>(powers[at].letter * sigma.size() + letter), count});
      left -= count;
    }
  }
  return true;
}

bool appendTerms(std::vector<PackedSubstitution>& terms, const SubstitutionSet& set, const PackedWord& powers,
                 bool tails, Budget& budget) {
  for (const LetterPower& power : powers) {
    budget.poll();
    const Substitution sigma =
        tails ? withTails(set.substitutions[power.letter]) : set.substitutions[power.letter];
    // Small powers are written out, so that the tower shows each term.
    const std::optional<PackedSubstitution> whole =
        power.count > 8 ? packedPower(sigma, power.count) : std::nullopt;
    if (whole) {
      terms.push_back(*whole);
    } else if (power.count + terms.size() <= mostTermsInATower) {
      terms.insert(terms.end(), power.count.get_ui(), packed(sigma));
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
  for (const LetterPower& power : terms.stem)
    appendPower(sequence.stem, {static_cast<Letter>(power.letter / letters), power.count});
  for (const LetterPower& power : terms.loop)
    appendPower(sequence.loop, {static_cast<Letter>(power.letter / letters), power.count});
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
    const LetterPower& power = terms.power(at);
    if (auto inside = power.count > 1 ? fault(power.letter, power.letter) : std::nullopt) return inside;
    if (auto between = fault(power.letter, terms.power(at + 1).letter)) return between;
  }
  return std::nullopt;
}

std::optional<MorphicWord> morphicWordOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                         const DirectedWord& word, Budget& budget) {
  MorphicWord result{.alphabet = set.alphabet};
  if (!appendTerms(result.stem, set, sequence.stem, false, budget)) return std::nullopt;
  if (!word.infinite) {
    const MorphicWord product = morphicWordOf(Lasso{word.lead, word.repeated}, set.alphabet);
    result.stem.insert(result.stem.end(), product.stem.begin(), product.stem.end());
    result.loop = product.loop;
    result.seed = product.seed;
    return result;
  }
  const bool hasLead = !word.lead.empty();
  for (std::size_t pass = 0; pass < word.infinite->period; ++pass) {
    if (!appendTerms(result.loop, set, sequence.loop, hasLead, budget)) return std::nullopt;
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
