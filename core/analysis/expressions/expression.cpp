#include "core/analysis/expressions/expression.hpp"

#include <algorithm>
#include <optional>

namespace sadic {
namespace {

using Kind = RegularExpression::Kind;
using Parts = std::vector<RegularExpression>;

Parts partsAs(Kind kind, const RegularExpression& x) { return x.kind == kind ? x.parts : Parts{x}; }

RegularExpression joinedAs(Kind kind, Parts parts) {
  return parts.size() == 1 ? std::move(parts.front()) : RegularExpression{kind, 0, std::move(parts)};
}

bool isRepetition(const RegularExpression& x) { return x.kind == Kind::Star || x.kind == Kind::Plus; }

/// Short ones first, and those of one length by their letters.
bool writtenBefore(const RegularExpression& x, const RegularExpression& y) {
  if (x.length() != y.length()) return x.length() < y.length();
  if (x.kind != y.kind) return x.kind < y.kind;
  if (x.letter != y.letter) return x.letter < y.letter;
  return std::ranges::lexicographical_compare(x.parts, y.parts, writtenBefore);
}

/// A cheap proof that each word of x is in y*.
bool isInStar(const RegularExpression& x, const RegularExpression& y) {
  const Parts choices = partsAs(Kind::Union, y);
  if (std::ranges::find(choices, x) != choices.end()) return true;
  return x.kind != Kind::Letter && x.kind != Kind::Omega &&
         std::ranges::all_of(x.parts, [&](const RegularExpression& part) { return isInStar(part, y); });
}

/// Whether y^ω can stand for x·y^ω.
bool isAbsorbed(const RegularExpression& x, const RegularExpression& y) {
  return x.kind == Kind::Star ? isInStar(x, y) : x == y || (x.kind == Kind::Plus && x.parts[0] == y);
}

/// Rewrites the end of a product by one rule, if one fits.
bool simplifyEnd(Parts& factors) {
  if (factors.size() < 2) return false;
  RegularExpression& last = factors.back();
  const auto before = factors.end() - 2;
  if (last.kind == Kind::Omega && isAbsorbed(*before, last.parts[0])) {
    factors.erase(before);
    return true;
  }
  if (isRepetition(last) && isRepetition(*before) && last.parts == before->parts &&
      (last.kind == Kind::Star || before->kind == Kind::Star)) {
    factors.erase(last.kind == Kind::Star ? before + 1 : before);
    return true;
  }
  if (last.kind == Kind::Star || last.kind == Kind::Omega) {  // x x* is x+, and x x^ω is x^ω.
    const Parts body = partsAs(Kind::Product, last.parts[0]);
    if (body.size() < factors.size() && std::equal(body.rbegin(), body.rend(), factors.rbegin() + 1)) {
      if (last.kind == Kind::Star) last.kind = Kind::Plus;
      factors.erase(factors.end() - 1 - std::ssize(body), factors.end() - 1);
      return true;
    }
  }
  for (auto star = factors.begin(); star != factors.end(); ++star) {  // x* x is x+.
    if (star->kind != Kind::Star || partsAs(Kind::Product, star->parts[0]) != Parts(star + 1, factors.end()))
      continue;
    star->kind = Kind::Plus;
    factors.erase(star + 1, factors.end());
    return true;
  }
  return false;
}

/// x | y as one term, if they share a start or an end, or one has the words of the other.
std::optional<RegularExpression> merged(const RegularExpression& x, const RegularExpression& y) {
  if (x == y) return x;
  if (x.isEmptyWord() && isRepetition(y)) return starOf(y);
  if (y.kind == Kind::Star && isInStar(x, y.parts[0])) return y;
  Parts left = partsAs(Kind::Product, x);
  Parts right = partsAs(Kind::Product, y);
  if (left.empty() || right.empty()) return std::nullopt;
  const bool atEnd = left.back() == right.back();
  if (!atEnd && left.front() != right.front()) return std::nullopt;
  const RegularExpression shared = atEnd ? left.back() : left.front();
  for (Parts* factors : {&left, &right}) factors->erase(atEnd ? factors->end() - 1 : factors->begin());
  const RegularExpression rest =
      unionOf(joinedAs(Kind::Product, std::move(left)), joinedAs(Kind::Product, std::move(right)));
  return atEnd ? productOf(rest, shared) : productOf(shared, rest);
}

void addChoice(Parts& choices, const RegularExpression& choice) {
  for (auto other = choices.begin(); other != choices.end(); ++other) {
    std::optional<RegularExpression> both = merged(*other, choice);
    if (!both) both = merged(choice, *other);
    if (!both) continue;
    choices.erase(other);
    for (const RegularExpression& part : partsAs(Kind::Union, *both)) addChoice(choices, part);
    return;
  }
  choices.insert(std::ranges::upper_bound(choices, choice, writtenBefore), choice);
}

}  // namespace

std::size_t RegularExpression::length() const {
  std::size_t letters = kind == Kind::Letter ? 1 : 0;
  for (const RegularExpression& part : parts) letters += part.length();
  return letters;
}

RegularExpression emptyWordExpression() { return {Kind::Product, 0, {}}; }
RegularExpression letterExpression(Letter letter) { return {Kind::Letter, letter, {}}; }

RegularExpression unionOf(const RegularExpression& x, const RegularExpression& y) {
  Parts choices = partsAs(Kind::Union, x);
  for (const RegularExpression& choice : partsAs(Kind::Union, y)) addChoice(choices, choice);
  return joinedAs(Kind::Union, std::move(choices));
}

RegularExpression productOf(const RegularExpression& x, const RegularExpression& y) {
  if (x.isNothing() || y.isNothing()) return {};
  Parts factors = partsAs(Kind::Product, x);
  for (RegularExpression& factor : partsAs(Kind::Product, y)) {
    factors.push_back(std::move(factor));
    while (simplifyEnd(factors)) {
    }
  }
  return joinedAs(Kind::Product, std::move(factors));
}

RegularExpression starOf(const RegularExpression& x) {
  RegularExpression body;
  for (const RegularExpression& choice : partsAs(Kind::Union, x)) {
    if (!choice.isEmptyWord()) body = unionOf(body, isRepetition(choice) ? choice.parts[0] : choice);
  }
  return body.isNothing() ? emptyWordExpression() : RegularExpression{Kind::Star, 0, Parts{std::move(body)}};
}

RegularExpression omegaOf(const RegularExpression& x) {
  if (x.isNothing()) return {};
  return {Kind::Omega, 0, Parts{x.kind == Kind::Plus ? x.parts[0] : x}};
}

}  // namespace sadic
