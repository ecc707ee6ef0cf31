#include "core/words/propositions.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/automata/common_alphabet.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/automata/logic/formula_alphabet.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "tests/core/formats/reading.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

/// A random file over some of p, q and r, in any order, and the automaton over its valuations that it
/// describes.
struct PropositionalFile {
  std::vector<std::string> names{"p", "q", "r"};
  Automaton meaning;
  std::string text;

  explicit PropositionalFile(Random& random) {
    for (std::size_t i = 1; i < names.size(); ++i) std::swap(names[i], names[random.below(i + 1)]);
    names.resize(random.between(0, 3));
    const bool oneAtATime = random.percent(40);
    const Automaton drawn = random.buchi(2, std::size_t{1} << names.size());
    std::vector<Transition> kept = drawn.transitions();
    std::erase_if(kept, [&](const Transition& t) { return oneAtATime && !std::has_single_bit(t.letter); });
    meaning = Automaton(drawn.alphabet(), drawn.size(), drawn.initial(), kept);
    text = "HOA: v1 States: 2 Acceptance: 1 Inf(0) AP: " + std::to_string(names.size());
    for (const std::string& name : names) text += " \"" + name + '"';
    for (const State state : meaning.initial()) text += " Start: " + std::to_string(state);
    text += " --BODY--";
    for (State state = 0; state < meaning.size(); ++state) {
      text += " State: " + std::to_string(state);
      for (const Transition& t : meaning.from(state)) {
        text += " [t";
        for (std::size_t p = 0; p < names.size(); ++p)
          text += ((t.letter >> p & 1) != 0 ? "&" : "&!") + std::to_string(p);
        text += "] " + std::to_string(t.target) + (t.priority == 2 ? " {0}" : "");
      }
    }
    text += " --END--";
  }

  bool accepts(Lasso word, const Propositions& common) const {
    for (Word* part : {&word.stem, &word.loop}) {
      for (Letter& letter : *part) {
        const Valuation& valuation = common.ofLetter[std::exchange(letter, 0)];
        for (std::size_t p = 0; p < names.size(); ++p) {
          const auto place = std::ranges::find(common.names, names[p]) - common.names.begin();
          if (valuation.at(static_cast<std::size_t>(place))) letter |= 1U << p;
        }
      }
    }
    return naivelyAccepts(meaning, word);
  }
};

bool areEquivalentFiles(const Automaton& left, const Automaton& right) {
  Budget budget;
  const auto [first, second] = overCommonAlphabet(left, right, budget);
  return !counterexampleToEquivalence(first, second, budget);
}

std::string withoutOurHeaders(const std::string& hoa) {
  std::vector<std::string> lines = splitAt(hoa, '\n');
  std::erase_if(lines, [](const std::string& line) { return line.find("letters:") != std::string::npos; });
  return joined(lines, "\n");
}

TEST(Propositions, AreMatchedByName) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const PropositionalFile left(random);
    const PropositionalFile right(random);
    Budget budget;
    const auto [first, second] =
        overCommonAlphabet(automatonOf(diagramIn(left.text)), automatonOf(diagramIn(right.text)), budget);
    ASSERT_EQ(first.alphabet(), second.alphabet());
    const Propositions& common = *first.alphabet().propositions();
    for (int i = 0; i < 10; ++i) {
      const Lasso word = random.lasso(first.alphabet().size(), 2);
      ASSERT_EQ(naivelyAccepts(first, word), left.accepts(word, common)) << left.text << "\n" << right.text;
      ASSERT_EQ(naivelyAccepts(second, word), right.accepts(word, common)) << left.text << "\n" << right.text;
    }
  }
}

TEST(Propositions, AreWrittenSoThatOtherToolsReadTheSame) {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const PropositionalFile file(random);
    const Diagram diagram = diagramIn(file.text);
    const std::string written = writeHoa(diagram);
    ASSERT_EQ(automatonOf(diagramIn(written)), automatonOf(diagram)) << written;
    const Automaton foreign = automatonOf(diagramIn(withoutOurHeaders(written)));
    ASSERT_EQ(foreign.alphabet().propositions()->names, file.names);
    ASSERT_TRUE(areEquivalentFiles(foreign, automatonOf(diagram))) << written;
  }
}

TEST(Propositions, KeepTheirValuationsAmongManyOrWhenSomeAreDropped) {
  for (const Alphabet& alphabet :
       {propositionsAsLetters(Alphabet::numbered(20).names()),
        propositionsAsLetters(Alphabet::numbered(20).names()).only(parseAlphabet("19,3")),
        allValuations({"p0", "p1"}), allValuations({"a", "b"}).only(parseAlphabet("3,1"))}) {
    const Automaton automaton(alphabet, 1, {0}, {{0, 1, 0, 2}});
    EXPECT_EQ(automatonOf(diagramIn(writeHoa(diagramOf(automaton)))), automaton);
  }
}

