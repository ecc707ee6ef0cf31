#include "core/deciding/word/descent.hpp"

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/universality.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

Descent::Descent(const Automaton& automaton, Budget& budget) : desubstituted_(automaton) { settle(budget); }

void Descent::read(const LetterPower& power, Budget& budget) {
  if (verdict_) return;
  desubstituted_ = desubstitute(desubstituted_, elementaryPower(power, desubstituted_.alphabet().size()),
                                desubstituted_.alphabet(), budget);
  budget.report("powers of the directive sequence", ++powersRead_);
  settle(budget);
}

// Deep enough, A_h accepts no word or all words, and in the second case on even priorities alone. The search
// for that proof gets more room at each step, so it ends without ever being the main cost.
void Descent::settle(Budget& budget) {
  desubstituted_ =
      trim(reachablePart(desubstituted_, std::vector<bool>(desubstituted_.size(), true)), budget);
  const std::size_t subsets = std::size_t{16} << std::min<std::size_t>(powersRead_ / 4, 24);
  if (desubstituted_.size() == 0) {
    verdict_ = Verdict::Reject;
  } else if (isProvablyUniversal(desubstituted_, subsets, budget)) {
    verdict_ = Verdict::Accept;
  }
}

}  // namespace sadic
