#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

namespace ridgeline {

/// Every problem of the project, but for its method's: see `checkProject` in core/optimize/Methods.h.
Problems validate(const Project& project);

/// What keeps the project from being unfolded.
Problems checkSizes(const Project& project);

/// Warns of what a valid project says, and its author hardly meant.
void warnOfSlips(const Project& project, Problems& problems);

/// Adds to `problems` what keeps a table model's table from being a complete grid over the factors' bounds.
void checkTableModel(const Project& project, Problems& problems);

} // namespace ridgeline
