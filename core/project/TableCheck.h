#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

namespace ridgeline {

/// Adds to `problems` what keeps a table model's table from being a complete grid over the factors' bounds.
void checkTableModel(const Project& project, Problems& problems);

} // namespace ridgeline
