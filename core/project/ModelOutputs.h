#pragma once

#include "core/model/Outputs.h"

namespace ridgeline {

/// Safe on a project with problems.
std::vector<OutputInfo> modelOutputs(const Project& project);

} // namespace ridgeline
