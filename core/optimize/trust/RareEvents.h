#pragma once

#include "core/expr/Extremes.h"
#include "core/optimize/Run.h"

/// Equal results are no proof where a model draws random numbers: 0 stock-outs in 30 replications only bound their
/// chance. See Estimate::least.
namespace ridgeline {

/// The estimate from `values` of a response with those `extremes`. `event` is how far a replication that differs is
/// likely to differ, where other data tell.
Estimate withRareEvents(std::vector<double> values, const Extremes& extremes, double event = noData);

/// Does that to all that a run shows as a result. It follows from the replications, and is not stored.
void boundRareEvents(Run& run);

} // namespace ridgeline
