#pragma once

#include <iosfwd>
#include <string>

#include "core/formats/diagram.hpp"
#include "core/formats/picture_style.hpp"

// How sadic hands a diagram to the program that draws it. Both are built together, so this is no file format.
namespace sadic {

struct PictureRequest {
  Diagram diagram;
  PictureStyle style;
  bool isDerived = false;  ///< Whether it is drawn as B is, or as A is.
  bool operator==(const PictureRequest&) const = default;
};

/// Refuses a diagram that is too large for a picture.
void checkPictureSize(const Diagram& diagram);

std::string writePictureRequest(const PictureRequest& request);
PictureRequest readPictureRequest(std::istream& stream);

}  // namespace sadic
