#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/budget.hpp"

namespace sadic::test {

struct FuzzTarget {
  std::string name;
  /// Also checks that what it read is written and read back unchanged, where there is a writer.
  std::function<void(std::string_view, Budget&)> parse;
  std::vector<std::string> seeds;  ///< Valid inputs that use all of the grammar.
};

std::vector<FuzzTarget> fuzzTargets();

/// Whether the input is valid. Any exception but `InputError` and `LimitReached` is a fault, and gets out.
bool parses(const FuzzTarget& target, std::string_view bytes);

}  // namespace sadic::test
