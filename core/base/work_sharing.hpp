#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/base/budget.hpp"

namespace sadic {

/// Does one task, and pushes the tasks that it discovers on `pending`. Only one thread calls it, so it may
/// keep scratch memory.
using Worker = std::function<void(std::uint32_t task, std::vector<std::uint32_t>& pending)>;

/// Does `tasks` and all that they lead to, the newest first. A short search stays in the calling thread; a
/// long one gets as many as the budget allows, each with a worker of its own. The first exception of any
/// worker ends all of them, and is thrown here.
void shareWork(std::vector<std::uint32_t> tasks, const std::function<Worker()>& makeWorker, Budget& budget);

}  // namespace sadic
