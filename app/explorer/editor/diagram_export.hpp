#pragma once

#include <QString>
#include <memory>

#include "core/formats/diagram.hpp"

class QWidget;

namespace sadic {

class DiagramView;

/// Lays a diagram out if it needs that, shows a preview, asks for a file, and writes it.
void exportDiagram(QWidget* parent, const QString& baseName, const std::shared_ptr<const Diagram>& diagram);

/// Likewise for what a view shows, with its lit path, once it is laid out. HOA is of `whole`, and is not
/// offered if that is null.
void exportView(DiagramView& view, const QString& baseName, const std::shared_ptr<const Diagram>& whole);

}  // namespace sadic
