#include "tests/fuzz/targets.hpp"

#include "core/addition/syntax/parser.hpp"
#include "core/addition/walnut/walnut_reader.hpp"
#include "core/automata/logic/formula_alphabet.hpp"
#include "core/automata/logic/ltl_syntax.hpp"
#include "core/automata/logic/mso_syntax.hpp"
#include "core/automata/logic/pattern_syntax.hpp"
#include "core/automata/logic/regex_syntax.hpp"
#include "core/base/note.hpp"
#include "core/base/plain_spelling.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/document_file.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/substitution_file.hpp"
#include "core/lessons/facts.hpp"
#include "core/numbers/number_text.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/propositions.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic::test {
namespace {

using namespace std::string_literals;

/// Refusing what we wrote ourselves is a fault too.
void requireRoundTrip(const std::function<bool()>& comesBack) {
  try {
    if (!comesBack()) throw std::logic_error("what was written reads back differently");
  } catch (const InputError& error) {
    throw std::logic_error("what was written is refused: "s + error.what());
  }
}

Alphabet longLetters() { return Alphabet({"0", "1", "ab", "λ"}); }

void fuzzEncoding(std::string_view bytes, Budget& /*budget*/) {
  const std::string text = decodedText(bytes);
  requireRoundTrip([&] { return decodedText(text) == text; });
  decodedAsDeclared(bytes);
}

void fuzzSpelling(std::string_view text, Budget& /*budget*/) {
  requireRoundTrip([&] { return plainSpelling(text).size() == text.size(); });
}

void fuzzInferredWord(std::string_view text, Budget& /*budget*/) {
  const Alphabet letters = lettersOfLasso(text);
  const Lasso lasso = parseLasso(text, letters);
  requireRoundTrip([&] { return parseLasso(lassoText(lasso, letters), letters) == lasso; });
}

void fuzzFormulaAlphabet(std::string_view text, Budget& /*budget*/) {
  for (const char* language : {"ltl", "mso", "regex", "pattern"}) {
    alphabetForFormulas({{language, text}}, Alphabet(), std::nullopt);
    alphabetBeside({language, text}, allValuations({"p"}));
  }
}

void fuzzAutomaton(std::string_view bytes, Budget& budget) {
  const Document document = readAnyFile(bytes, budget).document;
  const Diagram& diagram = document.automaton;
  if (diagram.states.size() + diagram.alphabet.size() > 1000) return;
  requireRoundTrip(
      [&] { return automatonOf(readAutomaton(writeHoa(diagram), budget).diagram) == automatonOf(diagram); });
  requireRoundTrip([&] { return readAnyFile(writeDocument(document), budget).document == document; });
}

void fuzzSubstitution(std::string_view bytes, Budget& /*budget*/) {
  const SubstitutionFile file = readSubstitutionFile(bytes);
  const Alphabet letters = lettersDefinedBy(file.rules);
  parseSubstitution(file.rules, letters, lettersUsedBy(file.rules));
  if (!file.pi.empty()) parseSubstitution(file.pi, letters, lettersUsedBy(file.pi));
}

void fuzzWord(std::string_view text, Budget& /*budget*/) {
  const Alphabet letters = text.starts_with('0') ? Alphabet() : longLetters();
  const Lasso lasso = parseLasso(text, letters);
  requireRoundTrip([&] { return parseLasso(lassoText(lasso, letters), letters) == lasso; });
}

void fuzzSequence(std::string_view text, Budget& /*budget*/) {
  const Alphabet names({"L0", "L1", "R0", "R1", "f"});
  const std::string written = sequenceText(parseSequence(text, names), names);
  requireRoundTrip([&] { return sequenceText(parseSequence(written, names), names) == written; });
}

void fuzzDigits(std::string_view text, Budget& /*budget*/) {
  const std::string written = termsText(parseTerms(text).terms);
  requireRoundTrip([&] { return termsText(parseTerms(written).terms) == written; });
}

void fuzzLesson(std::string_view bytes, Budget& budget) {
  const auto readFile = [](const std::string& name) -> std::string {
    if (name != "a.ba") throw InputError("there is no such file");
    return "[p]\n0,[p]->[p]\n1,[p]->[p]\n[p]\n";
  };
  faultsOf(parseLesson(decodedText(bytes), {{"map", "strip"}, readFile}, budget), budget);
}

std::vector<FuzzTarget> fileTargets() {
  const std::string goalBody =
      "<StateSet><State sid='0'><X>1</X><Y>2</Y></State><State "
      "sid='1'/></StateSet><InitialStateSet><StateID>0"
      "</StateID></InitialStateSet><TransitionSet><Transition><From>0</From><To>1</To><Label>p</Label></"
      "Transition>"
      "<Transition><From>1</From><To>0</To><read>q</read></Transition></TransitionSet>";
  const auto goal = [&](const std::string& alphabet, const std::string& acceptance) {
    return "<Structure label-on='Transition' type='fa'><Alphabet type='" + alphabet +
           "'><p>p</p><p>q</p></Alphabet>" + goalBody + "<Acc type=" + acceptance + "</Acc></Structure>";
  };
  return {
      {"encoding",
       fuzzEncoding,
       {"\xEF\xBB\xBFü\r\n\xFC𝔸", "\xFF\xFEH\0\x35\xD8\x38\xDD"s, "\0\0\0H"s,
        "<?xml encoding='ISO-8859-7'?>\xE1"}},
      {"never-claim",
       fuzzAutomaton,
       {"#define p x\nnever f { /* c */ a: accept_b: do :: (p && !q) -> goto c :: else -> break "
        ":: atomic { (q) -> assert(!(q)) } od; c: if :: 1 fi; accept_all: skip }"}},
      {"hoa",
       fuzzAutomaton,
       {R"(HOA: v1 name: "a\"" States: 2 Start: 0 AP: 2 "a" "b" Alias: @x 0&!1 Acceptance: 3 (Fin(0)&Inf(!1))|Inf(2)&Inf(0)
           --BODY-- State: 0 "s" {0} [@x|t] 1 {1 2} [f] 0 State: 1 /* c */ 0 1 {2} 1 0 --END--)",
        R"(VAR_MAP: {} HOA: v1 --ABORT-- HOA: v1 Start: 1 AP: 1 "a" letters: "x" "y" acc-name: parity
           Acceptance: 2 Fin(1)&Inf(0) --BODY-- State: [0] 1 {0} 0 1 --END--)",
        R"(HOA: v1 AP: 2 "p" "q" letters: "0" "p" "q" only-letters: "q" "p" Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--)",
        R"(HOA: v1.1 Alphabet: 2 "x" "y" Acceptance: 0 t properties: trans-acc --BODY-- State: 0 0 0 --END--)"}},
      {"ba", fuzzAutomaton, {"[1]\na,[1]->[0]\nb, [0] → [0]\n[0]\n", "0,p->[q][r] % d\n# c\n% e\n"}},
      {"goal",
       fuzzAutomaton,
       {goal("Classical", "'Buchi'><StateID>0</StateID>"),
        goal("Propositional", "'Parity'><AccSet><StateID>0</StateID></AccSet><AccSet/>"),
        goal("Classical", "'Muller'><AccSet><StateID>0</StateID><StateID>1</StateID></AccSet>"),
        goal("Classical", "'Streett'><AccPair><E><StateID>0</StateID></E><F/></AccPair>")}},
      {"jflap",
       fuzzAutomaton,
       {"<structure><type>fa</type><state id='0' name='p'><x>1</x><y>2</y><initial/></state><state "
        "id='1'><final/></state>"
        "<transition><from>0</from><to>1</to><read/></transition><transition><from>1</from><to>0</to>"
        "<read>ab,0..2,[x-z]</read></transition></structure>",
        "<structure type='editor_panel'><structure type='fsa'><structure "
        "type='state_set'><state><id>0</id></state>"
        "</structure><structure type='final_states'><state><id>0</id></state></structure><structure "
        "type='transition_set'>"
        "<fsa_trans><input>a</input><from><id>0</id></from><to><id>0</id></to></fsa_trans></structure></"
        "structure>"
        "</structure>"}},
      {"document",
       fuzzAutomaton,
       {writeDocument({.automaton = {.states = {{"p", Point{1, 2.5}, true, 1, Tone::Accept}},
                                     .edges = {{0, 0, {0, 1}, 1, 9}}}})}},
      {"substitution",
       fuzzSubstitution,
       {"0->01; 1 ↦ 0\n# c", "morphism f \"0->0[10] [10]->[-1]\";", "WordMorphism({0: [0, 'a'], 'a': 'a0'})",
        "WordMorphism: 0->0,12, 12->0", R"($\sigma(a_{1}) = (a_1 b)^2$ and $\sigma(b) = a_1²$.)",
        R"(f = {"a" |-> "ab", "b" => {a, -1}};)", R"(\begin{cases} a &\mapsto ab \\ b 7→ a \end{cases})"}},
      {"lesson",
       fuzzLesson,
       {"= T\n== S\nautomaton: file a.ba\nslope: e-2\nshow: map\nposition: 3\n\n{{letters 2 = 11}} {{window "
        "= ?}}\n",
        "= T\n# c\n== S\nautomaton: ltl G F 1\nword: 0(01)\nfactor: 01\nclaim: verdict = accepted\n"
        "== U\nautomaton: blank\ngoal: pattern never 11\namong: sturmian\nmost-states: 2\n"}},
      {"word-automaton",
       fuzzSubstitution,
       {"msd_fib\n0 0\n0 -> 0\n1 -> 1\n1 -1\n0 -> 0", "lsd_2\n0 0\n0 -> 1\n1 -> 0\n1 1\n* -> 1",
        "{0,1}\n0 0\n* -> 0"}}};
}

