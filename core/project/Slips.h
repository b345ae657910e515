#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

namespace ridgeline {

/// Warns of what a valid project says, and its author hardly meant.
void warnOfSlips(const Project& project, Problems& problems);

} // namespace ridgeline
