#pragma once

#include "core/model/Project.h"

#include <QPalette>
#include <QRectF>

class QPainter;

/// A model's picture outside the editor: on the start page and in reports. `unitType` is empty for the top level.
namespace ridgeline {

/// Empty for a model that is no process chain, or has nothing on that level.
QSizeF diagramSize(const Project& project, const QString& unitType = {});
/// Scaled to fit `rect`, as vector graphics.
void paintDiagram(QPainter& painter, const QRectF& rect, const Project& project, const QPalette& palette,
                  const QString& unitType = {});

} // namespace ridgeline
