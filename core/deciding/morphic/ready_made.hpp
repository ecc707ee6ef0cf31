#pragma once

#include <span>
#include <string_view>

namespace sadic {

/// A famous word π(σ^ω(a)), where a is the first letter, as a user would type it. An empty π is the identity.
struct ReadyMadeWord {
  std::string_view name;
  std::string_view sigma;
  std::string_view pi;
};

std::span<const ReadyMadeWord> readyMadeWords();

}  // namespace sadic
