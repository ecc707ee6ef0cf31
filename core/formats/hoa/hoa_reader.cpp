#include "core/formats/hoa/hoa_reader.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/formats/hoa/hoa_header.hpp"

namespace sadic {
namespace {

/// Pecan writes a line of Python before the automaton.
std::size_t offsetAfterVarMap(std::string_view text) {
  if (!trimmed(text).starts_with("VAR_MAP")) return 0;
  return std::min(text.size(), text.find("HOA:"));
}

class HoaBodyReader {
 public:
  HoaBodyReader(HoaLexer& lexer, Budget& budget)
      : lexer_(lexer), budget_(budget), declared_(readHoaHeader(lexer, automaton_, budget)) {}

  /// Stops at --END--, so that what follows is never looked at.
  MarkedAutomaton read() {
    while (lexer_.peek().text == "State:") readState();
    if (lexer_.peek().text != "--END--") lexer_.failExpecting("an edge, 'State:' or --END--");
    const PropositionalLabels& labels = declared_.labels;
    automaton_.letters =
        declared_.atomsAreLetters ? atomsAsLetters(labels, budget_) : lettersOf(labels, budget_);
    std::string note = valuationNote(labels, automaton_.letters.alphabet);
    if (!note.empty()) automaton_.notes.push_back(std::move(note));
    if (declared_.onlyLetters) keepOnlyLetters(declared_.onlyLetters->first, declared_.onlyLetters->second);
    return std::move(automaton_);
  }

 private:
  void keepOnlyLetters(const HoaToken& header, const Alphabet& kept) {
    const Alphabet& all = automaton_.letters.alphabet;
    if (!std::ranges::all_of(kept.names(),
                             [&](const std::string& name) { return all.find(name).has_value(); })) {
      // Another tool has dropped `letters:` and kept this header, which means nothing without it.
      if (!declared_.labels.namedValuations) return;
      lexer_.fail(header, "these are not all among the letters " + all.listed());
    }
    if (keepOnly(automaton_.letters, kept)) return;
    automaton_.notes.push_back("Edges on letters other than " + kept.listed() +
                               " are left out, as 'only-letters:' asks.");
  }

  void readState() {
    lexer_.take();
    const std::optional<std::uint32_t> stateLabel = readLabel();
    const HoaToken token = lexer_.expect(HoaToken::Kind::Number, "the number of a state");
    const std::uint32_t state = admitHoaState(lexer_, token, declared_, automaton_, budget_);
    described_.resize(automaton_.states.size());
    if (described_[state]) lexer_.fail(token, "state " + std::to_string(state) + " is described twice");
    described_[state] = true;
    if (lexer_.at(HoaToken::Kind::String)) automaton_.states[state].name = lexer_.takeString("a name");
    automaton_.states[state].marking = readMarking();
    readEdges(token, stateLabel);
  }

  void readEdges(const HoaToken& state, std::optional<std::uint32_t> stateLabel) {
    pollSometimes();
    const bool labelled = lexer_.at('[');
    const bool implicit = !labelled && !stateLabel;
    std::size_t count = 0;
    for (; lexer_.at('[') || lexer_.at(HoaToken::Kind::Number); ++count) {
      pollSometimes();
      if (stateLabel && lexer_.at('['))
        lexer_.fail(lexer_.peek(), "the state has a label, so its edges cannot");
      if (lexer_.at('[') != labelled)
        lexer_.fail(lexer_.peek(), "the edges of a state must all have labels, or none");
      if (implicit && count == valuationCount()) break;
      const std::optional<std::uint32_t> written = labelled ? readLabel() : stateLabel;
      const std::uint32_t label = written ? *written : implicitLabel(count);
      const std::uint32_t target =
          admitHoaState(lexer_, readHoaTarget(lexer_), declared_, automaton_, budget_);
      automaton_.edges.push_back({state.number, target, label, readMarking()});
    }
    if (implicit && count > 0 && (count != valuationCount() || lexer_.at(HoaToken::Kind::Number))) {
      lexer_.fail(state, "without labels, this state needs exactly one edge for each valuation of the " +
                             counted(declared_.labels.propositions.size(), "proposition"));
    }
  }

