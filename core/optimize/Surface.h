#pragma once

#include "core/optimize/Run.h"

#include <functional>

namespace ridgeline {

/// From a point in natural units. Safe to call from several threads.
using Predictor = std::function<Prediction(const Point&)>;

/// Fits `surface` again, which for kriging may take a moment.
Predictor predictorOf(const Surface& surface);

/// The observed means, joined by multilinear interpolation, and with no data outside them. Empty unless the points
/// are every combination of the values of a few factors.
Predictor gridPredictor(const Observations& data);

} // namespace ridgeline
