#pragma once

#include "widgets/paint/diagram/Drawing.h"

namespace ridgeline {

/// Gives each edge that `which` marks a right-angled way around the boxes, and a place for its label.
void routeEdges(Drawing& drawing, const std::vector<bool>& which);

} // namespace ridgeline
