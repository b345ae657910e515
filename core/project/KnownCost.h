#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// The value of a response of a valid project. Where all that the model costs are the prices of places whose number
/// the factors fix, `model.costRate` in it gives way to that formula: a search then knows the cost of a design without
/// simulating it.
Expr withKnownCost(const Project& project, const Expr& value);

} // namespace ridgeline
