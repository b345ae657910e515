#pragma once

#include "widgets/canvas/view/CanvasState.h"

class QPainter;
class QPalette;

namespace ridgeline {

/// Writes the state's measures under the things of `drawing` that touch `visible`, and marks the bottleneck.
void paintMeasures(QPainter& painter, const Drawing& drawing, const QRectF& visible, const CanvasState& state,
                   const QPalette& palette);

/// A bar behind a line of text, filled to `share`.
void paintGauge(QPainter& painter, const QRectF& line, double share, const QColor& color, const QPalette& palette);

} // namespace ridgeline
