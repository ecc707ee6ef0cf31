#include "core/questions/question.hpp"

#include <gtest/gtest.h>

#include <thread>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/document_file.hpp"
#include "core/questions/choosing.hpp"
#include "core/questions/derived_path.hpp"
#include "core/questions/named_tower.hpp"
#include "core/words/substitution_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_sequence_automaton.hpp"

namespace sadic {
namespace {

TEST(Cache, ComputesOnceForAllThreadsAndTakesOverFromOneThatIsStopped) {
  const Cache cache;
  std::atomic<int> calls = 0;
  std::atomic<int> sum = 0;
  const auto ask = [&] {
    Budget budget;
    try {
      sum += *cache.cached("key", budget, [&] {
        if (++calls == 1) throw Stopped();
        return 7;
      });
    } catch (const Stopped&) {
      sum += 100;
    }
  };
  {
    const std::array threads{std::jthread(ask), std::jthread(ask), std::jthread(ask), std::jthread(ask)};
  }
  EXPECT_EQ(calls, 2);
  EXPECT_EQ(sum, 121);
}

TEST(Cache, RemembersALimitUntilItIsRaised) {
  const Cache cache;
  int calls = 0;
  const auto askWithin = [&](std::size_t states) {
    Budget budget({.states = states});
    return *cache.cached({}, budget, [&] {
      ++calls;
      budget.explored("things", 50);
      return 1;
    });
  };
  EXPECT_THROW(askWithin(10), LimitReached);
  EXPECT_THROW(askWithin(10), LimitReached);
  EXPECT_EQ(calls, 1);
  EXPECT_EQ(askWithin(100), 1);
}

TEST(Question, SharesExactlyThePartsThatAnEditLeaves) {
  Budget budget;
  const Question first(test::never000(), {});
  const Question otherSlope(first.ofAutomaton(), {.slope = "e-2"}, &first);
  EXPECT_EQ(otherSlope.ofFamily()->derivation(budget), first.ofFamily()->derivation(budget));
  EXPECT_NE(otherSlope.ofWord(), first.ofWord());
  const Question withIntercept(first.ofAutomaton(), {.intercept = "1/3"}, &first);
  EXPECT_EQ(withIntercept.ofFamily()->derivation(budget)->verdicts,
            first.ofAutomaton()->verdicts(WordClass::Sturmian, budget));
  const Question otherA(std::make_shared<const AutomatonQuestion>(Automaton()), {}, &first);
  EXPECT_EQ(otherA.ofWord(), first.ofWord());
  EXPECT_NE(otherA.ofFamily(), first.ofFamily());
}

TEST(DerivedPath, HasAnAcceptingLoopExactlyIfTheWordIsAccepted) {
  Budget budget;
  std::map<DerivedPath::Fate, int> fates;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    test::Random random(seed);
    const SubstitutionSet set = test::randomSet(random, 2, 2);
    const Question question(random.automaton(3, 2),
                            {.kind = WordKind::Sequence,
                             .set = setText(set),
                             .sequence = sequenceText(packed(random.lasso(2, 3)), set.names),
                             .generated = seed % 3 == 0});
    const Derivation& b = *question.ofFamily()->derivation(budget);
    const DerivedPath path = pathThrough(b, *question.answer(budget), budget);
    ++fates[path.fate];
    Diagram lit = b.diagram;
    lit.edges.clear();
    for (const std::size_t edge : path.edges) lit.edges.push_back(b.diagram.edges[edge]);
    ASSERT_EQ(acceptedLasso(automatonOf(lit), budget).has_value(),
              question.answer(budget)->verdict == Verdict::Accept)
        << "seed " << seed;
    if (path.fate != DerivedPath::Fate::Dies || b.generated) continue;
    EXPECT_TRUE(b.automaton->from(static_cast<State>(*path.end), *set.names.find(path.unread)).empty())
        << "seed " << seed;
  }
  EXPECT_GT(fates[DerivedPath::Fate::Dies], 0);
  EXPECT_GT(fates[DerivedPath::Fate::NeverAccepts], 0);
}

/// Under each whole block of a row with that name stands its image under `sigma`.
int blocksFollowing(const NamedTower& tower, const std::string& name, const Substitution& sigma) {
  int checked = 0;
  for (std::size_t row = 1; row < tower.slice.rows.size(); ++row) {
    if (tower.substitutions[row - 1] != name) continue;
    const std::vector<TowerBlock>& blocks = tower.slice.rows[row];
    for (const TowerBlock& block : std::span(blocks).first(blocks.size() - 1)) {
      Word below;
      for (const TowerBlock& part : tower.slice.rows[row - 1]) {
        if (block.begin <= part.begin && part.end <= block.end) below.push_back(part.letter);
      }
      EXPECT_TRUE(block.letter < sigma.size() && below == sigma(block.letter))
          << "row " << row << " at " << block.begin;
      ++checked;
    }
  }
  return checked;
}

TEST(NamedTower, ShowsChaconsOwnRulesOverAProduct) {
  Budget budget;
  const Automaton startsWith110 = automatonOfFormula("mso", "w[0]=1 & w[1]=1 & w[2]=0", Alphabet(), budget);
  const Answer answer = answerFor(
      startsWith110, {.kind = WordKind::Sequence, .set = "c: 0->0010, 1->1", .sequence = "(c)"}, budget);
  const NamedTower tower = namedTowerOf(answer, 0, 50, 10, budget);
  EXPECT_EQ(tower.substitutions, std::vector<std::string>(4, "c"));
  EXPECT_GT(blocksFollowing(tower, "c", parseSubstitution("0->0010, 1->1", Alphabet(), Alphabet())), 20);
}

TEST(NamedTower, NamesARowOnlyAfterTheRulesThatItFollows) {
  Budget budget;
  int checked = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    test::Random random(seed);
    SubstitutionSet set = test::randomSet(random, 2, 3);
    if (random.percent(60)) set.substitutions[0].images[0] = set.substitutions[1].images[0] = {0};
    const WordChoice choice{.kind = seed % 2 == 0 ? WordKind::Sequence : WordKind::Morphic,
                            .set = setText(set),
                            .sequence = sequenceText(packed(random.lasso(2, 2)), set.names),
                            .sigma = substitutionText(set.substitutions[0], set.alphabet, set.alphabet),
                            .start = "001"};
    const Answer answer = answerFor(random.automaton(3, set.alphabet.size()), choice, budget);
    if (!answer.word) continue;
    const NamedTower tower = namedTowerOf(answer, 0, 40, 8, budget);
    Word letters;
    for (const TowerBlock& block : tower.slice.rows[0]) letters.push_back(block.letter);
    ASSERT_EQ(letters, lettersAt(*answer.word, 0, 40, budget)) << "seed " << seed;
    checked += blocksFollowing(tower, "σ", set.substitutions[0]);
    for (Letter s = 0; s < set.size(); ++s)
      checked += blocksFollowing(tower, set.names.name(s), set.substitutions[s]);
  }
  EXPECT_GT(checked, 1000);
}

