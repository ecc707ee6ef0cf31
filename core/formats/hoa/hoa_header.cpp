#include "core/formats/hoa/hoa_header.hpp"

#include <set>

#include "core/base/text.hpp"
#include "core/formats/hoa/hoa_formula.hpp"
#include "core/formats/limits.hpp"
#include "core/words/propositions.hpp"

namespace sadic {
namespace {

using TokenKind = HoaToken::Kind;

Circuit::Gate readLabelWith(HoaLexer& lexer, HoaDeclarations& declared,
                            const std::function<void(const HoaToken&)>& checkProposition) {
  return readHoaFormula(lexer, declared.labels.circuit, [&] {
    if (lexer.at(TokenKind::Alias)) {
      const auto alias = declared.aliases.find(lexer.peek().text);
      if (alias == declared.aliases.end()) {
        lexer.fail(lexer.peek(), "the alias " + inQuotes(lexer.peek().text) + " is not defined before this");
      }
      lexer.take();
      return alias->second;
    }
    const HoaToken proposition =
        lexer.expect(TokenKind::Number, "the number of a proposition, an alias, t or f");
    checkProposition(proposition);
    return declared.labels.circuit.atom(proposition.number);
  });
}

void checkDeclaredProposition(const HoaLexer& lexer, const HoaToken& proposition,
                              const HoaDeclarations& declared) {
  const std::size_t count = declared.labels.propositions.size();
  if (proposition.number < count) return;
  lexer.fail(proposition, "there is no proposition " + inQuotes(proposition.text) + ": the header declares " +
                              counted(count, "proposition") + ", numbered from 0");
}

/// One number in a file can ask for gigabytes.
void growToStates(MarkedAutomaton& automaton, std::size_t count, Budget& budget) {
  const std::size_t bytes =
      (count - automaton.states.size()) * (sizeof(MarkedAutomaton::Vertex) + sizeof(DiagramState));
  if (bytes > std::size_t{1} << 20) budget.reserve(bytes);
  automaton.states.resize(count);
}

class HoaHeaderReader {
 public:
  HoaHeaderReader(HoaLexer& lexer, MarkedAutomaton& automaton) : lexer_(lexer), automaton_(automaton) {}

  HoaDeclarations read(Budget& budget) {
    if (lexer_.peek().text != "HOA:") lexer_.failExpecting("'HOA: v1'");
    while (lexer_.at(TokenKind::Header) && lexer_.peek().text != "State:") {
      budget.poll();
      readItem(lexer_.take());
    }
    if (lexer_.peek().text != "--BODY--") lexer_.failExpecting("a header item or --BODY--");
    if (!seen_.contains("Acceptance:")) lexer_.fail(lexer_.peek(), "the header has no 'Acceptance:'");
    checkWhatCameInAnyOrder(budget);
    lexer_.take();
    return std::move(declared_);
  }

 private:
  void readItem(const HoaToken& header) {
    const std::string_view name = header.text;
    const auto once = [&](std::string_view wanted) {
      if (name == wanted && !seen_.insert(name).second)
        lexer_.fail(header, inQuotes(name) + " is given twice");
      return name == wanted;
    };
    if (once("HOA:")) return readVersion();
    if (once("States:")) return readStateCount();
    if (once("AP:") || once("Alphabet:")) return readPropositions(header);
    if (once("Acceptance:")) return readAcceptance();
    if (once("letters:")) return readLetters(header);
    if (once("only-letters:")) return readOnlyLetters(header);
    if (name == "Start:") return starts_.push_back(readHoaTarget(lexer_));
    if (name == "Alias:") return readAlias();
    if (name == "name:" && lexer_.at(TokenKind::String)) automaton_.title = lexer_.takeString("a name");
    if (name == "acc-name:") automaton_.calledParity = lexer_.peek().text == "parity";
    if (name.front() >= 'A' && name.front() <= 'Z' && seen_.insert(name).second) {
      automaton_.notes.push_back("The header " + inQuotes(name) +
                                 " is unknown and was ignored, though its capital says that it may matter.");
    }
    while (!lexer_.at(TokenKind::Header) && !lexer_.at(TokenKind::Marker) && !lexer_.at(TokenKind::End)) {
      if (lexer_.take().text == "trans-acc" && name == "properties:") automaton_.calledEdgeBased = true;
    }
  }

  void readVersion() {
    const HoaToken version = lexer_.expect(TokenKind::Identifier, "the version, v1");
    if (version.text != "v1" && !version.text.starts_with("v1.")) {
      lexer_.fail(version, "HOA version " + inQuotes(version.text) + " is not supported, only v1");
    }
  }

  std::uint32_t readCount(const std::string& noun, std::size_t limit) {
    const HoaToken count = lexer_.expect(TokenKind::Number, "the number of " + noun + "s");
    if (count.number > limit) lexer_.fail(count, "this is more than the limit of " + counted(limit, noun));
    return count.number;
  }

  void readStateCount() { declared_.states = readCount("state", fileLimits::states); }

  std::vector<std::string> readDistinctNames() {
    NameNumbers names;
    while (lexer_.at(TokenKind::String)) {
      const HoaToken token = lexer_.peek();
      const std::size_t before = names.size();
      if (names(lexer_.takeString("a name")) < before)
        lexer_.fail(token, inQuotes(token.text) + " is listed twice");
      if (token.text.size() == 2) lexer_.fail(token, "this name is empty");
      if (before == fileLimits::letters)
        lexer_.fail(token, "this is more than the limit of " + counted(before, "letter"));
    }
    return names.names();
  }

