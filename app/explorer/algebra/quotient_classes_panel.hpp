#pragma once

#include "app/explorer/session.hpp"

namespace sadic {

/// The classes in Ξ_L of the chosen word's partial quotients.
QWidget* quotientClassesPanel(Session& session);

}  // namespace sadic
