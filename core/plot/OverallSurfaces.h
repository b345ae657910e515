#pragma once

#include "core/optimize/Run.h"

namespace ridgeline {

/// The work of kriging grows with the cube of the designs.
inline constexpr std::size_t mostKrigedDesigns = 120;

/// A kriging surface of one response through `designs`, which are all different. None where fewer than three have it.
/// It may take a moment.
std::optional<Surface> krigingSurface(const Project& project, const std::vector<Evaluation>& designs,
                                      std::size_t response);

/// Such surfaces through all of `evaluations`, for `response` and for what the criterion reads. A method that fits
/// small regions has none that shows where it has been.
std::vector<Surface> overallSurfaces(const Project& project, const std::vector<Evaluation>& evaluations, int response);

} // namespace ridgeline
