#pragma once

#include <string>

#include "core/base/budget.hpp"

namespace sadic {

struct PictureReply {
  int status = 0;  ///< −1 if the program was killed.
  std::string output;
  std::string messages;
};

/// Runs sadic-picture, which is looked for relative to this program and then on the PATH. It is ended if the
/// budget runs out.
PictureReply runPictureProgram(const std::string& format, const std::string& request, Budget& budget);

}  // namespace sadic
