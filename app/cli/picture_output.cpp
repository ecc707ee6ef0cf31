#include <ostream>

#include "app/cli/commands.hpp"
#include "app/cli/picture_program.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/dot.hpp"
#include "core/formats/picture_request.hpp"

namespace sadic {

std::string pictureOf(const Diagram& diagram, const std::string& format, Invocation& call) {
  if (format == "dot") return writeDot(diagram);
  checkPictureSize(diagram);
  PictureReply reply = runPictureProgram(format, writePictureRequest(diagram), call.budget);
  const std::string message(trimmed(reply.messages));
  if (reply.status == 3) throw LimitReached(message);
  if (reply.status != 0) throw InputError("the picture could not be drawn: " + message, {"--format"});
  call.err << reply.messages;
  return std::move(reply.output);
}

}  // namespace sadic
