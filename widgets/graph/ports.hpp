#pragma once

#include <vector>

namespace sadic {

/// Where something touches the rim of a state: an end of an edge, a loop, or the start arrow.
struct Port {
  enum class Hold { Loose, Stiff, Fixed };

  double* degrees;
  double room;  ///< What it needs on each side, in degrees.
  Hold hold = Hold::Loose;
};

/// By how many degrees, in all, a new port would intrude on the others.
double crowdingOf(const std::vector<Port>& ports, double degrees, double room);

/// Turns the ports of one state, keeping their order, until each has its room or the rim is shared out.
/// Stiff ports turn only if turning the loose ones is not enough.
void spreadPorts(std::vector<Port> ports);

}  // namespace sadic
