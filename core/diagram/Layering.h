#pragma once

#include "core/diagram/Shape.h"

namespace ridgeline {

/// The room that the edges from `element` need, between its body and the next one's.
double gapAfter(const Element& element);

/// A centre for each element, from left to right: the longest way runs straight, and side ways run below it. A long
/// chain goes on in a new band, as text does in a new line. `shapes` are the elements'.
std::vector<QPointF> layered(const Chain& chain, const std::vector<Shape>& shapes);

} // namespace ridgeline
