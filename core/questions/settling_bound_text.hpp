#pragma once

#include "core/deciding/sets/settling_bound.hpp"

namespace sadic {

/// What N is, or that there is none, in a sentence or two. The branches of a fork can follow it.
std::string sentenceOf(const SettlingBound& bound);
/// Such as "f/0 [t/0]^n f/0 (t/0)".
std::string branchText(const SettlingBound& bound, Verdict verdict);

}  // namespace sadic
