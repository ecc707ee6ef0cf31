#pragma once

#include <utility>
#include <vector>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

/// The part of the grammar that LTL and MSO share. Tightest first: `&`, `|`, `->` (to the right), `<->`.
/// `Tree` has a `kind`, `operands` and a `span`.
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
    if (!in_.take({"<->", "<=>", "↔", "⇔"})) return left;
    Tree right = formula();
    return node(Kind::Iff, begin, std::move(left), std::move(right));
  }

  /// After an opening bracket.
  Tree bracketed() {
    Tree inner = formula();
    in_.require(")", "a connective or ')'");
    return inner;
  }

  bool takeNegation() { return in_.take({"!", "¬", "~"}); }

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
    Tree left = chain(Kind::Or);
    if (!in_.take({"->", "=>", "→", "⇒"})) return left;
    const FormulaScanner::Level level(in_);
    Tree right = implication();
    return node(Kind::Implies, begin, std::move(left), std::move(right));
  }

  Tree chain(Kind kind) {
    const std::size_t begin = in_.offset();
    std::vector<Tree> operands;
    do {
      operands.push_back(kind == Kind::Or ? chain(Kind::And) : conjunct());
    } while (kind == Kind::Or ? in_.take({"||", "|", "∨", "\\/"}) : in_.take({"&&", "&", "∧", "/\\"}));
    if (operands.size() == 1) return std::move(operands.front());
    Tree tree = node(kind, begin);
    tree.operands = std::move(operands);
    return tree;
  }
};

}  // namespace sadic
