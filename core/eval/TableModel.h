#pragma once

#include "core/eval/Model.h"

namespace ridgeline {

/// A grid of results, interpolated linearly in each factor. Throws Error for a point outside the grid.
std::unique_ptr<Model> compileTable(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests);

} // namespace ridgeline
