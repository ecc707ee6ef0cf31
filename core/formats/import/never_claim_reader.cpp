#include <algorithm>
#include <map>

#include "core/base/scanner.hpp"
#include "core/base/text.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

/// A state is one statement with its labels, and accepts if a label starts with "accept". A claim that
/// reaches its end or fails an assertion accepts whatever follows.
class NeverClaimReader {
 public:
  NeverClaimReader(std::string_view text, Budget& budget)
      : in_(text, Scanner::Comments::AsInC, Scanner::Spelling::AsTyped), budget_(budget) {}

  MarkedAutomaton read() {
    in_.require("never", "'never'");
    automaton_.title = in_.takeName();
    in_.require("{", "'{'");
    while (!in_.take({"}"})) readState();
    if (!in_.atEnd()) automaton_.notes.emplace_back("What follows the never claim was not read.");
    resolveTargets();
    labels_.propositions = propositions_.names();
    automaton_.letters = lettersOf(labels_, budget_);
    std::string note = valuationNote(labels_, automaton_.letters.alphabet);
    if (!note.empty()) automaton_.notes.push_back(std::move(note));
    return std::move(automaton_);
  }

 private:
  static constexpr std::uint32_t endOfClaim = UINT32_MAX;

  std::uint32_t current() const { return static_cast<std::uint32_t>(automaton_.states.size() - 1); }

  void readState() {
    budget_.poll();
    if (automaton_.states.size() == fileLimits::states) {
      in_.fail("this is beyond the limit of " + counted(fileLimits::states, "state"),
               {in_.offset(), in_.offset()});
    }
    automaton_.states.push_back({.initial = automaton_.states.empty()});
    for (Scanner ahead = in_; !ahead.takeName().empty() && !ahead.sees("::") && ahead.take({":"});
         in_ = ahead) {
      label(in_.name(), {in_.offset(), in_.offset() + in_.name().size()});
    }
    if (const bool loops = in_.take({"do"}); loops || in_.take({"if"})) {
      readOptions(loops);
    } else if (in_.sees("}") || in_.name() == "goto") {
      in_.expected("if, do, skip or a condition");
    } else {
      readStep(false);
    }
    in_.take({";"});
  }

  void label(std::string_view name, TextSpan span) {
    if (!stateOfLabel_.emplace(name, current()).second) in_.fail("this label is given twice", span);
    MarkedAutomaton::Vertex& state = automaton_.states.back();
    if (state.name.empty()) state.name = name;
    if (name.starts_with("accept")) state.marking = accepting_;
  }

  void readOptions(bool loops) {
    Circuit::Gate any = circuit().constant(false);
    std::optional<std::uint32_t> otherwise;
    while (in_.take({"::"})) {
      budget_.poll();
      if (in_.name() == "else") otherwise = static_cast<std::uint32_t>(labels_.labels.size());
      any = circuit().either(any, readStep(loops));
    }
    if (otherwise) labels_.labels[*otherwise] = circuit().negation(any);
    in_.require(loops ? "od" : "fi", loops ? "'::' or 'od'" : "'::' or 'fi'");
  }

  /// A guard and where it leads. Gives the guard.
  Circuit::Gate readStep(bool inLoop) {
    const bool isAtomic = in_.take({"atomic"});
    if (isAtomic) in_.require("{", "'{'");
    const Circuit::Gate guard = in_.take({"else"}) ? circuit().constant(false) : disjunction();
    const auto addEdge = [&](Circuit::Gate gate, std::uint32_t target) {
      automaton_.edges.push_back({current(), target, static_cast<std::uint32_t>(labels_.labels.size())});
      labels_.labels.push_back(gate);
    };
    in_.take({"->", ";"});
    const std::uint32_t next = inLoop ? current() : current() + 1;
    if (isAtomic && in_.take({"assert"})) {
      const Circuit::Gate holds = conjunct();
      addEdge(circuit().both(guard, circuit().negation(holds)), endOfClaim);
      addEdge(circuit().both(guard, holds), next);
    } else if (in_.take({"goto"})) {
      if (in_.name().empty()) in_.expected("a label");
      const std::size_t begin = in_.offset();
      in_.takeName();
      jumps_.emplace_back(automaton_.edges.size(), in_.since(begin));
      addEdge(guard, 0);
    } else {
      addEdge(guard, inLoop && in_.take({"break"}) ? current() + 1 : next);
    }
    in_.take({";"});
    if (isAtomic) in_.require("}", "'}'");
    return guard;
  }

