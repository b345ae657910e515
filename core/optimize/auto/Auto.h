#pragma once

#include "core/optimize/Methods.h"

namespace ridgeline {

/// Sequential kriging, with no setting but the budget: see docs/auto.md.
Method autoMethod();

} // namespace ridgeline
