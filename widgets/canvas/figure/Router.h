#pragma once

#include "widgets/canvas/figure/Figure.h"

namespace ridgeline {

/// Gives each edge that `which` marks a right-angled way around the boxes, and a place for its label.
void routeEdges(Figure& figure, const std::vector<bool>& which);

} // namespace ridgeline
