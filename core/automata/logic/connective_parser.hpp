#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// The part of the grammar that LTL and MSO share. Tightest first: `&`, `|`, `xor`, `->` (to the right),
/// `<->`, each also in words. `Tree` has a `kind`, `operands` and a `span`.
template <class Tree>
class ConnectiveParser {
 public:
  ConnectiveParser(std::string_view text, const Alphabet& alphabet)
      : in_(text, alphabet, FormulaScanner::Comments::AfterHash) {}
  virtual ~ConnectiveParser() = default;

 protected:
  using Kind = typename Tree::Kind;

  /// Whatever binds tighter than `&`.
  virtual Tree conjunct() = 0;

  Tree formula() {
    const FormulaScanner::Level level(in_);
    const std::size_t begin = in_.offset();
    Tree left = implication();
    if (!in_.take({"<->", "<=>", "<-->", "↔", "⇔", "≡"}) && !in_.takeWord({"iff", "equivalent"})) return left;
    Tree right = formula();
    return node(Kind::Iff, begin, std::move(left), std::move(right));
  }

  /// After an opening bracket.
  Tree bracketed() {
    Tree inner = formula();
    in_.require(")", "a connective or ')'");
    return inner;
  }

  /// Whether the next name is a letter or a proposition, and so no operator in words.
  bool seesAtom() const {
    const Propositions* propositions = in_.alphabet().propositions();
    return in_.alphabet().find(in_.name()) ||
           (propositions != nullptr && std::ranges::count(propositions->names, in_.name()) > 0);
  }

  bool takeNegation() { return in_.take({"!", "¬", "~", "∼"}) || (!seesAtom() && in_.takeWord({"not"})); }
  virtual bool takeExclusiveOr() { return in_.take({"⊕"}) || in_.takeWord({"xor"}); }

  std::optional<Kind> takeConstant() {
    if (in_.take({"true", "⊤"}) || (!seesAtom() && in_.takeWord({"true"}))) return Kind::True;
    if (in_.take({"false", "⊥"}) || (!seesAtom() && in_.takeWord({"false"}))) return Kind::False;
    return std::nullopt;
  }

  /// A node that spans from `begin` to what was taken last.
  template <class... Operands>
  Tree node(Kind kind, std::size_t begin, Operands... operands) const {
    Tree tree;
    tree.kind = kind;
    tree.span = in_.since(begin);
    (tree.operands.push_back(std::move(operands)), ...);
    return tree;
  }

  FormulaScanner in_;

 private:
  Tree implication() {
    const std::size_t begin = in_.offset();
    Tree left = exclusion();
    if (!in_.take({"->", "=>", "-->", "→", "⇒"}) && !in_.takeWord({"implies"})) return left;
    const FormulaScanner::Level level(in_);
    Tree right = implication();
    return node(Kind::Implies, begin, std::move(left), std::move(right));
  }

  /// `xor` is associative, and so is any mixture of it with `xnor`.
  Tree exclusion() {
    const std::size_t begin = in_.offset();
    Tree left = chain(Kind::Or);
    const std::size_t sign = in_.offset();
    const bool agree = in_.takeWord({"xnor"});
    if (!agree && !takeExclusiveOr()) return left;
    const TextSpan signSpan = in_.since(sign);
    const FormulaScanner::Level level(in_);
    const std::size_t second = in_.offset();
    Tree right = exclusion();
    if (right.kind == Kind::Or && right.span.begin == second) {
      in_.note("Here | binds tighter than this, as in Spot. NuSMV would go from left to right.", signSpan);
    }
    Tree same = node(Kind::Iff, begin, std::move(left), std::move(right));
    if (agree) return same;
    return node(Kind::Not, begin, std::move(same));
  }

  bool takeJunction(Kind kind) {
    return kind == Kind::Or ? in_.take({"||", "|", "∨", "\\/"}) || in_.takeWord({"or"})
                            : in_.take({"&&", "&", "∧", "/\\"}) || in_.takeWord({"and"});
  }

  Tree chain(Kind kind) {
    const std::size_t begin = in_.offset();
    std::vector<Tree> operands;
    do {
      operands.push_back(kind == Kind::Or ? chain(Kind::And) : conjunct());
    } while (takeJunction(kind));
    if (operands.size() == 1) return std::move(operands.front());
    Tree tree = node(kind, begin);
    tree.operands = std::move(operands);
    return tree;
  }
};

}  // namespace sadic
