#include "widgets/graph/ports.hpp"

#include <algorithm>
#include <cmath>

namespace sadic {
namespace {

/// Lets neighbours push each other apart, and tells whether they came to rest.
bool relaxPorts(const std::vector<Port>& ports, double share, Port::Hold firmestMoved) {
  constexpr int mostRounds = 60;
  for (int round = 0; round < mostRounds; ++round) {
    double worst = 0;
    for (std::size_t i = 0; i < ports.size(); ++i) {
      const bool wraps = i + 1 == ports.size();
      const Port& port = ports[i];
      const Port& next = ports[wraps ? 0 : i + 1];
      const double lack =
          share * (port.room + next.room) - (*next.degrees + (wraps ? 360 : 0) - *port.degrees);
      const int movers = (port.hold <= firmestMoved ? 1 : 0) + (next.hold <= firmestMoved ? 1 : 0);
      worst = std::max(worst, lack);
      if (lack <= 0) continue;
      if (port.hold <= firmestMoved) *port.degrees -= lack / movers;
      if (next.hold <= firmestMoved) *next.degrees += lack / movers;
    }
    if (worst < 0.25) return true;
  }
  return false;
}

}  // namespace

double crowdingOf(const std::vector<Port>& ports, double degrees, double room) {
  double total = 0;
  for (const Port& port : ports)
    total += std::max(0.0, room + port.room - std::abs(std::remainder(*port.degrees - degrees, 360)));
  return total;
}

void spreadPorts(std::vector<Port> ports) {
  if (ports.size() < 2) return;
  double needed = 0;
  for (const Port& port : ports) {
    *port.degrees -= 360 * std::floor(*port.degrees / 360);
    needed += 2 * port.room;
  }
  std::stable_sort(ports.begin(), ports.end(),
                   [](const Port& x, const Port& y) { return *x.degrees < *y.degrees; });
  const double share = std::min(1.0, 350 / needed);
  if (!relaxPorts(ports, share, Port::Hold::Loose)) relaxPorts(ports, share, Port::Hold::Stiff);
}

}  // namespace sadic
