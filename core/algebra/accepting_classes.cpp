#include "core/algebra/accepting_classes.hpp"

#include "core/automata/matrix.hpp"
#include "core/deciding/word/word_verdict.hpp"

namespace sadic {

bool AcceptingClasses::contains(const Substitution& sigma, const Morphisms& morphisms) const {
  std::vector<Element> images(sigma.size());
  for (Letter a = 0; a < sigma.size(); ++a) images[a] = morphisms.semigroup().valueOf(sigma(a));
  return byMorphism[morphisms.sending(images)];
}

Integer AcceptingClasses::size(const ClassCatalogue& catalogue, const Morphisms& morphisms,
                               Budget& budget) const {
  const std::vector<Integer> images = catalogue.imageClassesByValue(budget);
  Integer total;
  for (Morphism h = 0; h < morphisms.size(); ++h) {
    budget.poll();
    if (!byMorphism[h]) continue;
    Integer classes = 1;
    for (Letter a = 0; a < morphisms.letters(); ++a) classes *= images[morphisms.apply(h, a)];
    total += classes;
  }
  return total;
}

AcceptingClasses acceptingClassesOf(const InfiniteWord& alpha, const Automaton& automaton,
                                    const Morphisms& morphisms, Budget& budget) {
  AcceptingClasses phi{std::vector<bool>(morphisms.size())};
  for (Morphism h = 0; h < morphisms.size(); ++h) {
    budget.report("values of the word", h);
    const Automaton beforeSubstitution =
        desubstitute(automaton, packed(morphisms.substitutionFor(h)), automaton.alphabet(), budget);
    phi.byMorphism[h] = verdictOn(beforeSubstitution, alpha, budget) == Verdict::Accept;
  }
  return phi;
}

}  // namespace sadic