std::vector<FuzzTarget> typedTargets() {
  using Text = std::string_view;
  return {{"set",
           [](Text text, Budget&) { parseSubstitutionSet(text, {}); },
           {"f: 0->01, 1->0\n# c\ng: 0->1 1->0", "sturmian"}},
          {"word", fuzzWord, {"01(10)^w", "ab \"λ\" (0 1)", R"(0(01)^{3}\overline{1,0})"}},
          {"inferred-word", fuzzInferredWord, {"up down (1,-1)", "[10]a₁^2 0^ω."}},
          {"spelling", fuzzSpelling, {R"($\mathtt{𝑎𝜎} “b” 0{,}5 \begin{array}{l} /\ − \left\{$)"}},
          {"formula-alphabet",
           fuzzFormulaAlphabet,
           {"G(aUb -> F q)", "ex1 x: a(x) & w(x) = -1", "(a|b)^w", "never ab"}},
          {"sequence", fuzzSequence, {"L0 ρ1^1000 f^1e20 (λ0 L1^2)"}},
          {"natural", [](Text text, Budget&) { parseNatural(text); }, {"10^100", "12"}},
          {"digits", fuzzDigits, {"0,1,(0,12)", "3"}},
          {"number",
           [](Text text, Budget& budget) { parseNumber(text, budget, parseSlope("1/phi^2", budget)); },
           {"(3-sqrt(5))/2", "[0;2,(1)]", "2-4*eta+0.375", "log(2)/exp(pi)-e^2+sin(1)*cos(1)-tan(atan(2))",
            R"(x = \frac{\sqrt[3]5−1}2 + 0,1(6)π² mod 1.)", R"(Log[2,3]-\log_2 3+[0;\overline{1,2}])"}},
          {"ltl",
           [](Text text, Budget&) { parseLtl(text, longLetters()); },
           {"G !(0 & X \"ab\") U F 1 -> true W λ R 0 <-> false | 1",
            "ltl p { always (0 xor X[2] 1 M F[1..3] not ab) }"}},
          {"mso",
           [](Text text, Budget&) { parseMso(text, longLetters()); },
           {"forall x. exists y. x < y & w[y] = 1 & w[y+3] != w[y]",
            "exists X. 0 in X -> exists x. x % 5 = 2 | !(x >= 3)",
            "ws1s; pred p(var1 x) = ab(x); ex2 X: all1 x where x > 0: X(x) or w(x) ~= 1;"}},
          {"regex",
           [](Text text, Budget&) { parseRegex(text, longLetters()); },
           {"(0|1)* .? 0+ 1{2} 0{1,3} (0 1)^w | 1^ω", R"(\{0,1\}^* (0+1)^{2} [01]² Σ^\omega + (0∪ε)1^w)"}},
          {"addition",
           [](Text text, Budget&) {
             addition::parsePage(text, Alphabet());
             addition::parseStatement(text, Alphabet());
           },
           {"def p[k](i, n) := forall t < n/2. w[i+t] = w[k*n-t] | (t+1) % 3 != 10^3; # remark\n"
            "exists i. 0 < n <= 5 & p[2](i, n) -> square(i, n) <-> 1 = w[i]"}},
          {"walnut",
           [](Text text, Budget&) { addition::readWalnut(text); },
           {"morphism f \"0->0[10] [10]->[10]0\"; promote W f: image V f W:: "
            "def p \"?msd_2 At t<n/2 => V[i+t]=V[2*n-t]\"; eval e \"~Ei,n $p(i,n+1) & V[i]>@-1 ^ i=0 <=> "
            "n=1\";"}},
          {"pattern",
           [](Text text, Budget&) { splitPattern(text); },
           {"never 000", "letter 0 at 2 mod 3", "gaps 00,1,1,2"}}};
}

}  // namespace

std::vector<FuzzTarget> fuzzTargets() {
  std::vector<FuzzTarget> all = fileTargets();
  for (FuzzTarget& target : typedTargets()) all.push_back(std::move(target));
  return all;
}

bool parses(const FuzzTarget& target, std::string_view bytes) {
  Budget budget(Limits{.states = 10'000, .seconds = 1, .memoryBytes = std::size_t{1} << 30});
  const NoteCollector soThatNotesAreWritten;
  try {
    target.parse(bytes, budget);
    return true;
  } catch (const InputError&) {
    return false;
  } catch (const LimitReached&) {
    return false;
  }
}

}  // namespace sadic::test
