#pragma once

#include <string>
#include <string_view>

namespace sadic {

/// A file's content as rules for `parseSubstitution`.
struct SubstitutionFile {
  std::string rules;
  std::string pi;  ///< The output of a Walnut word automaton, and otherwise empty.
};

SubstitutionFile readSubstitutionFile(std::string_view bytes);
/// The content of a file for `--set`, as the text for `parseSubstitutionSet`.
std::string readSetFile(std::string_view bytes);

}  // namespace sadic
