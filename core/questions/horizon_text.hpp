#pragma once

#include "core/deciding/sets/horizon.hpp"

namespace sadic {

/// What N is, or that there is none, in a sentence or two. The branches of a fork can follow it.
std::string sentenceOf(const Horizon& horizon);
/// Such as "f/0 [t/0]^n f/0 (t/0)".
std::string branchText(const Horizon& horizon, Verdict verdict);

}  // namespace sadic
