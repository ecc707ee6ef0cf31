#pragma once

#include <QString>
#include <optional>

#include "core/formats/diagram.hpp"

namespace sadic {

/// Changes the kind of acceptance. It remembers the priorities that Büchi has no room for, and gives them
/// back if the drawing has only been rearranged since.
class AcceptanceChanger {
 public:
  struct Change {
    Diagram diagram;
    QString note;  ///< What was lost, split or brought back.
  };

  Change change(const Diagram& diagram, Acceptance acceptance, MarksOn marksOn);
  void forget() { shelved_.reset(); }

 private:
  struct Shelved {
    Diagram parity;
    Diagram buchi;  ///< What it became, without its layout.
  };
  std::optional<Shelved> shelved_;
};

}  // namespace sadic
