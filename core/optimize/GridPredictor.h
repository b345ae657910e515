#pragma once

#include "core/optimize/Surface.h"

namespace ridgeline {

/// The observed means, joined by multilinear interpolation, and with no data outside them. Empty unless the points
/// are every combination of the values of a few factors.
Predictor gridPredictor(const Observations& data);

} // namespace ridgeline
