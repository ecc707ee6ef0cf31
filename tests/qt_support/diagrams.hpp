#pragma once

#include <QPoint>

#include "core/formats/diagram.hpp"

class QWidget;

namespace sadic::test {

/// Edges 2q and 2q + 1 lead from q to 2q + 1 and 2q + 2, modulo the size. It has no positions.
Diagram treeLikeDiagram(std::size_t size);

/// A B in which edge 2q leads from q to q + 1 on λ₀, and edge 2q + 1 to accept on λ₁. State `length` is
/// accept, and the chain ends in the state after it, reject.
Diagram chainDiagram(State length);

/// Presses the left button, moves in a few steps, and releases it.
void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

}  // namespace sadic::test
