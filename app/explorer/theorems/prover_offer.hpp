#pragma once

#include "app/explorer/workspace.hpp"

namespace sadic {

/// A button that hands the document's MSO formula to the page of theorems. It shows itself when the
/// translation is slow, stopped or past a limit, and the formula is one of logic with addition too.
QWidget* proverOffer(Workspace& workspace);

}  // namespace sadic
