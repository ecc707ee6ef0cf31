#include "core/analysis/slopes/word_map.hpp"

#include <algorithm>
#include <cmath>

// The words whose Ostrowski sequence starts in a given way, and whose rest starts with the letter a, fill
// a triangle of the square. It spans a node of the Stern–Brocot tree, with a vertical side over end a and
// a corner over the other. The index i ≠ a only narrows the node. The index a also cuts the triangle in
// two, one for each letter. Integers place every triangle; doubles only choose when to give up on one.
namespace sadic {
namespace {

struct Triangle {
  Fraction outer;  ///< The line χ = p − q·η below a triangle of the letter 0, and above one of the letter 1.
  State node;
  Letter letter() const { return node % 2; }
};

/// The open triangles over one node.
struct Stack {
  FareyInterval slopes;
  std::vector<Triangle> triangles;
  Fraction inner(const Triangle& triangle) const {
    return triangle.outer + slopes.ends[1 - triangle.letter()];
  }
};

/// Finds the rows in which lines cross one vertical, without allocating.
class Vertical {
 public:
  Vertical(const Integer& p, const Integer& q, const PixelAxis& rows)
      : perP_(q * rows.scale()),
        perQ_(p * rows.scale()),
        origin_(q * rows.origin()),
        step_(q * rows.step()),
        rows_(rows.pixels()) {}

  int below(const Fraction& line) { return row(line, mpz_fdiv_q); }
  int above(const Fraction& line) { return row(line, mpz_cdiv_q); }

 private:
  int row(const Fraction& line, void (*divide)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
    mpz_ptr height = height_.get_mpz_t();
    mpz_mul(height, line.p.get_mpz_t(), perP_.get_mpz_t());
    mpz_submul(height, line.q.get_mpz_t(), perQ_.get_mpz_t());
    height_ -= origin_;
    if (height_ <= 0) return 0;
    divide(height, height, step_.get_mpz_t());
    return height_ >= rows_ ? rows_ : static_cast<int>(height_.get_si());
  }

  Integer perP_;
  Integer perQ_;
  Integer origin_;
  Integer step_;
  Integer height_;
  int rows_;
};

class SquareShader {
 public:
  SquareShader(const ShadingGraph& graph, const MapView& view, Budget& budget)
      : graph_(graph),
        columns_(view.slopes, view.columns),
        rows_(view.intercepts, view.rows),
        budget_(budget),
        map_{view, std::vector<Shade>(static_cast<std::size_t>(view.columns) * view.rows, NoShade)} {}

  WordMap power() && {
    // The first letter is 0 from χ = −η up to 1 − 2η, and 1 from there to 1 − η; and so again, 1 higher.
    pending_.push_back({FareyInterval(), {{{0, 1}, 0}, {{1, 1}, 1}, {{1, 1}, 0}, {{2, 1}, 1}}});
    while (!pending_.empty()) {
      Stack stack = std::move(pending_.back());
      pending_.pop_back();
      budget_.poll();
      refine(std::move(stack));
    }
    return std::move(map_);
  }

 private:
  void refine(Stack stack) {
    const auto& [left, right] = stack.slopes.ends;
    first_ = columns_.before(left.p, left.q);
    const int last = columns_.after(right.p, right.q);
    if (first_ >= last) return;
    setVerticals(stack.slopes, last);

    const Fraction mediant = stack.slopes.mediant();
    const bool goesLeft = columns_.before(mediant.p, mediant.q) == columns_.pixels();
    const bool goesRight = columns_.after(mediant.p, mediant.q) == 0;
    const bool isNarrow = stack.slopes.inverseWidth().get_d() * columns_.pixelSize() > 1;
    const Approach power = approachOf(stack.slopes);
    std::erase_if(stack.triangles, [&](const Triangle& triangle) {
      setSides(stack, triangle);
      if (verticals_.back().below(*lower_) >= verticals_.front().above(*upper_)) return true;
      const bool isSettled = !graph_.isOpen(triangle.node);
      if (!isSettled && !isNarrow && !isTooFine(power, triangle)) return false;
      paint(graph_.shades[triangle.node]);
      return true;
    });
    if (stack.triangles.empty()) return;
    if ((goesLeft || goesRight) && skip(stack, goesLeft ? 0 : 1)) return;
    if (!goesRight) descend(stack, 0);
    if (!goesLeft) descend(stack, 1);
  }

  void descend(const Stack& stack, Letter index) {
    Stack& below = pending_.emplace_back(Stack{stack.slopes.descended(index), {}});
    below.triangles.reserve(2 * stack.triangles.size());
    for (const Triangle& triangle : stack.triangles) {
      const State node = graph_.next[triangle.node][index];
      below.triangles.push_back({triangle.outer, node});
      if (triangle.letter() == index) below.triangles.push_back({stack.inner(triangle), node ^ 1});
    }
  }

