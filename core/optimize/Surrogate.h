#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// A `formula` project that stands in for the run's model: each simulated response as a polynomial, from the run's
/// last surface and bounded by that surface's region. Where that is no polynomial, quadratics go through all the
/// run's evaluations. Throws InputError where the run has too little data, or a categorical factor.
Project surrogateOf(const Run& run);

} // namespace ridgeline
