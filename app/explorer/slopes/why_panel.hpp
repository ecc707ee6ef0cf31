#pragma once

#include "app/explorer/session.hpp"

namespace sadic {

/// The proof of the verdict, step by step, with its export as LaTeX.
QWidget* whyPanel(Session& session);

}  // namespace sadic
