#include "app/cli/picture_output.hpp"

#include <ostream>

#include "app/cli/picture_program.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/dot.hpp"

namespace sadic {

std::string pictureOf(const PictureRequest& request, const std::string& format, Invocation& call) {
  if (format == "dot") return writeDot(request.diagram);
  checkPictureSize(request.diagram);
  PictureReply reply = runPictureProgram(format, writePictureRequest(request), call.budget);
  const std::string message(trimmed(reply.messages));
  if (reply.status == 3) throw LimitReached(message);
  if (reply.status != 0) throw InputError("the picture could not be drawn: " + message, {"--format"});
  call.err << reply.messages;
  return std::move(reply.output);
}

}  // namespace sadic
