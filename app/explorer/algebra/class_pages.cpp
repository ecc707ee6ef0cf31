#include "app/explorer/algebra/class_pages.hpp"

#include <QLocale>

#include "app/explorer/algebra/algebra_inputs.hpp"
#include "core/algebra/class_values.hpp"
#include "core/algebra/explored_part.hpp"
#include "core/base/text.hpp"
#include "core/questions/word_forms.hpp"
#include "core/sentences/class_text.hpp"
#include "core/words/substitution_text.hpp"
#include "widgets/algebra/class_tables.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString pairMemberName(std::size_t which) { return std::array{"σ", "μ", "σ∘μ"}[which]; }

QString classCountText(const Integer& count) {
  return count.fits_slong_p() ? QLocale(QLocale::English).toString(qlonglong{count.get_si()})
                              : qt(abbreviated(count));
}

QString cutNote(std::size_t shown, std::size_t all) {
  return shown < all ? TablePage::tr(" The first %1 of %2 rows are shown.")
                           .arg(classCountText(shown), classCountText(all))
                     : QString();
}

QString phiSentence(const AcceptingClasses& phi, const ClassInputs& inputs, Budget& budget) {
  const Morphisms& morphisms = inputs.pair->morphisms;
  const auto membership = [&](std::size_t which) {
    return pairMemberName(which) + (phi.contains(inputs.pair->classes[which], morphisms) ? " ∈ Φ" : " ∉ Φ");
  };
  const QString members = membership(0) + ", " + membership(1);
  if (!inputs.catalogue) return TablePage::tr("For the chosen word α, %1.").arg(members);
  return TablePage::tr("For the chosen word α, Φ has %1; %2.")
      .arg(classCountText(phi.size(*inputs.catalogue, morphisms, budget)), members);
}