TEST(Choosing, KeepsWhatTheUserTypedThroughAnyReadyMadeChoices) {
  const Alphabet letters({"a", "b"});
  const WordChoice own{.kind = WordKind::Sequence,
                       .set = "g: a->aab, b->ba",
                       .sequence = "g (g)",
                       .restriction = "G g",
                       .sigma = "a->abb, b->a",
                       .start = "ab"};
  WordChoice choice = withClassSequence(own, WordClass::Sturmian, "(L0 L1)");
  for (const ReadyMadeSet& set : readyMadeSets()) {
    choice = withReadyMadeSet(choice, set, letters);
    EXPECT_EQ(readyMadeSetOf(choice), &set) << set.title;
  }
  for (const ReadyMadeWord& word : readyMadeWords()) choice = withReadyMadeWord(choice, word, letters);
  EXPECT_EQ(withOwnSet(withOwnWord(choice)), own);
}

TEST(DocumentFile, GivesThePendingFormulaAsAAndNeverTheOlderDrawing) {
  Budget budget;
  Document document{diagramOf(test::never000())};
  document.formula = {.text = "G 0", .isPending = true};
  document.theorems = {"exists i. w[i] = 1", TheoremScope::Sturmian};
  EXPECT_EQ(parseDocument(writeDocument(document), budget), document);
  EXPECT_EQ(
      answerFor(automatonOf(readAutomaton(writeDocument(document), budget).diagram), {}, budget).verdict,
      Verdict::Reject);
  document.formula.text = "G (0 &";
  EXPECT_THROW(readAutomaton(writeDocument(document), budget), InputError);
}

}  // namespace
}  // namespace sadic
