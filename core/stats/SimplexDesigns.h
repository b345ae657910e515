#pragma once

#include "core/stats/Designs.h"

/// Designs on a regular simplex, in coded units and without centre runs. Each is scaled to fit -1 .. 1.
namespace ridgeline {

/// The n + 1 corners: the smallest orthogonal design for a plane.
Design simplexDesign(std::size_t factors);
/// The corners, and then one point for each edge, moved out to the corners' radius. For two factors, the hexagon.
Design equiradialDesign(std::size_t factors);
/// The corners, and then the middle of each edge.
Design biradialDesign(std::size_t factors);

} // namespace ridgeline