  Circuit::Gate disjunction() {
    Circuit::Gate any = conjunction();
    while (in_.take({"||", "|"})) any = circuit().either(any, conjunction());
    return any;
  }

  Circuit::Gate conjunction() {
    Circuit::Gate all = conjunct();
    while (in_.take({"&&", "&"})) all = circuit().both(all, conjunct());
    return all;
  }

  Circuit::Gate conjunct() {
    const Scanner::Level level(in_);
    if (in_.take({"!"})) return circuit().negation(conjunct());
    if (in_.take({"1", "true", "skip"})) return circuit().constant(true);
    if (in_.take({"0", "false"})) return circuit().constant(false);
    if (in_.take({"("})) {
      const Circuit::Gate inner = disjunction();
      in_.require(")", "&&, || or ')' (an atom must be a name, so #define one for a comparison)");
      return inner;
    }
    const std::size_t begin = in_.offset();
    if (in_.name().empty() || in_.seesNumber() ||
        Scanner(in_).take({"goto", "assert", "if", "do", "fi", "od", "break", "else"})) {
      in_.expected("a condition on propositions, such as (p && !q)");
    }
    const std::uint32_t number = propositions_(in_.takeName());
    if (number == fileLimits::propositions) {
      in_.fail("this is beyond the limit of " + counted(number, "proposition"), in_.since(begin));
    }
    return circuit().atom(number);
  }

  void resolveTargets() {
    for (const auto& [edge, span] : jumps_) {
      const auto found = stateOfLabel_.find(in_.plain(span));
      if (found == stateOfLabel_.end()) in_.fail("there is no label " + inQuotes(in_.plain(span)), span);
      automaton_.edges[edge].to = found->second;
    }
    auto end = static_cast<std::uint32_t>(automaton_.states.size());
    if (end > 0 && std::ranges::none_of(automaton_.edges, [&](const auto& edge) { return edge.to >= end; }))
      return;
    // The usual last state, `accept_all: skip`, can be the end itself.
    if (endsWithSkip()) {
      automaton_.states[--end].marking = accepting_;
    } else {
      automaton_.states.push_back({.name = "end", .initial = end == 0, .marking = accepting_});
      automaton_.edges.push_back({end, end, static_cast<std::uint32_t>(labels_.labels.size())});
      labels_.labels.push_back(circuit().constant(true));
    }
    for (MarkedAutomaton::Arc& edge : automaton_.edges) edge.to = std::min(edge.to, end);
  }

  bool endsWithSkip() const {
    if (automaton_.edges.empty()) return false;
    const MarkedAutomaton::Arc& last = automaton_.edges.back();
    const Circuit::Node& guard = labels_.circuit[labels_.labels[last.label]];
    return last.from == current() && last.to > current() && guard.kind == Circuit::Kind::Constant &&
           guard.left == 1;
  }

  Circuit& circuit() { return labels_.circuit; }

  Scanner in_;
  Budget& budget_;
  MarkedAutomaton automaton_;
  MarkedAutomaton::Marking accepting_ = automaton_.markingOf({0});
  PropositionalLabels labels_;
  NameNumbers propositions_;
  std::map<std::string_view, std::uint32_t> stateOfLabel_;
  std::vector<std::pair<std::size_t, TextSpan>> jumps_;  ///< An edge, and the label that it goes to.
};

}  // namespace

bool looksLikeNeverClaim(std::string_view text) {
  if (text.find("never") == std::string_view::npos) return false;
  Scanner in(text, Scanner::Comments::AsInC, Scanner::Spelling::AsTyped);
  if (!in.take({"never"})) return false;
  in.takeName();
  return in.sees("{");
}

MarkedAutomaton readNeverClaim(std::string_view text, Budget& budget) {
  return NeverClaimReader(text, budget).read();
}

}  // namespace sadic
