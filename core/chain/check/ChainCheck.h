#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

namespace ridgeline {

/// What the process-chain language allows. It is safe on a half-edited project.
void checkChain(const Project& project, Problems& problems);

} // namespace ridgeline
