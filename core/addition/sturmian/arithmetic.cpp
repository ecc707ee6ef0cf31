#include "core/addition/sturmian/arithmetic.hpp"

#include "core/addition/sturmian/register_machine.hpp"

namespace sadic::addition::sturmian {

namespace {

constexpr Layout slopeLayout{slopeSymbols, 0};

/// With θ_n = q_n·η − p_n, the digits before place n of a solution, its constant and some integer add up to
/// u·θ_(n−1) + v·θ_n. That is small, because the other digits cancel it, and so is u·q_(n−1) + v·q_n, which
/// is the value of those digits. This leaves few pairs (u, v).
class Remainders {
 public:
  Remainders(const std::vector<int>& factors, int constant) : constant_(constant) {
    for (const int factor : factors) (factor > 0 ? gains_ : losses_) += std::abs(factor);
  }

  /// Every u that can go with v.
  std::vector<int> with(int v) const {
    const int weight = gains_ + losses_;
    const int side = std::max(gains_, losses_);
    const int bound = weight + side + std::abs(constant_);
    std::vector<int> found;
    // Each bound is linear in q_(n−1)/q_n or in |θ_n/θ_(n−1)|, so it holds at 0 or at 1 if anywhere between.
    for (int u = -bound; u <= bound; ++u) {
      if (std::min(v, u + v) > gains_ + std::max(constant_, 0)) continue;
      if (std::max(v, u + v) < -losses_ + std::min(constant_, 0)) continue;
      if ((u > side && u - v > weight) || (-u > side && v - u > weight)) continue;
      found.push_back(u);
    }
    return found;
  }

 private:
  int gains_ = 0;
  int losses_ = 0;
  int constant_;
};

}  // namespace

Dfa legalNumerals(Budget& budget) {
  // The quotient's highest bit is still to come, so zeros from here on are always legal.
  Dfa automaton({0}, slopeLayout);
  const auto state = [](bool fits, bool isPositive) {
    return State{1} + (fits ? 1 : 0) + (isPositive ? 2 : 0);
  };
  for (int count = 0; count < 4; ++count) automaton.add(allTails);
  automaton.initial = state(false, false);
  for (const bool fitted : {false, true}) {
    for (const bool wasPositive : {false, true}) {
      for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
        const int bit = quotientBit(symbolIn(letter));
        const int digit = digitIn(letter, 0);
        const bool fits = digit == bit ? fitted : digit < bit;
        const bool isPositive = wasPositive || digit == 1;
        State& next = automaton.to(state(fitted, wasPositive), letter);
        if (!endsQuotient(symbolIn(letter)))
          next = state(fits, isPositive);
        else if (fits)
          next = state(!isPositive, false);
      }
    }
  }
  return minimised(automaton, budget);
}

Dfa ordered(bool strictly, Calculus& calculus) {
  Dfa automaton({0, 1}, slopeLayout);
  const State holds = automaton.add(allTails);
  const State fails = automaton.add(noTails);
  automaton.initial = strictly ? fails : holds;
  for (const State state : {holds, fails}) {
    for (std::size_t letter = 0; letter < automaton.letters; ++letter) {
      const int excess = digitIn(letter, 1) - digitIn(letter, 0);
      automaton.to(state, letter) = excess == 0 ? state : excess > 0 ? holds : fails;
    }
  }
  return calculus.both(automaton, calculus.valid(automaton.tracks));
}

Dfa equation(const Term& term, Calculus& calculus) {
  std::vector<Variable> tracks;
  std::vector<int> factors;
  for (const auto& [variable, factor] : term.factors) {
    tracks.push_back(variable);
    factors.push_back(static_cast<int>(factor.get_si()));
  }
  std::vector<int> sums(slopeLayout.letters(tracks.size()));
  for (std::size_t letter = 0; letter < sums.size(); ++letter) {
    for (std::size_t track = 0; track < tracks.size(); ++track)
      sums[letter] += factors[track] * digitIn(letter, track);
  }

  // A quotient a and digits that sum to d turn (u, v) into (u′, u), where u′ = v + d − a·u. The registers are
  // u, a guess of u′, and the carry in checking that equation.
  const auto constant = static_cast<int>(term.constant.get_si());
  const Remainders remainders(factors, constant);
  std::map<int, std::vector<int>> guesses;
  const auto beginQuotient = [&](int u, int v, const auto& emit) {
    const auto [at, isNew] = guesses.try_emplace(u);
    if (isNew) at->second = remainders.with(u);
    for (const int guess : at->second) emit(Registers{u, guess, v - guess});
  };
  std::vector<Registers> starts;
  for (const int u : remainders.with(constant)) {
    beginQuotient(u, constant, [&](const Registers& start) { starts.push_back(start); });
  }
  const auto step = [&](const Registers& registers, std::size_t letter, const auto& emit) {
    const auto [u, guess, carry] = registers;
    const int sum = carry + sums[letter] - u * quotientBit(symbolIn(letter));
    if (!endsQuotient(symbolIn(letter))) {
      if (sum % 2 == 0) emit(Registers{u, guess, sum / 2});
    } else if (sum == 0) {
      beginQuotient(guess, u, emit);
    }
  };
  return onValidNumerals(
      tracks, starts, step, [](const Registers& registers) { return registers == Registers{}; }, calculus);
}

Dfa letterOne(Calculus& calculus) {
  // The letter is 1 if b_1 = a_1 − 1, unless a_1 = 1 and b_2 = a_2.
  enum Phase : std::uint8_t { Start, InFirst, InSecond, Known };
  const auto step = [](const Registers& registers, std::size_t letter, const auto& emit) {
    const int phase = registers[0];
    const bool ends = endsQuotient(symbolIn(letter));
    const int excess = registers[1] + digitIn(letter, 0) - quotientBit(symbolIn(letter));
    if (phase == Known || (phase == InSecond && excess == 0 && !ends)) {
      emit(registers);
    } else if (phase == Start && ends) {
      emit(Registers{InSecond, 0, 0});
    } else if (phase == InSecond ? excess != 0 : ends && excess == 0) {
      emit(Registers{Known, 0, 0});
    } else if (phase != InSecond && !ends && excess % 2 == 0) {
      emit(Registers{InFirst, excess / 2, 0});
    }
  };
  return onValidNumerals(
      {0}, {Registers{Start, 1, 0}}, step, [](const Registers& registers) { return registers[0] == Known; },
      calculus);
}

}  // namespace sadic::addition::sturmian