/// The classes are of use whatever is wrong with the word.
template <class Ask>
auto ifWordIsRead(Ask ask) -> decltype(ask()) {
  try {
    return ask();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

ClassPair classPairOf(const Question& question, const std::optional<std::string>& sigma,
                      const std::optional<std::string>& mu, Budget& budget) {
  const Morphisms& morphisms = *morphismsOf(*question.ofAutomaton(), budget);
  const Alphabet& alphabet = question.automaton().alphabet();
  const auto last = static_cast<Letter>(alphabet.size() - 1);
  const auto typedOr = [&](const char* name, const std::optional<std::string>& text,
                           const Substitution& otherwise) {
    return text ? readingFrom(name, [&] { return parseSubstitution(*text, alphabet, alphabet); }) : otherwise;
  };
  const Substitution outer = lambda(0, alphabet.size());
  const std::optional<Substitution> ofWord =
      ifWordIsRead([&] { return substitutionOf(*question.ofWord()->word(budget), budget); });
  ClassPair pair{morphisms};
  pair.substitutions[0] = typedOr("σ", sigma, ofWord.value_or(compose(outer, lambda(last, alphabet.size()))));
  pair.substitutions[1] = typedOr("μ", mu, compose(outer, rho(last, alphabet.size())));
  pair.isSigmaOfWord = pair.substitutions[0] == ofWord;
  const auto lengthOf = [](const Substitution& each) {
    return std::ranges::max(each.images, {}, &Word::size).size();
  };
  budget.reserve(alphabet.size() * lengthOf(pair.substitutions[0]) * lengthOf(pair.substitutions[1]) *
                 sizeof(Letter));
  pair.substitutions[2] = compose(pair.substitutions[0], pair.substitutions[1]);
  pair.classes[0] = classOf(pair.substitutions[0], morphisms, budget);
  pair.classes[1] = classOf(pair.substitutions[1], morphisms, budget);
  pair.classes[2] = compose(pair.classes[0], pair.classes[1], morphisms, budget);
  pair.comparison = comparisonText(pair.classes[0], pair.classes[1], morphisms);
  return pair;
}

SubstitutionSet ClassInputs::generators(const FamilyQuestion& question, Budget& budget) const {
  const Alphabet& alphabet = pair->morphisms.algebra().alphabet;
  if (usesSet) return question.substitutions(budget);
  return {alphabet, Alphabet({"σ", "μ"}), {pair->substitutions[0], pair->substitutions[1]}, std::nullopt};
}

TablePage::Content definitionPageOf(const ClassInputs& inputs, std::size_t which) {
  const ClassPair& pair = *inputs.pair;
  const auto classAt = [&](std::size_t at) {
    return std::shared_ptr<const SubstitutionClass>(inputs.pair, &pair.classes[at]);
  };
  QString caption = TablePage::tr("The class of %1.").arg(pairMemberName(which));
  if (inputs.catalogue) {
    const Integer number = inputs.catalogue->numberOf(pair.substitutions[which]);
    const Alphabet& alphabet = pair.morphisms.algebra().alphabet;
    caption = TablePage::tr("%1 is in class %2, that of %3.")
                  .arg(pairMemberName(which), qt(abbreviated(number)),
                       qt(substitutionText(inputs.catalogue->representative(number), alphabet, alphabet)));
  }
  const bool compared = which < 2 && pair.classes[0] != pair.classes[1];
  if (compared) caption += TablePage::tr(" ≠: differs for %1.").arg(pairMemberName(1 - which));
  return {definitionTableOf(pair.morphisms, classAt(which), compared ? classAt(1 - which) : nullptr),
          caption + cutNote(mostTableRows, pair.morphisms.size())};
}

TablePage::Content valuePageOf(const ClassInputs& inputs, std::size_t which, Budget& budget) {
  constexpr std::size_t mostRows = 2000;
  const Morphisms& morphisms = inputs.pair->morphisms;
  const SubstitutionClass& xi = inputs.pair->classes[which];
  auto rows = std::make_shared<std::vector<ClassValues>>(std::min(mostRows, morphisms.size()));
  for (std::size_t row = 0; row < rows->size(); ++row) {
    budget.report("values of limits", row);
    const Morphism h = morphismOfRow(static_cast<int>(row), morphisms);
    (*rows)[row] = {limitValues(xi, h, morphisms, budget), fixedPointValues(xi, h, morphisms, budget)};
  }
  return {valueTableOf(morphisms, which == 2 ? "(σ∘μ)" : pairMemberName(which).toStdString(), rows),
          TablePage::tr("Limits and fixed points of %1, from its class alone. Another h stands for h_L∘π.")
                  .arg(pairMemberName(which)) +
              cutNote(mostRows, morphisms.size())};
}

TablePage::Content cataloguePageOf(const ClassInputs& inputs, const std::string& first,
                                   const Question& question, Budget& budget) {
  const std::optional<InfiniteWord> alpha = ifWordIsRead([&] { return question.answer(budget)->word; });
  const Morphisms& morphisms = inputs.pair->morphisms;
  const Integer from =
      trimmed(first).empty() ? Integer(0) : readingFrom("first class", [&] { return parseNatural(first); });
  std::shared_ptr<const AcceptingClasses> phi;
  QString aboutPhi = TablePage::tr("Φ needs an infinite word to be chosen.");
  if (alpha) {
    phi = std::make_shared<const AcceptingClasses>(
        acceptingClassesOf(*alpha, question.automaton(), morphisms, budget));
    aboutPhi = phiSentence(*phi, inputs, budget);
  }
  if (!inputs.catalogue) return {LazyTable(), inputs.whyNoCatalogue + " " + aboutPhi};
  return {catalogueTableOf(morphisms, inputs.catalogue, from, phi),
          TablePage::tr("Ξ_L has %1 classes. %2").arg(classCountText(inputs.catalogue->size()), aboutPhi)};
}

TablePage::Content submonoidPageOf(const ClassInputs& inputs, const Question& question, Budget& budget) {
  const Morphisms& morphisms = inputs.pair->morphisms;
  const SubstitutionSet set = inputs.generators(*question.ofFamily(), budget);
  const auto submonoid = std::make_shared<const ClassSubmonoid>(
      submonoidOf(classesOf(set, morphisms, budget).classes, morphisms, budget));
  return {submonoidTableOf(submonoid, set, inputs.catalogue),
          TablePage::tr("Classes in the submonoid that %1 generate: %2.")
                  .arg(qt(set.displayNames().listed()), classCountText(submonoid->size())) +
              cutNote(mostTableRows, submonoid->size())};
}

}  // namespace sadic
