#pragma once

#include "widgets/canvas/view/CanvasState.h"

class QPainter;
class QPalette;

/// What is painted over the drawing on the canvas.
namespace ridgeline {

class Playback;

/// Writes the state's measures under the things of `drawing` that touch `visible`, and marks the bottleneck.
void paintMeasures(QPainter& painter, const Drawing& drawing, const QRectF& visible, const CanvasState& state,
                   const QPalette& palette);

/// Processes as dots on the edges, on the elements and in their queues, and the units as they are at that moment.
void paintPlayback(QPainter& painter, const Drawing& drawing, const Playback& playback, const CanvasState& state,
                   const QPalette& palette);

/// A bar behind a line of text, filled to `share`.
void paintGauge(QPainter& painter, const QRectF& line, double share, const QColor& color, const QPalette& palette);

/// The dot from which an edge is dragged.
inline constexpr double portRadius = 5;
inline QPointF portCentre(const Drawing::Box& box) {
    return box.outPort() + QPointF(portRadius, 0);
}

} // namespace ridgeline
