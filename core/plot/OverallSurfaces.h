#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// Kriging surfaces through all of `evaluations`, for `response` and for what the criterion reads. A method that
/// fits small regions has none that shows where it has been. It may take a moment.
std::vector<Surface> overallSurfaces(const Project& project, const std::vector<Evaluation>& evaluations, int response);

} // namespace ridgeline
