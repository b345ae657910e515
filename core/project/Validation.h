#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

namespace ridgeline {

/// Every problem of the project, but for its method's: see `checkProject` in core/optimize/Methods.h.
Problems validate(const Project& project);

} // namespace ridgeline
