#include "core/addition/word/growth.hpp"

#include <algorithm>

namespace sadic::addition {
namespace {

/// From the constant term up; the last is 1.
using Coefficients = std::vector<Integer>;

/// The shapes at which a round begins after some bit 1.
std::vector<PositionTree::Node> shapesOffTheSpine(const PositionTree& tree) {
  std::vector<PositionTree::Node> pending;
  for (PositionTree::Node node = PositionTree::root; node < tree.size(); ++node) {
    if (tree.level(node) < tree.roundBits()) pending.push_back(tree.next(node, 1));
  }
  std::vector<bool> isSeen(tree.size());
  std::vector<PositionTree::Node> shapes;
  while (!pending.empty()) {
    const PositionTree::Node node = tree.shape(pending.back());
    pending.pop_back();
    if (node == PositionTree::none || isSeen[node]) continue;
    isSeen[node] = true;
    if (tree.level(node) == 0) shapes.push_back(node);
    pending.push_back(tree.next(node, 0));
    pending.push_back(tree.next(node, 1));
  }
  return shapes;
}

/// The least polynomial of the vectors of lengths, from the first of them that depends on those before. Each
/// is the same matrix times the one before, so the dependence lasts.
Coefficients leastPolynomial(PositionTree& tree, Budget& budget) {
  const std::vector<PositionTree::Node> shapes = shapesOffTheSpine(tree);
  // A row is a vector of lengths, followed by the multiples of the original vectors that it is the sum of.
  std::vector<std::pair<std::size_t, std::vector<Rational>>> reduced;
  for (std::size_t rounds = 0;; ++rounds) {
    std::vector<Rational> row(shapes.size() + rounds + 1);
    for (std::size_t i = 0; i < shapes.size(); ++i) row[i] = tree.length(shapes[i], rounds);
    row.back() = 1;
    for (const auto& [pivot, earlier] : reduced) {
      budget.poll();
      const Rational factor = row[pivot] / earlier[pivot];
      for (std::size_t i = 0; i < earlier.size(); ++i) row[i] -= factor * earlier[i];
    }
    const auto pivot = static_cast<std::size_t>(
        std::ranges::find_if(row, [](const Rational& x) { return x != 0; }) - row.begin());
    if (pivot < shapes.size()) {
      reduced.emplace_back(pivot, std::move(row));
      continue;
    }
    Coefficients polynomial;
    for (std::size_t i = shapes.size(); i < row.size(); ++i) polynomial.push_back(row[i].get_num());
    return polynomial;
  }
}

/// Graeffe's step: the polynomial of the squares of the roots.
Coefficients withSquaredRoots(const Coefficients& p) {
  Coefficients squared(p.size());
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = i % 2; j < p.size(); j += 2) {
      squared[(i + j) / 2] += (p.size() - 1 + j) % 2 == 0 ? Integer(p[i] * p[j]) : Integer(-p[i] * p[j]);
    }
  }
  return squared;
}

/// Whether p = X^d − a·X^(d−1) + …, where a outweighs all other coefficients together. By Rouché's theorem,
/// all its roots but one then lie inside the unit circle.
bool hasDominantTrace(const Coefficients& p) {
  Integer all = 0;
  for (const Integer& coefficient : p) all += abs(coefficient);
  return -2 * p[p.size() - 2] > all;
}

std::string polynomialText(const Coefficients& p) {
  std::string text;
  for (std::size_t i = p.size(); i-- > 0;) {
    if (p[i] == 0) continue;
    if (!text.empty()) text += p[i] < 0 ? " − " : " + ";
    if (abs(p[i]) != 1 || i == 0) text += abbreviated(abs(p[i]));
    if (i > 0) text += i == 1 ? "X" : "X^" + std::to_string(i);
  }
  return text;
}

}  // namespace

Growth::Growth(PositionTree& tree, Budget& budget) {
  constexpr std::size_t longestStride = 256;
  const Coefficients least = leastPolynomial(tree, budget);
  const Coefficients pisot(std::ranges::find_if(least, [](const Integer& x) { return x != 0; }), least.end());
  delay_ = least.size() - pisot.size();
  degree_ = pisot.size() - 1;
  stride_ = 1;
  for (Coefficients power = pisot; !hasDominantTrace(power); power = withSquaredRoots(power)) {
    budget.poll();
    stride_ *= 2;
    if (stride_ <= longestStride) continue;
    throw NoNumeration(
        "Sadic cannot decide addition on this word: the lengths of the images of its letters, level by "
        "level, "
        "obey the recurrence of " +
        polynomialText(pisot) +
        ", and that is not seen to have one root above 1 and all others inside the unit circle, as a Pisot "
        "number's has");
  }
  // The factor X − 1 is for the constant.
  for (std::size_t i = 0; i < least.size(); ++i)
    recurrence_.emplace_back(i == 0 ? least[0] : Integer(least[i] - least[i - 1]));
}

void Growth::extend(Weight& weight) const {
  weight.emplace_back();
  for (std::size_t i = 0, first = weight.size() - 1 - order(); i < order(); ++i) {
    mpz_addmul(weight.back().get_mpz_t(), recurrence_[i].get_mpz_t(), weight[first + i].get_mpz_t());
  }
}

// The rises of a weight, taken `stride_` apart, obey a recurrence with a dominant trace. If one of them is at
// least as large as the `degree_` − 1 before it are in size, so is the next. Once that holds at `stride_`
// successive places, the weight never falls again.
bool Growth::staysNatural(Weight weight) const {
  if (std::ranges::any_of(weight, [](const Integer& value) { return value < 0; })) return false;
  const std::size_t first = delay_ + (degree_ - 1) * stride_;
  const std::size_t last = first + 3 * stride_ + 4;
  std::vector<Integer> rises;
  rises.reserve(last);
  for (std::size_t k = 0, successive = 0; k < last; ++k) {
    if (k + 1 == weight.size()) extend(weight);
    if (weight[k + 1] < 0) return false;
    rises.emplace_back(weight[k + 1] - weight[k]);
    bool dominates = k >= first && rises[k] >= 0;
    for (std::size_t j = 1; dominates && j < degree_; ++j) {
      dominates = mpz_cmpabs(rises[k].get_mpz_t(), rises[k - j * stride_].get_mpz_t()) >= 0;
    }
    successive = dominates ? successive + 1 : 0;
    if (successive == stride_) return true;
  }
  return false;
}

}  // namespace sadic::addition