Automaton formulaBeside(std::string_view language, std::string_view text, const Automaton& other) {
  Budget budget;
  return automatonOfFormula(language, text, alphabetBeside({language, text}, other.alphabet()), budget);
}

TEST(NeverClaim, MeansItsFormula) {
  const std::vector<std::pair<const char*, const char*>> claims{
      {"G F p",
       "never { T0: if :: (p) -> goto accept_1 :: (1) -> goto T0 fi; accept_1: if :: (1) -> goto T0 fi; }"},
      {"p U q",
       "never { /* p U q */ T0_init: if :: (p) -> goto T0_init :: (q) -> goto accept_all fi; accept_all: "
       "skip }"},
      {"p U q",
       "never f { T0_init: do :: atomic { (q) -> assert(!(q)) } :: ((p)) -> goto T0_init od; accept_all: "
       "skip }"},
      {"G (p | !q)", "#define p (x > 0)\nnever { accept_init: T0_init: do :: (p || !q) od; }"},
      {"F (p & X q)", "never { do :: p -> break :: else :: skip od; q }"},
      {"p & false", "never { T0_init: if :: (p) -> goto dead fi; dead: false; }"}};
  for (const auto& [formula, claim] : claims) {
    const Automaton automaton = automatonOf(diagramIn(claim));
    EXPECT_TRUE(areEquivalentFiles(automaton, formulaBeside("ltl", formula, automaton))) << claim;
    EXPECT_FALSE(areEquivalentFiles(automaton, formulaBeside("ltl", "G F r", automaton))) << claim;
  }
  const Automaton often = automatonOf(diagramIn(claims[0].second));
  EXPECT_TRUE(areEquivalentFiles(often, formulaBeside("mso", "forall x. exists y > x. p(y)", often)));
  EXPECT_TRUE(says(refusalOf("never { a: if :: p -> goto b fi }"), "column 28: there is no label 'b'"));
  EXPECT_TRUE(says(refusalOf("never { a: if :: (x > 1) -> goto a fi }"), "#define"));
}

TEST(OtherTools, CommentsOfBaAreNeitherStatesNorLetters) {
  const Diagram diagram = diagramIn("% a,[9]->[9]\n[0] % start\na,[0]->[0]\n%b,[0]->[0]\n% all accept\n");
  EXPECT_EQ(diagram.alphabet.listed(), "a");
  EXPECT_EQ(diagram.states.size(), 1U);
  EXPECT_TRUE(acceptsText(diagram, "(a)"));
  EXPECT_TRUE(says(notesOn("[0]\na,[0]->[0]\n0\n"), "'0' is on no edge"));
}

TEST(OtherTools, GoalIsReadInItsEncodingAndWithItsConventions) {
  const auto goal = [](const std::string& encoding, const std::string& letter,
                       const std::string& acceptance) {
    return "<?xml version='1.0' encoding='" + encoding + "'?><Structure label-on='Transition' type='fa'>" +
           "<Alphabet type='Classical'><S>" + letter +
           "</S></Alphabet><StateSet><State sid='0'/><State sid='1'/></StateSet>" +
           "<InitialStateSet><StateID>0</StateID></InitialStateSet><TransitionSet>" +
           "<Transition><From>0</From><To>1</To><Label>" + letter + "</Label></Transition>" +
           "<Transition><From>1</From><To>0</To><Label>" + letter +
           "</Label></Transition></TransitionSet><Acc type=" + acceptance + "</Acc></Structure>";
  };
  const std::string first = "<StateID>0</StateID>";
  for (const char* type : {"'Büchi'>", "'Buechi'>", "'NBW'>"}) {
    EXPECT_TRUE(acceptsText(diagramIn(goal("UTF-8", "a", type + first)), "(a)")) << type;
  }
  EXPECT_FALSE(acceptsText(diagramIn(goal("UTF-8", "a", "'Co-Büchi'>" + first)), "(a)"));
  EXPECT_FALSE(acceptsText(diagramIn(goal("UTF-8", "a", "'Parity'><AccSet>" + first + "</AccSet>")), "(a)"));
  EXPECT_EQ(diagramIn(goal("ISO-8859-7", "\xE1", "'Buchi'>")).alphabet.listed(), "α");
  EXPECT_EQ(diagramIn(goal("Shift_JIS", "\x82\xA0", "'Buchi'>")).alphabet.listed(), "あ");
  EXPECT_TRUE(says(refusalOf(goal("Martian", "\xE1", "'Buchi'>")), "'Martian' is not known"));
}

}  // namespace
}  // namespace sadic::test
