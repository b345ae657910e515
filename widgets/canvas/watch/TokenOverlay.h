#pragma once

#include "widgets/canvas/view/CanvasState.h"
#include "widgets/canvas/watch/Playback.h"

class QPainter;
class QPalette;

namespace ridgeline {

/// Processes as dots on the edges, on the elements and in their queues, and the units as they are at that moment.
void paintPlayback(QPainter& painter, const Drawing& drawing, const Playback& playback, const CanvasState& state,
                   const QPalette& palette);

} // namespace ridgeline