  void readPropositions(const HoaToken& header) {
    if (seen_.contains("AP:") && seen_.contains("Alphabet:"))
      lexer_.fail(header, "give 'AP:' or 'Alphabet:', not both");
    declared_.atomsAreLetters = header.text == "Alphabet:";
    const std::uint32_t count = readCount("proposition", fileLimits::propositions);
    declared_.labels.propositions = readDistinctNames();
    if (declared_.labels.propositions.size() != count) {
      lexer_.fail(header, inQuotes(header.text) + " announces " + counted(count, "name") + " but lists " +
                              std::to_string(declared_.labels.propositions.size()));
    }
    if (declared_.atomsAreLetters && count == 0) lexer_.fail(header, "an alphabet needs at least one letter");
  }

  void readLetters(const HoaToken& header) {
    if (!lexer_.at(TokenKind::String)) lexer_.failExpecting("the name of a letter in double quotes");
    declared_.labels.namedValuations = Alphabet(readDistinctNames());
    lettersHeader_ = header;
  }

  void readOnlyLetters(const HoaToken& header) {
    if (!lexer_.at(TokenKind::String)) lexer_.failExpecting("the name of a letter in double quotes");
    declared_.onlyLetters = {header, Alphabet(readDistinctNames())};
  }

  void readAlias() {
    const HoaToken alias = lexer_.expect(TokenKind::Alias, "an alias such as @a");
    const Circuit::Gate gate = readLabelWith(lexer_, declared_, [&](const HoaToken& proposition) {
      if (!largestInAliases_ || proposition.number > largestInAliases_->number)
        largestInAliases_ = proposition;
    });
    if (!declared_.aliases.emplace(alias.text, gate).second) {
      lexer_.fail(alias, "the alias " + inQuotes(alias.text) + " is defined twice");
    }
  }

  void readAcceptance() {
    declared_.acceptanceSets = readCount("acceptance set", fileLimits::acceptanceSets);
    Condition condition;
    condition.root = readHoaFormula(lexer_, condition.circuit, [&] {
      if (lexer_.peek().text != "Inf" && lexer_.peek().text != "Fin")
        lexer_.failExpecting("Inf, Fin, t or f");
      const bool finitely = lexer_.take().text == "Fin";
      lexer_.expect('(');
      const bool complemented = lexer_.takeIf('!');
      const std::uint32_t set = readHoaAcceptanceSet(lexer_, declared_);
      lexer_.expect(')');
      const Circuit::Gate seen = condition.circuit.atom(Condition::colourOf(set, complemented));
      return finitely ? condition.circuit.negation(seen) : seen;
    });
    automaton_.condition = std::move(condition);
  }

  void checkWhatCameInAnyOrder(Budget& budget) {
    if (largestInAliases_) checkDeclaredProposition(lexer_, *largestInAliases_, declared_);
    PropositionalLabels& labels = declared_.labels;
    labels.onlyCodeLetters = labels.namedValuations && !declared_.onlyLetters &&
                             labels.propositions == codingPropositions(labels.namedValuations->size());
    if (labels.namedValuations && labels.propositions.size() < mostFreePropositions &&
        labels.namedValuations->size() > std::size_t{1} << labels.propositions.size()) {
      lexer_.fail(lettersHeader_, counted(labels.namedValuations->size(), "letter") + " need more than " +
                                      counted(labels.propositions.size(), "proposition") + " in 'AP:'");
    }
    growToStates(automaton_, declared_.states.value_or(0), budget);
    for (const HoaToken& start : starts_) {
      const std::uint32_t state = admitHoaState(lexer_, start, declared_, automaton_, budget);
      automaton_.states[state].initial = true;
    }
  }

  HoaLexer& lexer_;
  MarkedAutomaton& automaton_;
  HoaDeclarations declared_;
  std::set<std::string_view> seen_;
  std::vector<HoaToken> starts_;
  std::optional<HoaToken> largestInAliases_;
  HoaToken lettersHeader_;
};

}  // namespace

HoaDeclarations readHoaHeader(HoaLexer& lexer, MarkedAutomaton& automaton, Budget& budget) {
  return HoaHeaderReader(lexer, automaton).read(budget);
}

Circuit::Gate readHoaLabel(HoaLexer& lexer, HoaDeclarations& declared) {
  return readLabelWith(lexer, declared,
                       [&](const HoaToken& p) { checkDeclaredProposition(lexer, p, declared); });
}

std::uint32_t readHoaAcceptanceSet(HoaLexer& lexer, const HoaDeclarations& declared) {
  const HoaToken set = lexer.expect(TokenKind::Number, "the number of an acceptance set");
  if (set.number >= declared.acceptanceSets) {
    lexer.fail(set, "there is no acceptance set " + inQuotes(set.text) + ": the header declares " +
                        counted(declared.acceptanceSets, "set") + ", numbered from 0");
  }
  return set.number;
}

HoaToken readHoaTarget(HoaLexer& lexer) {
  const HoaToken state = lexer.expect(TokenKind::Number, "the number of a state");
  if (lexer.at('&')) {
    lexer.fail(lexer.peek(), "this is an alternating automaton: universal branching is not supported");
  }
  return state;
}

std::uint32_t admitHoaState(const HoaLexer& lexer, const HoaToken& state, const HoaDeclarations& declared,
                            MarkedAutomaton& automaton, Budget& budget) {
  if (state.number < automaton.states.size()) return state.number;
  if (declared.states) {
    lexer.fail(state, "there is no state " + inQuotes(state.text) + ": the header declares " +
                          counted(*declared.states, "state") + ", numbered from 0");
  }
  if (state.number >= fileLimits::states) {
    lexer.fail(state, "this is beyond the limit of " + counted(fileLimits::states, "state"));
  }
  growToStates(automaton, state.number + 1, budget);
  return state.number;
}

}  // namespace sadic
