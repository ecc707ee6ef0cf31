#include "core/deciding/word/descent.hpp"

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/universality.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

Descent::Descent(const Automaton& automaton, Budget& budget) : level_(automaton) { settle(budget); }

void Descent::read(const Run& run, Budget& budget) {
  if (verdict_) return;
  level_ = desubstitute(level_, elementaryPower(run, level_.alphabet().size()), level_.alphabet(), budget);
  budget.report("runs of the directive sequence", ++runsRead_);
  settle(budget);
}

// Deep enough, A_h accepts no word or all words, and in the second case on even priorities alone. The search
// for that proof gets more room at each level, so it ends without ever being the main cost.
void Descent::settle(Budget& budget) {
  level_ = trim(reachablePart(level_, std::vector<bool>(level_.size(), true)), budget);
  const std::size_t subsets = std::size_t{16} << std::min<std::size_t>(runsRead_ / 4, 24);
  if (level_.size() == 0) {
    verdict_ = Verdict::Reject;
  } else if (isProvablyUniversal(level_, subsets, budget)) {
    verdict_ = Verdict::Accept;
  }
}

}  // namespace sadic
