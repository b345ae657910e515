#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// What "New project" opens: a small chain that simulates and optimizes as it is, in the current language.
Project starterProject();

} // namespace ridgeline
