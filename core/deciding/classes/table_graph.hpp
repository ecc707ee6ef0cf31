#pragma once

#include <functional>

#include "core/deciding/classes/table_stepper.hpp"

namespace sadic {

using StepperFactory = std::function<std::unique_ptr<TableStepper>()>;

/// Finds every table that A leads to and, in each, the points that can follow each first letter. Brings in
/// more threads once there is work for them; they change only the numbers of the nodes.
PointMachine exploreTables(const StepperFactory& makeStepper, std::size_t letters, bool hasRight,
                           Budget& budget);

}  // namespace sadic
