#pragma once

#include "widgets/canvas/view/CanvasState.h"

namespace ridgeline {

/// The open level with its measures, in light colours, as SVG, PNG or PDF by the suffix of `path`. Throws Error.
void savePicture(const CanvasState& state, const QString& path);

} // namespace ridgeline
