#include "core/analysis/proofs/proof.hpp"

#include <gtest/gtest.h>

#include <map>

#include "core/deciding/word/word_verdict.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic {
namespace {

Word spelledImage(const PackedSubstitution& sigma, const Word& word) {
  Word image;
  for (const Letter letter : word) {
    for (const LetterPower& power : sigma.images[letter])
      image.insert(image.end(), power.count.get_ui(), power.letter);
  }
  return image;
}

/// Holds each claim of the proof against eventually periodic words.
void checkProof(const Proof& proof, const Automaton& automaton, test::Random& random) {
  const std::size_t substitutions = proof.steps.size() - (proof.ending ? 1 : 0);
  for (int sample = 0; sample < 4; ++sample) {
    const Lasso word = random.lasso(automaton.alphabet().size());
    ASSERT_EQ(test::naivelyAccepts(automaton, word), test::naivelyAccepts(proof.steps[0].automaton, word));
    for (std::size_t n = 1; n < substitutions; ++n) {
      const ProofStep& step = proof.steps[n];
      const Lasso beta = random.lasso(step.substitution.images.size(), 3);
      const Lasso image{spelledImage(step.substitution, beta.stem),
                        spelledImage(step.substitution, beta.loop)};
      ASSERT_EQ(test::naivelyAccepts(step.automaton, beta),
                test::naivelyAccepts(proof.steps[n - 1].automaton, image));
    }
    const Automaton& last = proof.steps.back().automaton;
    const Lasso plain = proof.ending ? Lasso{{0}, {1}} : random.lasso(last.alphabet().size());
    ASSERT_EQ(verdictOf(test::naivelyAccepts(last, plain)), proof.verdict);
  }
  if (!proof.ending) return;
  ASSERT_EQ(proof.steps[proof.ending->from].automaton, proof.steps[substitutions - 1].automaton);
  if (proof.ending->run && !proof.ending->run->loop.empty()) {
    ASSERT_EQ(verdictOf(isAccepting(proof.ending->priority)), proof.verdict);
  }
}

TEST(Proof, EachStepHoldsAndTheVerdictIsThatOnTheWord) {
  test::Random random(31);
  Budget budget;
  std::map<PlainReason, int> reasons;
  for (int round = 0; round < 600; ++round) {
    const Automaton automaton = random.automaton(5, 2);
    const InfiniteWord word =
        round % 5 == 0 ? morphicWordOf(random.lasso(2), Alphabet()) : test::randomInfiniteWord(random);
    const Proof proof = proofOf(automaton, word, budget);
    ASSERT_EQ(proof.verdict, verdictOn(automaton, word, budget)) << round;
    ASSERT_NO_FATAL_FAILURE(checkProof(proof, automaton, random)) << round;
    ++reasons[proof.reason];
  }
  EXPECT_EQ(reasons.size(), 5U);
}

TEST(Proof, StopsInsideALongPower) {
  Budget budget;
  const Proof proof = proofOf(test::never000(), test::sturmianWordOf("L0^10^50 (L1 L0)"), budget);
  ASSERT_EQ(proof.steps.size(), 2U);
  EXPECT_EQ(proof.steps[1].power, (LetterPower{0, 3}));
  EXPECT_EQ(proof.verdict, Verdict::Reject);
}

}  // namespace
}  // namespace sadic
