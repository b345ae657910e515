#pragma once

#include "core/optimize/Run.h"

#include <functional>

namespace ridgeline {

/// From a point in natural units. Safe to call from several threads.
using Predictor = std::function<Prediction(const Point&)>;

/// Fits `surface` again, which for kriging may take a moment.
Predictor predictorOf(const Surface& surface);

} // namespace ridgeline
