#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// Throws InputError unless the run's project is valid, and its kind, sizes and indices fit that. Every view relies on
/// it.
void checkStoredRun(const Run& run);

} // namespace ridgeline
