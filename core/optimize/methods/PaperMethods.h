#pragma once

#include "core/optimize/Methods.h"

/// The methods of the five papers that docs/methods.md names, one to a file.
namespace ridgeline {

Method rsmMethod();
Method complexMethod();
Method gradientProjectionMethod();
Method secondOrderMethod();
Method splineMethod();
Method linearizationMethod();

} // namespace ridgeline
