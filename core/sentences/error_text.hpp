#pragma once

#include <string>

#include "core/base/error.hpp"

namespace sadic {

/// The place, the cause, and advice on the options that mend it.
std::string terminalText(const InputError& error);

/// One sentence for the window, which names fields as they are labelled there.
std::string windowText(const std::string& cause, const Place& place);

/// What the window's button for the remedy says. Empty if it has none.
std::string buttonText(Remedy remedy);

}  // namespace sadic
