#include "core/analysis/slopes/stern_brocot.hpp"

#include <tuple>

namespace sadic {
namespace {

int clamped(const Integer& boundary, int pixels) {
  if (boundary <= 0) return 0;
  return boundary >= pixels ? pixels : static_cast<int>(boundary.get_si());
}

}  // namespace

FareyInterval FareyInterval::descended(Letter index, const Integer& steps) const {
  FareyInterval below = *this;
  below.ends[1 - index].p += steps * ends[index].p;
  below.ends[1 - index].q += steps * ends[index].q;
  return below;
}

Integer FareyInterval::stepsBefore(Letter index, const Rational& slope) const {
  const auto& [near, far] = std::tie(ends[index], ends[1 - index]);
  return floorOf(far.p * slope.get_den() - far.q * slope.get_num(),
                 near.q * slope.get_num() - near.p * slope.get_den());
}

FareyInterval nodeAround(const Range& range) {
  for (FareyInterval node;;) {
    const Rational mediant = node.mediant().value();
    if (range.low < mediant && mediant < range.high) return node;
    const Letter index = range.high <= mediant ? 0 : 1;
    node = node.descended(index, node.stepsBefore(index, index == 0 ? range.high : range.low));
  }
}

PixelAxis::PixelAxis(const Range& range, int pixels) : pixels_(pixels) {
  const Rational size = range.width() / pixels;
  scale_ = lcm(range.low.get_den(), size.get_den());
  origin_ = range.low * scale_;
  step_ = size * scale_;
  pixelSize_ = size.get_d();
}

int PixelAxis::before(const Integer& p, const Integer& q) const {
  return clamped(floorOf(p * scale_ - q * origin_, q * step_), pixels_);
}

int PixelAxis::after(const Integer& p, const Integer& q) const {
  return clamped(ceilingOf(p * scale_ - q * origin_, q * step_), pixels_);
}

}  // namespace sadic
