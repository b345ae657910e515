#pragma once

#include "core/expr/Random.h"
#include "core/model/Project.h"

namespace ridgeline::bench {

/// The answer of CMA-ES within the project's budget, as a careful user would set it up for a simulation: common random
/// numbers in each generation, that many `replications` of each candidate, a repair for known constraints, and
/// stochastic ones ranked by their violation first.
Point baselineAnswer(const Project& project, Seed seed, int replications);

} // namespace ridgeline::bench
