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
  const std::size_t before = desubstituted_.size();
  desubstituted_ = reachablePart(desubstituted_, std::vector<bool>(before, true));
  // Steps merge the runs of a large automaton for far less than it costs to search its cycles.
  constexpr std::size_t large = 2000;
  const bool isShrinking = powersRead_ < 2 || desubstituted_.size() < before - before / 32;
  if (desubstituted_.size() > large && isShrinking) return;
  desubstituted_ = trim(desubstituted_, budget);
  const std::size_t subsets = std::size_t{16} << std::min<std::size_t>(powersRead_ / 4, 24);
  if (desubstituted_.size() == 0) {
    verdict_ = Verdict::Reject;
  } else if (isProvablyUniversal(desubstituted_, subsets, budget)) {
    verdict_ = Verdict::Accept;
  }
}

}  // namespace sadic
