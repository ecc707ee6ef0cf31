#pragma once

#include "app/cli/command.hpp"
#include "core/formats/picture_request.hpp"

namespace sadic {

/// The bytes of a picture in any format but "hoa".
std::string pictureOf(const PictureRequest& request, const std::string& format, Invocation& call);

}  // namespace sadic