  /// Takes at once all the steps of a power that cut off nothing in view, if there are several.
  bool skip(Stack& stack, Letter index) {
    const Rational& eta = index == 0 ? map_.view.slopes.high : map_.view.slopes.low;
    const Rational& chi = index == 0 ? map_.view.intercepts.high : map_.view.intercepts.low;
    const Fraction& end = stack.slopes.ends[index];
    Integer steps = stack.slopes.stepsBefore(index, eta);
    for (const Triangle& triangle : stack.triangles) {
      if (steps < 2) return false;
      if (triangle.letter() != index) continue;
      const Fraction inner = stack.inner(triangle);
      steps = std::min(steps, floorOf(Rational((inner.p - inner.q * eta - chi) / (end.q * eta - end.p))));
    }
    if (steps < 2) return false;
    for (Triangle& triangle : stack.triangles) triangle.node = graph_.after(triangle.node, index, steps);
    pending_.push_back({stack.slopes.descended(index, steps), std::move(stack.triangles)});
    return true;
  }

  /// The power that a node is in, which closes in on its end with the smaller denominator.
  struct Approach {
    Letter index;
    const Fraction* end;
    double branchWidth;  ///< Of the node that its next step leaves aside.
    double reach;        ///< From the end to the far side of what is in view.
  };

  Approach approachOf(const FareyInterval& slopes) const {
    const Letter index = slopes.ends[0].q < slopes.ends[1].q ? 0 : 1;
    const Fraction& end = slopes.ends[index];
    const double far = slopes.ends[1 - index].q.get_d();
    const Integer edge = columns_.origin() + columns_.step() * (index == 0 ? columns_.pixels() : 0);
    const double toEdge =
        std::abs(Rational(edge * end.q - end.p * columns_.scale(), columns_.scale()).get_d());
    return {index, &end, 1 / (far * far), std::min(toEdge, 1 / far) / end.q.get_d()};
  }

  /// Whether the triangle stays open all along the power, and both verdicts alternate within a pixel.
  bool isTooFine(const Approach& power, const Triangle& triangle) const {
    const double period = graph_.periods[triangle.node][power.index];
    if (period == 0) return false;
    if (triangle.letter() != power.index) return period * power.branchWidth < columns_.pixelSize();
    // The power cuts the triangle into a fan of strips, from a corner over its end.
    const double q = power.end->q.get_d();
    if (period * q * power.reach < rows_.pixelSize()) return true;
    const Rational& edge = power.index == 0 ? map_.view.intercepts.low : map_.view.intercepts.high;
    const Integer corner = inner_.p * power.end->q - inner_.q * power.end->p;
    const double drop = std::abs(Integer(corner * edge.get_den() - edge.get_num() * power.end->q).get_d()) /
                        (q * edge.get_den().get_d());
    const double steepness = inner_.q.get_d();
    return period * std::min(power.reach, drop / steepness) * q / steepness < columns_.pixelSize();
  }

  /// The boundaries of the node's columns, with its own ends in place of the outermost ones.
  void setVerticals(const FareyInterval& slopes, int last) {
    verticals_.clear();
    for (int column = first_; column <= last; ++column) {
      const Integer p = columns_.origin() + column * columns_.step();
      const Fraction& end = slopes.ends[column == first_ ? 0 : 1];
      const int side = cmp(Integer(end.p * columns_.scale()), Integer(p * end.q));
      if (column == first_ ? side > 0 : side < 0) {
        verticals_.emplace_back(end.p, end.q, rows_);
      } else {
        verticals_.emplace_back(p, columns_.scale(), rows_);
      }
    }
  }

  void setSides(const Stack& stack, const Triangle& triangle) {
    const Fraction& height = stack.slopes.ends[1 - triangle.letter()];
    inner_.p = triangle.outer.p + height.p;
    inner_.q = triangle.outer.q + height.q;
    lower_ = triangle.letter() == 0 ? &triangle.outer : &inner_;
    upper_ = triangle.letter() == 0 ? &inner_ : &triangle.outer;
  }

  /// Shades every pixel that the triangle enters. Both of its sides fall from left to right.
  void paint(Shade shade) {
    for (std::size_t i = 0; i + 1 < verticals_.size(); ++i) {
      Shade* column = &map_.shades[(first_ + i) * map_.view.rows];
      const int top = verticals_[i].above(*upper_);
      for (int row = verticals_[i + 1].below(*lower_); row < top; ++row) {
        column[row] = static_cast<Shade>(column[row] | shade);
      }
    }
  }

  const ShadingGraph& graph_;
  PixelAxis columns_;
  PixelAxis rows_;
  Budget& budget_;
  WordMap map_;
  std::vector<Stack> pending_;

  // The node and the triangle at hand.
  int first_ = 0;
  std::vector<Vertical> verticals_;
  Fraction inner_;
  const Fraction* lower_ = nullptr;
  const Fraction* upper_ = nullptr;
};

}  // namespace

WordMap shadeSquare(const ShadingGraph& graph, const MapView& view, Budget& budget) {
  return SquareShader(graph, view, budget).power();
}

}  // namespace sadic
