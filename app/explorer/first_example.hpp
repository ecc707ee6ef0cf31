#pragma once

#include "core/formats/document.hpp"

class QWidget;

namespace sadic {

class Workspace;

/// What the window opens on: "never 000", with the Fibonacci word.
Document firstExample();
/// The same over three letters, with the Tribonacci word.
Document exampleOverThreeLetters();

/// A line that says what the first example is, and leads through two things to try. It goes away when
/// another document is opened.
QWidget* invitationTo(Workspace& workspace);

}  // namespace sadic
