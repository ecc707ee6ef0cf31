#include "widgets/algebra/class_tables.hpp"

#include <array>

#include "core/base/text.hpp"
#include "core/sentences/class_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// head, expanding and introduces, which do not depend on a morphism.
constexpr int commonRows = 3;

int cappedRows(std::size_t rows) { return static_cast<int>(std::min<std::size_t>(rows, mostTableRows)); }

/// The columns are segments(a, h) for each letter a, then tail(a, h) for each, then compose(h).
std::string definitionText(const SubstitutionClass& xi, int row, int column, const Morphisms& morphisms) {
  const Alphabet& alphabet = morphisms.algebra().alphabet;
  const auto a = static_cast<Letter>(column % alphabet.size());
  const std::size_t group = column / alphabet.size();
  if (row < commonRows) {
    if (group > 0) return {};
    if (row == 0) return alphabet.name(xi.head(a));
    if (row == 1) return xi.expanding(a) ? "yes" : "no";
    return introducesText(xi, a, alphabet);
  }
  const Morphism h = morphismOfRow(row - commonRows, morphisms);
  if (group == 0) return segmentsText(xi, a, h, morphisms);
  if (group == 1) return morphisms.algebra().nameOf(tail(xi, a, h, morphisms));
  return morphisms.nameOf(compose(h, xi, morphisms));
}

LazyTable::Look lookOfValue(const std::optional<WordValue>& value, const WilkeAlgebra& algebra) {
  if (!value || !value->isInfinite) return LazyTable::Look::Plain;
  return algebra.accepts(*value) ? LazyTable::Look::Accepting : LazyTable::Look::Rejecting;
}

LazyTable::Cell fixedPointCell(const std::vector<WordValue>& values, const WilkeAlgebra& algebra) {
  constexpr std::size_t shown = 40;
  std::vector<std::string> names;
  // Backwards, for the infinite elements to come first.
  for (auto value = values.rbegin(); value != values.rend() && names.size() < shown; ++value) {
    names.push_back(algebra.nameOf(*value) + (algebra.accepts(*value) ? " ✓" : ""));
  }
  if (values.size() > shown) names.emplace_back("…");
  const bool accepted = std::ranges::any_of(values, [&](WordValue value) { return algebra.accepts(value); });
  return {values.empty() ? "none" : joined(names, ", "),
          accepted ? LazyTable::Look::Accepting : LazyTable::Look::Plain};
}

}  // namespace

Morphism morphismOfRow(int row, const Morphisms& morphisms) {
  const Morphism first = morphisms.recognising();
  const auto place = static_cast<Morphism>(row);
  if (place == 0) return first;
  return place <= first ? place - 1 : place;
}

std::string titleOfMorphismRow(int row, const Morphisms& morphisms) {
  return (row == 0 ? "h_L: " : "h: ") + morphisms.nameOf(morphismOfRow(row, morphisms));
}

LazyTable definitionTableOf(const Morphisms& morphisms, const std::shared_ptr<const SubstitutionClass>& xi,
                            const std::shared_ptr<const SubstitutionClass>& other) {
  const auto rowTitle = [morphisms](int row) -> std::string {
    if (row >= commonRows) return titleOfMorphismRow(row - commonRows, morphisms);
    return std::array{"head", "expanding", "introduces"}[row];
  };
  const auto columnTitle = [alphabet = morphisms.algebra().alphabet](int column) -> std::string {
    const std::string& name = alphabet.name(static_cast<Letter>(column % alphabet.size()));
    const std::size_t group = column / alphabet.size();
    if (group == 2) return "compose(h)";
    return (group == 0 ? "segments(" : "tail(") + name + ", h)";
  };
  const auto cell = [morphisms, xi, other](int row, int column) -> LazyTable::Cell {
    const std::string text = definitionText(*xi, row, column, morphisms);
    if (!other || text == definitionText(*other, row, column, morphisms)) return {text};
    return {text + " ≠", LazyTable::Look::Lit};
  };
  return {commonRows + cappedRows(morphisms.size()), static_cast<int>(2 * morphisms.letters() + 1), rowTitle,
          columnTitle, cell};
}

LazyTable catalogueTableOf(const Morphisms& morphisms, const std::shared_ptr<const ClassCatalogue>& catalogue,
                           const Integer& first, const std::shared_ptr<const AcceptingClasses>& phi) {
  const Integer left = std::clamp<Integer>(catalogue->size() - first, 0, mostTableRows);
  const auto cell = [morphisms, catalogue, first, phi](int row, int column) -> LazyTable::Cell {
    const Substitution sigma = catalogue->representative(first + row);
    const Alphabet& alphabet = morphisms.algebra().alphabet;
    if (column == 0) return {substitutionText(sigma, alphabet, alphabet)};
    if (phi->contains(sigma, morphisms)) return {"✓ in Φ", LazyTable::Look::Accepting};
    return {"✗ not in Φ", LazyTable::Look::Rejecting};
  };
  return {static_cast<int>(left.get_si()), phi ? 2 : 1, [first](int row) { return abbreviated(first + row); },
          [](int column) { return column == 0 ? "shortest representative σ" : "σ(α) accepted"; }, cell};
}

LazyTable submonoidTableOf(const std::shared_ptr<const ClassSubmonoid>& submonoid, const SubstitutionSet& set,
                           const std::shared_ptr<const ClassCatalogue>& catalogue) {
  const auto cell = [submonoid, set, names = set.displayNames(), catalogue](int row, int column) {
    // The identity has the first row, whether or not it is also a longer product.
    auto x = static_cast<Element>(row);
    if (submonoid->identity && x >= *submonoid->identity) ++x;
    const Word factors = submonoid->products.wordOf(x);
    if (column == 0) return LazyTable::Cell{factors.empty() ? "id" : wordText(factors, names)};
    Substitution sigma = identitySubstitution(set.alphabet.size());
    for (const Letter factor : factors) {
      sigma = catalogue->representative(catalogue->numberOf(compose(sigma, set.substitutions[factor])));
    }
    return LazyTable::Cell{column == 1 ? abbreviated(catalogue->numberOf(sigma))
                                       : substitutionText(sigma, set.alphabet, set.alphabet)};
  };
  const auto columnTitle = [](int column) {
    return std::array{"shortest product", "class", "shortest representative"}[column];
  };
  return {cappedRows(submonoid->size()), catalogue ? 3 : 1, [](int row) { return std::to_string(row + 1); },
          columnTitle, cell};
}

LazyTable valueTableOf(const Morphisms& morphisms, const std::string& name,
                       const std::shared_ptr<const std::vector<ClassValues>>& rows) {
  const int letters = static_cast<int>(morphisms.letters());
  const auto columnTitle = [alphabet = morphisms.algebra().alphabet, letters,
                            name](int column) -> std::string {
    return column == letters ? "h of the fixed points" : "h(" + name + "^ω(" + alphabet.name(column) + "))";
  };
  const auto cell = [morphisms, rows, letters](int row, int column) -> LazyTable::Cell {
    const ClassValues& values = (*rows)[row];
    const WilkeAlgebra& algebra = morphisms.algebra();
    if (column == letters) return fixedPointCell(values.fixedPoints, algebra);
    return {valueText(values.limits[column], algebra), lookOfValue(values.limits[column], algebra)};
  };
  return {cappedRows(rows->size()), letters + 1,
          [morphisms](int row) { return titleOfMorphismRow(row, morphisms); }, columnTitle, cell};
}

}  // namespace sadic
