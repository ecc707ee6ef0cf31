#pragma once

#include <array>

#include "app/explorer/algebra/table_page.hpp"
#include "core/algebra/class_catalogue.hpp"
#include "core/algebra/substitution_class.hpp"
#include "core/automata/automaton.hpp"
#include "core/words/infinite_word.hpp"
#include "core/words/substitution_set.hpp"

// What the pages of the classes panel show. All of it is computed in the background.
namespace sadic {

/// σ, μ and σ ∘ μ, with their classes.
struct ClassPair {
  Morphisms morphisms;
  std::array<Substitution, 3> substitutions;
  std::array<SubstitutionClass, 3> classes;
  std::string comparison;
  bool isSigmaOfWord = false;
};

/// σ is that of the word unless one is typed. Where there is none, an example stands in, as it does for μ. An
/// input error blames "σ" or "μ".
ClassPair classPairOf(const Question& question, const std::optional<std::string>& sigma,
                      const std::optional<std::string>& mu, Budget& budget);

struct ClassInputs {
  std::shared_ptr<const ClassPair> pair;
  std::shared_ptr<const ClassCatalogue> catalogue;  ///< Null while, or because, it is not known.
  QString whyNoCatalogue;
  bool usesSet = false;  ///< Whether the generators are the family's S, rather than σ and μ.

  SubstitutionSet generators(const FamilyQuestion& question, Budget& budget) const;
};

/// `which` is a place in `ClassPair::classes`.
TablePage::Content definitionPageOf(const ClassInputs& inputs, std::size_t which);
TablePage::Content valuePageOf(const ClassInputs& inputs, std::size_t which, Budget& budget);
/// From class number `first` on, with Φ for the chosen word α, if there is one.
TablePage::Content cataloguePageOf(const ClassInputs& inputs, const std::string& first,
                                   const Question& question, Budget& budget);
TablePage::Content submonoidPageOf(const ClassInputs& inputs, const Question& question, Budget& budget);

}  // namespace sadic