  /// Files repeat a few labels over and over, so each text is parsed once.
  std::optional<std::uint32_t> readLabel() {
    if (!lexer_.at('[')) return std::nullopt;
    const std::string_view text = lexer_.bracketedText();
    if (!text.empty()) {
      const auto [number, isNew] = labelTexts_.intern(text);
      if (!isNew) {
        lexer_.skipOver(text);
        return labelOfText_[number];
      }
    }
    lexer_.take();
    const std::uint32_t label = addLabel(readHoaLabel(lexer_, declared_));
    lexer_.expect(']');
    if (!text.empty()) labelOfText_.push_back(label);
    return label;
  }

  std::size_t valuationCount() const {
    const std::size_t count = declared_.labels.propositions.size();
    return declared_.atomsAreLetters ? count : std::size_t{1} << std::min<std::size_t>(count, 63);
  }

  std::uint32_t implicitLabel(std::size_t valuation) {
    if (valuation < implicitLabels_.size()) return implicitLabels_[valuation];
    Circuit& circuit = declared_.labels.circuit;
    Circuit::Gate product = circuit.constant(true);
    for (std::uint32_t p = 0; p < declared_.labels.propositions.size(); ++p) {
      const bool value = declared_.atomsAreLetters ? p == valuation : p < 64 && (valuation >> p & 1) != 0;
      product = circuit.both(product, value ? circuit.atom(p) : circuit.negation(circuit.atom(p)));
    }
    return implicitLabels_.emplace_back(addLabel(product));
  }

  std::uint32_t addLabel(Circuit::Gate gate) {
    declared_.labels.labels.push_back(gate);
    return static_cast<std::uint32_t>(declared_.labels.labels.size() - 1);
  }

  MarkedAutomaton::Marking readMarking() {
    if (!lexer_.takeIf('{')) return MarkedAutomaton::unmarked;
    sets_.clear();
    while (lexer_.at(HoaToken::Kind::Number)) sets_.push_back(readHoaAcceptanceSet(lexer_, declared_));
    lexer_.expect('}');
    if (sets_.size() != 1) return automaton_.markingOf(sets_);
    MarkedAutomaton::Marking& known = markingOfOneSet_[sets_.front()];
    if (known == MarkedAutomaton::unmarked) known = automaton_.markingOf(sets_);
    return known;
  }

  void pollSometimes() {
    if (++steps_ % 1024 == 0) budget_.report("edges read", automaton_.edges.size());
  }

  HoaLexer& lexer_;
  Budget& budget_;
  MarkedAutomaton automaton_;
  HoaDeclarations declared_;
  std::vector<bool> described_;
  Interner<char> labelTexts_;
  std::vector<std::uint32_t> labelOfText_;
  std::vector<std::uint32_t> implicitLabels_;
  std::vector<std::uint32_t> sets_;
  std::vector<MarkedAutomaton::Marking> markingOfOneSet_ =
      std::vector<MarkedAutomaton::Marking>(declared_.acceptanceSets);
  std::size_t steps_ = 0;
};

}  // namespace

bool looksLikeHoa(std::string_view text) {
  const std::string_view start = trimmed(text.substr(offsetAfterVarMap(text)));
  return start.starts_with("HOA:") || start.starts_with("/*") ||
         text.find("--BODY--") != std::string_view::npos;
}

MarkedAutomaton readHoa(std::string_view text, Budget& budget) {
  for (std::size_t offset = offsetAfterVarMap(text);;) {
    HoaLexer lexer(text, offset);
    try {
      MarkedAutomaton automaton = HoaBodyReader(lexer, budget).read();
      if (text.find("HOA:", lexer.offset()) != std::string_view::npos) {
        automaton.notes.emplace_back("The file holds several automata; this is the first.");
      }
      return automaton;
    } catch (const HoaAborted&) {
      offset = lexer.offset();
      if (trimmed(text.substr(offset)).empty())
        lexer.fail(lexer.peek(), "the tool that wrote this automaton aborted it");
    }
  }
}

}  // namespace sadic
