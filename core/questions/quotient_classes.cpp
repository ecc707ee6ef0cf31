#include "core/questions/quotient_classes.hpp"

#include <algorithm>

#include <ranges>
#include "core/analysis/precision/partial_quotients.hpp"
#include "core/base/error.hpp"
#include "core/questions/word_forms.hpp"

namespace sadic {
namespace {

/// How many more are read, to learn the letters.
constexpr std::size_t quotientsAhead = 50;

/// What a word can start with after `powers` are applied to one that starts with one of `letters`.
Word firstLettersUnder(const SubstitutionSet& set, const PackedWord& powers, Word letters) {
  for (const LetterPower& power : std::views::reverse(powers)) {
    Substitution heads = set.substitutions[power.letter];
    for (Word& image : heads.images) image.resize(1);
    letters = positivePower(heads, power.count, [](const Substitution& x, const Substitution& y) {
      return compose(x, y);
    })(letters);
  }
  std::ranges::sort(letters);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  return letters;
}

}  // namespace

std::vector<QuotientClass> quotientClassesOf(const SubstitutionSet& set, const PackedWord& powers,
                                             std::size_t most, const Morphisms& morphisms, Budget& budget) {
  constexpr int largestExponentTried = 100;
  const auto times = [&](const SubstitutionClass& x, const SubstitutionClass& y) {
    return compose(x, y, morphisms, budget);
  };
  const std::vector<PartialQuotient> quotients =
      partialQuotientsOf(set, powers, most + quotientsAhead, budget);
  std::vector<Word> letters(quotients.size() + 1);
  for (Letter a = 0; a < set.alphabet.size(); ++a) letters.back().push_back(a);
  for (std::size_t n = quotients.size(); n-- > 0;)
    letters[n] = firstLettersUnder(set, quotients[n].powers, letters[n + 1]);

  std::vector<QuotientClass> rows;
  std::vector<SubstitutionClass> met;
  for (std::size_t n = 0; n < std::min(most, quotients.size()) && quotients[n].isComplete; ++n) {
    QuotientClass row{.quotient = quotients[n].powers};
    row.letters = letters[n + 1];
    SubstitutionClass whole = classOf(identitySubstitution(set.alphabet.size()), morphisms, budget);
    for (const LetterPower& power : row.quotient) {
      const SubstitutionClass base = classOf(set.substitutions[power.letter], morphisms, budget);
      const SubstitutionClass raised = positivePower(base, power.count, times);
      int least = 1;
      for (SubstitutionClass lower = base; lower != raised && least <= largestExponentTried; ++least)
        lower = times(lower, base);
      row.lowered.push_back({power.letter, least <= largestExponentTried ? Integer(least) : power.count});
      whole = times(whole, raised);
    }
    row.morphism = compose(morphisms.recognising(), whole, morphisms);
    row.number = std::ranges::find(met, whole) - met.begin() + 1;
    if (row.number > met.size()) met.push_back(std::move(whole));
    rows.push_back(std::move(row));
  }
  return rows;
}

QuotientClasses quotientClassesOf(const Question& question, std::size_t least, const Morphisms& morphisms,
                                  Budget& budget) {
  const std::shared_ptr<const Answer> answer = question.answer(budget);
  const SturmianWord* sturmian =
      answer->word && answer->sequence() == nullptr ? std::get_if<SturmianWord>(&*answer->word) : nullptr;
  const std::optional<SequenceChoice> chosen =
      sturmian != nullptr ? std::nullopt : sequenceOf(*answer->chosen, budget);
  const Alphabet& alphabet = question.automaton().alphabet();
  if (sturmian == nullptr && (!chosen || chosen->set.alphabet != alphabet))
    throw InputError(
        "partial quotients need a word that a sequence of substitutions on the letters of A directs");

  QuotientClasses classes;
  classes.set =
      chosen ? chosen->set
             : substitutionsOf(sturmian->isCharacteristic ? WordClass::Characteristic : WordClass::Sturmian,
                               alphabet);
  if (classes.set.wordClass && (!chosen || isValid(chosen->sequence, alphabet.size())))
    classes.enough = question.ofAutomaton()->precision(*classes.set.wordClass, budget)->partialQuotients;
  const std::size_t rows = std::max(least, classes.enough.value_or(0));
  // An Ostrowski term has two powers, and a partial quotient of a primitive loop is a few of its turns.
  const std::size_t perRow = chosen ? chosen->sequence.loop.size() * alphabet.size() * alphabet.size() : 3;
  PackedWord powers((chosen ? chosen->sequence.stem.size() : 0) + perRow * (rows + quotientsAhead));
  for (std::size_t n = 0; n < powers.size(); ++n)
    powers[n] = chosen ? chosen->sequence.power(n) : sturmian->power(n, budget);
  classes.rows = quotientClassesOf(classes.set, powers, rows, morphisms, budget);
  return classes;
}

}  // namespace sadic
