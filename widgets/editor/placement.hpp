#pragma once

#include <QRectF>

#include "widgets/editor/diagram_edits.hpp"

// Edits that change only where things are.
namespace sadic {

inline constexpr double gridStep = 20;

QPointF positionOf(const Diagram& diagram, std::size_t state);
QPointF onGrid(QPointF point);

Diagram withStatesMoved(Diagram diagram, const std::set<std::size_t>& states, QPointF step);

enum class Alignment { Row, Column, Even };
/// `Even` spaces the states equally from the first to the last. States never end up on top of each other.
Diagram withStatesAligned(Diagram diagram, const std::set<std::size_t>& states, Alignment alignment);

/// `wanted`, or the nearest place that keeps clear of the states.
QPointF freePlaceNear(const Diagram& diagram, QPointF wanted);
/// Moves a whole diagram to the right of `taken`.
Diagram placedBeside(Diagram diagram, const QRectF& taken);
/// Puts each state without a position beside a neighbour.
Diagram withMissingPositions(Diagram diagram);

/// Gives `next` the positions, bends and label places of `before`, matching states by name or else by number,
/// if the two are much alike. New states are left without positions.
Diagram withLayoutOf(Diagram next, const Diagram& before);

}  // namespace sadic
