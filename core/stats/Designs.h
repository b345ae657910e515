#pragma once

#include "core/base/Box.h"
#include "core/expr/Random.h"
#include "core/stats/Regression.h"

/// Experimental designs in coded units, without centre runs. One of over a million runs is refused with an InputError.
namespace ridgeline {

using Design = std::vector<Point>;

Design fullFactorial(std::size_t factors);
/// A small regular two-level fraction of at least that resolution (3, 4 or 5); the full design where none is smaller.
Design fractionalFactorial(std::size_t factors, int resolution);
Design axialPoints(std::size_t factors, double distance);
/// A fraction of resolution V and its axial points.
Design centralComposite(std::size_t factors, double axialDistance);
/// Needs three factors or more.
Design boxBehnken(std::size_t factors);
/// `levels[i]` even steps from -1 to 1.
Design gridDesign(const std::vector<std::size_t>& levels);
Design latinHypercube(std::size_t factors, std::size_t runs, Random& random);
/// By coordinate exchange, on the levels -1 and 1, and for a quadratic 0.
Design dOptimal(std::size_t factors, std::size_t runs, Order order, Random& random);

// Designs on a regular simplex, in coded units and without centre runs. Each is scaled to fit -1 .. 1.

/// The n + 1 corners: the smallest orthogonal design for a plane.
Design simplexDesign(std::size_t factors);
/// The corners, and then one point for each edge, moved out to the corners' radius. For two factors, the hexagon.
Design equiradialDesign(std::size_t factors);
/// The corners, and then the middle of each edge.
Design biradialDesign(std::size_t factors);

} // namespace ridgeline
