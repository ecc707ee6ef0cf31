#include "core/analysis/precision/saturated_prefix.hpp"

#include <span>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/precision/nearest_counterexample.hpp"
#include "core/deciding/word/word_verdict.hpp"

// Each word of the class has a valid sequence that takes L_i whenever the word starts with i, and R_i only
// otherwise. Undoing that substitution turns "starts with u" into "starts with u′", and u nearly always
// tells i. So one walk through the machine, with hardly any branches, replaces a derivation for each u.
namespace sadic {
namespace {

struct ShortPower {
  Letter letter;
  std::uint32_t count;
};
using PowersOfPrefix = std::vector<ShortPower>;

void appendPower(PowersOfPrefix& powers, ShortPower power) {
  if (!powers.empty() && powers.back().letter == power.letter) {
    powers.back().count += power.count;
  } else if (power.count > 0) {
    powers.push_back(power);
  }
}

/// The u′ such that γ starts with u′ exactly when L_i(γ) starts with u, or R_i(γ) if u starts otherwise.
std::optional<PowersOfPrefix> withoutInserted(const PowersOfPrefix& prefix, Letter i) {
  PowersOfPrefix shorter;
  bool followsInserted = true;
  for (const auto [letter, count] : prefix) {
    if (letter != i && (count > 1 || !followsInserted)) return std::nullopt;
    followsInserted = letter == i;
    appendPower(shorter, {letter, followsInserted ? count - 1 : 1});
  }
  return shorter;
}

/// Whether some word of the class that starts with `prefix` has the `wanted` outcome, `All` or `None`.
bool startsWordWith(const VerdictAutomaton& machine, std::span<const Letter> prefix, Outcome wanted,
                    Budget& budget) {
  const auto letters = static_cast<Letter>(machine.set.alphabet.size());
  std::vector<std::pair<State, PowersOfPrefix>> open(1);
  for (const Letter letter : prefix) appendPower(open.front().second, {letter, 1});
  std::vector<bool> isSeenWithLetter(machine.size() * letters);  // Only a single letter fails to shrink.
  while (!open.empty()) {
    budget.poll();
    const auto [state, powers] = std::move(open.back());
    open.pop_back();
    if (!machine.isOpen(state) && machine.outcomes[state] != wanted) continue;
    if (powers.empty()) return true;
    const Letter first = powers.front().letter;
    if (powers.size() == 1 && powers.front().count == 1) {
      if (isSeenWithLetter[std::size_t{state} * letters + first]) continue;
      isSeenWithLetter[std::size_t{state} * letters + first] = true;
    }
    for (Letter i = 0; i < letters; ++i) {
      if (auto shorter = withoutInserted(powers, i)) {
        open.emplace_back(machine.next(state, i == first ? i : letters + i), std::move(*shorter));
      }
    }
  }
  return false;
}

}  // namespace

WordClass widestClassOver(const Alphabet& alphabet) {
  return alphabet.size() == 2 ? WordClass::Sturmian : WordClass::ArnouxRauzy;
}

bool startsWordOfClass(const Word& prefix, const Alphabet& alphabet, Budget& budget) {
  if (alphabet.size() < 2) return false;
  // The search reads only the alphabet and the size of the set.
  const VerdictAutomaton acceptingAll{
      SubstitutionSet{
          alphabet, {}, std::vector<Substitution>(2 * alphabet.size()), widestClassOver(alphabet)},
      std::vector<State>(2 * alphabet.size()),
      {Outcome::All}};
  return startsWordWith(acceptingAll, prefix, Outcome::All, budget);
}

std::optional<Least> saturatedPrefix(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  VerdictAutomaton machine;
  const auto derive = [&]() -> const VerdictAutomaton& {
    return machine = deriveVerdicts(automaton, widestClassOver(automaton.alphabet()), budget);
  };
  return saturatedPrefix(automaton, word, derive, budget);
}

std::optional<Least> saturatedPrefix(const Automaton& automaton, const InfiniteWord& word,
                                     const std::function<const VerdictAutomaton&()>& widestVerdicts,
                                     Budget& budget) {
  if (const auto* sturmian = std::get_if<SturmianWord>(&word)) {
    return Least{saturatedPrefixFromSequence(automaton, *sturmian, budget)};
  }
  if (!startsWordOfClass(lettersAt(word, 0, 1000, budget), alphabetOf(word), budget)) return std::nullopt;
  const VerdictAutomaton& machine = widestVerdicts();
  constexpr std::size_t longest = 1'000'000;
  const bool accepted = verdictOn(automaton, word, budget) == Verdict::Accept;
  const Outcome own = accepted ? Outcome::All : Outcome::None;
  const Outcome other = accepted ? Outcome::None : Outcome::All;
  Word letters;
  std::size_t least = 0;
  while (startsWordWith(machine, letters, other, budget)) {
    if (!startsWordWith(machine, letters, own, budget)) return std::nullopt;
    if (letters.size() == longest) return Least{longest, false};
    least = letters.size() + 1;
    letters = lettersAt(word, 0, std::min(4 * least + 12, longest), budget);
  }
  while (least < letters.size()) {
    const std::size_t middle = (least + letters.size()) / 2;
    if (startsWordWith(machine, std::span(letters).first(middle), other, budget)) {
      least = middle + 1;
    } else {
      letters.resize(middle);
    }
  }
  if (!startsWordOfClass(letters, alphabetOf(word), budget)) return std::nullopt;
  return Least{least, true};
}

}  // namespace sadic
